import type { ScriptInfo, ScriptRequest } from '../../calls.js';
import { guestFor } from '../core/guest.js';
import { ask, tell } from '../core/host.js';
import { defineLazily, once } from '../core/lazy.js';
import { library } from '../core/libraries.js';
import { headerValue } from '../core/pairs.js';
import { crypto } from '../core/random.js';
import { test } from '../core/tests.js';
import { replaceIn, withDynamicFilled } from '../postman/dynamic.js';
import { assertThat, evaluate } from './assertions.js';
import { bruFor } from './bru.js';
import { chai, strictAjv } from './chai.js';
import { scriptRequest } from './request.js';
import { forgetModules, requireFrom, ROOT } from './require.js';
import { parsedOrText, plainResponse, scriptResponse } from './response.js';
import { axios } from './send-request.js';
import { current, keepPlaceholder, useRequest, type RequestScope } from './variables.js';

let ownGlobals: Set<string> | undefined;
let lastPlace = '';
/** What `res.setBody` gave, for the scripts that follow it. */
let replaced: { value: unknown } | undefined;

const body = {
  get value(): unknown {
    if (replaced) return replaced.value;
    const text = ask('responseBody') ?? '';
    return current.keepsResponseText ? text : parsedOrText(text);
  },
  set value(value: unknown) {
    replaced = { value };
  },
};

let namesInExpressions: () => Record<string, unknown> = () => ({});

/** What the parts of a collection that are no scripts are written with, once it is a flow. */
const stepgate = {
  useCollection: (name: string) => void (current.collectionName = name),
  useRequest(scope: RequestScope): void {
    current.keepsResponseText = false;
    useRequest(scope);
  },
  keepPlaceholder,
  // It only tells whoever checks the flow's names that this one gets its value later.
  setLater() {},
  checkGraphqlVariables(): void {
    try {
      JSON.parse(String(replaceIn(ask('request')?.body)));
    } catch {
      throw new Error('The GraphQL variables are not valid JSON');
    }
  },
  quoteInvalidJson(): void {
    const request = ask('request');
    if (!request?.body || !headerValue(request.headers, 'content-type')?.includes('application/json')) return;
    const text = String(replaceIn(request.body));
    try {
      JSON.parse(text);
    } catch {
      tell('changeRequest', { ...request, body: JSON.stringify(text) });
    }
  },
  evaluate: (expression: string) => evaluate(expression, namesInExpressions()).value,
  assert: (expression: string, condition: string) => assertThat(expression, condition, namesInExpressions()),
  secret: (name: string) => ask('secret', name),
};

/** Bruno passes no `done`, and a module's own async function gives a promise that the sandbox does not watch. */
function namedTest(name: unknown, run: () => unknown): Promise<unknown> {
  let result: unknown;
  test(name, () => {
    result = run();
    return (result as Partial<Promise<unknown>> | undefined)?.then ? Promise.resolve(result) : result;
  });
  return Promise.resolve(result).catch(() => {});
}

function install(): void {
  Object.assign(globalThis, { stepgate, axios, test: namedTest, require: requireFrom(ROOT) });
  Object.assign(crypto, { randomBytes: (count: number) => library('buffer').Buffer.from(ask('randomBytes', count)) });
  defineLazily(globalThis, {
    expect: () => chai().expect,
    assert: () => chai().assert,
    Ajv: strictAjv,
    Buffer: () => library('buffer').Buffer,
    moment: () => library('moment'),
    tv4: () => library('tv4'),
  });
}

/** In Bruno, nothing but variables lasts from one request's scripts to the next. */
function startAfresh(): void {
  ownGlobals ??= new Set(Object.keys(globalThis));
  for (const name of Object.keys(globalThis)) if (!ownGlobals.has(name)) Reflect.deleteProperty(globalThis, name);
  forgetModules();
  replaced = undefined;
}

function enter(info: ScriptInfo): () => void {
  const { phase, stepName } = info;
  const response = phase === 'after' ? ask('response') : undefined;
  // The duration tells apart two requests of one name.
  const place = `${phase} ${stepName} ${response?.durationMs}`;
  if (place !== lastPlace && phase !== 'library') startAfresh();
  lastPlace = place;
  namesInExpressions = once(() => ({ res: response && plainResponse(response, () => body.value) }));
  let edited: (() => ScriptRequest) | undefined;
  defineLazily(globalThis, {
    bru: () => bruFor(info),
    req() {
      const request = ask('request');
      const view = request && scriptRequest(request, stepName, phase !== 'before');
      edited = view?.edited;
      return view?.req;
    },
    res: () => response && scriptResponse(response, body),
  });
  return () => {
    if (phase === 'before' && edited) tell('changeRequest', withDynamicFilled(edited()));
  };
}

provide(guestFor({ install, enter }));

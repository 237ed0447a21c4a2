import type { Header, ScriptRequest, ScriptResponse } from '../../calls.js';
import { console, describe } from '../core/console.js';
import { guestFor } from '../core/guest.js';
import { ask, tell } from '../core/host.js';
import { parseJson } from '../core/json.js';
import { defineLazily, lacking, once } from '../core/lazy.js';
import { extendedChai, installShould } from '../core/libraries.js';
import { getMetric, setMetric } from '../core/metrics.js';
import { headerValue, withoutHeader } from '../core/pairs.js';
import { fillAll } from '../core/placeholders.js';
import { test } from '../core/tests.js';
import { getVariable, setVariable } from '../core/variables.js';

const orEmpty = (value: unknown): unknown => (value === undefined ? '' : value);
const expect = (value: unknown, message?: string): Chai.Assertion => extendedChai().expect(value, message);

const ut = {
  variables: {
    has: (name: unknown) => getVariable(name) !== undefined,
    get: (name: unknown) => orEmpty(getVariable(name)),
    set: (name: unknown, value: unknown) => setVariable(name, value),
    unset: (name: unknown) => setVariable(name, undefined),
  },
  customMetrics: { get: (name: unknown) => orEmpty(getMetric(name)), set: setMetric },
  log: console.log,
  test,
  expect,
  // Without a value it is Chai's own, as in `ut.should().exist(id)`.
  should: (...values: unknown[]) => (values.length > 0 ? expect(values[0]) : extendedChai().should()),
};

function headersOf(message: { headers: Header[] }, read: (text: string) => string): object {
  return {
    has: (name: unknown) => headerValue(message.headers, name) !== undefined,
    get: (name: unknown) => read(headerValue(message.headers, name) ?? ''),
  };
}

/** Before it is sent the request is not built yet, so what is read from it is filled with the variables of the moment. */
function requestView(request: ScriptRequest, read: (text: string) => string): object {
  const remove = (name: unknown): void => void (request.headers = withoutHeader(request.headers, name));
  const add = (name: unknown, value: unknown): void => void request.headers.push([String(name), String(value)]);
  const upsert = (name: unknown, value: unknown): void => {
    remove(name);
    add(name, value);
  };
  const view = { headers: { ...headersOf(request, read), add, remove, upsert } };
  for (const name of ['url', 'method', 'body'] as const) {
    Object.defineProperty(view, name, {
      get: () => read(request[name] ?? ''),
      set: (value: unknown) => void (request[name] = describe(value ?? '')),
      enumerable: true,
    });
  }
  return view;
}

function responseView(response: ScriptResponse): object {
  const text = once(() => ask('responseBody') ?? '');
  return {
    code: response.status,
    status: response.statusText,
    responseSize: response.size,
    duration: response.durationMs,
    headers: headersOf(response, String),
    text,
    json: () => parseJson(text()),
  };
}

provide(
  guestFor({
    install() {
      Object.assign(globalThis, { ut: lacking(ut, 'ut.', ['crypto']) });
      installShould(extendedChai);
    },
    enter({ phase }) {
      let request: ScriptRequest | undefined;
      defineLazily(ut, {
        request() {
          request = ask('request');
          return request && requestView(request, phase === 'before' ? fillAll : String);
        },
        response() {
          const response = ask('response');
          return response && responseView(response);
        },
      });
      return () => request && tell('changeRequest', request);
    },
  }),
);

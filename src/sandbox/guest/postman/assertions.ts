// What Postman adds to Chai, as in `pm.response.to.have.status(200)`.
import { noteUnused } from '../core/idle-checks.js';
import { once } from '../core/lazy.js';
import { extendedChai, library, withoutAdditions } from '../core/libraries.js';
import { hasRule } from '../libraries/schema-rules.js';
import { current } from './info.js';
import type { List } from './list.js';
import type { Response } from './response.js';

type Assertion = Chai.AssertionStatic;
type Method = (this: Assertion, ...args: unknown[]) => void;

export abstract class Message {
  constructor(public headers: List) {}

  get to(): Chai.Assertion {
    return chai().expect(this).to;
  }
}

/** Each pattern is a status code, with a dot for any digit. */
const STATUSES = {
  info: '1..',
  success: '2..',
  redirection: '3..',
  clientError: '4..',
  serverError: '5..',
  error: '4..|5..',
};

/** Postman checks the reason as well as the code, in its own spelling. */
const NAMED_STATUSES = {
  accepted: [202, 'Accepted'],
  withoutContent: [204, 'No Content'],
  badRequest: [400, 'Bad Request'],
  unauthorized: [401, 'Unauthorized'],
  unauthorised: [401, 'Unauthorised'],
  forbidden: [403, 'Forbidden'],
  notFound: [404, 'Not Found'],
  notAcceptable: [406, 'Acceptable'],
  rateLimited: [429, 'Too Many Requests'],
} as const;

const isResponse = (value: unknown): value is Response => value instanceof Message && 'code' in value;

function responseIn({ _obj }: Assertion): Response {
  if (isResponse(_obj)) return _obj;
  throw new TypeError('This assertion needs a response, such as pm.response');
}

function claim(
  assertion: Assertion,
  holds: boolean,
  what: string,
  ...values: [expected?: unknown, actual?: unknown]
): void {
  const [expected, actual] = values;
  const subject = isResponse(assertion._obj) ? 'response' : 'request';
  const found = values.length > 1 ? ' but got #{act}' : '';
  assertion.assert(
    holds,
    `expected ${subject} to ${what}${found}`,
    `expected ${subject} not to ${what}`,
    expected,
    actual,
    values.length > 1,
  );
}

function claimStatus(assertion: Assertion, pattern: string): void {
  const { code } = responseIn(assertion);
  const wanted = pattern.replaceAll('.', 'X').replace('|', ' or ');
  claim(assertion, new RegExp(`^(${pattern})$`).test(String(code)), `have status code ${wanted} (it is ${code})`);
}

function claimNamedStatus(assertion: Assertion, [code, reason]: readonly [number, string]): void {
  claimStatus(assertion, String(code));
  const { status } = responseIn(assertion);
  claim(assertion, status.toUpperCase() === reason.toUpperCase(), 'have status reason #{exp}', reason, status);
}

function jsonIn(assertion: Assertion): unknown {
  const response = responseIn(assertion);
  try {
    return response.json();
  } catch {
    return undefined;
  }
}

const equal = (a: unknown, b: unknown): boolean => (chai().util as unknown as { eql: typeof equal }).eql(a, b);

const methods = {
  status(expected) {
    const { code, status } = responseIn(this);
    if (typeof expected === 'number') claim(this, code === expected, 'have status code #{exp}', expected, code);
    else claim(this, status === expected, 'have status reason #{exp}', expected, status);
  },
  statusCode(expected) {
    claimStatus(this, String(Number(expected)));
  },
  statusReason(expected) {
    const { status } = responseIn(this);
    claim(this, status === String(expected), 'have status reason #{exp}', expected, status);
  },
  statusCodeClass(digit) {
    claimStatus(this, `${Number(digit)}..`);
  },
  header(name, ...value) {
    if (!(this._obj instanceof Message)) throw new TypeError('This assertion needs a request or a response');
    const actual = this._obj.headers.get(name);
    const what = `have the header '${String(name)}'`;
    // As in Postman, `not` with a value also demands that the header is absent.
    claim(this, this._obj.headers.has(name), what);
    if (value.length > 0 && this._obj.headers.has(name))
      claim(this, actual === value[0], `${what} with the value #{exp}`, value[0], actual);
  },
  body(expected) {
    const text = responseIn(this).text();
    if (expected === undefined) claim(this, text !== '', 'have a body');
    else if (expected instanceof RegExp) claim(this, expected.test(text), 'have a body that matches #{exp}', expected);
    else {
      const actual = typeof expected === 'object' && !Array.isArray(expected) ? jsonIn(this) : text;
      claim(this, equal(actual, expected), 'have the body #{exp}', expected, actual);
    }
  },
  jsonBody(...args) {
    const [path, expected] = args;
    const json = jsonIn(this);
    if (args.length === 0) return claim(this, json !== undefined, 'have a JSON body');
    if (typeof path !== 'string') return claim(this, equal(json, path), 'have the JSON body #{exp}', path, json);
    const { lodash } = library('lodash');
    const value: unknown = lodash.get(json, path);
    claim(this, lodash.has(json, path), `have JSON at "${path}"`);
    if (args.length > 1) claim(this, equal(value, expected), `have #{exp} at "${path}"`, expected, value);
  },
  jsonSchema(schema, options) {
    const value: unknown = isResponse(this._obj) ? this._obj.json() : this._obj;
    const problem = problemWith(value, schema, options);
    this.assert(
      problem === undefined,
      `expected the value to match the schema: ${problem}`,
      'expected the value not to match the schema',
      undefined,
    );
  },
} satisfies Record<string, Method>;

function problemWith(value: unknown, schema: unknown, options: unknown): string | undefined {
  if (typeof schema !== 'object' || schema === null || Array.isArray(schema))
    throw new TypeError('jsonSchema needs a schema');
  const ajv = new (library('ajv-6'))({ allErrors: true, ...(typeof options === 'object' ? options : {}) });
  const isValid = ajv.validate(schema, value);
  if (!hasRule(schema)) noteUnused('schema', schema);
  return isValid ? undefined : ajv.errorsText();
}

/** The chain goes on with these numbers, as in `responseTime.below(200)`. */
const MEASURES: Record<string, (response: Response) => number> = {
  responseTime: (response) => response.responseTime,
  responseSize: (response) => response.size().total,
};

const plugin: Chai.ChaiPlugin = ({ Assertion }, util) => {
  const addProperty = (name: string, check: (assertion: Assertion) => void): void =>
    Assertion.addProperty(name, function (this: Assertion) {
      check(this);
    });
  for (const [name, method] of Object.entries(methods)) Assertion.addMethod(name, method);
  for (const [name, pattern] of Object.entries(STATUSES))
    addProperty(name, (assertion) => claimStatus(assertion, pattern));
  for (const [name, status] of Object.entries(NAMED_STATUSES))
    addProperty(name, (assertion) => claimNamedStatus(assertion, status));
  for (const [name, measure] of Object.entries(MEASURES)) {
    Assertion.addChainableMethod(
      name,
      function (this: Assertion, ...[expected]: unknown[]) {
        const holds = expected === undefined || this._obj === expected;
        this.assert(
          holds,
          `expected the ${name} #{exp} but got #{act}`,
          `expected another ${name}`,
          expected,
          this._obj,
        );
      },
      function (this: Assertion) {
        this._obj = measure(responseIn(this));
      },
    );
  }
  addProperty('json', (assertion) => methods.jsonBody.call(assertion));
  addProperty('withBody', (assertion) => methods.body.call(assertion, undefined));
  addProperty('ok', (assertion) => {
    if (isResponse(assertion._obj)) claimNamedStatus(assertion, [200, 'OK']);
    else assertion.assert(assertion._obj, 'expected #{this} to be truthy', 'expected #{this} to be falsy', undefined);
  });
  // The default API reads `deep.property('a.b')` as a path, and Postman's Chai does not.
  Assertion.overwriteMethod('property', (property: Method): Method => {
    return function (...args) {
      const isAbsent = !util.flag(this, 'nested') && !(String(args[0]) in Object(this._obj));
      if (isAbsent && typeof args[0] === 'string') util.flag(this, 'deep', false);
      property.apply(this, args);
    };
  });
};

export const chai = once(() =>
  withoutAdditions(() => (current.info?.isCollection ? library('chai').version4() : extendedChai()).use(plugin)),
);

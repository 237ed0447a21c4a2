// What Postman adds to Chai, as in `pm.response.to.have.status(200)`.
import { once } from '../core/lazy.js';
import { library } from '../core/libraries.js';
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
  accepted: '202',
  withoutContent: '204',
  badRequest: '400',
  unauthorized: '401',
  unauthorised: '401',
  forbidden: '403',
  notFound: '404',
  notAcceptable: '406',
  rateLimited: '429',
};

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
  statusCodeClass(digit) {
    claimStatus(this, `${Number(digit)}..`);
  },
  header(name, ...value) {
    if (!(this._obj instanceof Message)) throw new TypeError('This assertion needs a request or a response');
    const actual = this._obj.headers.get(name);
    const what = `have the header '${String(name)}'`;
    if (value.length === 0) claim(this, this._obj.headers.has(name), what);
    else claim(this, actual === value[0], `${what} with the value #{exp}`, value[0], actual);
  },
  body(expected) {
    const text = responseIn(this).text();
    if (expected === undefined) claim(this, text !== '', 'have a body');
    else if (expected instanceof RegExp) claim(this, expected.test(text), 'have a body that matches #{exp}', expected);
    else {
      const actual = typeof expected === 'object' ? jsonIn(this) : text;
      claim(this, equal(actual, expected), 'have the body #{exp}', expected, actual);
    }
  },
  jsonBody(...args) {
    const [path, expected] = args;
    const json = jsonIn(this);
    if (args.length === 0) return claim(this, json !== undefined, 'have a JSON body');
    if (typeof path !== 'string') return claim(this, equal(json, path), 'have the JSON body #{exp}', path, json);
    const { exists, value } = chai().util.getPathInfo(json ?? {}, path) as { exists: boolean; value?: unknown };
    if (args.length === 1) claim(this, exists, `have JSON at "${path}"`);
    else claim(this, exists && equal(value, expected), `have #{exp} at "${path}"`, expected, value);
  },
  responseTime(...expected) {
    claimOrChain(this, responseIn(this).responseTime, 'time', expected);
  },
  responseSize(...expected) {
    claimOrChain(this, responseIn(this).responseSize, 'size', expected);
  },
} satisfies Record<string, Method>;

/** Without a value the chain goes on with the number: `responseTime().below(200)`. */
function claimOrChain(assertion: Assertion, actual: number, what: string, expected: unknown[]): void {
  if (expected.length === 0) assertion._obj = actual;
  else claim(assertion, actual === expected[0], `have the ${what} #{exp}`, expected[0], actual);
}

const plugin: Chai.ChaiPlugin = ({ Assertion }) => {
  const addProperty = (name: string, check: (assertion: Assertion) => void): void =>
    Assertion.addProperty(name, function (this: Assertion) {
      check(this);
    });
  for (const [name, method] of Object.entries(methods)) Assertion.addMethod(name, method);
  for (const [name, pattern] of Object.entries(STATUSES))
    addProperty(name, (assertion) => claimStatus(assertion, pattern));
  addProperty('json', (assertion) => methods.jsonBody.call(assertion));
  addProperty('withBody', (assertion) => methods.body.call(assertion, undefined));
  addProperty('ok', (assertion) => {
    if (isResponse(assertion._obj)) claimStatus(assertion, '200');
    else assertion.assert(assertion._obj, 'expected #{this} to be truthy', 'expected #{this} to be falsy', undefined);
  });
  Assertion.overwriteMethod('jsonSchema', (check: Method): Method => {
    return function (...args) {
      if (isResponse(this._obj)) this._obj = this._obj.json();
      check.apply(this, args);
    };
  });
};

export const chai = once(() => library('chai').use(plugin));

// httpyac's `??` assertions. The reader of .http files writes each as one call of `httpyac.assert`.
import { describe } from '../core/console.js';
import { ask } from '../core/host.js';
import { parseJson, toJson } from '../core/json.js';
import { defineLazily } from '../core/lazy.js';
import { library } from '../core/libraries.js';
import { LongNumber } from '../core/long-number.js';
import { headerValue, ignoringCase } from '../core/pairs.js';
import { test } from '../core/tests.js';
import { getVariable } from '../core/variables.js';
import { parsedBody } from './messages.js';

type Predicate = (actual: unknown, expected: string) => boolean;

const isNumber = (value: unknown): boolean => typeof value === 'number' || value instanceof LongNumber;
const textOf = (value: unknown): string => (value === undefined || value === null ? '' : describe(value));
const numberOf = (value: unknown): number =>
  isNumber(value) || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;

/** The expected text is read as a value of the actual one's type. */
const equals: Predicate = (actual, expected) => {
  if (typeof actual === 'number') return actual === numberOf(expected);
  if (typeof actual !== 'object' || actual === null || isNumber(actual)) return String(actual) === expected;
  try {
    return toJson(actual) === toJson(parseJson(expected));
  } catch {
    return false;
  }
};

const ofTexts =
  (holds: (actual: string, expected: string) => boolean): Predicate =>
  (actual, expected) =>
    textOf(actual) !== '' && expected !== '' && holds(textOf(actual), expected);

const ofHash = (name: 'MD5' | 'SHA256' | 'SHA512'): Predicate =>
  ofTexts(
    (actual, expected) => library('crypto-js')[name](actual).toString(library('crypto-js').enc.Base64) === expected,
  );

const PREDICATES: Record<string, Predicate> = {
  '==': equals,
  '!=': (actual, expected) => !equals(actual, expected),
  '>': (actual, expected) => numberOf(actual) > numberOf(expected),
  '>=': (actual, expected) => numberOf(actual) >= numberOf(expected),
  '<': (actual, expected) => numberOf(actual) < numberOf(expected),
  '<=': (actual, expected) => numberOf(actual) <= numberOf(expected),
  contains: ofTexts((actual, expected) => actual.includes(expected)),
  startsWith: ofTexts((actual, expected) => actual.startsWith(expected)),
  endsWith: ofTexts((actual, expected) => actual.endsWith(expected)),
  matches: ofTexts((actual, expected) => new RegExp(expected, 'u').test(actual)),
  exists: (actual) => Boolean(actual),
  isFalse: (actual) => !actual,
  isArray: (actual) => Array.isArray(actual),
  isBoolean: (actual) => typeof actual === 'boolean',
  isNumber,
  isString: (actual) => typeof actual === 'string',
  md5: ofHash('MD5'),
  sha256: ofHash('SHA256'),
  sha512: ofHash('SHA512'),
};

function responseView(): object {
  const { status, statusText, durationMs, headers = [] } = ask('response') ?? {};
  const view = {
    statusCode: status,
    statusMessage: statusText,
    timings: { total: durationMs },
    headers: ignoringCase(
      Object.fromEntries(headers.map(([name]) => [name.toLowerCase(), headerValue(headers, name)])),
    ),
  };
  defineLazily(view, {
    body: () => ask('responseBody') ?? '',
    parsedBody: () => parsedBody(headerValue(headers, 'content-type') ?? ''),
  });
  return view;
}

/** An expression names variables as if they were globals. */
function withVariables<T>(work: () => T): T {
  const names = ask('variableNames', {}).filter((name) => !(name in globalThis));
  defineLazily(globalThis, Object.fromEntries(names.map((name) => [name, () => getVariable(name)])));
  try {
    return work();
  } finally {
    for (const name of names) Reflect.deleteProperty(globalThis, name);
  }
}

export const httpyac = {
  variable(name: string): string {
    const value = getVariable(name);
    if (value === undefined) throw new Error(`The variable ${name} is not set`);
    return describe(value);
  },
  assert(name: string, subject: (response: object) => unknown, operator: string, expected = ''): void {
    test(name, () => {
      const actual = withVariables(() => subject(responseView()));
      if (Object.hasOwn(PREDICATES, operator) && PREDICATES[operator]?.(actual, expected)) return;
      const message = `Expected ${`${operator} ${expected}`.trim()}, and got ${toJson(actual) ?? 'nothing'}`;
      throw Object.assign(new Error(message), { name: 'AssertionError' });
    });
  },
};

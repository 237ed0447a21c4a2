import { count, describe, pathTo } from '../describe.js';
import { compareNumbers, decimalOf, numericOf } from '../number.js';
import { Bytes, isNumber, isObject, memberOf, type Value } from '../value.js';

interface Rules {
  /** Whether text that spells a number or a boolean differs from it. */
  strict: boolean;
  /** Whether an object may have more members than those expected. */
  atLeast?: boolean;
}

export function equals(a: Value, b: Value, rules: Rules): boolean {
  return !firstDifference(a, b, rules);
}

/** Says which member of `name` differs, if one does. */
export function describeDifference(name: string, actual: Value, expected: Value, rules: Rules): string | undefined {
  const difference = firstDifference(actual, expected, rules);
  return difference && `${difference.keys.reduceRight(pathTo, name)} ${difference.problem()}`;
}

interface Difference {
  /** The keys that lead to the difference, innermost first. */
  keys: (string | number)[];
  problem(): string;
}

function firstDifference(actual: Value, expected: Value, rules: Rules): Difference | undefined {
  if (Array.isArray(actual) && Array.isArray(expected)) {
    if (actual.length === expected.length) return amongMembers(expected.entries(), (index) => actual[index], rules);
    return { keys: [], problem: () => `has ${count(actual.length, 'item')}, expected ${expected.length}` };
  }
  if (isObject(actual) && isObject(expected)) {
    const difference = amongMembers(Object.entries(expected), (name) => memberOf(actual, name), rules);
    if (difference || rules.atLeast) return difference;
    const extra = Object.keys(actual).find((name) => !Object.hasOwn(expected, name));
    return extra === undefined ? undefined : { keys: [extra], problem: () => 'is not expected' };
  }
  if (sameScalar(actual, expected, rules.strict)) return undefined;
  return { keys: [], problem: () => `is ${describe(actual)}, expected ${describe(expected)}` };
}

function amongMembers<Key extends string | number>(
  expected: Iterable<[Key, Value]>,
  actualAt: (key: Key) => Value | undefined,
  rules: Rules,
): Difference | undefined {
  for (const [key, wanted] of expected) {
    const member = actualAt(key);
    if (member === undefined) return { keys: [key], problem: () => 'is missing' };
    const difference = firstDifference(member, wanted, rules);
    difference?.keys.push(key);
    if (difference) return difference;
  }
  return undefined;
}

function sameScalar(a: Value, b: Value, strict: boolean): boolean {
  if (a === b) return true;
  if (a instanceof Bytes) return sameBytes(a, b);
  if (b instanceof Bytes) return sameBytes(b, a);
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) === 0;
  if (strict || (typeof a === 'string') === (typeof b === 'string')) return false;
  const [text, other] = typeof a === 'string' ? [a, b] : [b, a];
  if (typeof other === 'boolean') return typeof text === 'string' && text.toLowerCase() === String(other);
  const number = numericOf(text);
  return number !== undefined && isNumber(other) && compareNumbers(number, other) === 0;
}

/** Text equals the bytes of its UTF-8 form. */
function sameBytes({ buffer }: Bytes, other: Value): boolean {
  if (other instanceof Bytes) return buffer.equals(other.buffer);
  return typeof other === 'string' && buffer.equals(Buffer.from(other));
}

/** A text that is the same for values that are strictly equal, so that a long list needs no comparison of each pair. */
export function identityOf(value: Value): string {
  if (isNumber(value)) return `#${Object.values(decimalOf(value)).join()}`;
  if (value instanceof Bytes) return `<${value.buffer.toString('base64')}>`;
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([name, member]) => JSON.stringify(name) + identityOf(member));
  return `{${members.sort().join()}}`;
}

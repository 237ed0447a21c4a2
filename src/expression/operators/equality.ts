import { compareNumbers, decimalOf, numericOf } from '../number.js';
import { Bytes, isNumber, isObject, memberOf, type Value } from '../value.js';

export interface Rules {
  /** Whether text that spells a number or a boolean differs from it. */
  strict: boolean;
  /** Whether an object may have more members than those expected. */
  atLeast?: boolean;
}

export function equals(actual: Value, expected: Value, rules: Rules): boolean {
  if (Array.isArray(actual) && Array.isArray(expected)) {
    return (
      actual.length === expected.length && expected.every((item, index) => equals(actual[index] ?? null, item, rules))
    );
  }
  if (!isObject(actual) || !isObject(expected)) return sameScalar(actual, expected, rules.strict);
  const members = Object.entries(expected);
  if (!rules.atLeast && Object.keys(actual).length !== members.length) return false;
  return members.every(([name, wanted]) => {
    const member = memberOf(actual, name);
    return member !== undefined && equals(member, wanted, rules);
  });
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

import { isNumber, numberFrom, type ExactNumber, type Value } from './value.js';

export type Numeric = number | ExactNumber;

const SPELLED = /^([+-]?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** A number, or the number that a text spells. */
export function numericOf(value: Value): Numeric | undefined {
  if (isNumber(value)) return value;
  if (typeof value !== 'string' || !SPELLED.test(value)) return undefined;
  return numberFrom(value.replace(/^\+?(-?)0*(?=\d)/, '$1'));
}

/** The number as ±0.DIGITS × 10^magnitude, with no zero at either end of the digits. */
export function decimalOf(number: Numeric): { sign: number; digits: string; magnitude: number } {
  const [, minus, whole = '', fraction = '', exponent = '0'] = SPELLED.exec(String(number)) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', magnitude: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: minus === '-' ? -1 : 1,
    digits: all.slice(first, end),
    magnitude: whole.length - first + Number(exponent),
  };
}

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  const a = decimalOf(left);
  const b = decimalOf(right);
  if (a.sign !== b.sign) return Math.sign(a.sign - b.sign);
  if (a.magnitude !== b.magnitude) return a.sign * Math.sign(a.magnitude - b.magnitude);
  return a.digits === b.digits ? 0 : a.sign * (a.digits < b.digits ? -1 : 1);
}

export function isInteger(number: Numeric): boolean {
  const { digits, magnitude } = decimalOf(number);
  return digits.length <= magnitude;
}

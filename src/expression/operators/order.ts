import { Fault } from '../../source/fault.js';
import { describe } from '../describe.js';
import { compareNumbers, numericOf } from '../number.js';
import { parseIsoTime } from '../time.js';
import type { Value } from '../value.js';

/** Orders numbers by value, ISO 8601 times by instant and other texts by character. Nothing else has an order. */
export function order(left: Value, right: Value): number {
  const a = numericOf(left);
  const b = numericOf(right);
  if (a !== undefined && b !== undefined) return compareNumbers(a, b);
  if (typeof left === 'string' && typeof right === 'string' && a === undefined && b === undefined) {
    const from = parseIsoTime(left);
    const to = parseIsoTime(right);
    if (from !== undefined && to !== undefined) return Math.sign(from - to);
    if (from === undefined && to === undefined) return left === right ? 0 : left < right ? -1 : 1;
  }
  throw new Fault(`Cannot compare ${describe(left)} with ${describe(right)}`);
}

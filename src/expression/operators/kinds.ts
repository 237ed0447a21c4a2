import { Fault } from '../../source/fault.js';
import { describe } from '../describe.js';
import { lengthOf } from '../member.js';
import { isInteger, numericOf } from '../number.js';
import { parseIsoTime } from '../time.js';
import { isNumber, isObject, type Value } from '../value.js';
import { identityOf } from './equality.js';
import { orderFor } from './order.js';
import type { Finding } from './test.js';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** What may follow `is`. */
export const KINDS: Record<string, (value: Value, name: string) => boolean | Finding> = {
  empty: (value) => value === null || lengthOf(value) === 0,
  null: (value) => value === null,
  string: (value) => typeof value === 'string',
  number: isNumber,
  integer: (value) => isNumber(value) && isInteger(value),
  boolean: (value) => typeof value === 'boolean',
  array: Array.isArray,
  object: isObject,
  numeric: (value) => numericOf(value) !== undefined,
  uuid: (value) => typeof value === 'string' && UUID.test(value),
  date: (value) => typeof value === 'string' && parseIsoTime(value) !== undefined,
  unique: (value, name) => findRepeat(listIn(value, name)),
  sorted: (value, name) => findDescent(listIn(value, name)),
};

function listIn(value: Value, name: string): Value[] {
  if (Array.isArray(value)) return value;
  throw new Fault(`${name} is ${describe(value)}, not a list`);
}

function findRepeat(items: Value[]): Finding {
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const identity = identityOf(item);
    const earlier = seen.get(identity);
    if (earlier !== undefined)
      return { holds: false, reason: `Items ${earlier} and ${index} are both ${describe(item)}` };
    seen.set(identity, index);
  }
  return { holds: true };
}

function findDescent(items: Value[]): Finding {
  const compare = orderFor(items);
  const index = items.findIndex((item, at) => at > 0 && compare(items[at - 1] ?? null, item) > 0);
  if (index < 0) return { holds: true };
  const [before = null, item = null] = items.slice(index - 1);
  return { holds: false, reason: `Item ${index} is ${describe(item)}, which belongs before ${describe(before)}` };
}

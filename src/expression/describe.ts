import { toJson } from './json.js';
import { Bytes, isNumber, type Value } from './value.js';

const LONGEST_SHOWN = 200;
const MOST_NAMES = 12;
const MOST_LINES = 50;

export function typeOf(value: Value): string {
  if (value === null) return 'null';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'a boolean';
  if (isNumber(value)) return 'a number';
  if (value instanceof Bytes) return 'bytes';
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** A value for a message. A long one is summed up and never cut, since a piece of a secret would escape redaction. */
export function describe(value: Value): string {
  if (typeof value === 'string') {
    return value.length > LONGEST_SHOWN ? `a text of ${count(value.length, 'character')}` : `the text ${toJson(value)}`;
  }
  if (isNumber(value)) return `the number ${toJson(value)}`;
  if (value instanceof Bytes) return count(value.buffer.length, 'byte');
  if (value === null || typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : `a list of ${count(value.length, 'item')}`;
  const names = Object.keys(value);
  return names.length === 0 ? 'an empty object' : `an object with ${listNames(names)}`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).join(', ');
  return names.length > MOST_NAMES ? `${shown} and ${names.length - MOST_NAMES} more` : shown;
}

/** Keeps a report of many differences readable. */
export function firstFew(lines: (string | (() => string))[]): string[] {
  const shown = lines.slice(0, MOST_LINES).map((line) => (typeof line === 'string' ? line : line()));
  return lines.length > MOST_LINES ? [...shown, `and ${lines.length - MOST_LINES} more`] : shown;
}

/** `path` with one more member or index, as it would be written. */
export function pathTo(path: string, key: string | number): string {
  return typeof key === 'string' && /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(key)
    ? `${path}.${key}`
    : `${path}[${toJson(key)}]`;
}

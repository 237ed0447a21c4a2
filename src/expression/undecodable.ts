// Decoding turns each byte that is not text into U+FFFD, so two different bodies can give the same text. A string
// cannot carry a mark, and so this file remembers which strings came about in that way.
import { isUtf8 } from 'node:buffer';
import { Fault } from '../source/fault.js';
import type { Content } from './scope.js';
import { isObject, type Value } from './value.js';

const REPLACEMENT = '\uFFFD';
const MOST_REMEMBERED = 10_000;
const END_LENGTH = 100;

const remembered = new Set<string>();

/** The copy through a buffer keeps the slices from holding a whole body in memory. */
function fingerprintOf(text: string): string {
  return Buffer.from(`${text.length}:${text.slice(0, END_LENGTH)}${text.slice(-END_LENGTH)}`).toString();
}

export function hasReplacement(value: Value): value is string {
  return typeof value === 'string' && value.includes(REPLACEMENT);
}

export function isBinary(content: Content | undefined): boolean {
  return content?.bytes !== undefined && !isUtf8(content.bytes);
}

export function markUndecodable(text: string): void {
  const [oldest] = remembered;
  if (oldest !== undefined && remembered.size >= MOST_REMEMBERED) remembered.delete(oldest);
  remembered.add(fingerprintOf(text));
}

export function isUndecodable(value: Value | undefined): boolean {
  if (remembered.size === 0 || value === undefined) return false;
  if (Array.isArray(value) || isObject(value)) return Object.values(value).some(isUndecodable);
  return hasReplacement(value) && remembered.has(fingerprintOf(value));
}

/** Returns the value, unless it holds text that has lost some of its bytes. */
export function decodable<T extends Value>(value: T, name = 'The value'): T {
  if (!isUndecodable(value)) return value;
  throw new Fault(`${name} was read from bytes that are not text, so a part of it is lost`, {
    hint: 'Use "bytes" to compare, extract or send a binary body.',
  });
}

import { isUtf8 } from 'node:buffer';
import { memoize } from '../source/cached.js';
import { Fault } from '../source/fault.js';
import type { Header } from './exchange.js';

type ResponseHeaders = Map<string, string[]>;

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const NOT_ASCII = /[^\0-\x7f]/;
const NEEDS_CLEANING = /^[ \t]|[ \t]$|[^\0-\x7f]/;

/** `name` is in lower case. */
export function headerValue(headers: Header[], name: string): string | undefined {
  for (const header of headers)
    if (header[0].length === name.length && header[0].toLowerCase() === name) return header[1];
  return undefined;
}

export function withoutHeaders(headers: Header[], unwanted: RegExp): Header[] {
  return headers.filter(([name]) => !unwanted.test(name));
}

/** Adds each header of `fallbacks` that `headers` does not already have. */
export function withFallbacks(headers: Header[], fallbacks: Header[]): Header[] {
  if (headers.length === 0) return [...fallbacks];
  return [...headers, ...fallbacks.filter(([name]) => headerValue(headers, name.toLowerCase()) === undefined)];
}

export function checkMethod(method: string): void {
  if (!TOKEN.test(method)) throw new Fault(`"${method}" is not a valid HTTP method`);
}

export function checkHeader([name, value]: Header): void {
  if (!TOKEN.test(name)) throw new Fault(`"${name}" is not a valid header name`);
  if (/[^\t -~\x80-\uffff]/.test(value)) {
    throw new Fault(`The header ${name} holds a ${/[\r\n]/.test(value) ? 'line break' : 'control character'}`);
  }
}

/** A value's UTF-8 bytes, one to a character, which is how Node writes headers. */
export function toWire(value: string): string {
  return NOT_ASCII.test(value) ? Buffer.from(value).toString('latin1') : value;
}

/** Decodes a header value as Node read it. Bytes that are not UTF-8 stay Latin-1. */
function fromWire(value: string): string {
  if (!NOT_ASCII.test(value)) return value;
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : value;
}

const latin1Values = new WeakMap<ResponseHeaders, string[]>();

/** The values among a response's headers that were not UTF-8. */
export const latin1ValuesIn = (headers: ResponseHeaders): string[] => latin1Values.get(headers) ?? [];

/** The list is kept here since a `WeakMap` with an entry for every response slows the garbage collector. */
class ReceivedHeaders extends Map<string, string[]> {
  readonly inOrder: Header[] = [];
}

/** A response's headers in the order and the case in which they came. */
export const receivedHeaders = (headers: ResponseHeaders): Header[] | undefined =>
  headers instanceof ReceivedHeaders ? headers.inOrder : undefined;

const MOST_NAMES = 500;

/** Every response has the same few names, and a string that has been a key before is much faster to use as one. */
const lowerCased = memoize(MOST_NAMES, (name) => name.toLowerCase());

/** `raw` holds alternating names and values. */
export function readHeaders(raw: string[]): ResponseHeaders {
  const headers = new ReceivedHeaders();
  for (let index = 0; index < raw.length; index += 2) {
    const name = lowerCased(raw[index] ?? '');
    let value = raw[index + 1] ?? '';
    if (NEEDS_CLEANING.test(value)) {
      const sent = value.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
      value = fromWire(sent);
      if (value === sent && NOT_ASCII.test(sent)) latin1Values.set(headers, [...latin1ValuesIn(headers), value]);
    }
    headers.inOrder.push([raw[index] ?? '', value]);
    const values = headers.get(name);
    if (values) values.push(value);
    else headers.set(name, [value]);
  }
  return headers;
}

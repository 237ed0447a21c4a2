import { memoize } from '../source/cached.js';
import { Fault } from '../source/fault.js';

const HTTP_URL = /^https?:\/\/[^/\\?#]+([^#]*)/i;

/** Where a request goes. */
export interface RequestUrl {
  url: URL;
  /** The path and query as they were written. `URL` would resolve dot segments and encode more. */
  path: string;
}

export function parseRequestUrl(text: string): RequestUrl {
  return { url: parseUrl(text), path: pathOf(text) };
}

const MOST_REMEMBERED = 200;

/** Like `parseUrl`, for a URL that may be asked for many times. The result is shared, so it must not be changed. */
export const sharedUrl = memoize(MOST_REMEMBERED, parseUrl);

export function parseUrl(text: string): URL {
  const url = HTTP_URL.test(text) && URL.parse(text);
  if (!url) throw new Fault(`"${text}" is not a valid http:// or https:// URL`);
  return url;
}

/** Percent-encodes the characters of the path and query that a request line cannot contain. */
export function asSent(url: string): string {
  if (!/[^!#-;=?-~]/.test(url)) return url;
  const start = /^https?:\/\/[^/\\?#]+/i.exec(url)?.[0] ?? '';
  return start + url.slice(start.length).replace(/[^!-~]+|["<>]/g, percentEncode);
}

export function pathOf(url: string): string {
  const path = HTTP_URL.exec(asSent(url))?.[1] ?? '';
  return path.startsWith('/') ? path : `/${path}`;
}

/** The name or address to connect to: an IPv6 address loses its brackets. */
export function hostnameOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80));
}

export function credentialsOf({ username, password }: URL): { username: string; password: string } | undefined {
  if (!username && !password) return undefined;
  return { username: percentDecode(username).toString(), password: percentDecode(password).toString() };
}

/** Encodes all but the unreserved characters of RFC 3986. */
export function percentEncode(value: string | Buffer): string {
  return Buffer.from(value)
    .toString('latin1')
    .replace(/[^\w.~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

/** Decodes to bytes, which need not be UTF-8. A stray `%` is left as it is. */
export function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}

/** Decodes to text. Returns undefined if the input has a stray `%`, or if its bytes are not UTF-8. */
export function tryPercentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

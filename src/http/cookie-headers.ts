import type { Cookie } from './cookie-jar.js';
import type { Header } from './exchange.js';
import { headerValue, withoutHeaders } from './headers.js';

const COOKIE = /^cookie$/i;

/** The name and value that start a `Set-Cookie` header, or one pair of a `Cookie` header. */
export function cookiePair(text: string): [name: string, value: string] | undefined {
  const [, name, value = ''] = /^([^=;]+)=([^;]*)/.exec(text) ?? [];
  return name === undefined ? undefined : [name.trim(), value.trim()];
}

/** Joins the flow's and the jar's cookies into one header. If a name is in both, the flow's cookie wins. */
export function withCookies(headers: Header[], stored: Cookie[]): Header[] {
  if (stored.length === 0 && headerValue(headers, 'cookie') === undefined) return headers;
  const written = headers.filter(([name]) => COOKIE.test(name)).map(([, value]) => value);
  if (stored.length === 0 && written.length < 2) return headers;
  const taken = new Set(written.flatMap((header) => header.split(';')).map((pair) => cookiePair(pair)?.[0]));
  const added = stored.filter(({ name }) => !taken.has(name)).map(({ name, value }) => `${name}=${value}`);
  const pairs = [...written.map((header) => header.replace(/; *$/, '')), ...added].filter(Boolean);
  return [...withoutHeaders(headers, COOKIE), ['Cookie', pairs.join('; ')]];
}

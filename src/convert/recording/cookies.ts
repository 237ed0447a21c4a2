import { cookiePair } from '../../http/cookie-headers.js';
import type { Header } from '../../http/exchange.js';
import type { RecordedExchange } from './exchange.js';
import { siteOf } from './url.js';

/** Scripts of the page set these for others to read. */
const TRACKING = /^(_ga|_gid$|_gcl|__utm|_fb[pc]$|_hj|_uet|_cl[cs]k$|_pk_|ajs_|amp_|mp_|__hs|hubspotutk$|Optanon)/;

const valuesOf = (headers: Header[], wanted: string): string[] =>
  headers.flatMap(([name, value]) => (name.toLowerCase() === wanted ? value : []));

/** The names and values that a response sets. Firefox and Safari join them in one header. */
export function cookiesSetBy({ response }: RecordedExchange): [name: string, value: string][] {
  const lines = valuesOf(response?.headers ?? [], 'set-cookie').flatMap((value) => value.split(/\n|, (?=[^\s=;,]+=)/));
  return lines.map(cookiePair).filter((pair) => pair !== undefined);
}

/** Tells the cookies that the flow's jar will be given from those that the recorded client had before. */
export class Cookies {
  readonly #stored = new Set<string>();

  store(exchange: RecordedExchange): void {
    for (const [name] of cookiesSetBy(exchange)) this.#stored.add(keyOf(exchange, name));
  }

  /** What is left of the request's Cookie header. */
  notFromJar(exchange: RecordedExchange): string {
    const pairs = valuesOf(exchange.headers, 'cookie').flatMap((value) => value.split(/; */));
    const isLeft = (name = ''): boolean => !TRACKING.test(name) && !this.#stored.has(keyOf(exchange, name));
    return pairs.filter((pair) => pair && isLeft(cookiePair(pair)?.[0])).join('; ');
  }
}

/** The hosts of one site may share cookies. */
const keyOf = ({ url }: RecordedExchange, name: string): string => `${siteOf(url)} ${name}`;

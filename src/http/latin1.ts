import { cookiePair } from './cookie-headers.js';
import type { Header } from './exchange.js';
import { latin1ValuesIn, toWire } from './headers.js';
import { percentEncode } from './request-url.js';

const MOST_VALUES = 1000;

/** Percent-encodes each character outside ASCII as the one byte that it came as. */
export function encodeLatin1(url: string): string {
  return url.replace(/[\x80-\xff]+/g, (text) => percentEncode(Buffer.from(text, 'latin1')));
}

/**
 * The header values and cookies that one origin sent as Latin-1. Flows read them as text, and text is sent as UTF-8,
 * so without this an `ETag`, a cookie or a link would go back with other bytes.
 */
export class Latin1Values {
  readonly #values = new Set<string>();

  note(headers: Map<string, string[]>): void {
    for (const value of latin1ValuesIn(headers)) {
      const isCookie = headers.get('set-cookie')?.includes(value);
      this.#values.add((isCookie && cookiePair(value)?.join('=')) || value);
    }
    for (const oldest of this.#values) {
      if (this.#values.size <= MOST_VALUES) break;
      this.#values.delete(oldest);
    }
  }

  /** The header with one byte to a character, which is how Node writes it. */
  toWire([name, value]: Header): Header {
    if (this.#values.size === 0) return [name, toWire(value)];
    const pieces = /^cookie$/i.test(name) ? value.split('; ') : [value];
    return [name, pieces.map((piece) => (this.#values.has(piece) ? piece : toWire(piece))).join('; ')];
  }

  /** The URL, with the original bytes if it ends in a link that came in a header. */
  url(url: string): string {
    if (this.#values.size === 0) return url;
    const link = [...this.#values].find((value) => value.includes('/') && url.endsWith(value));
    return link ? url.slice(0, -link.length) + encodeLatin1(link) : url;
  }
}

import { cached } from '../../source/cached.js';
import { ExpressionError } from '../errors.js';
import { NESTING_LIMIT, tooDeep } from './depth.js';
import type { Span } from './tree.js';

/** A name may contain hyphens, which is why subtraction needs spaces. */
export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:-+[\p{L}\p{M}\p{N}_]+)*/uy;
const SPACE = /\s*/y;
const TOKEN = /[\p{L}\p{N}_]+|[=!<>&|~]+|\}\}|[^]/uy;

const ASCII_RANGES: Record<string, string> = { L: 'A-Za-z', N: '0-9', M: '' };
const asciiVersions = new Map<string, RegExp>();

/** Unicode's classes take milliseconds to compile. They must stand inside brackets. */
function asciiVersionOf({ source, flags }: RegExp): RegExp {
  const narrow = (_: string, name: string): string => ASCII_RANGES[name] ?? '';
  return cached(asciiVersions, source, () => new RegExp(source.replace(/\\p\{([LNM])\}/g, narrow), flags));
}

/** A position in the text being parsed. There is no token list, since JSONPath and strings have rules of their own. */
export class Scanner {
  offset = 0;
  #depth = 0;

  readonly #isAscii: boolean;

  constructor(readonly source: string) {
    this.#isAscii = !/[^\0-\x7f]/.test(source);
  }

  /** A pattern that gives the same answers on any part of this text. */
  fitted(pattern: RegExp): RegExp {
    return this.#isAscii && pattern.unicode ? asciiVersionOf(pattern) : pattern;
  }

  /** The character at the position, or `''` at the end. */
  get char(): string {
    return this.source.charAt(this.offset);
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  /** Consumes the match of a sticky pattern at the current position. */
  match(wanted: RegExp): string | undefined {
    const pattern = this.fitted(wanted);
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.source)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  skipSpace(): number {
    this.match(SPACE);
    return this.offset;
  }

  /** Skips white space and consumes a symbol or a pattern's match. If there is no match, the position does not move. */
  take(wanted: string | RegExp): string | undefined {
    const before = this.offset;
    this.skipSpace();
    if (typeof wanted === 'string' && this.sees(wanted)) {
      this.offset += wanted.length;
      return wanted;
    }
    const found = typeof wanted === 'string' ? undefined : this.match(wanted);
    if (found === undefined) this.offset = before;
    return found;
  }

  takeWord(word: string): boolean {
    const before = this.offset;
    if (this.take(NAME) === word) return true;
    this.offset = before;
    return false;
  }

  /** The place and the text of what was read since `start`. */
  since(start: number): Span & { text: string } {
    return { offset: start, length: this.offset - start, text: this.source.slice(start, this.offset) };
  }

  /** The next word or symbol, for a message. */
  upcoming(): Span & { text: string } {
    const before = this.offset;
    const start = this.skipSpace();
    this.match(TOKEN);
    const token = this.since(start);
    this.offset = before;
    return token;
  }

  expected(what: string, hint?: string): ExpressionError {
    const token = this.upcoming();
    if (token.text) return new ExpressionError(`Expected ${what}, but found ${quote(token.text)}`, token, hint);
    const last = Math.max(0, this.source.trimEnd().length - 1);
    const at = { offset: last, length: Math.min(1, this.source.length) };
    return new ExpressionError(`Expected ${what}, but the expression ends here`, at, hint);
  }

  /** Reads something within brackets, or after a prefix. */
  nested<T>(read: () => T): T {
    if (++this.#depth > NESTING_LIMIT) throw tooDeep(this.upcoming());
    const result = read();
    this.#depth--;
    return result;
  }
}

function quote(token: string): string {
  return token === '"' ? `'"'` : `"${token}"`;
}

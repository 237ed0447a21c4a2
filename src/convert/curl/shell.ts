// Splits a script into commands and words, as bash or cmd would before curl sees them.
import { isUtf8 } from 'node:buffer';
import type { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';

export interface Word {
  /** A shell variable stands in it as `SHELL_VARIABLE` matches it, and a byte that is no text as a lone surrogate. */
  text: string;
  at: DataNode;
}

export interface Command {
  words: Word[];
  /** Its output goes to the next command. */
  isPiped: boolean;
}

export const SHELL_VARIABLE = /\uFDD0(\w+)\uFDD1/;
const RAW_BYTE = /([\uDC80-\uDCFF])/u;

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ANSI_ESCAPE = /((?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+)|\\u([\da-fA-F]{1,4})|\\U([\da-fA-F]{1,8})|\\([^])/g;

/** Without the line's text, since a copied command holds cookies. */
export function faultAt({ file, offset }: DataNode, message: string, hint?: string): Fault {
  const { line, column } = file.locate(offset);
  return new Fault(message, { file: file.name, line, column, hint });
}

export const holdsRawBytes = (word: string): boolean => RAW_BYTE.test(word);

export function bytesOf(word: string): Buffer {
  const parts = word.split(RAW_BYTE);
  return Buffer.concat(
    parts.map((part, index) => Buffer.from(index % 2 ? [part.charCodeAt(0) & 0xff] : Buffer.from(part))),
  );
}

/** `source` stands in the file from `start` on. */
export function splitCommands(source: string, start: DataNode): Command[] {
  const commands = new Commands(start);
  (isForCmd(source) ? readCmd : readBash)(source, commands);
  return commands.end();
}

/** The signs of cmd are a caret before a quote or a line's end, doubled quotes around a word, and `curl.exe`. */
function isForCmd(source: string): boolean {
  if (/\s\\\r?\n/.test(source)) return false;
  return /^[ \t]*curl(\.exe)?\s[^'\n]*(\^"|\^\r?$|""[\w -]+"")|^[ \t]*curl\.exe\s+[^'\s]+(\s|$)(?!.*\s')/im.test(
    source,
  );
}

class Commands {
  readonly #all: Command[] = [];
  #words: Word[] = [];
  #open: Word | undefined;

  constructor(private readonly start: DataNode) {}

  get isInWord(): boolean {
    return this.#open !== undefined;
  }

  at(index: number): DataNode {
    return this.start.at(this.start.offset + index);
  }

  add(text: string, index: number): void {
    if (this.#open) this.#open.text += text;
    else this.#words.push((this.#open = { text, at: this.at(index) }));
  }

  endWord(): void {
    this.#open = undefined;
  }

  end(isPiped = false): Command[] {
    this.endWord();
    if (this.#words.length > 0) this.#all.push({ words: this.#words, isPiped });
    this.#words = [];
    return this.#all;
  }
}

function readBash(source: string, commands: Commands): void {
  for (let index = 0; index < source.length;) {
    const start = index;
    const take = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = index;
      const [found] = pattern.exec(source) ?? [];
      index += found?.length ?? 0;
      return found;
    };
    const quoted = (quote: string, hasEscapes: boolean): string => {
      const from = index;
      while (index < source.length && source[index] !== quote) index += hasEscapes && source[index] === '\\' ? 2 : 1;
      if (index >= source.length) throw faultAt(commands.at(start), `The quote ${quote} is never closed`);
      return source.slice(from, index++).replaceAll('\r\n', '\n');
    };
    const expanded = (written: string, escaped: RegExp): string =>
      written.replace(/\\[^]|\$\{(\w+)\}|\$([A-Za-z_]\w*)|\$[({]|`/g, (found, braced?: string, bare?: string) => {
        if (found.startsWith('\\')) return found === '\\\n' ? '' : escaped.test(found) ? found.slice(1) : found;
        if (braced ?? bare) return `\uFDD0${braced ?? bare}\uFDD1`;
        const hint = 'Write the value out, or use a plain $NAME. From a browser, copy the request for bash or cmd.';
        throw faultAt(commands.at(start), `Only a shell can work out what starts with ${found}`, hint);
      });

    if (take(/\\[ \t]*\r?\n/y)) continue;
    if (!commands.isInWord && take(/#.*|\$ (?=curl)|(?:\d?>>?|&>)(?:&\d|[ \t]*[^\s;|&]+)/y)) continue;
    if (take(/[ \t\r\u00a0]+/y)) commands.endWord();
    else if (take(/[\n;]|&&?|\|\|/y)) commands.end();
    else if (take(/\|/y)) commands.end(true);
    else if (take(/'/y)) commands.add(quoted("'", false), start);
    else if (take(/\$'/y)) commands.add(ansiDecoded(quoted("'", true)), start);
    else if (take(/"/y)) commands.add(expanded(quoted('"', true), /\\["\\$`]/), start);
    else commands.add(expanded(take(/\\[^]|\$\{\w+\}|\$[({]|\$\w*|[^\s'"\\$;&|]+|[^]/y) ?? '', /\\[^]/), start);
  }
}

function ansiDecoded(written: string): string {
  return written.replace(ANSI_ESCAPE, (found, run?: string, short?: string, long?: string, letter: string = '') => {
    const point = short ?? long;
    if (point) return String.fromCodePoint(Math.min(parseInt(point, 16), 0x10ffff));
    if (!run) return ESCAPES[letter] ?? (/['"\\?]/.test(letter) ? letter : found);
    const escapes = run.split('\\').slice(1);
    const bytes = Buffer.from(
      escapes.map((each) => (each[0] === 'x' ? parseInt(each.slice(1), 16) : parseInt(each, 8))),
    );
    if (isUtf8(bytes)) return bytes.toString();
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join('');
  });
}

/** There are two readers, each with its own idea of what is quoted: cmd takes the carets, and curl's runtime the quotes. */
function readCmd(source: string, commands: Commands): void {
  let line: { text: string; index: number }[] = [];
  let isQuoted = false;
  const endLine = (isPiped = false): void => {
    readArguments(line, source.includes('^"'), commands);
    commands.end(isPiped);
    [line, isQuoted] = [[], false];
  };
  const token = /%([A-Za-z_]\w{2,})%|\r?\n|[^]/y;
  const escape = /\^(?:\r?\n(\r?\n)?|([^]))/y;
  for (let index = 0; index < source.length;) {
    token.lastIndex = escape.lastIndex = index;
    const escaped = isQuoted ? null : escape.exec(source);
    const [found = '', name] = escaped ?? token.exec(source) ?? [];
    if (escaped) line.push({ text: escaped[1] ? '\n' : (escaped[2] ?? ''), index });
    else if (found.endsWith('\n') || (!isQuoted && /^[&|]$/.test(found))) endLine(found === '|');
    // In `%C3%A9` or `%E2abc%20` the percent signs belong to a URL.
    else if (name && !/^[\dA-F]{2}/.test(name)) line.push({ text: `\uFDD0${name}\uFDD1`, index });
    else line.push({ text: found, index });
    if (found === '"') isQuoted = !isQuoted;
    index += found.length;
  }
  endLine();
}

/** Browsers that write `^"` double every backslash, where Windows halves only those before a quote. */
function readArguments(line: { text: string; index: number }[], isDoubled: boolean, commands: Commands): void {
  const parts = line.filter(({ text }) => text !== '');
  let opening: number | undefined;
  for (let place = 0, part; (part = parts[place]); place++) {
    const { text, index } = part;
    if (text === '\\') {
      let count = 1;
      while (parts[place + count]?.text === '\\') count++;
      const isBeforeQuote = parts[place + count]?.text === '"';
      const escapesQuote = isBeforeQuote && count % 2 === 1;
      const kept = isBeforeQuote ? Math.floor(count / 2) : isDoubled ? Math.ceil(count / 2) : count;
      commands.add('\\'.repeat(kept) + (escapesQuote ? '"' : ''), index);
      place += escapesQuote ? count : count - 1;
    } else if (text === '"' && opening !== undefined && parts[place + 1]?.text === '"') {
      commands.add('"', index);
      place++;
    } else if (text === '"') {
      commands.add('', index);
      opening = opening === undefined ? index : undefined;
    } else if (opening === undefined && /^\s$/.test(text)) commands.endWord();
    else commands.add(text, index);
  }
  if (opening !== undefined) throw faultAt(commands.at(opening), 'The quote " is never closed');
}

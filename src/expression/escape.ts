import { percentEncode } from '../http/request-url.js';
import { Fault } from '../source/fault.js';
import { textOf, toJson, tryParseJson } from './json.js';
import type { Value } from './value.js';

/** Escapes the value of a `{{ }}` for its context. `written` is the literal text before it, without earlier values. */
export type Escape = (value: Value, written: string) => string;

export const forForm: Escape = (value) => percentEncode(textOf(value));

/** Outside a JSON string, text that is valid JSON is inserted unchanged, and other text is quoted. */
export const forJson: Escape = (value, written) => {
  if (openQuote(written, '"')) return toJson(textOf(value)).slice(1, -1);
  return typeof value === 'string' && tryParseJson(` ${value}`) !== undefined ? value : toJson(value);
};

const QUOTE_MARK = '\0';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const forHtml: Escape = (value) =>
  textOf(value).replace(/[&<>"'\t\n\r\x85\u2028\u2029]/g, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);

export const forXml: Escape = (value, written) => {
  const text = textOf(value);
  const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.exec(text)?.[0];
  if (forbidden !== undefined)
    throw new Fault(`XML cannot hold the character U+${hex(forbidden).toUpperCase().padStart(4, '0')}`);
  if (written.lastIndexOf('<![CDATA[') <= written.lastIndexOf(']]>')) return forHtml(text, written);
  // The section is closed and opened again wherever the text could end it, and around what a parser would change.
  return text.replace(/(?<=^\]?|\]\])(?=>)|(?<=\])$|\r/g, (found) => `]]>${found && '&#13;'}<![CDATA[`);
};

/** A hyphen becomes `\x2d`, because `\-` is an error in Unicode mode and a bare `-` makes a range in brackets. */
export const forRegex: Escape = (value) =>
  textOf(value).replace(/[\\^$.*+?()[\]{}|/-]/g, (char) => (char === '-' ? '\\x2d' : `\\${char}`));

export const forCss: Escape = (value) =>
  textOf(value).replace(/^[\d-]|[^\w\u00a1-\uffff-]/g, (char) => `\\${hex(char)} `);

/** XPath has no escapes. A quote that would end its string is marked, and `finishXPath` makes a `concat` of that string. */
export const forXPath: Escape = (value, written) => {
  const text = textOf(value).replaceAll(QUOTE_MARK, '\uFFFD');
  const quote = /^(?:[^"']|"[^"]*"|'[^']*')*(.?)/.exec(written)?.[1];
  if (quote) return text.replaceAll(quote, QUOTE_MARK);
  return /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(text) ? text : `"${text.replaceAll('"', QUOTE_MARK)}"`;
};

export function finishXPath(path: string): string {
  return path.replace(/"[^"]*"|'[^']*'/g, (literal) => {
    const [quote, other] = literal.startsWith('"') ? `"'` : `'"`;
    const joined = literal.replaceAll(QUOTE_MARK, `${quote}, ${other}${quote}${other}, ${quote}`);
    return joined === literal ? literal : `concat(${joined})`;
  });
}

/** Escapes for JSON or XML, depending on the document's first character. */
export const forDocument: Escape = (value, written) => {
  const start = written.trimStart().charAt(0);
  if (start === '<') return forXml(value, written);
  return start === '{' || start === '[' ? forJson(value, written) : textOf(value);
};

/** The quote of the string that is open at the end of `written`, in a language where a backslash escapes. */
export function openQuote(written: string, quotes: string): string {
  let open = '';
  for (let at = 0; at < written.length; at++) {
    const char = written.charAt(at);
    if (char === '\\') at++;
    else if (char === open) open = '';
    else if (!open && quotes.includes(char)) open = char;
  }
  return open;
}

function hex(char: string): string {
  return char.charCodeAt(0).toString(16);
}

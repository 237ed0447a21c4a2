import type { ScriptPosition } from './calls.js';

const CHAIN = /(?:[\w$]|\??\.|\([^()]*\)|\[[^[\]]*\])+$/;
const DESTRUCTURING = /\b(?:const|let|var)\s*[{[]/;
const LONGEST_CHAIN = 200;

const API_OF = new Map(
  Object.entries({ pm: 'postman', postman: 'postman', api: 'dynatrace', ut: 'uptrends', bru: 'bruno' }),
);

/**
 * QuickJS reports a call at its `(`, and a property at its dot. This matches the text before that, such as `pm.test`.
 */
export function expressionBefore(
  code: string,
  place: ScriptPosition,
): { line: number; column: number; length: number; text: string } {
  const lines = code.split('\n', place.line);
  const written = lines.at(-1) ?? '';
  // An unclosed bracket is reported past the end.
  if (lines.length < place.line)
    return expressionBefore(code, { ...place, line: code.trimEnd().split('\n').length, column: 1 });
  const end = Math.min(place.column - 1, written.length);
  const text = CHAIN.exec(written.slice(Math.max(0, end - LONGEST_CHAIN), end))?.[0] ?? '';
  const word = /^[\w$]*/.exec(written.slice(end))?.[0] ?? '';
  return { line: place.line, column: end - text.length + 1, length: text.length + word.length, text };
}

/** QuickJS records no position for a destructuring, and reports that of the previous statement. */
export function correctedPlace(message: string, code: string, place: ScriptPosition): ScriptPosition {
  if (!place.direct || !/cannot convert to object|'Symbol.iterator' of/.test(message)) return place;
  const lines = code.split('\n').slice(place.line - 1);
  if (/\bof\b|\.\.\./.test(lines[0] ?? '')) return place;
  const index = lines.findIndex((line, index) => DESTRUCTURING.test(index === 0 ? line.slice(place.column) : line));
  return index < 0
    ? place
    : { ...place, line: place.line + index, column: (lines[index] ?? '').search(DESTRUCTURING) + 1, direct: false };
}

/** Adds the name that QuickJS leaves out of its most common errors, so that an unsupported call is named. */
export function explain(message: string, code: string | undefined, place: ScriptPosition | undefined): string {
  const [, global = ''] = /^ReferenceError: '(\w+)' is not defined$/.exec(message) ?? [];
  if (API_OF.has(global)) return `${message}. It needs scriptApi: ${API_OF.get(global)}`;
  if (message === 'TypeError: cannot convert bigint to number')
    return `${message}. To add to a long number, write BigInt(id) + 1n`;
  if (code === undefined || !place?.direct) return message;
  const line = code.split('\n', place.line)[place.line - 1];
  if (message.startsWith('SyntaxError') && line === undefined)
    return 'SyntaxError: the script ends before a bracket is closed';
  if (global === 'require' || (message.startsWith('SyntaxError') && /^\s*(import|export)\b/.test(line ?? ''))) {
    return `${message}. A script has no modules: list its files under "libraries"`;
  }
  const { text } = expressionBefore(code, place);
  if (text === '') return message;
  if (message === 'TypeError: not a function') return `TypeError: ${text} is not a function`;
  const [, value] = /^TypeError: cannot read property .* of (undefined|null)$/.exec(message) ?? [];
  return value === undefined ? message : `${message} (${text} is ${value})`;
}

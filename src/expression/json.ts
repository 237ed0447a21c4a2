import { Fault } from '../source/fault.js';
import { isStackOverflow } from './errors.js';
import { Bytes, ExactNumber, isObject, numberFrom, type Value } from './value.js';

/** Matches every number that a double may change. It also matches some strings, which does no harm. */
const MAYBE_INEXACT = /(?:^|[:,[])\s*(?:-0(?![.\d])|-?(?:[\d.]{16}|[\d.]+[eE]|0\.0{6}|\d+\.\d*0(?!\d)))/;

/** Reads JSON, keeping every digit of its numbers. */
export function parseJson(text: string): Value {
  const json = text.startsWith('\uFEFF') ? text.slice(1) : text;
  try {
    if (!MAYBE_INEXACT.test(json)) return JSON.parse(json) as Value;
    // This only checks the syntax. Keeping its result would hold a large document twice.
    JSON.parse(json);
    return parseExactly(json);
  } catch (error) {
    throw new Fault(
      isStackOverflow(error) ? 'The JSON is nested too deeply to be read' : `Not valid JSON${placeOf(error, json)}`,
    );
  }
}

export function tryParseJson(text: string): Value | undefined {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** The engine's own message quotes a piece of the text, which could be a piece of a secret. */
function placeOf(error: unknown, json: string): string {
  const message = String(error);
  const position = Number(/at position (\d+)/.exec(message)?.[1]);
  if (message.includes('Unexpected end') || position >= json.length) return ': it ends too early';
  if (Number.isNaN(position)) return '';
  const lines = json.slice(0, position).split('\n');
  return ` at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Carries each inexact number through `JSON.parse` as marked text. `json` is known to be valid. */
function parseExactly(json: string): Value {
  const mark = `#${Math.random()}#`;
  const token = /"|-?\d[\d.eE+-]*/g;
  let marked = '';
  let copied = 0;
  for (let found; (found = token.exec(json));) {
    if (found[0] === '"') token.lastIndex = endOfString(json, found.index);
    else if (numberFrom(found[0]) instanceof ExactNumber) {
      marked += `${json.slice(copied, found.index)}"${mark}${found[0]}"`;
      copied = token.lastIndex;
    }
  }
  const value = JSON.parse(marked + json.slice(copied)) as Value;
  return copied > 0 ? revive(value, mark) : value;
}

/** Replaces the marked texts in place, which takes a fraction of the time that a reviver of `JSON.parse` does. */
function revive(value: Value, mark: string): Value {
  if (typeof value === 'string') return value.startsWith(mark) ? new ExactNumber(value.slice(mark.length)) : value;
  if (Array.isArray(value)) value.forEach((item, index) => (value[index] = revive(item, mark)));
  else if (isObject(value)) for (const name in value) value[name] = revive(value[name] ?? null, mark);
  return value;
}

function endOfString(json: string, opening: number): number {
  let at = opening + 1;
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at + 1;
}

export function toJson(value: Value, indent = 0): string {
  if (indent === 0 && isPlain(value)) return JSON.stringify(value);
  return write(value, ' '.repeat(indent), indent > 0 ? '\n' : '');
}

/** Whether `JSON.stringify`, which is many times faster than `write`, gives the same text. */
function isPlain(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (Array.isArray(value)) return value.every(isPlain);
  if (value instanceof ExactNumber || value instanceof Bytes) return false;
  for (const name in value) if (!isPlain(value[name] ?? null)) return false;
  return true;
}

function write(value: Value, step: string, margin: string): string {
  if (value instanceof ExactNumber) return value.text;
  if (value instanceof Bytes) return `"${value.buffer.toString('base64')}"`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = margin + step;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const items = Array.isArray(value)
    ? value.map((item) => write(item, step, inner))
    : Object.entries(value).map(([name, item]) => `${JSON.stringify(name)}:${step && ' '}${write(item, step, inner)}`);
  return items.length === 0 ? `${open}${close}` : `${open}${inner}${items.join(`,${inner}`)}${margin}${close}`;
}

/** Returns a string unchanged, bytes as the UTF-8 text that they spell, and any other value as JSON. */
export function textOf(value: Value): string {
  if (!(value instanceof Bytes)) return typeof value === 'string' ? value : toJson(value);
  const text = value.buffer.toString();
  if (value.buffer.equals(Buffer.from(text))) return text;
  throw new Fault('These bytes are not UTF-8 text', {
    hint: 'Send them as a whole body or part, or write base64(...) or hex(...) around them.',
  });
}

/** Converts a value from a script or a caller as `JSON.stringify` would, but keeps big integers. */
export function valueFrom(given: unknown): Value {
  if (typeof given === 'string' || typeof given === 'boolean' || given instanceof ExactNumber) return given;
  if (typeof given === 'number') return Number.isFinite(given) ? given : null;
  if (typeof given === 'bigint') return numberFrom(String(given));
  if (given instanceof Bytes) return given;
  if (given instanceof Date) return given.toJSON();
  if (Array.isArray(given)) return Array.from(given, valueFrom);
  if (!isObject(given)) return null;
  const members = Object.entries<unknown>(given).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([name, member]) => [name, valueFrom(member)]));
}

/** A copy for a library that knows no `ExactNumber`. */
export function replaceExactNumbers(value: Value, replace: (exact: ExactNumber) => unknown): unknown {
  if (value instanceof ExactNumber) return replace(value);
  if (value instanceof Bytes) return value.buffer.toString('base64');
  if (Array.isArray(value)) return value.map((item) => replaceExactNumbers(item, replace));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, replaceExactNumbers(item, replace)]));
}

import { ExpressionError } from '../errors.js';
import { dynamicVariableHint } from './habits.js';
import type { Scanner } from './scanner.js';
import { append, readPlaceholder, seesPlaceholder } from './text.js';
import type { JsonPath, Part, PathKey, Segment } from './tree.js';

const NAME = /[\w$@\u0080-\uffff]+(?:-+[\w$@\u0080-\uffff]+)*/y;
const RFC_NAME = /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/;
const INDEX = /^\[[ \t\r\n]*(0|-?[1-9]\d{0,15})[ \t\r\n]*\]$/;
const QUOTED = /^\[[ \t\r\n]*("(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*')[ \t\r\n]*\]$/;

/** Finds where a JSONPath ends and whether it is singular. What is inside its brackets is left to the library. */
export function readJsonPath(scanner: Scanner): JsonPath {
  const start = scanner.offset++;
  if (scanner.match(/\w+/y)) {
    const at = scanner.since(start);
    throw new ExpressionError(
      'A JSONPath starts with "$." or "$["',
      at,
      dynamicVariableHint(at.text) ?? `Write $.${at.text.slice(1)} for the body's member.`,
    );
  }
  const parts: Part[] = ['$'];
  const segments: Segment[] = [];
  let keys: PathKey[] | undefined = [];
  for (let segment; (segment = readSegment(scanner));) {
    segments.push(segment);
    for (const part of segment.parts) append(parts, part);
    if (segment.key === undefined) keys = undefined;
    else keys?.push(segment.key);
  }
  const path: JsonPath = { kind: 'path', parts, keys, segments, ...scanner.since(start) };
  if (scanner.char === '(') {
    throw new ExpressionError(
      'A JSONPath has no methods',
      path,
      'Write a function around it, such as length($.items).',
    );
  }
  return path;
}

function readSegment(scanner: Scanner): Segment | undefined {
  const dots = scanner.take(/\.\.?|(?=\[)/y);
  if (dots === undefined) return undefined;
  const segment = readSelector(scanner);
  if (dots !== '..') return segment;
  const [first, ...rest] = segment.parts;
  return { parts: typeof first === 'string' ? [`..${first.replace(/^\./, '')}`, ...rest] : [] };
}

function readSelector(scanner: Scanner): Segment {
  if (scanner.char === '[') return readBrackets(scanner);
  if (scanner.match(/\*/y)) return { parts: ['.*'] };
  if (scanner.sees('{{')) {
    const key = readPlaceholder(scanner);
    return { parts: ['[', key, ']'], key };
  }
  const key = scanner.match(NAME);
  if (key === undefined) throw scanner.expected('a name after "."', `Write an unusual name in brackets: $['a b']`);
  return { parts: [RFC_NAME.test(key) ? `.${key}` : `['${key}']`], key };
}

function readBrackets(scanner: Scanner): Segment {
  const opening = { offset: scanner.offset, length: 1 };
  const parts: Part[] = [];
  let depth = 0;
  let quote = '';
  do {
    const { char } = scanner;
    if (char === '')
      throw new ExpressionError(
        quote ? `A ${quote} after this "[" is never closed` : 'This "[" is never closed',
        opening,
      );
    if (seesPlaceholder(scanner) && !(quote && scanner.sees(`{{${quote}`))) {
      append(parts, readPlaceholder(scanner));
      continue;
    }
    append(parts, scanner.match(/\\?[^]/y) ?? '');
    if (char === quote) quote = '';
    else if (quote) continue;
    else if (char === '"' || char === "'") quote = char;
    else if (char === '[') depth++;
    else if (char === ']') depth--;
  } while (depth > 0);
  return { parts, key: keyOf(parts) };
}

function keyOf(parts: Part[]): PathKey | undefined {
  const [first] = parts;
  if (parts.length === 1 && typeof first === 'string') {
    const index = Number(INDEX.exec(first)?.[1]);
    return Number.isSafeInteger(index) ? index : unquote(QUOTED.exec(first)?.[1]);
  }
  const written = parts.map((part) => (typeof part === 'string' ? part : '\0')).join('');
  const placeholder = parts.find((part) => typeof part !== 'string');
  if (written.replace(/\s/g, '') === '[\0]') return placeholder;
  const [before, ...between] = unquote(QUOTED.exec(written)?.[1]?.replaceAll('\0', '\\u0000'))?.split('\0') ?? [];
  const placeholders = parts.filter((part) => typeof part !== 'string');
  if (before === undefined || !placeholder || between.length !== placeholders.length) return undefined;
  const name = [before, ...placeholders.flatMap((part, index) => [part, between[index] ?? ''])];
  return { ...placeholder, kind: 'template', parts: name };
}

/** JSONPath's strings are JSON's, with either quote. */
export function unquote(quoted: string | undefined): string | undefined {
  if (quoted === undefined) return undefined;
  const swapped: Record<string, string> = { '"': '\\"', "\\'": "'" };
  const inner = quoted.slice(1, -1);
  try {
    return JSON.parse(
      `"${quoted[0] === '"' ? inner : inner.replace(/\\[^]|"/g, (found) => swapped[found] ?? found)}"`,
    ) as string;
  } catch {
    return undefined;
  }
}

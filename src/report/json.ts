import type { RunResult } from '../run/result.js';
import { printableJson } from './printable.js';

const INDENT = '  ';
const LONG_LISTS = ['flows', 'steps', 'failedAttempts'];

/** A piece holds one step at most: as one text, a large report would set the run's peak of memory. */
export function* renderJson(result: RunResult): Iterable<string> {
  yield* piecesOf(result, '\n');
  yield '\n';
}

/** The same without white space. */
export const renderCompactJson = (result: RunResult): Iterable<string> => piecesOf(result, '');

/** An empty margin stands for no line breaks and no indentation. */
const deeper = (margin: string): string => margin && margin + INDENT;

const isLongList = (key: string, value: unknown): value is object[] =>
  LONG_LISTS.includes(key) && Array.isArray(value) && typeof value[0] === 'object';

const whole = (value: unknown, margin: string): string =>
  margin ? printableJson(value, INDENT.length).replaceAll('\n', margin) : printableJson(value);

function* piecesOf(part: object, margin: string): Iterable<string> {
  const members = Object.entries(part as Record<string, unknown>).filter(([, value]) => value !== undefined);
  if (!members.some(([key, value]) => isLongList(key, value))) {
    yield whole(part, margin);
    return;
  }
  const inner = deeper(margin);
  for (const [position, [key, value]] of members.entries()) {
    yield `${position === 0 ? '{' : ','}${inner}${printableJson(key)}:${margin && ' '}`;
    if (isLongList(key, value)) yield* itemsOf(value, inner);
    else yield whole(value, inner);
  }
  yield `${margin}}`;
}

function* itemsOf(list: object[], margin: string): Iterable<string> {
  for (const [position, item] of list.entries()) {
    yield `${position === 0 ? '[' : ','}${deeper(margin)}`;
    yield* piecesOf(item, deeper(margin));
  }
  yield `${margin}]`;
}

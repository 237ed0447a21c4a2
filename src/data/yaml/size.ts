import { EVENT_ID, type Event } from 'js-yaml';
import type { HeapLimit } from '../../source/heap-limit.js';
import type { SourceFile } from '../../source/source-file.js';
import { FOREIGN_VALUE_LIMIT } from '../limits.js';

/** The estimate also counts the punctuation within texts, so it gets some room. */
const ESTIMATE_MARGIN = 1.5;

const tooLarge = ({ name }: SourceFile, limit: HeapLimit): Error =>
  limit.fault(name, { file: name, line: 1, column: 1 });

/** The parser cannot be stopped part of the way, so a text that it could not hold is refused by its punctuation. */
export function checkEstimatedSize(file: SourceFile, limit: HeapLimit): void {
  const marks = /[-?:]\s|["']:|[,[{]/g;
  let estimate = 0;
  while (marks.test(file.text)) {
    const isComma = file.text[marks.lastIndex - 1] === ',';
    estimate += isComma ? 1 : 2;
    if (!FOREIGN_VALUE_LIMIT.allows(estimate / ESTIMATE_MARGIN)) throw tooLarge(file, limit);
  }
}

export function checkSize(file: SourceFile, events: Event[], limit: HeapLimit): void {
  let count = 0;
  for (const { type } of events) if (type !== EVENT_ID.POP && type !== EVENT_ID.DOCUMENT) count++;
  if (!limit.allows(count)) throw tooLarge(file, limit);
}

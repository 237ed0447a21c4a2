import { HeapLimit } from '../../source/heap-limit.js';
import type { SourceFile } from '../../source/source-file.js';

export const IMPORTED_STEP_LIMIT = new HeapLimit(20_000, 'steps', 'Import a part at a time');
const LINE_LIMIT = new HeapLimit(100_000, 'lines', 'Split the file');

/** Refuses a collection or a recording of far too many requests before a step is drafted for each. */
export function checkRequestCount({ name, text }: SourceFile): void {
  const keys = /"request"\s*:/g;
  for (let count = 1; keys.test(text); count++) IMPORTED_STEP_LIMIT.check(count, name);
}

/** For a format that is neither JSON nor YAML, whose readers have no count of keys and values. */
export function checkLineCount({ name, text }: SourceFile): void {
  let lines = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) LINE_LIMIT.check(++lines, name);
}

import { HeapLimit } from '../source/heap-limit.js';

const VALUE_LIMIT = new HeapLimit(3_000_000, 'values', 'Ask for a smaller answer, read it with "contains" or regex()');

/** Refuses a JSON body whose parsed form would not fit the heap. It is the values that cost, not the length. */
export function checkJsonSize(text: string): void {
  // A value takes two characters at least, with its comma or bracket.
  if (VALUE_LIMIT.allows(text.length / 2) || !/^\s*[[{]/.test(text)) return;
  let values = 0;
  for (let at = 0, isInText = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInText = !isInText;
    else if (isInText) at += Number(character === '\\');
    else if (character === ',' || character === '[' || character === '{') values++;
  }
  VALUE_LIMIT.check(values, 'The JSON body');
}

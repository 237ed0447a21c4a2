import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { NESTING_LIMIT } from './compose.js';

export interface SyntaxFault {
  reason: string;
  offset: number;
}

const OFFSET_KEYS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'];

/** The text's events, or its first syntax error. */
export function eventsOf(text: string): Event[] | SyntaxFault {
  const strict = parse(text);
  return Array.isArray(strict) || strict.reason !== 'deficient indentation' ? strict : parseWithClosersIndented(text);
}

function parse(text: string): Event[] | SyntaxFault {
  try {
    // The parser counts the document and the innermost scalar as levels too.
    return parseEvents(text, { maxDepth: NESTING_LIMIT + 2 });
  } catch (error) {
    if (error instanceof YAMLException) return { reason: error.reason, offset: error.mark?.position ?? 0 };
    throw error;
  }
}

/**
 * JSON pasted under a key ends with a bracket level with that key. Most YAML readers allow it and the standard does not,
 * so the text is parsed with such brackets one space further in, and the offsets are then moved back.
 */
function parseWithClosersIndented(text: string): Event[] | SyntaxFault {
  const inserted: number[] = [];
  const outcome = parse(
    text.replace(/^ *(?=[\]}])/gm, (indent, offset: number) => {
      inserted.push(offset + inserted.length);
      return `${indent} `;
    }),
  );
  const original = (offset: number): number => {
    let [low, high] = [0, inserted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((inserted[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return offset - low;
  };
  if (!Array.isArray(outcome)) return { ...outcome, offset: original(outcome.offset) };
  for (const event of outcome as unknown as Record<string, number>[]) {
    for (const key of OFFSET_KEYS) if (event[key] !== undefined) event[key] = original(event[key]);
  }
  return outcome;
}

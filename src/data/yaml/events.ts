import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { NESTING_LIMIT } from '../data-node.js';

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

// eslint-disable-next-line no-control-regex -- These are the characters that YAML forbids.
const UNPRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g;
const BREAKS_BEFORE_CLOSING_QUOTE = /(?<![\r\n])[\r\n]{2,}(?='$)/gm;

/**
 * Also accepts two things that other tools write and the standard forbids: control characters, and the closing quote
 * that Ruby and Python put at the start of a line. Both are masked with text of the same length, so the events' offsets
 * still fit the original text, from which the values are read.
 */
export function lenientEventsOf(text: string): Event[] | SyntaxFault {
  const printable = text.replace(UNPRINTABLE, '_');
  const outcome = eventsOf(printable);
  if (Array.isArray(outcome)) return outcome;
  const joined = printable.replace(BREAKS_BEFORE_CLOSING_QUOTE, (breaks) => ' '.repeat(breaks.length));
  if (joined === printable) return outcome;
  const events = eventsOf(joined);
  // The parser marks a scalar `fast` if it saw no line break to fold, and some were hidden from it.
  if (Array.isArray(events)) for (const event of events) if ('fast' in event) event.fast = false;
  return events;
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
    let low = 0;
    let high = inserted.length;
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

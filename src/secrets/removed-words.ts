// An `after` script can take data out of the reported request or response. Assertions still read the original, so what
// they report is cleared of it here. Comparing words works for every syntax, and for any edit that a script makes.
import { MASK } from './secrets.js';

/** A word, or an escape that would otherwise run into the word after it. */
const WORD = /\\+(?:u[\da-fA-F]{4}|[nrt])|[\p{L}\p{N}]+/gu;

function wordsIn(text: string): Set<string> {
  const decoded = text.replace(/\\u([\da-fA-F]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return new Set([...(text.match(WORD) ?? []), ...(decoded === text ? [] : (decoded.match(WORD) ?? []))]);
}

export function removedWords(before: string, after: string): string[] {
  if (before === after) return [];
  const kept = wordsIn(after);
  return [...wordsIn(before)].filter((word) => !kept.has(word) && !word.startsWith('\\'));
}

/** The members of a result that say where and what was checked. They come from the flow, not from the response. */
const WRITTEN_MEMBERS = new Set(['file', 'source', 'text', 'hint']);

/** Hides the removed words in every text of an assertion's result or of an error, unless its line spells them out. */
export function withoutRemoved<T extends { source?: string }>(result: T, removed: Set<string> | undefined): T {
  if (!removed?.size) return result;
  const written = wordsIn(result.source ?? '');
  const hide = (word: string): string => (removed.has(word) && !written.has(word) ? MASK : word);
  return JSON.parse(JSON.stringify(result), (key, value: unknown) =>
    typeof value === 'string' && !WRITTEN_MEMBERS.has(key) ? value.replace(WORD, hide) : value,
  ) as T;
}

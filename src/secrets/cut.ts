import { KB } from '../source/size.js';
import { MASK, replaceMatches, type Secrets } from './secrets.js';

export const REPORTED_BODY_LIMIT = 64 * KB;
export const TEXT_LIMIT = 8 * KB;

/** Truncates text early, to bound memory. It keeps a margin, so that a secret that crosses the limit is still found. */
export function keep(text: string, limit: number, secrets: Secrets): string {
  const length = limit + secrets.reach;
  // A slice would keep the whole string in memory, so make a copy.
  return text.length <= length ? text : Buffer.from(text.slice(0, length)).toString();
}

/** Redacts first and cuts second: half a secret could not be recognised. `limit` is in bytes. */
export function redactAndCut(whole: string, limit: number, secrets: Secrets): { text: string; isCut: boolean } {
  const text = keep(whole, limit, secrets);
  const matches = secrets.find(text).filter(({ start }) => start < limit);
  const end = Math.max(limit, matches.at(-1)?.end ?? 0);
  const redacted = replaceMatches(text.slice(0, end), matches, () => MASK);
  if (text.length <= end && Buffer.byteLength(redacted) <= limit) return { text: redacted, isCut: false };
  // Decoding as a stream leaves off a character that the cut splits.
  return { text: new TextDecoder().decode(Buffer.from(redacted).subarray(0, limit), { stream: true }), isCut: true };
}

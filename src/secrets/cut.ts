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

/** The stretch `from`–`to` of `text` is meant. The rest is a margin, in which a secret that crosses an edge is still found. */
export interface KeptPart {
  text: string;
  from: number;
  to: number;
}

export function keepPart(whole: string, from: number, to: number, secrets: Secrets): KeptPart {
  const start = Math.max(0, from - secrets.reach);
  const text = Buffer.from(whole.slice(start, to + secrets.reach)).toString();
  return { text, from: Math.max(0, from) - start, to: Math.min(to, whole.length) - start };
}

export function redactPart({ text, from, to }: KeptPart, secrets: Secrets): string {
  const matches = secrets
    .find(text)
    .filter(({ start, end }) => end > from && start < to)
    .map((match) => ({ ...match, start: Math.max(0, match.start - from), end: match.end - from }));
  // The round trip replaces half a character at an edge.
  return Buffer.from(replaceMatches(text.slice(from, to), matches, () => MASK)).toString();
}

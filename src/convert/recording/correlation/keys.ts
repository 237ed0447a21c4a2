import { wordsOf } from '../../../secrets/names.js';
import { nounOf, singular } from '../../nouns.js';

/** A value in a request or a response, and what it is called there. */
export interface Sighting {
  value: string;
  /** Its member, field or header; in a path, the segment before it. */
  name: string;
  /** What holds it, which says whose `id` it is. */
  owner: string;
  isInPath?: boolean;
}

const IDENTIFYING = new Set(
  `id uuid guid pk key token jwt secret csrf xsrf nonce code ticket session sid slug handle ref reference number hash
   sha cursor etag version revision rev`.split(/\s+/),
);
const COUNTING = /^(id|pk|etag|version|revision|rev)$/;

const ORDINARY = [
  /^\d{4}-\d\d-\d\d($|[T ])/,
  /^[\d.:-]*[.:][\d.:-]*$/,
  /^(\w+:\/)?\/\w*\/|^(application|text|image|multipart)\//,
  /^[a-z\d.@_+-]+\.[a-z]{2,6}$/,
  /^[A-Za-z_-]{1,14}\d[a-z_-]{0,9}\d?$/,
];

/** Whether it is so unlikely that two sightings must be one thing, whatever they are called. */
export function isOpaque(value: string): boolean {
  if (value.length < 8 || /\s/.test(value)) return false;
  if (value.length < 100 && ORDINARY.some((pattern) => pattern.test(value))) return false;
  const capitals = value.replace(/[^A-Z]/g, '').length;
  return /\d/.test(value) || (value.length >= 16 && capitals * 4 > value.length && /[a-z]/.test(value));
}

/** For `user_id`, and for an `id` that a user holds: `user` and `id`. */
function meaningOf({ name, owner, isInPath }: Sighting): { noun: string; kind?: string } {
  if (isInPath) return { noun: nounOf(name) };
  const words = wordsOf(name.slice(-100)).map(singular);
  const kind = words.at(-1) ?? '';
  return IDENTIFYING.has(kind) ? { noun: words.at(-2) ?? owner, kind } : { noun: kind };
}

/**
 * The keys under which a request looks for a value's source, the surest first. A short value such as `1` is found only
 * under a name that agrees, so that `page=1` never becomes the first user's id.
 */
export function keysWanted(use: Sighting): string[] {
  if (isOpaque(use.value)) return [use.value];
  const { noun, kind } = meaningOf(use);
  const names = kind ? [`${noun} ${kind}`, kind] : [noun, ...(use.isInPath ? ['id'] : [])];
  return names.map((name) => `${name}\0${use.value}`);
}

/** The keys under which a response offers a value. `isCreated` says that it answers a request that writes. */
export function keysOffered(source: Sighting, isCreated: boolean): string[] {
  const { value, isInPath } = source;
  if (isOpaque(value)) return [value];
  const hasDigit = /\d/.test(value);
  const { noun, kind = isInPath && /^\d+$|\d.*\d/.test(value) ? 'id' : undefined } = meaningOf(source);
  if (!kind || (value.length < 3 && !COUNTING.test(kind))) return [];
  const needsNoNoun = !/^(id|pk)$/.test(kind) || (hasDigit && value.length >= (isCreated ? 2 : 4));
  const names = [`${noun} ${kind}`, noun, ...(needsNoNoun ? [kind === 'pk' ? 'id' : kind] : [])];
  return names.filter(Boolean).map((name) => `${name}\0${value}`);
}

/** The words of a variable that holds it. */
export function wordsFor({ name, owner, isInPath }: Sighting): string[] {
  if (isInPath) return [nounOf(name), 'id'].filter(Boolean);
  const words = wordsOf(name.replace(/^x-/i, '')).slice(-4);
  const [only = ''] = words.map(singular);
  const isVague = words.length <= 1 && /^(id|uuid|guid|pk|key|slug|number|ref|version|value|)$/.test(only);
  return isVague ? [...new Set([owner, only])].filter(Boolean) : words;
}

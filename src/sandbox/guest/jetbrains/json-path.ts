import { parseJson } from '../core/json.js';

const SEGMENT = /(\.\.?)?(?:\[\s*(?:(["'])(.*?)\2|(-?\d+|\*))\s*\]|([^.[\]()]+))/gy;

const childrenOf = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null ? Object.values(value) : [];
const withDescendants = (value: unknown): unknown[] => [value, ...childrenOf(value).flatMap(withDescendants)];

function memberOf(value: unknown, key: string): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  const name = Array.isArray(value) && /^-\d+$/.test(key) ? String(value.length + Number(key)) : key;
  return Object.hasOwn(value, name) ? [(value as Record<string, unknown>)[name]] : [];
}

/** Names, indexes, `*` and `..`. A path with one of the last two gives a list. */
export function jsonPath(document: unknown, path: unknown): unknown {
  const source = String(path).trim().replace(/^\$/, '');
  let found = [typeof document === 'string' ? parseJson(document) : document];
  let isList = false;
  let length = 0;
  for (const [segment, dots, , quoted, index, name] of source.matchAll(SEGMENT)) {
    const isWildcard = (index ?? name) === '*';
    if (dots === '..') found = found.flatMap(withDescendants);
    found = found.flatMap((value) => (isWildcard ? childrenOf(value) : memberOf(value, quoted ?? index ?? name ?? '')));
    isList ||= isWildcard || dots === '..';
    length += segment.length;
  }
  if (length < source.length)
    throw new Error(`jsonPath does not support filters, slices or functions: ${String(path)}`);
  return isList ? found : (found[0] ?? null);
}

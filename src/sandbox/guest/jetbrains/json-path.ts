import { parseJson, toJson } from '../core/json.js';

const SEGMENT = /(\.\.?)?(?:\[\s*(?:(["'])(.*?)\2|(-?\d+|\*)|\?\((.*?)\))\s*\]|([^.[\]()]+))/gy;

const childrenOf = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null ? Object.values(value) : [];
const withDescendants = (value: unknown): unknown[] => [value, ...childrenOf(value).flatMap(withDescendants)];

function memberOf(value: unknown, key: string): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  const name = Array.isArray(value) && /^-\d+$/.test(key) ? String(value.length + Number(key)) : key;
  return Object.hasOwn(value, name) ? [(value as Record<string, unknown>)[name]] : [];
}

const CONDITION =
  /\s*@([^\s=!<>&|()]*)\s*(?:(==|!=|<=?|>=?)\s*(?:'([^']*)'|("[^"]*"|-?[\d.]+|true|false|null)))?\s*(&&|\|\||$)/gy;

function holds(left: unknown, operator: string | undefined, right: unknown): boolean {
  if (operator === undefined) return left !== undefined;
  if (operator === '==' || operator === '!=') return (toJson(left) === toJson(right)) === (operator === '==');
  if (typeof left !== typeof right) return false;
  const [one, other] = [left, right] as [number, number];
  return (operator.length === 2 && one === other) || (operator[0] === '<' ? one < other : one > other);
}

/** Comparisons of a member with a constant, joined by `&&` and `||`. Gives undefined for any other filter. */
function filterOf(source: string): ((item: unknown) => boolean) | undefined {
  const conditions = [...source.matchAll(CONDITION)];
  if (conditions.at(-1)?.[5] !== '') return undefined;
  const alternatives: ((item: unknown) => boolean)[][] = [[]];
  for (const [, path = '', operator, text, json, joint] of conditions) {
    const constant = json === undefined ? text : parseJson(json);
    alternatives.at(-1)?.push((item) => holds(select(item, path).found[0], operator, constant));
    if (joint === '||') alternatives.push([]);
  }
  return (item) => alternatives.some((all) => all.every((condition) => condition(item)));
}

/** Names, indexes, `*`, `..` and simple filters. A path with one of the last three gives a list. */
export function jsonPath(document: unknown, path: unknown): unknown {
  const root = typeof document === 'string' ? parseJson(document) : document;
  const { found, isList } = select(root, String(path).trim().replace(/^\$/, ''));
  return isList ? found : (found[0] ?? null);
}

function select(root: unknown, source: string): { found: unknown[]; isList: boolean } {
  let found = [root];
  let isList = false;
  let length = 0;
  for (const [segment, dots, , quoted, index, condition, name] of source.matchAll(SEGMENT)) {
    const isWildcard = (index ?? name) === '*';
    const filter = condition === undefined ? undefined : filterOf(condition);
    if (condition !== undefined && !filter) break;
    if (dots === '..') found = found.flatMap(withDescendants);
    found = found.flatMap((value) => {
      // A filter takes the items of a list, or else the value itself.
      if (filter) return (Array.isArray(value) && dots !== '..' ? (value as unknown[]) : [value]).filter(filter);
      return isWildcard ? childrenOf(value) : memberOf(value, quoted ?? index ?? name ?? '');
    });
    isList ||= isWildcard || dots === '..' || filter !== undefined;
    length += segment.length;
  }
  if (length < source.length)
    throw new Error(`jsonPath does not support slices, functions, or filters other than comparisons: $${source}`);
  return { found, isList };
}

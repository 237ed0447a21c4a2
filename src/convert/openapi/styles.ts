import type { DataNode } from '../../data/data-node.js';
import { textOf } from '../../expression/json.js';
import { isObject, memberOf, type Value } from '../../expression/value.js';

const SEPARATORS: Record<string, string> = { spaceDelimited: ' ', ssv: ' ', pipeDelimited: '|', pipes: '|', tsv: '\t' };

export type Entry = [name: string, value: string];

const spelled = (value: Value): string => (value === null ? '' : textOf(value));

/** The names and values of a query or a form. `rules` is the parameter, or a form member's `encoding`. */
export function formEntries(name: string, value: Value, rules: DataNode): Entry[] {
  const { text: style } = rules.either('style', 'collectionFormat');
  if (style === 'deepObject') return deepEntries(name, value);
  // Only Swagger 2.0 gives a parameter a type of its own, and there lists are joined by default.
  const explodes = rules.has('type') ? style === 'multi' : (rules.get('explode').flag ?? (style || 'form') === 'form');
  if (explodes && Array.isArray(value)) return value.map((item) => [name, spelled(item)]);
  if (explodes && isObject(value)) return Object.entries(value).map(([key, item]) => [key, spelled(item)]);
  return [[name, joinedValue(value, rules)]];
}

/** A value in a header, a cookie or a path. */
export function joinedValue(value: Value, rules: DataNode, separator?: string): string {
  const between = separator ?? memberOf(SEPARATORS, rules.either('style', 'collectionFormat').text) ?? ',';
  if (Array.isArray(value)) return value.map(spelled).join(between);
  if (!isObject(value)) return spelled(value);
  const pairing = rules.get('explode').flag ? '=' : between;
  return Object.entries(value)
    .map(([key, item]) => key + pairing + spelled(item))
    .join(between);
}

/** What stands before a value in a path, and between its items. */
export function pathMarks(value: Value, parameter: DataNode): { prefix: string; separator?: string } {
  const style = parameter.get('style').text;
  const explodes = parameter.get('explode').flag;
  if (style === 'label') return { prefix: '.', separator: explodes ? '.' : ',' };
  if (style !== 'matrix') return { prefix: '' };
  const prefix = explodes && isObject(value) ? ';' : `;${parameter.get('name').text}=`;
  return { prefix, separator: explodes ? prefix : ',' };
}

function deepEntries(name: string, value: Value): Entry[] {
  if (!Array.isArray(value) && !isObject(value)) return [[name, spelled(value)]];
  return Object.entries(value).flatMap(([key, item]) => deepEntries(`${name}[${key}]`, item));
}

import { didYouMean } from '../source/suggest.js';
import { describe, pathTo } from './describe.js';
import { ExpressionError, MissingValue } from './errors.js';
import type { Evaluation } from './evaluation.js';
import type { Expression, NodeOf } from './syntax/tree.js';
import { isNumber, isObject, memberOf, type Value } from './value.js';

export type Key = string | number;

/** The key at which a lookup stopped, and the value that it had reached. */
export type Miss = { message: string; hint: string | null };

export async function readMember(node: NodeOf<'member'>, evaluation: Evaluation): Promise<Value> {
  const target = await evaluation.value(node.target);
  const key = keyFor(target, await readKey(node.key, evaluation));
  const value = step(target, key);
  if (value !== undefined) return value;
  const { message, hint } = missAt(node.target.text, target, key);
  throw new MissingValue(`${node.text} is missing: ${message}`, node, hint ?? undefined);
}

/** The name or index that a node gives, as text. */
export async function readKey(node: Expression, evaluation: Evaluation): Promise<string> {
  const key = await evaluation.value(node);
  if (typeof key === 'string' || isNumber(key)) return String(key);
  throw new ExpressionError(`${node.text} is ${describe(key)}, not a name or an index`, node);
}

/** A computed key is an index on a list and a name on anything else. */
export function keyFor(target: Value, key: string): Key {
  return Array.isArray(target) && /^-?\d+$/.test(key) ? Number(key) : key;
}

export function step(target: Value, key: Key): Value | undefined {
  if (typeof key === 'number') return Array.isArray(target) ? target.at(key) : undefined;
  if (isObject(target)) return memberOf(target, key);
  return key === 'length' ? lengthOf(target) : undefined;
}

/** Text is counted in characters, not in UTF-16 units. */
export function lengthOf(value: Value): number | undefined {
  if (typeof value === 'string') return value.replace(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, '.').length;
  if (Array.isArray(value)) return value.length;
  return isObject(value) ? Object.keys(value).length : undefined;
}

export function missAt(path: string, target: Value, key: Key): Miss {
  return { message: `${path} is ${describe(target)}`, hint: hintFor(path, target, key) ?? null };
}

function hintFor(path: string, target: Value, key: Key): string | undefined {
  if (isObject(target)) return didYouMean(String(key), Object.keys(target));
  if (typeof target === 'string' && /^\s*[[{]/.test(target))
    return `To read JSON within text, write ${pathTo(`parseJson(${path})`, key)}`;
  if (!Array.isArray(target) || typeof key === 'number') return undefined;
  if (/^\d+$/.test(key)) return `An index goes in brackets: ${path}[${key}]`;
  const [first] = target;
  return isObject(first) && Object.hasOwn(first, key) ? `Did you mean ${pathTo(`${path}[0]`, key)}?` : undefined;
}

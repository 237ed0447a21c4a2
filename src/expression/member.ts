import { didYouMean } from '../source/suggest.js';
import { describe, pathTo, typeOf } from './describe.js';
import { ExpressionError, MissingValue } from './errors.js';
import type { Evaluation } from './evaluation.js';
import { tryParseJson } from './json.js';
import type { Expression, NodeOf } from './syntax/tree.js';
import { Bytes, isNumber, isObject, memberOf, type Value } from './value.js';

export type Key = string | number;

/** The key at which a lookup stopped, and the value that it had reached. */
export type Miss = { message: string; hint: string | null; isFutile: boolean };

export async function readMember(node: NodeOf<'member'>, evaluation: Evaluation): Promise<Value> {
  const target = await evaluation.value(node.target);
  const key = keyFor(target, await readKey(node.key, evaluation));
  const value = step(target, key);
  if (value !== undefined) return value;
  const miss = missAt(node.target.text, target, key);
  const hasNoFields = target !== null && !Array.isArray(target) && !isObject(target);
  if (hasNoFields && isFromResponse(node.target, evaluation)) {
    const isBody = node.target.kind === 'name' && node.target.name === 'body';
    const hint = isBody ? `To read a JSON body, write ${pathTo('$', key)}` : (miss.hint ?? undefined);
    throw new ExpressionError(`${node.target.text} is ${typeOf(target)} and has no fields`, node, hint);
  }
  throw missing(node, miss);
}

/** A subject or a header always has the same type, whereas a variable may hold an object another time. */
function isFromResponse(node: Expression, { scope }: Evaluation): boolean {
  if (node.kind === 'lookup') return node.table === 'headers';
  return node.kind === 'name' && Object.hasOwn(scope.subjects?.values ?? {}, node.name);
}

export function missing(node: Expression, { message, hint, isFutile }: Miss): MissingValue {
  return Object.assign(new MissingValue(`${node.text} is missing: ${message}`, node, hint ?? undefined), { isFutile });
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
  if (value instanceof Bytes) return value.buffer.length;
  return isObject(value) ? Object.keys(value).length : undefined;
}

export function missAt(path: string, target: Value, key: Key): Miss {
  return {
    message: `${path} is ${describe(target)}`,
    hint: hintFor(path, target, key) ?? null,
    isFutile: holdsDeeper(path, target, key),
  };
}

/** Whether the member is there after all: in JSON within text, or in the items of a list that is not the whole body. */
function holdsDeeper(path: string, target: Value, key: Key): boolean {
  if (typeof target === 'string') return /^\s*[[{]/.test(target) && tryParseJson(target) !== undefined;
  return path !== '$' && Array.isArray(target) && target.some((item) => isObject(item) && Object.hasOwn(item, key));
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

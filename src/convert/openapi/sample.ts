import { isObject, type Value } from '../../expression/value.js';
import { digest } from '../../run/digest.js';
import { wordsOf } from '../../secrets/names.js';
import { sampleNumber, sampleText } from './scalars.js';
import type { Schema } from './schema.js';

/** Deeper objects, and larger ones, hold only what they require. */
const FULL_DEPTH = 2;
const FULL_SIZE = 20;
const DEEPEST = 12;
/** Schemas that refer to each other can require more values than there is memory for. */
const MOST_VALUES = 1000;

/** A value for a request: the schema's own example, or else one made up to fit it. */
export function sample(top: Schema): Value {
  let left = MOST_VALUES;

  function valueOf(schema: Schema, depth: number): Value {
    left--;
    const stated = schema.get('const') ?? schema.example ?? schema.get('default');
    if (stated) return withoutReadOnly(stated.value, schema);
    const allowed = schema.get('enum')?.items.find(({ exists }) => exists);
    if (allowed) return allowed.value;
    const { type } = schema;
    const isTooMuch = depth > DEEPEST || left < 0;
    if (type === 'object') return isTooMuch || schema.isCircular ? emptied(schema) : objectOf(schema, depth);
    if (type === 'array') return isTooMuch ? [] : listOf(schema, depth);
    if (type === 'integer' || type === 'number') return sampleNumber(schema);
    if (type === 'null') return null;
    return type === 'boolean' || sampleText(schema);
  }

  function objectOf(schema: Schema, depth: number): Value {
    const { properties, required, tags } = schema;
    const isFull = depth < FULL_DEPTH && properties.size <= FULL_SIZE;
    const wanted = Math.max(1, schema.get('minProperties')?.number ?? 0);
    const members = new Map<string, Value>();
    for (const name of new Set([...required, ...tags.keys(), ...properties.keys()])) {
      const isNeeded = required.has(name) || tags.has(name);
      if (!isNeeded && !isFull && members.size >= wanted) break;
      const inner = schema.inner(properties.get(name));
      if (inner.get('readOnly')?.flag) continue;
      if (!isNeeded && (inner.isCircular || inner.get('deprecated')?.flag)) continue;
      const tag = inner.get('const') || inner.get('enum')?.items.length === 1 ? undefined : tags.get(name);
      members.set(name, tag ?? toldApart(name, valueOf(inner, depth + 1), inner));
    }
    const inOrder = [...new Set([...properties.keys(), ...members.keys()])].filter((name) => members.has(name));
    return Object.fromEntries(inOrder.map((name) => [name, members.get(name) ?? null]));
  }

  function listOf(schema: Schema, depth: number): Value {
    const tuple = (schema.get('prefixItems') ?? schema.get('items'))?.items ?? [];
    if (tuple.length > 0) return tuple.map((item) => valueOf(schema.inner([item]), depth + 1));
    const item = schema.inner(schema.all('items'));
    const least = schema.get('minItems')?.number ?? 0;
    if (schema.get('maxItems')?.number === 0 || (item.isCircular && least === 0)) return [];
    const length = Math.min(Math.max(least, 1), left + 1);
    const allowed = item.get('enum')?.items ?? [];
    const itemDepth = item.type === 'array' ? depth + 1 : depth;
    return Array.from({ length }, (_, index) => {
      const value = valueOf(item, itemDepth);
      if (index === 0 || !schema.get('uniqueItems')?.flag) return value;
      if (typeof value === 'number' && allowed.length === 0) return value + index;
      return allowed[index]?.value ?? (typeof value === 'string' ? `${value}${index + 1}` : value);
    });
  }

  return valueOf(top, 0);
}

/** Where a circle has to end. */
function emptied(schema: Schema): Value {
  const isNullable = schema.get('nullable')?.flag ?? schema.get('type')?.items.some(({ text }) => text === 'null');
  return isNullable ? null : {};
}

/** An example shows responses too, with the members that only the server sets, at any depth. */
export function withoutReadOnly(example: Value, schema: Schema): Value {
  if (Array.isArray(example)) {
    const item = schema.inner(schema.all('items'));
    return example.map((each) => withoutReadOnly(each, item));
  }
  if (!isObject(example) || schema.parts.size === 0) return example;
  const { properties } = schema;
  const members = Object.entries(example).flatMap(([name, value]) => {
    const inner = schema.inner(properties.get(name) ?? schema.all('additionalProperties'));
    return inner.get('readOnly')?.flag ? [] : [[name, withoutReadOnly(value, inner)] as const];
  });
  return Object.fromEntries(members);
}

/**
 * Equal values become one secret, so each made-up password gets an ending that depends on its member's name. A
 * confirmation gets the ending of the password that it repeats.
 */
export function toldApart(name: string, value: Value, schema: Schema): Value {
  const isMadeUp = !(
    schema.example ??
    schema.get('default') ??
    schema.get('const') ??
    schema.get('enum') ??
    schema.get('pattern')
  );
  if (typeof value !== 'string' || !isMadeUp || schema.get('format')?.text !== 'password') return value;
  const meaning = wordsOf(name)
    .filter((word) => !/^(new|confirm\w*|repeat\w*|again|re|\d+)$/.test(word))
    .join(' ');
  return meaning === 'password' ? value : value.slice(0, -3) + digest(meaning).slice(-3);
}

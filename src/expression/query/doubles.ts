import { ExactNumber, isObject, type Value } from '../value.js';

const originals = new WeakMap<object, Value>();

/** A copy for a library that knows only doubles. `originalAt` finds the exact value behind any part of the copy. */
export function withDoubles(value: Value): unknown {
  if (value instanceof ExactNumber) return Number(value.text);
  if (!Array.isArray(value) && !isObject(value)) return value;
  const copy = Array.isArray(value)
    ? value.map(withDoubles)
    : Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withDoubles(member)]));
  originals.set(copy, value);
  return copy;
}

/** The exact value that `part`, found at `parent[key]` in a copy, stands for. */
export function originalAt(part: unknown, parent: object | null | undefined, key: string | number): Value {
  if (typeof part === 'object' && part !== null) return originals.get(part) ?? (part as Value);
  const holder = parent && (originals.get(parent) as Record<string, Value> | undefined);
  const original = holder?.[key];
  return original instanceof ExactNumber && Number(original.text) === part ? original : (part as Value);
}

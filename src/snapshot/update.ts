import { compareShapes } from './compare.js';
import { allValuesOf } from './merge.js';
import { isMap, isSameKind, isUnknown, nonNullTypesOf, UNTAGGED } from './shape.js';
import type { Field, JsonShape, ObjectShape, ResponseShape } from './shape.js';

/** The responses to store: those just seen, with what earlier runs learnt about each. */
export function updateResponses(stored: ResponseShape[], seen: ResponseShape[]): ResponseShape[] {
  return seen.map((response) => {
    const old = stored.find((each) => isSameKind(each, response));
    return old && !isUnknown(response.body) ? { ...response, body: updateShape(old.body, response.body) } : response;
  });
}

/**
 * Unlike a merge, this accepts a change: a new type replaces the old one, and a new field is required. A field that is
 * gone becomes optional, because one response cannot tell a removed field from one that is only sometimes there.
 */
function updateShape(old: JsonShape, seen: JsonShape): JsonShape {
  if (isUnknown(seen)) return old;
  const known = nonNullTypesOf(old);
  const found = nonNullTypesOf(seen);
  if (known.length > 0 && found.length > 0 && !found.some((type) => known.includes(type))) return seen;

  const variants = new Map(old.variants);
  if (seen.variants.size > 0 && old.variants.has(UNTAGGED) !== seen.variants.has(UNTAGGED)) {
    // The tag itself was added or removed, so the old groups would never match again.
    if (![...seen.variants.keys()].some((tag) => old.variants.has(tag))) variants.clear();
  }
  for (const [tag, object] of seen.variants) {
    const before = old.variants.get(tag);
    variants.set(tag, before ? updateObject(before, object) : object);
  }
  return { scalars: new Set([...old.scalars, ...seen.scalars]), items: updateEither(old.items, seen.items), variants };
}

function updateObject(old: ObjectShape, seen: ObjectShape): ObjectShape {
  if (isMap(seen)) return { fields: new Map(), values: updateEither(old.values, seen.values) };
  if (isMap(old) && old.values) {
    const values = allValuesOf(seen);
    const isStillMap = compareShapes(old.values, values).differences.every(({ isWarning }) => isWarning);
    return isStillMap ? { fields: new Map(), values: updateShape(old.values, values) } : seen;
  }
  const fields = new Map<string, Field>(seen.fields);
  for (const [name, { shape, isOptional }] of old.fields) {
    const field = seen.fields.get(name);
    if (!field) fields.set(name, { shape, isOptional: true });
    else fields.set(name, { shape: updateShape(shape, field.shape), isOptional: isOptional || field.isOptional });
  }
  return { fields, values: updateEither(old.values, seen.values) };
}

const updateEither = (old?: JsonShape, seen?: JsonShape): JsonShape | undefined =>
  old && seen ? updateShape(old, seen) : (old ?? seen);

import { isMap, isSameKind, UNKNOWN, type Field, type JsonShape, type ObjectShape } from './shape.js';
import type { ResponseShape } from './shape.js';

/** The shape of all the values together. A field that some objects lack becomes optional. */
export function mergeShapes(shapes: JsonShape[]): JsonShape {
  if (shapes.length <= 1) return shapes[0] ?? UNKNOWN;
  const items = shapes.flatMap((shape) => shape.items ?? []);
  const byTag = groupEntries(shapes.flatMap(({ variants }) => [...variants]));
  return {
    scalars: new Set(shapes.flatMap(({ scalars }) => [...scalars])),
    items: items.length > 0 ? mergeShapes(items) : undefined,
    variants: new Map(Array.from(byTag, ([tag, objects]) => [tag, mergeObjects(objects)])),
  };
}

export function mergeObjects(objects: ObjectShape[]): ObjectShape {
  // A small map may not have been recognised as one, and its keys must not be kept.
  if (objects.some(isMap)) return { fields: new Map(), values: mergeShapes(objects.map(allValuesOf)) };
  const values = objects.flatMap((object) => object.values ?? []);
  const fields = new Map<string, Field>();
  for (const [name, seen] of groupEntries(objects.flatMap((object) => [...object.fields]))) {
    const isOptional = seen.length < objects.length || seen.some((field) => field.isOptional);
    fields.set(name, { shape: mergeShapes(seen.map(({ shape }) => shape)), isOptional });
  }
  return { fields, values: values.length > 0 ? mergeShapes(values) : undefined };
}

/** The shape of an object's values, whatever their keys. */
export function allValuesOf({ fields, values }: ObjectShape): JsonShape {
  return mergeShapes([...Array.from(fields.values(), ({ shape }) => shape), ...(values ? [values] : [])]);
}

/** One shape for each status and media type. */
export function mergeResponses(responses: ResponseShape[]): ResponseShape[] {
  const kinds: ResponseShape[] = [];
  for (const response of responses) if (!kinds.some((kind) => isSameKind(kind, response))) kinds.push(response);
  return kinds.map((kind) => ({
    ...kind,
    body: mergeShapes(responses.filter((response) => isSameKind(kind, response)).map(({ body }) => body)),
  }));
}

export function groupEntries<K, V>(entries: Iterable<readonly [K, V]>): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const [key, value] of entries) {
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

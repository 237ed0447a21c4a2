import { isNumber, isObject, type Value, type ValueObject } from '../expression/value.js';
import { essenceOf } from '../http/media-type.js';
import { hasOnlyDataKeys, isDataKey, tagOf } from './keys.js';
import { groupEntries } from './merge.js';
import { UNKNOWN, UNTAGGED, type Field, type JsonShape, type ObjectShape } from './shape.js';
import type { ResponseShape, ScalarType } from './shape.js';

/** Values below this many levels are not looked at. */
export const DEPTH_LIMIT = 64;

/** What a step got, whatever its protocol. */
export interface Observed {
  /** An HTTP status, or a word such as gRPC's `NOT_FOUND`. */
  status: number | string;
  /** Parameters, such as a charset, are dropped. */
  mediaType?: string;
  /** Undefined if the body is not JSON. Give the messages of a stream as a list. */
  json?: Value;
}

export function inferResponse({ status, mediaType = '', json }: Observed): ResponseShape {
  const body = json === undefined ? UNKNOWN : inferShape([json]);
  return { status: String(status), mediaType: essenceOf(mediaType), body };
}

/** The shape of all these values together. */
function inferShape(values: Value[], depth = 0): JsonShape {
  if (values.length === 0 || depth > DEPTH_LIMIT) return UNKNOWN;
  const scalars = new Set<ScalarType>();
  const lists: Value[][] = [];
  const objects: ValueObject[] = [];
  for (const value of values) {
    if (Array.isArray(value)) lists.push(value);
    else if (isObject(value)) objects.push(value);
    else scalars.add(scalarTypeOf(value));
  }
  const byTag = groupEntries(objects.map((object) => [tagOf(object), object] as const));
  return {
    scalars,
    items: lists.length > 0 ? inferShape(lists.flat(), depth + 1) : undefined,
    variants: new Map(Array.from(byTag, ([tag, group]) => [tag, inferObject(group, tag, depth + 1)])),
  };
}

function inferObject(objects: ValueObject[], tag: string, depth: number): ObjectShape {
  const isMap = tag === UNTAGGED && objects.some(hasOnlyDataKeys);
  const fields = new Map<string, Field>();
  const data: Value[][] = [];
  for (const [key, values] of groupEntries(objects.flatMap((object) => Object.entries(object)))) {
    if (isMap || isDataKey(key)) data.push(values);
    else fields.set(key, { shape: inferShape(values, depth), isOptional: values.length < objects.length });
  }
  return { fields, values: data.length > 0 ? inferShape(data.flat(), depth) : undefined };
}

function scalarTypeOf(value: Value): ScalarType {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return 'boolean';
  return isNumber(value) ? 'number' : 'string';
}

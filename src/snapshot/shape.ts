export type ScalarType = 'string' | 'number' | 'boolean' | 'null';
export type JsonType = ScalarType | 'list' | 'object';

/** What is known about all the JSON values that were seen at one path. A shape is never changed once it is made. */
export interface JsonShape {
  scalars: ReadonlySet<ScalarType>;
  /** Present if a list was seen. It is `UNKNOWN` if every list was empty. */
  items?: JsonShape;
  /** The objects that were seen, by their tag, as in `type=card`. Those without one are under `UNTAGGED`. */
  variants: ReadonlyMap<string, ObjectShape>;
}

export interface ObjectShape {
  fields: ReadonlyMap<string, Field>;
  /** The values under keys that are data, such as ids. */
  values?: JsonShape;
}

export interface Field {
  shape: JsonShape;
  /** Some object lacked it. */
  isOptional: boolean;
}

/** The responses of one status and media type. */
export interface ResponseShape {
  status: string;
  /** Empty if the response named none. */
  mediaType: string;
  /** `UNKNOWN` if the body was not JSON. */
  body: JsonShape;
}

export const UNTAGGED = '';
export const UNKNOWN: JsonShape = { scalars: new Set(), variants: new Map() };

export function typesOf({ scalars, items, variants }: JsonShape): JsonType[] {
  const types: JsonType[] = [];
  if (variants.size > 0) types.push('object');
  if (items) types.push('list');
  return [...types, ...(['string', 'number', 'boolean', 'null'] as const).filter((type) => scalars.has(type))];
}

export const nonNullTypesOf = (shape: JsonShape): JsonType[] => typesOf(shape).filter((type) => type !== 'null');

export const isUnknown = (shape: JsonShape): boolean => typesOf(shape).length === 0;

/** Whether all of the object's keys are data. */
export const isMap = ({ fields, values }: ObjectShape): boolean => values !== undefined && fields.size === 0;

export const variantPath = (path: string, tag: string): string => (tag === UNTAGGED ? path : `${path}(${tag})`);

export const isSameKind = (a: ResponseShape, b: ResponseShape): boolean =>
  a.status === b.status && a.mediaType === b.mediaType;

// A shape as a snapshot file lists it: one line for each path, so that a change to one field is one line of a diff.
import { pathTo } from '../expression/describe.js';
import { Fault } from '../source/fault.js';
import { DEPTH_LIMIT } from './infer.js';
import { isUnknown, typesOf, UNTAGGED, variantPath, type JsonShape, type ScalarType } from './shape.js';

const OPTIONAL = ' (optional)';

export const byKey = <T>(entries: Iterable<[string, T]>): [string, T][] =>
  [...entries].sort(([a], [b]) => (a < b ? -1 : Number(a > b)));

/** Each path with its types, sorted, parents first. */
export function linesOf(shape: JsonShape, path = '$', isOptional = false): [string, string][] {
  if (isUnknown(shape)) return [];
  const own: [string, string] = [path, typesOf(shape).join(' or ') + (isOptional ? OPTIONAL : '')];
  const members = byKey(shape.variants).flatMap(([tag, { fields, values }]): [string, string][] => {
    const place = variantPath(path, tag);
    return [
      ...byKey(fields).flatMap(([name, field]) => linesOf(field.shape, pathTo(place, name), field.isOptional)),
      ...(values ? linesOf(values, `${place}.*`) : []),
    ];
  });
  return [own, ...members, ...(shape.items ? linesOf(shape.items, `${path}[*]`) : [])];
}

interface Draft {
  scalars: Set<ScalarType>;
  items?: Draft;
  variants: Map<string, DraftObject>;
}

interface DraftObject {
  fields: Map<string, { shape: Draft; isOptional: boolean }>;
  values?: Draft;
}

const SEGMENT = /\[\*\]|(?:\(([^()=]+=[^()]+)\))?(?:\.(\*|[^.[(]+)|\[("(?:[^"\\]|\\["\\bfnrt]|\\u[\da-f]{4})*")\])/y;

const blank = (): Draft => ({ scalars: new Set(), variants: new Map() });

/** Builds a shape from its lines, which may come in any order. */
export class ShapeBuilder {
  readonly #root = blank();
  readonly #objects: Draft[] = [];

  /** Throws a `Fault` without a place for a line that cannot be read. */
  add(path: string, types: string): void {
    const isOptional = types.endsWith(OPTIONAL);
    const shape = this.#at(path, isOptional);
    for (const type of (isOptional ? types.slice(0, -OPTIONAL.length) : types).split(' or ')) {
      if (type === 'object') this.#objects.push(shape);
      else if (type === 'list') shape.items ??= blank();
      else if (type === 'string' || type === 'number' || type === 'boolean' || type === 'null') shape.scalars.add(type);
      else throw new Fault(`"${type}" is none of object, list, string, number, boolean and null`);
    }
  }

  finish(): JsonShape {
    for (const { variants } of this.#objects) if (variants.size === 0) variants.set(UNTAGGED, { fields: new Map() });
    return this.#root;
  }

  #at(path: string, isOptional: boolean): Draft {
    let shape = this.#root;
    if (!path.startsWith('$')) throw new Fault(`"${path}" is not a path`);
    for (let offset = 1, depth = 0; offset < path.length; offset = SEGMENT.lastIndex) {
      SEGMENT.lastIndex = offset;
      const match = SEGMENT.exec(path);
      if (!match || ++depth > DEPTH_LIMIT) throw new Fault(`"${path}" is not a path`);
      const [whole, tag = UNTAGGED, plain, quoted] = match;
      if (whole === '[*]') {
        shape = shape.items ??= blank();
        continue;
      }
      const object: DraftObject = shape.variants.get(tag) ?? { fields: new Map() };
      shape.variants.set(tag, object);
      if (plain === '*') {
        shape = object.values ??= blank();
        continue;
      }
      const name = plain ?? (JSON.parse(quoted ?? '""') as string);
      const field = object.fields.get(name) ?? { shape: blank(), isOptional: false };
      object.fields.set(name, field);
      if (SEGMENT.lastIndex === path.length) field.isOptional = isOptional;
      shape = field.shape;
    }
    return shape;
  }
}

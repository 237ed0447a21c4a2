import type { PathRule } from '../flow/snapshot.js';
import { allValuesOf, groupEntries, mergeObjects, mergeShapes } from './merge.js';
import { UNKNOWN, UNTAGGED, type Field, type JsonShape, type ObjectShape } from './shape.js';

export interface Rules {
  ignore?: PathRule[];
  maps?: PathRule[];
  /** A key or a tag for which this is true is not kept. */
  isSecret?: (text: string) => boolean;
  /** Gets each rule that matched something. */
  matched?: Set<PathRule>;
}

/** A rule, and how many of its segments lead to the current path. */
interface Cursor {
  rule: PathRule;
  depth: number;
}

/** The shape without its ignored paths, and with the keys of declared maps, and secret keys, as a wildcard. */
export function applyRules(root: JsonShape, { ignore = [], maps = [], isSecret, matched }: Rules): JsonShape {
  if (ignore.length + maps.length === 0 && !isSecret) return root;

  function endsHere(cursors: Cursor[], rules: PathRule[]): boolean {
    const ended = cursors.filter(({ rule, depth }) => depth === rule.segments.length && rules.includes(rule));
    for (const { rule } of ended) matched?.add(rule);
    return ended.length > 0;
  }

  /** Undefined where the path is ignored. */
  function visit(shape: JsonShape, cursors: Cursor[]): JsonShape | undefined {
    if (endsHere(cursors, ignore)) return undefined;
    const isDeclaredMap = shape.variants.size > 0 && endsHere(cursors, maps);
    const variants = Array.from(shape.variants, ([tag, object]) => {
      const kept = visitObject(object, cursors, isDeclaredMap);
      const [name = '', value = ''] = tag.split('=');
      return [kept.fields.has(name) && !isSecret?.(value) ? tag : UNTAGGED, kept] as const;
    });
    return {
      scalars: shape.scalars,
      items: shape.items && (visit(shape.items, advance(cursors)) ?? UNKNOWN),
      variants: new Map(Array.from(groupEntries(variants), ([tag, objects]) => [tag, mergeObjects(objects)])),
    };
  }

  function visitObject(object: ObjectShape, cursors: Cursor[], isDeclaredMap: boolean): ObjectShape {
    const fields = new Map<string, Field>();
    const values = object.values ? [visit(object.values, advance(cursors))] : [];
    for (const [name, field] of object.fields) {
      const shape = visit(field.shape, advance(cursors, name));
      if (isSecret?.(name)) values.push(shape);
      else if (shape) fields.set(name, { ...field, shape });
    }
    const known = values.filter((shape) => shape !== undefined);
    const kept = { fields, values: known.length > 0 ? mergeShapes(known) : undefined };
    return isDeclaredMap ? { fields: new Map(), values: allValuesOf(kept) } : kept;
  }

  const start = [...ignore, ...maps].map((rule) => ({ rule, depth: 0 }));
  return visit(root, start) ?? UNKNOWN;
}

/** Goes down to a field, or without a name to a list's items or a map's values. */
function advance(cursors: Cursor[], name?: string): Cursor[] {
  const next: Cursor[] = [];
  const add = (rule: PathRule, depth: number): void => {
    if (!next.some((cursor) => cursor.rule === rule && cursor.depth === depth)) next.push({ rule, depth });
  };
  for (const { rule, depth } of cursors) {
    const segment = rule.segments[depth];
    if (segment?.isDeep) add(rule, depth);
    if (segment && (segment.name === undefined || segment.name === name)) add(rule, depth + 1);
  }
  return next;
}

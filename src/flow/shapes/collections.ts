import { isNull, type ScalarNode } from '../../data/yaml/node.js';
import { either, mismatch, refine, type Shape } from './shape.js';

/** Items that do not fit are reported and left out. */
export function listOf<T>(item: Shape<T>, { atLeastOne = false } = {}): Shape<T[]> {
  return {
    schema: { type: 'array', items: item.schema, ...(atLeastOne && { minItems: 1 }) },
    read(node, reader, key) {
      if (node.kind !== 'list') throw mismatch(node, key, 'a list', 'Start each item with "- ".');
      if (atLeastOne && node.items.length === 0) reader.report(node, `"${key}" must have at least one item`);
      return node.items.map((each) => reader.read(item, each, key)).filter((value) => value !== undefined);
    },
  };
}

/** A list, or one item by itself. */
export function oneOrMore<T>(item: Shape<T>): Shape<T[]> {
  const one = refine(item, (value) => [value]);
  return either({ scalar: one, list: listOf(item) });
}

export interface Named<T> {
  name: ScalarNode;
  value: T;
}

/** A map whose names the user chooses, in their written order. */
export function mapOf<T>(shape: Shape<T>): Shape<Named<T>[]> {
  return {
    schema: { type: ['object', 'null'], additionalProperties: shape.schema },
    read(node, reader, key) {
      if (isNull(node)) return [];
      if (node.kind !== 'map') throw mismatch(node, key, 'a map of names to values');
      return node.entries.flatMap(({ key: name, value: child }) => {
        const value = reader.read(shape, child, name.text);
        return value === undefined ? [] : [{ name, value }];
      });
    },
  };
}

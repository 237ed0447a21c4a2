import type { DataNode } from '../../data/data-node.js';
import { textOf } from '../../expression/json.js';
import { Pairs } from './fields.js';
import type { ReadAt } from './placeholders.js';
import type { Text } from './text.js';

/** Of a map from names to a value or a list of them, or of a list of names and values. */
export function pairsAt(node: DataNode, read: ReadAt): Pairs<Text> {
  const listed = node.items.map((item) => item.get('value').at(item.offset, item.either('name', 'key').text));
  const entries = [...node.members, ...listed].filter(({ key }) => key.trim() !== '');
  return new Pairs(
    entries.flatMap((entry) =>
      (entry.filled ? entry.oneOrMany : [entry]).map((value) => ({
        name: read(entry, entry.key.trim()),
        value: read(value, value.filled ? textOf(value.value) : ''),
      })),
    ),
  );
}

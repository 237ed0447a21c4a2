import type { DataNode } from '../../data/data-node.js';
import type { References } from '../../contract/references.js';

/** The first example of a parameter or a media type. */
export function exampleOf(holder: DataNode, references: References): DataNode | undefined {
  const own = holder.either('example', 'x-example');
  if (own.exists) return own;
  const examples = holder.either('examples', 'x-examples');
  for (const named of examples.members) {
    const example = references.resolve(named);
    const value = example.either('value', 'dataValue');
    if (value.exists) return value;
    if (examples.key === 'x-examples' && example.exists) return example;
  }
  return examples.items[0];
}

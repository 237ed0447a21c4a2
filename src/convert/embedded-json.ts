import { parseJsonData } from '../data/json.js';
import { DataNode, type Scalar } from '../data/data-node.js';
import { tryParseJson } from '../expression/json.js';
import type { Value } from '../expression/value.js';
import { SourceFile } from '../source/source-file.js';

/** The object or list that a text spells; undefined for any other text. */
export function jsonIn(source: string): Value | undefined {
  return /^\s*[{[]/.test(source) ? tryParseJson(source) : undefined;
}

/** For a member that may hold its JSON as text. Every part of that is placed at the member. */
export function unpacked(holder: DataNode): DataNode {
  if (jsonIn(holder.text) === undefined) return holder;
  const placed = (node: DataNode): DataNode => {
    const content = node.kind === 'scalar' ? (node.value as Scalar) : [...node.members, ...node.items].map(placed);
    return new DataNode(holder.file, holder.offset, node.key, node.kind, content);
  };
  return placed(parseJsonData(new SourceFile(holder.file.path, holder.file.name, holder.text)));
}

import { DataNode } from '../../data/data-node.js';

type Member = DataNode | readonly DataNode[] | string | undefined;

/** A map that the file does not have as such, at the place of what it stands for. Its members keep their own places. */
export function mapNode({ file, offset }: DataNode, members: Record<string, Member>): DataNode {
  const nodes = Object.entries(members).flatMap(([key, member]) => {
    if (member instanceof DataNode) return member.at(member.offset, key);
    if (member === undefined) return [];
    return typeof member === 'string'
      ? new DataNode(file, offset, key, 'scalar', member)
      : new DataNode(file, offset, key, 'list', [...member]);
  });
  return new DataNode(file, offset, '', 'map', nodes);
}

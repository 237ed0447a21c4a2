import { Fault } from '../source/fault.js';
import { SourceFile } from '../source/source-file.js';
import { DataNode, locationAt, TOO_DEEP } from './data-node.js';
import { parseJsonData } from './json.js';
import { FOREIGN_VALUE_LIMIT } from './limits.js';
import type { OnRepeatedKey } from './repeated-keys.js';
import { Composer } from './yaml/compose.js';
import { lenientEventsOf } from './yaml/events.js';
import { scalarValue, startOf, type Node } from './yaml/node.js';
import { withoutTabs } from './yaml/parse.js';
import { checkEstimatedSize, checkSize } from './yaml/size.js';

/**
 * Reads a contract or another tool's file as JSON or YAML, whatever its name. Throws a `Fault` with the place of a
 * syntax error. Without `onRepeatedKey`, a map keeps every member of a repeated name, as a recording's headers need.
 */
export function parseData(file: SourceFile, onRepeatedKey?: OnRepeatedKey): DataNode {
  if (/^\s*(\{\s*["}/]|\[|\/[/*])/.test(file.text)) return parseJsonData(file, file.text, onRepeatedKey);
  return toDataNode(parseForeignYaml(file, onRepeatedKey));
}

/** Each error names the file, because it may be shown at the `$ref` in another file that led here. */
function parseForeignYaml(file: SourceFile, onRepeatedKey?: OnRepeatedKey): Node {
  checkEstimatedSize(file, FOREIGN_VALUE_LIMIT);
  const events = lenientEventsOf(file.text);
  if (!Array.isArray(events)) {
    const spaced = withoutTabs(file, events);
    if (spaced) return parseForeignYaml(new SourceFile(file.path, file.name, spaced), onRepeatedKey);
    const { reason, offset } = events;
    const problem = reason.includes('maxDepth') ? TOO_DEEP : `is not valid YAML: ${reason}`;
    throw new Fault(`${file.name} ${problem}`, locationAt(file, offset));
  }
  checkSize(file, events, FOREIGN_VALUE_LIMIT);
  return new Composer(file, events, [], { foreign: true, onRepeatedKey }).document();
}

function toDataNode(root: Node): DataNode {
  // An alias shares the children of its anchor, so they are converted once.
  const converted = new Map<object, DataNode[]>();

  function convert(node: Node, key: string, offset: number): DataNode {
    if (node.kind === 'scalar')
      return new DataNode(node.file, offset, key, node.binary ? 'binary' : 'scalar', scalarValue(node));
    const source = node.kind === 'list' ? node.items : node.entries;
    const children =
      converted.get(source) ??
      (node.kind === 'list'
        ? node.items.map((item) => convert(item, '', startOf(item)))
        : node.entries.map((entry) => convert(entry.value, String(scalarValue(entry.key) ?? ''), startOf(entry.key))));
    converted.set(source, children);
    return new DataNode(node.file, offset, key, node.kind, children);
  }

  return convert(root, '', startOf(root));
}

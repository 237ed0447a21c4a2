import { isAlias, isMap, isScalar, isSeq, parseDocument, type Node, type Scalar as YamlScalar } from 'yaml';
import { numberFrom } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import { SourceFile } from '../source/source-file.js';
import { DataNode, NESTING_LIMIT, type Scalar } from './data-node.js';

/** What aliases may add to a file, in characters. */
const ALIAS_LIMIT = 20_000_000;
const VALUE_WEIGHT = 20;

interface Read {
  node: DataNode;
  /** Size and height, with aliases written out. */
  weight: number;
  height: number;
}

/** Reads YAML. Dates and `yes` stay text, and the tags of Ruby and Python objects are passed over. */
export function parseYamlData(file: SourceFile): DataNode {
  const fail = (offset: number, problem: string): never => {
    throw new Fault(`${file.name} ${problem}`, new DataNode(file, offset, '', 'missing').location);
  };
  const tooDeep = `is nested deeper than the limit of ${NESTING_LIMIT} levels`;
  const document = parseDocument(file.text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    // Ruby and Python close a quoted text that ends in a line break at the start of a line, where YAML wants it indented.
    const indented = file.text.replace(/(?<=\n\r?\n)'(?=\r?$)/gm, `${' '.repeat(NESTING_LIMIT * 2)}'`);
    if (indented !== file.text) return parseYamlData(new SourceFile(file.path, file.name, indented));
    fail(error.pos[0], error.code === 'RESOURCE_EXHAUSTION' ? tooDeep : `is not valid YAML: ${error.message}`);
  }

  const anchors = new Map<string, Read>();
  let aliased = 0;

  function read(yaml: unknown, key: string, depth: number, keyOffset?: number): Read {
    const offset = keyOffset ?? (yaml as Node | null)?.range?.[0] ?? 0;
    if (depth > NESTING_LIMIT) fail(offset, tooDeep);
    if (isAlias(yaml)) {
      const target = anchors.get(yaml.source) ?? fail(offset, `uses the alias *${yaml.source} before it is complete`);
      aliased += target.weight;
      if (aliased > ALIAS_LIMIT) fail(offset, 'has YAML aliases that expand past the limit of 20 MB');
      if (depth + target.height > NESTING_LIMIT) fail(offset, tooDeep);
      return { ...target, node: target.node.at(offset, key) };
    }
    const result = isScalar(yaml) ? readScalar(yaml, key, offset) : readCollection(yaml, key, depth, offset);
    const anchor = (yaml as Node | null)?.anchor;
    if (anchor) anchors.set(anchor, result);
    return result;
  }

  function readScalar(yaml: YamlScalar, key: string, offset: number): Read {
    const text = yaml.source ?? '';
    const kind = yaml.tag?.endsWith('binary') ? 'binary' : 'scalar';
    const isText = yaml.type !== 'PLAIN' || /(binary|str|unicode|^!)$/.test(yaml.tag ?? '');
    const node = new DataNode(file, offset, key, kind, isText ? text : plainValue(text));
    return { node, weight: VALUE_WEIGHT + text.length, height: 0 };
  }

  function readCollection(yaml: unknown, key: string, depth: number, offset: number): Read {
    if (!isMap(yaml) && !isSeq(yaml)) return { node: new DataNode(file, offset, key, 'scalar'), weight: 0, height: 0 };
    const children = isSeq(yaml)
      ? yaml.items.map((item) => read(item, '', depth + 1))
      : yaml.items.map((pair) => {
          const name = read(pair.key, '', depth + 1).node;
          return read(pair.value, name.text, depth + 1, name.offset);
        });
    const nodes = children.map(({ node }) => node);
    return {
      node: new DataNode(file, offset, key, isSeq(yaml) ? 'list' : 'map', withMerges(nodes)),
      weight: children.reduce((sum, { weight }) => sum + weight, VALUE_WEIGHT),
      height: children.reduce((most, { height }) => Math.max(most, height + 1), 1),
    };
  }

  return read(document.contents, '', 0).node;
}

function plainValue(text: string): Scalar {
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.toLowerCase() === 'true';
  return /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/.test(text) ? numberFrom(text) : text;
}

/** A map's own members win over those that `<<` brings in, and an earlier merge over a later one. */
function withMerges(nodes: DataNode[]): DataNode[] {
  const merged = nodes.filter(({ key }) => key === '<<').flatMap((node) => node.oneOrMany.toReversed());
  if (merged.length === 0) return nodes;
  const members = [...merged.flatMap((node) => node.members), ...nodes.filter(({ key }) => key !== '<<')];
  return [...new Map(members.map((member) => [member.key, member])).values()];
}

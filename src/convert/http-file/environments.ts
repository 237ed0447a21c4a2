import path from 'node:path';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser/lib/esm/main.js';
import { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';
import { repositoryRoot } from '../../source/workspace.js';
import { faultAt } from '../curl/shell.js';
import type { Neighbours } from '../input/neighbours.js';

export interface Setting {
  at: DataNode;
  /** It comes from a file that is kept out of the repository. */
  isPrivate: boolean;
}

export interface Environments {
  shared: Map<string, Setting>;
  named: Map<string, { at: DataNode; settings: Map<string, Setting> }>;
  /** Settings that are no variables, such as a client certificate. */
  leftOut: DataNode[];
  isJetBrains: boolean;
}

const SETTINGS = '.vscode/settings.json';
/** A later file wins. The last is Visual Studio's private one. */
const FILES = ['http-client.env.json', 'http-client.private.env.json', 'http-client.env.json.user'];

/** The file of this name in the folder of `from`, or in the nearest above it that the run may read. */
export async function nearest(name: string, from: SourceFile, files: Neighbours): Promise<SourceFile | undefined> {
  const own = path.dirname(from.path);
  const root = repositoryRoot(own);
  const isRepository = files.exists(path.join(root, '.git'));
  for (let folder = own; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    try {
      if (files.exists(path.join(folder, name))) return await files.readText(path.join(folder, name));
    } catch (error) {
      if (error instanceof Fault && folder !== own) return undefined;
      throw error;
    }
    if (isRepository && folder === root) break;
  }
  return undefined;
}

export async function environmentsFor(file: SourceFile, files: Neighbours): Promise<Environments> {
  const found: Environments = { shared: new Map(), named: new Map(), leftOut: [], isJetBrains: false };
  for (const name of [SETTINGS, ...FILES]) {
    const source = await nearest(name, file, files);
    if (!source || (name === SETTINGS && !source.text.includes('rest-client.environmentVariables'))) continue;
    const root = parseWithComments(source);
    found.isJetBrains ||= name !== SETTINGS;
    for (const at of (name === SETTINGS ? root.get('rest-client.environmentVariables') : root).members) {
      if (at.kind !== 'map') continue;
      if (at.key !== '$shared' && !found.named.has(at.key)) found.named.set(at.key, { at, settings: new Map() });
      const settings = found.named.get(at.key)?.settings ?? found.shared;
      const add = (key: string, value: DataNode): void => {
        settings.set(key, { at: value, isPrivate: FILES.indexOf(name) > 0 });
        for (const member of value.members) add(`${key}.${member.key}`, member);
      };
      for (const member of at.members) {
        if (member.key === 'SSLConfiguration') found.leftOut.push(member);
        else if (member.key !== 'Security') add(member.key, member);
      }
    }
  }
  return found;
}

/** Editors allow comments and trailing commas in their settings. */
function parseWithComments(file: SourceFile): DataNode {
  const errors: ParseError[] = [];
  const tree = parseTree(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  const place = (offset: number): DataNode => new DataNode(file, offset, '', 'missing');
  if (error) throw faultAt(place(error.offset), `This is not valid JSON: ${printParseErrorCode(error.error)}`);
  const convert = (node: Node | undefined, key = ''): DataNode => {
    if (!node) return place(0);
    const { type, offset, length, children = [] } = node;
    if (type === 'property') return convert(children[1], String(children[0]?.value));
    if (type === 'object' || type === 'array')
      return new DataNode(
        file,
        offset,
        key,
        type === 'array' ? 'list' : 'map',
        children.map((child) => convert(child)),
      );
    // A long number keeps its digits as text.
    const isLong = type === 'number' && length > 15;
    return new DataNode(
      file,
      offset,
      key,
      'scalar',
      isLong ? file.text.slice(offset, offset + length) : (node.value as string),
    );
  };
  return convert(tree);
}

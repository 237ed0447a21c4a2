import { Fault, messageOf } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import type { DataNode } from '../data/data-node.js';
import { parseData } from '../data/parse.js';

/** Reads the file that a `$ref` in `from` names, or throws. The same file must come with the same `path`. */
export type ReadReferenced = (written: string, from: SourceFile) => Promise<SourceFile>;

/** Follows the `$ref`s of a description that may span several files. */
export class References {
  /** The root node of each file, by its path. */
  readonly files = new Map<string, DataNode>();
  /** The root of each referenced file, or the reason why it cannot be read, which is reported only if a `$ref` is followed. */
  readonly #links = new Map<string, DataNode | string>();

  constructor(private readonly parse: (file: SourceFile) => DataNode = parseData) {}

  /** Adds this file, and reads every file that its references lead to. */
  async load(root: DataNode, read: ReadReferenced): Promise<void> {
    this.files.set(root.file.path, root);
    for (const written of filesNamedIn(root, new Set())) {
      const link = `${root.file.path}#${written}`;
      try {
        const file = await read(decoded(written), root.file);
        const top = this.files.get(file.path) ?? this.parse(file);
        this.#links.set(link, top);
        if (!this.files.has(file.path)) await this.load(top, read);
      } catch (error) {
        this.#links.set(link, messageOf(error));
      }
    }
  }

  /** What a `$ref` member points at, which may be another reference. */
  target(reference: DataNode): DataNode {
    const [written = '', fragment = ''] = reference.text.split('#');
    const { path } = reference.file;
    const top = written ? this.#links.get(`${path}#${written}`) : this.files.get(path);
    const fail = (reason: string): never => {
      throw new Fault(`Cannot follow the $ref "${reference.text}": ${reason}`, reference.location);
    };
    if (typeof top !== 'object') return fail(top ?? 'its file was not read');
    const pointer = decoded(fragment);
    const found = pointer === '' || pointer.startsWith('/') ? pointedAt(top, pointer) : anchored(top, pointer);
    return found && found.kind !== 'missing' ? found : fail('there is nothing at that place');
  }

  /** The node itself, or the end of its chain of references. Members beside a `$ref` are not merged in. */
  resolve(node: DataNode): DataNode {
    const seen = new Set<DataNode>();
    let current = node;
    while (current.get('$ref').text) {
      if (seen.has(current)) throw new Fault(`The $ref "${node.get('$ref').text}" leads in a circle`, node.location);
      seen.add(current);
      current = this.target(current.get('$ref'));
    }
    return current;
  }
}

function filesNamedIn(node: DataNode, names: Set<string>): Set<string> {
  const [written] = node.key === '$ref' ? node.text.split('#') : [];
  if (written) names.add(written);
  for (const child of node.kind === 'list' ? node.items : node.members) filesNamedIn(child, names);
  return names;
}

function pointedAt(top: DataNode, pointer: string): DataNode | undefined {
  const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  return keys
    .slice(1)
    .reduce<DataNode | undefined>(
      (node, key) => (node?.kind === 'list' ? node.items[Number(key)] : node?.get(key)),
      top,
    );
}

function anchored(node: DataNode, name: string): DataNode | undefined {
  if (node.get('$anchor').text === name) return node;
  for (const child of [...node.members, ...node.items]) {
    const found = anchored(child, name);
    if (found) return found;
  }
  return undefined;
}

/** References are URIs, but many are written with a bare `%`. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

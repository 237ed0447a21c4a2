import path from 'node:path';
import { DataNode } from '../../data/data-node.js';
import { parseData } from '../../data/parse.js';
import { definitionIn, isRequestName, postmanFoldersAt, postmanRoot } from '../../flow/postman-folders.js';
import { Fault } from '../../source/fault.js';
import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { mapNode } from '../draft/map-node.js';
import type { FolderFormat, ReadContext } from '../format.js';
import { readCollection } from '../postman/collection.js';
import { environmentIn } from '../postman/variables.js';
import { authOf, eventsOf, pairsOf, protocolOf, warnOfOthers } from './members.js';
import { isSupported, itemOf, kindOf, type Around } from './request.js';

/** The files are put together as a collection of version 2.1, whose parts keep their places. */
export const postmanV3: FolderFormat = {
  name: 'Postman',
  recognises: (named, isFolder) => (isFolder ? postmanFoldersAt(named).length > 0 : isRequestName(named)),
  async read(named, context) {
    const flows: DraftFlow[] = [];
    let root = named;
    for (const wanted of isRequestName(named) ? [named] : postmanFoldersAt(named)) {
      root = postmanRoot(isRequestName(wanted) ? path.dirname(wanted) : wanted);
      const flow = await new CollectionReader(wanted, context).read(root);
      if (flow) flows.push(flow);
    }
    return { flows, environments: await environmentsBeside(root, context) };
  },
};

interface Ordered {
  item: DataNode;
  order: number;
}

const orderOf = (node: DataNode): number => node.get('order').number ?? Number.MAX_VALUE;

async function mapIn(file: string, { files }: ReadContext): Promise<DataNode> {
  const node = parseData(await files.readText(file));
  if (node.kind !== 'map') throw new Fault("A file of Postman's must hold a map", { file: node.file.name, line: 1 });
  return node;
}

class CollectionReader {
  readonly #unsupported: DataNode[] = [];

  constructor(
    /** The folder or the request to run. The folders around it give their auth and scripts. */
    private readonly wanted: string,
    private readonly context: ReadContext,
  ) {}

  async read(root: string): Promise<DraftFlow | undefined> {
    const collection = await this.#folder(root, { auths: [], scripts: [] });
    if (!collection) return undefined;
    const flow = readCollection(collection.item, path.basename(root));
    for (const step of flow.allSteps) {
      const request = this.#unsupported.find(({ file }) => step.request && file === step.at.file);
      if (!request) continue;
      step.request = undefined;
      step.lose(request, `A ${kindOf(request)} request cannot be read`);
    }
    return flow;
  }

  #isWanted(file: string): boolean {
    const [one, other] = [file + path.sep, this.wanted + path.sep];
    return one.startsWith(other) || other.startsWith(one);
  }

  async #folder(folder: string, outer: Around): Promise<Ordered | undefined> {
    const { files, warn } = this.context;
    const file = definitionIn(folder);
    const own = file === undefined ? undefined : await mapIn(file, this.context);
    const scripts = own?.get('scripts').items ?? [];
    const around = {
      auths: [...outer.auths, ...(own?.get('auth').oneOrMany ?? [])],
      scripts: [...outer.scripts, ...scripts],
    };
    const children: Ordered[] = [];
    for (const entry of files.list(folder).filter((each) => this.#isWanted(each.path))) {
      if (entry.isFolder && !entry.name.startsWith('.')) {
        const child = await this.#folder(entry.path, around);
        if (child) children.push(child);
      } else if (isRequestName(entry.name)) children.push(await this.#request(entry.path, around));
    }
    const items = children.sort((one, other) => one.order - other.order).map(({ item }) => item);
    const node = own ?? (items[0] && new DataNode(items[0].file, 0, '', 'map', []));
    if (!node) return undefined;
    warnOfOthers(node, 'type info variables auth scripts settings', warn);
    const item = mapNode(node, {
      name: node.get('name').text || node.get('info', 'name').text || path.basename(folder),
      id: node.get('id'),
      description: node.get('description'),
      item: items,
      variable: pairsOf(node.get('variables')).filter((each) => !each.has('source') || each.has('value')),
      auth: authOf(node.get('auth'), outer.auths),
      event: eventsOf(
        scripts.filter((script) => protocolOf(script) === 'http'),
        warn,
      ),
      protocolProfileBehavior: node.get('settings'),
    });
    return { item, order: orderOf(node) };
  }

  async #request(file: string, around: Around): Promise<Ordered> {
    const node = await mapIn(file, this.context);
    if (!isSupported(node)) this.#unsupported.push(node);
    const name = node.get('name').text || path.basename(file).replace(/\.request\.\w+$/i, '');
    return { item: itemOf(node, name, around, this.context.warn), order: orderOf(node) };
  }
}

/** A workspace keeps `environments` and `globals` beside `collections`. */
async function environmentsBeside(root: string, context: ReadContext): Promise<DraftEnvironment[]> {
  if (path.basename(path.dirname(root)) !== 'collections') return [];
  const environments: DraftEnvironment[] = [];
  for (const kind of ['environments', 'globals']) {
    for (const file of yamlFilesIn(path.join(root, '../..', kind), context)) {
      const at = await mapIn(file, context);
      const name = at.get('name').text || path.basename(file).replace(/(\.environment)?\.\w+$/, '');
      const variables = environmentIn(at.get('values'), name, context.warn);
      environments.push({ at, name, global: kind === 'globals', variables });
    }
  }
  return environments;
}

function yamlFilesIn(folder: string, { files }: ReadContext): string[] {
  try {
    return files.list(folder).flatMap((entry) => (!entry.isFolder && /\.ya?ml$/i.test(entry.name) ? entry.path : []));
  } catch (error) {
    // The folder lies outside what may be read. A variable that is then missing fails its step, by name.
    if (error instanceof Fault) return [];
    throw error;
  }
}

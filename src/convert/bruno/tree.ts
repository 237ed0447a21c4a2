import path from 'node:path';
import { DataNode } from '../../data/data-node.js';
import { parseData } from '../../data/parse.js';
import { Fault } from '../../source/fault.js';
import type { ReadContext } from '../format.js';
import { bruEnvironment, bruItem } from './bru-shape.js';

/** A request, a folder or the collection, in the shape that OpenCollection gives it. */
export interface Item {
  path: string;
  node: DataNode;
  /** A folder's content, in the order in which Bruno runs it. */
  items?: Item[];
}

export interface Tree extends Item {
  /** bruno.json or opencollection.yml. */
  config: DataNode;
  /** By the names of their files. */
  environments: Map<string, DataNode>;
}

/** Reads the collection at `root`. Of its requests, only those at or below `named` are read. */
export async function readTree(root: string, named: string, { files, warn }: ReadContext): Promise<Tree> {
  const isYaml = files.exists(path.join(root, 'opencollection.yml'));
  const ending = isYaml ? '.yml' : '.bru';
  const config = parseData(await files.readText(path.join(root, isYaml ? 'opencollection.yml' : 'bruno.json')));
  const absent = new DataNode(config.file, 0, '', 'missing');
  const parse = async (file: string, bru = bruItem): Promise<DataNode> => {
    if (!files.exists(file)) return absent;
    const source = await files.readText(file);
    if (source.text.trim() === '') return new DataNode(source, 0, '', 'missing');
    return isYaml ? parseData(source) : bru(source);
  };

  const readRequest = async (file: string): Promise<Item[]> => {
    const source = await files.readText(file);
    // A collection at a repository's root lies among other YAML files.
    if (isYaml && !/^(info|http|graphql) *:/m.test(source.text)) return [];
    const node = await parse(file);
    const type = node.get('info', 'type').text;
    if (type === 'http' || type === 'graphql') return [{ path: file, node }];
    if (/^(grpc|ws|websocket)$/.test(type))
      warn(node, `${source.name} is left out: a collection's ${type} requests are not run`);
    else if (node.has('http')) throw new Fault(`${source.name} needs "type: http" under "info"`, node.location);
    else if (!node.has('openapi')) warn(node, `${source.name} holds no request, so it is left out`);
    return [];
  };

  const readFolder = async (folder: string): Promise<Item[]> => {
    const folders: Item[] = [];
    const requests: Item[] = [];
    for (const { path: entry, name, isFolder } of files.list(folder)) {
      if (!isWithin(entry, named) && !isWithin(named, entry)) continue;
      if (!isFolder) {
        if (name.endsWith(ending) && !/^(folder\.(bru|yml)|collection\.bru|opencollection\.yml)$/.test(name))
          requests.push(...(await readRequest(entry)));
      } else if (entry !== path.join(root, 'environments')) {
        folders.push({
          path: entry,
          node: await parse(path.join(entry, `folder${ending}`)),
          items: await readFolder(entry),
        });
      }
    }
    return [...inOrder(folders), ...requests.sort((one, other) => (seqOf(one) ?? 1) - (seqOf(other) ?? 1))];
  };

  const environments = new Map<string, DataNode>();
  for (const entry of files.list(path.join(root, 'environments'))) {
    if (!entry.isFolder && entry.name.endsWith(ending))
      environments.set(path.basename(entry.name, ending), await parse(entry.path, bruEnvironment));
  }
  const node = isYaml ? config : await parse(path.join(root, 'collection.bru'));
  return { path: root, node, config, environments, items: await readFolder(root) };
}

const isWithin = (inner: string, outer: string): boolean => (inner + path.sep).startsWith(outer + path.sep);

const seqOf = ({ node }: Item): number | undefined => node.get('info', 'seq').number;

/** Folders go by name, and one that has a `seq` is then put at that position. */
function inOrder(folders: Item[]): Item[] {
  const positionOf = (folder: Item): number => Math.max(0, Number.isInteger(seqOf(folder)) ? (seqOf(folder) ?? 0) : 0);
  const byName = folders.toSorted((one, other) =>
    path.basename(one.path).localeCompare(path.basename(other.path), 'en'),
  );
  const places = byName.filter((folder) => positionOf(folder) === 0).map((folder) => [folder]);
  for (const folder of byName.filter(positionOf).sort((one, other) => positionOf(one) - positionOf(other))) {
    const place = places[positionOf(folder) - 1];
    if (place?.[0] && positionOf(place[0]) === positionOf(folder)) place.push(folder);
    else places.splice(positionOf(folder) - 1, 0, [folder]);
  }
  return places.flat();
}

export const enabledIn = (list: DataNode): DataNode[] =>
  list.items.filter((item) => item.get('disabled').flag !== true);

/** The enabled members of a list of names and values. */
export const namedIn = (list: DataNode): DataNode[] => enabledIn(list).filter((item) => item.get('name').filled);

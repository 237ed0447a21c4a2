import type { DataNode } from '../data/data-node.js';
import type { ApiDocument } from './document.js';

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']);

export interface Operation {
  /** In upper case. */
  method: string;
  /** As under `paths`, such as `/pets/{id}`. */
  path: string;
  node: DataNode;
  pathItem: DataNode;
  /** The nearest list of servers, with variables at their defaults and no final slash. One may be relative or empty. */
  servers: string[];
}

/** In the file's order; webhooks and callbacks are none. A path whose `$ref` is broken throws, unless `onBroken` hears it. */
export function operationsOf(document: ApiDocument, onBroken?: (error: unknown, path: DataNode) => void): Operation[] {
  const { root, references } = document;
  const paths = references.resolve(root.get('paths')).members.filter(({ key }) => !key.startsWith('x-'));
  return paths.flatMap((path) => {
    try {
      const pathItem = references.resolve(path);
      const methods = pathItem.members.filter(({ key, kind }) => METHODS.has(key.toLowerCase()) && kind === 'map');
      return methods.map((method) => {
        const node = references.resolve(method);
        const servers = serversOf(document, [node, pathItem, root]).map((url) => url.replace(/\/+$/, ''));
        return { method: method.key.toUpperCase(), path: path.key, node, pathItem, servers };
      });
    } catch (error) {
      if (!onBroken) throw error;
      onBroken(error, path);
      return [];
    }
  });
}

/** The list under `key` of the first level that has one: the operation, its path or the document. */
export function nearestList(levels: DataNode[], key: string): readonly DataNode[] {
  return levels.map((level) => level.get(key).items).find((items) => items.length > 0) ?? [];
}

function serversOf({ root, version }: ApiDocument, levels: DataNode[]): string[] {
  if (version === '2.0') {
    const schemes = nearestList(levels, 'schemes').map(({ text }) => text);
    const scheme = schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https';
    const host = root.get('host').text.replace(/^https?:\/\/|\/$/g, '');
    return [(host && `${scheme}://${host}`) + root.get('basePath').text.replace(/^\/?/, '/')];
  }
  const urls = nearestList(levels, 'servers').map((server) =>
    server.get('url').text.replace(/\{([^{}]+)\}/g, (slot, name: string) => {
      const value = server.get('variables', name, 'default');
      return value.exists ? value.text : slot;
    }),
  );
  return urls.length > 0 ? urls : [''];
}

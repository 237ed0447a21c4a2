import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

export const isRequestName = (name: string): boolean => /\.request\.ya?ml$/i.test(name);

const namesIn = (folder: string): string[] =>
  existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];

/** The file with a folder's name, order, auth, variables and scripts. Early versions of the format kept it in plain view. */
export function definitionIn(folder: string): string | undefined {
  const names = ['.resources/definition.yaml', '.resources/definition.yml', 'collection.yaml', 'folder.yaml'];
  return names.map((name) => path.join(folder, name)).find(existsSync);
}

/** The folder in a workspace's `postman/collections` that holds this one. It needs no definition to be a collection. */
function collectionAround(folder: string): string | undefined {
  const parts = folder.split(path.sep);
  const index = parts.findLastIndex((_, at) => parts[at - 2] === 'postman' && parts[at - 1] === 'collections');
  return index < 0 ? undefined : parts.slice(0, index + 1).join(path.sep);
}

function holdsRequestsBelow(folder: string): boolean {
  return (
    namesIn(folder).length > 0 &&
    readdirSync(folder, { withFileTypes: true }).some((entry) =>
      entry.isDirectory()
        ? !entry.name.startsWith('.') && holdsRequestsBelow(path.join(folder, entry.name))
        : isRequestName(entry.name),
    )
  );
}

function isPart(folder: string): boolean {
  const names = namesIn(folder);
  if (names.some(isRequestName) || (collectionAround(folder) && holdsRequestsBelow(folder))) return true;
  const definition = definitionIn(folder);
  if (definition === undefined) return false;
  // Other tools have a `collection.yaml` too.
  const holdsRequests = (name: string): boolean => namesIn(path.join(folder, name)).some(isRequestName);
  return path.dirname(definition) !== folder || names.some(holdsRequests);
}

/** The Postman v3 collections that a folder stands for: itself, or those of a workspace's `postman/collections`. */
export function postmanFoldersAt(folder: string): string[] {
  if (isPart(folder)) return [folder];
  const parent = path.basename(folder) === 'postman' ? path.join(folder, 'collections') : folder;
  if (path.basename(parent) !== 'collections') return [];
  const names = namesIn(parent).sort();
  // Collections of the older formats must not be passed over.
  if (names.some((name) => name.endsWith('.json'))) return [];
  return names.map((name) => path.join(parent, name)).filter(isPart);
}

/** The folder of the whole collection that a folder is a part of. */
export function postmanRoot(start: string): string {
  let root = start;
  for (let folder = start; !existsSync(path.join(folder, '.git'));) {
    const parent = path.dirname(folder);
    if (parent === folder || (path.basename(parent) === 'collections' && !definitionIn(parent))) break;
    if (parent === collectionAround(start) || (definitionIn(parent) && isPart(parent))) root = parent;
    folder = parent;
  }
  return root;
}

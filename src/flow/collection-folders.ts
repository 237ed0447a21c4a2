import { existsSync } from 'node:fs';
import path from 'node:path';

const holdsAny = (folder: string, names: string[]): boolean =>
  names.some((name) => existsSync(path.join(folder, name)));

/** The folder of the Bruno collection that a file or a folder lies in, which may be that folder itself. */
export function brunoRoot(start: string): string | undefined {
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (holdsAny(folder, ['bruno.json', 'opencollection.yml'])) return folder;
    if (holdsAny(folder, ['.git'])) break;
  }
  return undefined;
}

/** Whether a folder is another tool's collection, or a part of one. It goes by names, so that no importer is loaded. */
export function isCollectionFolder(folder: string): boolean {
  return brunoRoot(folder) !== undefined;
}

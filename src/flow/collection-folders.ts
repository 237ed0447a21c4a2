import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { postmanFoldersAt } from './postman-folders.js';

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

/** A collection may lie at a repository's root, so a folder below it counts only if it holds Bruno's kind of file. */
export function isBrunoFolder(folder: string): boolean {
  const root = brunoRoot(folder);
  if (root === undefined || root === folder) return root !== undefined;
  const ending = holdsAny(root, ['opencollection.yml']) ? '.yml' : '.bru';
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).some((name) => name.endsWith(ending));
}

/** Whether a folder is another tool's collection, or a part of one. It goes by names, so that no importer is loaded. */
export function isCollectionFolder(folder: string): boolean {
  return isBrunoFolder(folder) || postmanFoldersAt(folder).length > 0;
}

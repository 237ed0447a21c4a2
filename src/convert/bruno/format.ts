import path from 'node:path';
import { brunoRoot, isBrunoFolder } from '../../flow/collection-folders.js';
import { Fault } from '../../source/fault.js';
import type { FolderFormat } from '../format.js';

const STANDS_FOR_FOLDER = /^(bruno\.json|opencollection\.yml|collection\.bru|folder\.(bru|yml))$/;

export const bruno: FolderFormat = {
  name: 'Bruno',
  recognises(named, isFolder, files) {
    if (isFolder) return isBrunoFolder(named);
    if (named.endsWith('.bru')) return true;
    const root = brunoRoot(path.dirname(named));
    if (root === undefined) return false;
    if (STANDS_FOR_FOLDER.test(path.basename(named))) return true;
    return named.endsWith('.yml') && /^(http|graphql) *:/m.test(files.readBytes(named).toString());
  },
  async read(named, context) {
    const root = brunoRoot(named);
    const name = context.files.nameOf(named);
    if (root === undefined) {
      throw new Fault(`${name} is in no Bruno collection`, {
        hint: 'Its folder, or one above it, must hold bruno.json.',
      });
    }
    if (path.dirname(named) === path.join(root, 'environments')) {
      throw new Fault(`${name} is an environment`, {
        hint: `Name the collection, and add --env ${path.parse(named).name}.`,
      });
    }
    const { readCollection } = await import('./collection.js');
    return readCollection(root, STANDS_FOR_FOLDER.test(path.basename(named)) ? path.dirname(named) : named, context);
  },
};

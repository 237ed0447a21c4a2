import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { Fault } from '../../source/fault.js';
import { fileProblem } from '../../source/read-file.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Workspace } from '../../source/workspace.js';

export interface Entry {
  /** Absolute. */
  path: string;
  name: string;
  isFolder: boolean;
}

/** The files around an input, by absolute path. Reading one outside the workspace throws a `Fault`. */
export interface Neighbours {
  exists(file: string): boolean;
  /** Sorted by name, and empty if there is no such folder. A link to a folder counts as a file, so no walk loops. */
  list(folder: string): Entry[];
  readText(file: string): Promise<SourceFile>;
  readBytes(file: string): Buffer;
  /** As messages show it. */
  nameOf(file: string): string;
}

export function neighboursIn(workspace: Workspace): Neighbours {
  return {
    exists: existsSync,
    list(folder) {
      if (!existsSync(folder)) return [];
      workspace.check(folder);
      try {
        return readdirSync(folder, { withFileTypes: true })
          .filter(({ name }) => name !== 'node_modules' && name !== '.git')
          .map((entry) => ({ path: path.join(folder, entry.name), name: entry.name, isFolder: entry.isDirectory() }))
          .sort((one, other) => (one.name < other.name ? -1 : 1));
      } catch (error) {
        throw new Fault(`Cannot read ${workspace.nameOf(folder)}: ${fileProblem(error)}`);
      }
    },
    readText: (file) => workspace.readText(file),
    readBytes: (file) => workspace.readBytes(file),
    nameOf: (file) => workspace.nameOf(file) || '.',
  };
}

function refuse(file: string): never {
  throw new Fault(`Cannot read ${path.basename(file)}: the file that names it is not on disk`);
}

/** For an input from a URL, an archive or standard input. */
export const NO_NEIGHBOURS: Neighbours = {
  exists: () => false,
  list: () => [],
  readText: refuse,
  readBytes: refuse,
  nameOf: (file) => file,
};

import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { readFromWorkspace } from '../../contract/document.js';
import { brunoRoot, isCollectionFolder } from '../../flow/collection-folders.js';
import { isFlowName } from '../../flow/discover.js';
import { Fault } from '../../source/fault.js';
import { readBytes } from '../../source/read-file.js';
import { LARGE_FILE_LIMIT, repositoryRoot, type Workspace } from '../../source/workspace.js';
import type { Input } from './input.js';
import { neighboursIn } from './neighbours.js';
import { mayHoldTests } from './zip.js';

/** A file, or a collection's folder, that the user named. What it refers to is read through the workspace. */
export function fileInput(file: string, workspace: Workspace): Input {
  const name = workspace.nameOf(file) || '.';
  const isFolder = existsSync(file) && statSync(file).isDirectory();
  const bytes = isFolder ? Buffer.alloc(0) : readBytes(file, name, LARGE_FILE_LIMIT);
  return {
    path: file,
    name,
    bytes,
    isFolder,
    files: neighboursIn(workspace),
    readReferenced: readFromWorkspace(workspace),
  };
}

/** The files that a path, a folder or a glob names. Windows's shells leave globs to the program. */
export async function inputsAt(named: string, cwd: string, workspace: Workspace): Promise<Input[]> {
  const absolute = path.resolve(cwd, named);
  const stats = existsSync(absolute) ? statSync(absolute) : undefined;
  const read = (file: string): Input => {
    const input = fileInput(path.resolve(file), workspace);
    const folder = stats?.isDirectory() ? absolute : path.dirname(input.path);
    workspace.admit(repositoryRoot(brunoRoot(folder) ?? folder));
    return input;
  };
  const find = async (pattern: string, from: string): Promise<string[]> => {
    const { glob } = await import('tinyglobby');
    const found = await glob(pattern, { cwd: from, absolute: true, ignore: ['**/node_modules/**'] });
    return found.sort();
  };

  if (stats?.isDirectory()) {
    if (isCollectionFolder(absolute)) return [read(absolute)];
    const isCandidate = (name: string): boolean => (mayHoldTests(name) && !isFlowName(name)) || /\.zip$/i.test(name);
    const files = (await find('**', absolute)).filter((file) => isCandidate(path.basename(file)));
    if (files.length === 0) throw new Fault(`${named} holds no JSON, YAML, HAR or zip file`);
    return files.map((file) => ({ ...read(file), incidental: true }));
  }
  const pattern = named.replaceAll('\\', '/');
  const matches = !stats && /[*?[{]/.test(pattern) ? await find(pattern, cwd) : [];
  return (matches.length > 0 ? matches : [absolute]).map(read);
}

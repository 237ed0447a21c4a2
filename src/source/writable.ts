import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { Fault } from './fault.js';
import { makeFolder } from './make-folder.js';
import { fileProblem } from './read-file.js';

/** Makes the file's folder, and throws unless the file could be written. It leaves the file as it is. */
export function checkWritable(file: string, what: string): void {
  try {
    const folder = path.dirname(path.resolve(file));
    makeFolder(folder);
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[\\/]$/.test(file)) throw new Error('it is a folder');
    accessSync(existing ? file : folder, constants.W_OK);
  } catch (error) {
    throw new Fault(`Cannot write ${what} to ${file}: ${fileProblem(error)}`);
  }
}

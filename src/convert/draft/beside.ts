import { statSync } from 'node:fs';
import path from 'node:path';
import type { DataNode } from '../../data/data-node.js';
import { FileReference } from './fields.js';

/** Looks for a path from another machine beside the file that names it: first with its folders, then by its name alone. */
export function fileBeside(source: DataNode): FileReference | undefined {
  const parts = source.text.split(/[/\\]/).filter((part) => part !== '' && part !== '..');
  const folder = path.dirname(source.file.path);
  const found = [path.join(folder, ...parts), path.join(folder, parts.at(-1) ?? '')].find(isFile);
  return found === undefined ? undefined : new FileReference(found);
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

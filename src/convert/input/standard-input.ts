import path from 'node:path';
import { readFromWorkspace } from '../../contract/document.js';
import { Fault } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';
import { LARGE_FILE_LIMIT, type Workspace } from '../../source/workspace.js';
import type { Input } from './input.js';

export const STANDARD_INPUT = '-';

/** The files that it names are looked for in `cwd`. */
export async function standardInput(cwd: string, workspace: Workspace): Promise<Input> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LARGE_FILE_LIMIT) throw new Fault(`Standard input is over the limit of ${formatSize(LARGE_FILE_LIMIT)}`);
    chunks.push(chunk);
  }
  const name = 'stdin';
  return {
    path: path.join(cwd, name),
    name,
    bytes: Buffer.concat(chunks),
    readReferenced: readFromWorkspace(workspace),
  };
}

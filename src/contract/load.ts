import { LARGE_FILE_LIMIT, type Workspace } from '../source/workspace.js';
import { Contract } from './contract.js';
import { parseData } from '../data/parse.js';
import { readApiDocument, readFromWorkspace } from './document.js';

export async function loadContract(path: string, workspace: Workspace): Promise<Contract> {
  const root = parseData(await workspace.readText(path, LARGE_FILE_LIMIT));
  return new Contract(await readApiDocument(root, readFromWorkspace(workspace)));
}

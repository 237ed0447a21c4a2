import { parseData } from '../data/parse.js';
import { warnOfRepeatedKeys } from '../data/repeated-keys.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import { LARGE_FILE_LIMIT, type Workspace } from '../source/workspace.js';
import type { DataNode } from '../data/data-node.js';
import { References, type ReadReferenced } from './references.js';

/** A Swagger or OpenAPI description. Later 3.x versions count as 3.1, whose schemas they share. */
export interface ApiDocument {
  root: DataNode;
  version: '2.0' | '3.0' | '3.1';
  references: References;
}

export function isApiDocument(root: DataNode): boolean {
  return root.either('openapi', 'swagger', 'swaggerVersion').text !== '';
}

/** Reads a description and the files that it refers to. Repeated keys in any of them are added to `warnings`. */
export async function loadDocument(path: string, workspace: Workspace, warnings: Diagnostic[]): Promise<ApiDocument> {
  const parse = (file: SourceFile): DataNode => parseData(file, warnOfRepeatedKeys(file, warnings));
  return readApiDocument(parse(await workspace.readText(path, LARGE_FILE_LIMIT)), readFromWorkspace(workspace), parse);
}

export async function readApiDocument(
  root: DataNode,
  read: ReadReferenced,
  parse?: (file: SourceFile) => DataNode,
): Promise<ApiDocument> {
  const version = versionOf(root);
  const references = new References(parse);
  await references.load(root, read);
  return { root, version, references };
}

/** Reads referenced files from the workspace. A description never makes Stepgate fetch a URL. */
export function readFromWorkspace(workspace: Workspace): ReadReferenced {
  return async (written, from) => {
    if (/^https?:\/\//i.test(written)) throw new Fault('a URL is not fetched; save that file beside this one');
    return workspace.readText(workspace.resolve(written, from), LARGE_FILE_LIMIT);
  };
}

function versionOf(root: DataNode): ApiDocument['version'] {
  const stated = root.either('openapi', 'swagger', 'swaggerVersion');
  if (/^2(\.|$)/.test(stated.text)) return '2.0';
  if (/^3(\.0|$)/.test(stated.text)) return '3.0';
  if (stated.text.startsWith('3.')) return '3.1';
  const found = stated.text ? `states the version ${stated.text}` : 'has no "openapi" or "swagger" member';
  throw new Fault(`${root.file.name} ${found}: Swagger 2.0 and OpenAPI 3 are read`, stated.location);
}

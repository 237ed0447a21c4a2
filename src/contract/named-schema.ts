import { DataNode } from '../data/data-node.js';
import type { Value } from '../expression/value.js';
import { Fault } from '../source/fault.js';
import type { Workspace } from '../source/workspace.js';
import { loadDocument, type ApiDocument } from './document.js';
import { Schemas } from './schemas.js';
import { schemaSlips } from './warnings.js';

const documents = new WeakMap<Workspace, Map<string, Promise<ApiDocument>>>();

/** The schema at `fragment` of an OpenAPI file, read as a contract reads it, for the `schema` operator. */
export async function namedSchema(path: string, fragment: string, workspace: Workspace): Promise<Value> {
  const known = documents.get(workspace) ?? new Map<string, Promise<ApiDocument>>();
  const loading = known.get(path) ?? loadDocument(path, workspace, []);
  documents.set(workspace, known.set(path, loading));
  const document = await loading;
  const { root, references } = document;
  let target: DataNode;
  try {
    target = references.target(new DataNode(root.file, root.offset, '$ref', 'scalar', fragment));
  } catch {
    throw new Fault(`The schema's $ref to ${fragment} leads nowhere`);
  }
  const schemas = new Schemas(document);
  schemas.reachableFrom(target);
  const [slip] = [...schemas.converted].flatMap(schemaSlips);
  if (slip) throw new Fault(slip.message, { hint: `${slip.hint} It is on line ${slip.line} of ${slip.file}.` });
  return schemas.standalone(target);
}

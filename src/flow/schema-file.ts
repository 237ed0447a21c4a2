import path from 'node:path';
import type { SchemaFile } from '../expression/scope.js';
import type { SourceFile } from '../source/source-file.js';
import type { Workspace } from '../source/workspace.js';
import { dataOf } from '../data/yaml/node.js';
import { parseYamlOrThrow } from '../data/yaml/parse.js';

const parsed = new WeakMap<SourceFile, SchemaFile>();

/** The JSON Schema, in JSON or YAML, that the file `from` names. */
export async function readSchemaFile(written: string, from: string, workspace: Workspace): Promise<SchemaFile> {
  const file = await workspace.readText(path.resolve(path.dirname(from), written.replaceAll('\\', '/')));
  const schemaFile = parsed.get(file) ?? { path: file.path, schema: dataOf(parseYamlOrThrow(file)) };
  parsed.set(file, schemaFile);
  return schemaFile;
}

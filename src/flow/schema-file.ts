import path from 'node:path';
import type { SchemaFile } from '../expression/scope.js';
import { Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import type { Workspace } from '../source/workspace.js';
import { dataOf } from '../data/yaml/node.js';
import { parseYamlOrThrow } from '../data/yaml/parse.js';

const parsed = new WeakMap<SourceFile, SchemaFile>();

/** Reads a JSON Schema from a JSON or YAML file. The path `written` is relative to the file `from`. */
export async function readSchemaFile(written: string, from: string, workspace: Workspace): Promise<SchemaFile> {
  const file = await workspace.readText(path.resolve(path.dirname(from), written.replaceAll('\\', '/')));
  const schemaFile = parsed.get(file) ?? {
    path: file.path,
    schema: dataOf(parseYamlOrThrow(file, workspace.warnings)),
  };
  parsed.set(file, schemaFile);
  return schemaFile;
}

/** Reads a schema file before the run, and also the files that it refers to, so that their warnings are shown. */
export async function validateSchemaFile(written: string, from: string, workspace: Workspace): Promise<void> {
  await readSchemaFile(written, from, workspace);
  const { gatherSchemas } = await import('../expression/operators/schema-files.js');
  try {
    await gatherSchemas(
      { $ref: written },
      { schemaFile: (name, parent = from) => readSchemaFile(name, parent, workspace) },
    );
  } catch (error) {
    // A broken reference fails the assertion that uses the schema, and is reported there.
    if (!(error instanceof Fault)) throw error;
  }
}

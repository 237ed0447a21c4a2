import { parseJson, toJson } from '../json.js';
import { subschemasOf } from '../query/schema/subschemas.js';
import type { Scope } from '../scope.js';
import { isObject, type Value } from '../value.js';

type SchemaSource = Pick<Scope, 'schemaFile' | 'apiSchema'>;

/** Reads the files that a schema refers to. Gives them all as the JSON of a `SchemaSet`, each `$ref` naming its URI there. */
export async function gatherSchemas(root: Value, scope: SchemaSource): Promise<string> {
  const uris = new Map<string | undefined, string>();
  const set: Record<string, Value> = {};
  const add = async (original: Value, from: string | undefined): Promise<string> => {
    const uri = `schema:/${uris.size}`;
    uris.set(from, uri);
    const schema = parseJson(toJson(original));
    set[uri] = schema;
    const parts = [...subschemasOf(schema)];
    const ids = parts.flatMap(({ $id }) => (typeof $id === 'string' ? `/${$id}` : []));
    for (const part of parts) {
      const [, path = '', fragment = ''] = (typeof part.$ref === 'string' && /^([^#]*)(.*)$/s.exec(part.$ref)) || [];
      if (path === '' || /^[a-z][\w+.-]+:/i.test(path) || ids.some((id) => id.endsWith(`/${path.replace(/^\//, '')}`)))
        continue;
      const file = await scope.schemaFile(path.replaceAll('%20', ' '), from);
      if (
        scope.apiSchema &&
        fragment.length > 1 &&
        isObject(file.schema) &&
        (file.schema.openapi ?? file.schema.swagger)
      ) {
        const name = file.path + fragment;
        part.$ref = uris.get(name) ?? (await add(await scope.apiSchema(file.path, fragment), name));
        continue;
      }
      part.$ref = `${uris.get(file.path) ?? (await add(file.schema, file.path))}${fragment}`;
    }
    return uri;
  };
  await add(root, undefined);
  return toJson(set);
}

import type { Value } from '../expression/value.js';
import type { DataNode } from '../data/data-node.js';
import type { ApiDocument } from './document.js';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** The keywords of JSON Schema that check something, by what they hold. Any other member is an annotation. */
export const KEYWORDS = {
  schema: words(
    'items contains additionalProperties propertyNames unevaluatedItems unevaluatedProperties not if then else',
  ),
  list: words('allOf anyOf oneOf prefixItems'),
  map: words('properties patternProperties dependentSchemas'),
  value: words(
    'type enum const format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf ' +
      'minItems maxItems uniqueItems minContains maxContains minProperties maxProperties dependentRequired',
  ),
};

export type SchemaObject = Record<string, Value>;

/** The keywords of a schema that hold no other schema, in their spelling of JSON Schema 2020-12. */
export function valueKeywords(node: DataNode): SchemaObject {
  const present = node.members.filter(({ key, exists }) => KEYWORDS.value.has(key) && (exists || key === 'const'));
  const schema: SchemaObject = Object.fromEntries(present.map(({ key, value }) => [key, value]));
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (typeof schema[exclusive] !== 'boolean') continue;
    const limit = schema[exclusive] ? schema[bound] : undefined;
    Reflect.deleteProperty(schema, exclusive);
    if (limit !== undefined) schema[exclusive] = limit;
  }
  // YAML reads a bare `null` among the types as no text.
  if (Array.isArray(schema.type)) schema.type = schema.type.map((type) => type ?? 'null');
  if (node.get('type').kind === 'scalar' && !node.get('type').exists) schema.type = 'null';
  if (schema.type === 'file') delete schema.type;
  return schema;
}

/** OpenAPI 3.1 dropped this keyword for the type `null`. Swagger 2.0 never had it, so its tools agreed on an extension. */
export function isNullable(node: DataNode, version: ApiDocument['version']): boolean {
  return version !== '3.1' && node.either('nullable', 'x-nullable').flag === true;
}

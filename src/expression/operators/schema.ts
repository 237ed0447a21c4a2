import { Fault } from '../../source/fault.js';
import { describe, firstFew } from '../describe.js';
import { parseJson, toJson } from '../json.js';
import { ask } from '../query/ask.js';
import type { SchemaProblem } from '../query/schema/validate.js';
import type { Scope } from '../scope.js';
import { isObject, type Value } from '../value.js';

/** The file that the text after `schema` names, unless that text is the schema itself. */
export function schemaFileIn(text: string): string | undefined {
  return text.trimStart().startsWith('{') ? undefined : text.split('#')[0];
}

/** The ways in which `value` breaks the schema that `operand` is or names. */
export async function breaches(value: Value, operand: Value, name: string, scope: Scope): Promise<string[]> {
  const schema =
    typeof operand !== 'string'
      ? operand
      : schemaFileIn(operand) === undefined
        ? parseJson(operand)
        : { $ref: operand };
  if (typeof schema !== 'boolean' && !isObject(schema)) {
    throw new Fault(`A schema is an object or the path of a file, not ${describe(schema)}`);
  }
  const { gatherSchemas } = await import('./schema-files.js');
  const schemas = await gatherSchemas(schema, scope);
  const problems = await ask('schema', {
    value,
    name,
    schemas,
    refusesTypos: true,
  });
  const { refuseEmptySchema, breachOfImpliedType } = await import('./empty-schema.js');
  refuseEmptySchema(schemas);
  const implied = problems.length === 0 ? breachOfImpliedType(schemas, value, name) : undefined;
  if (implied) return [implied];
  return firstFew([...new Set(problems.map(({ message }) => message))]);
}

const setsBySchema = new WeakMap<object, string>();

/** Checks a value against a schema that refers to no file, and that may hold any unknown keyword. */
export function schemaProblems(value: Value, schema: Value, name = '$'): Promise<SchemaProblem[]> {
  const schemas = (isObject(schema) && setsBySchema.get(schema)) || toJson({ 'schema:/0': schema });
  if (isObject(schema)) setsBySchema.set(schema, schemas);
  return ask('schema', { value, name, schemas, refusesTypos: false });
}

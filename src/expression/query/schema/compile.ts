import { Ajv, MissingRefError, type AnySchema, type Options, type ValidateFunction } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Fault, messageOf } from '../../../source/fault.js';
import { parseJson } from '../../json.js';
import type { ValueObject } from '../../value.js';
import { withDoubles } from '../doubles.js';
import { definitionOf, EXACT_KEYWORDS } from './exact-keywords.js';
import { compilePattern } from './pattern.js';
import { constrains, slipsIn } from './slips.js';
import { respell } from './spellings.js';
import { subschemasOf } from './subschemas.js';

/** Schemas by their URI. The first is the one to satisfy, and the others are those that it refers to. */
export type SchemaSet = ValueObject;

/** `set` is a `SchemaSet` as JSON. With `refusesTypos`, a rule that would check nothing is a fault. */
export function compileSchema(set: string, refusesTypos: boolean): ValidateFunction {
  const schemas = parseJson(set) as SchemaSet;
  const parts = Object.values(schemas).flatMap((schema) => [...subschemasOf(schema)]);
  const ajv = createAjv(parts);
  if (refusesTypos) refuseSlips(schemas, parts);
  parts.forEach(respell);
  try {
    for (const [uri, schema] of Object.entries(schemas)) ajv.addSchema(withDoubles(schema) as AnySchema, uri);
    const validate = ajv.getSchema(Object.keys(schemas)[0] ?? '') as ValidateFunction;
    if ('$async' in validate) throw new Error('"$async" is not supported');
    return validate;
  } catch (error) {
    if (!(error instanceof MissingRefError)) throw new Fault(`Not a valid JSON Schema: ${messageOf(error)}`);
    const hint = /^https?:/.test(error.missingRef)
      ? 'No schema is fetched. Save it as a file, and refer to that.'
      : undefined;
    throw new Fault(`The schema's $ref to ${error.missingRef.replace(/^schema:\/*\d+/, '')} leads nowhere`, { hint });
  }
}

function createAjv(parts: ValueObject[]): Ajv {
  const options: Options = {
    allErrors: true,
    verbose: true,
    strict: false,
    logger: false,
    ownProperties: true,
    // Compiling the meta-schema takes longer than most runs. Ajv still refuses a keyword of the wrong type.
    meta: false,
    validateSchema: false,
    code: {
      optimize: false,
      regExp: Object.assign((pattern: string) => compilePattern(pattern), { code: 'compilePattern' }),
    },
  };
  const ajv = new (draftOf(parts))(options);
  // Draft 4 names a schema with `id`, which Ajv refuses outright.
  ajv.removeKeyword('id');
  for (const [name, keyword] of Object.entries(EXACT_KEYWORDS))
    ajv.removeKeyword(name).addKeyword(definitionOf(name, keyword));
  return ajv;
}

/** 2020-12, unless the schema names another draft or has the older form of `items`. */
function draftOf(parts: ValueObject[]): typeof Ajv {
  const named = parts.map(({ $schema }) => $schema).find((uri) => typeof uri === 'string') ?? '';
  if (named.includes('2019-09')) return Ajv2019;
  return /draft-0\d/.test(named) || (!named && parts.some(({ items }) => Array.isArray(items))) ? Ajv : Ajv2020;
}

/** JSON Schema ignores what it does not know, so `requried` would check nothing. */
function refuseSlips(schemas: SchemaSet, parts: ValueObject[]): void {
  const [slip] = parts.flatMap(slipsIn);
  if (slip) throw new Fault(slip.message, { hint: slip.hint });
  if (constrains(schemas)) return;
  throw new Fault('The schema checks nothing: any value satisfies it', {
    hint: 'Give it a "type", "required" or "properties". To use a part of a file, write "api.yaml#/components/schemas/Order".',
  });
}

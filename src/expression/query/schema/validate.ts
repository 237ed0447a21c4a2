import type { ErrorObject, ValidateFunction } from 'ajv';
import { describe, pathTo } from '../../describe.js';
import { step } from '../../member.js';
import { memberOf, type Value, type ValueObject } from '../../value.js';
import { originalAt, withDoubles } from '../doubles.js';
import { compileSchema } from './compile.js';
import { EXACT_KEYWORDS } from './exact-keywords.js';

const MOST_PROBLEMS = 100;

interface Question {
  value: Value;
  /** The name of the value, with which each path starts. */
  name: string;
  /** A `SchemaSet` as JSON. */
  schemas: string;
  refusesTypos: boolean;
}

export type SchemaProblem = {
  /** The member that is wrong, missing or not allowed. */
  path: string;
  /** A sentence that starts with the path. */
  message: string;
  keyword: string;
  /** The `x-mark` of the schema that refused it, by which a caller finds that schema's place. */
  mark: Value;
};

const compiled = new Map<string, ValidateFunction>();

export function prepare({ schemas, refusesTypos }: Omit<Question, 'value' | 'name'>): ValidateFunction {
  const validate = compiled.get(schemas) ?? compileSchema(schemas, refusesTypos);
  compiled.set(schemas, validate);
  return validate;
}

export function answer(question: Question): SchemaProblem[] {
  const validate = prepare(question);
  // Wrap the value in a list, so that a top-level number also has a parent through which to find its exact value.
  const parentData = withDoubles([question.value]) as unknown[];
  const [data] = parentData;
  const place = { instancePath: '', parentData, parentDataProperty: 0, rootData: data as object, dynamicAnchors: {} };
  if (validate(data, place)) return [];
  // Errors of these keywords only repeat that a nested schema failed.
  const errors = (validate.errors ?? [])
    .filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')
    .slice(0, MOST_PROBLEMS);
  return errors.map((error) => problemOf(error, question));
}

function problemOf(error: ErrorObject, question: Question): SchemaProblem {
  let { value, name: path } = question;
  for (const token of error.instancePath.split('/').slice(1)) {
    const key = Array.isArray(value) ? Number(token) : token.replaceAll('~1', '/').replaceAll('~0', '~');
    [value, path] = [step(value, key) ?? null, pathTo(path, key)];
  }
  const { keyword } = error;
  const schema = (
    typeof error.parentSchema === 'object' ? originalAt(error.parentSchema, null, '') : {}
  ) as ValueObject;
  const problem = (at: string, text: string): SchemaProblem => ({
    path: at,
    message: `${at} ${text}`,
    keyword,
    mark: schema['x-mark'] ?? null,
  });
  const { missingProperty, additionalProperty, unevaluatedProperty, type } = error.params as Record<
    string,
    string | undefined
  >;
  const extra = additionalProperty ?? unevaluatedProperty;
  if (missingProperty !== undefined) return problem(pathTo(path, missingProperty), 'is missing');
  if (extra !== undefined) return problem(pathTo(path, extra), 'is not allowed');
  // This is how a contract's reading of `writeOnly` refuses a member.
  if (keyword === 'not' && schema.writeOnly === true && 'x-mark' in schema)
    return problem(path, 'is write-only, so no response may hold it');
  if (keyword === 'false schema') return problem(path, 'is not allowed');
  if (keyword === 'anyOf' || (keyword === 'oneOf' && !error.params.passingSchemas)) {
    return problem(path, `fits none of the choices under ${keyword}`);
  }
  if (error.propertyName !== undefined) [value, path] = [error.propertyName, `A name in ${path}`];

  const exact = memberOf(EXACT_KEYWORDS, keyword)?.wants(schema[keyword] ?? null, schema);
  const wants = exact ?? (type && `the type ${[type].flat().join(' or ')}`);
  const demand = wants ? `expected ${wants}` : `but it ${error.message?.replace('NOT', 'not')}`;
  return problem(path, `is ${describe(value)}, ${demand}`);
}

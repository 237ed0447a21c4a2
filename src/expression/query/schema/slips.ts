import { nearest } from '../../../source/suggest.js';
import { isObject, type Value, type ValueObject } from '../../value.js';
import { FORMATS } from './formats.js';

/** A rule that JSON Schema would ignore, though its author meant it to check something. */
export interface Slip {
  /** The keys that lead from the schema to the slip. */
  path: string[];
  message: string;
  hint: string;
}

const words = (list: string): string[] => list.split(' ');

const ASSERTIONS = words(
  'type enum const format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf ' +
    'minItems maxItems uniqueItems contains minProperties maxProperties required dependentRequired dependencies ' +
    'not oneOf $dynamicRef $recursiveRef',
);
/** These check only what the schemas inside them check. */
const APPLICATORS = words(
  'items prefixItems additionalItems unevaluatedItems additionalProperties unevaluatedProperties propertyNames ' +
    'allOf anyOf then else',
);
const MAPS = words('properties patternProperties dependentSchemas');
const KEYWORDS = [...ASSERTIONS, ...APPLICATORS, ...MAPS, ...words('if minContains maxContains nullable writeOnly')];
const ANNOTATION =
  /^(?:\$|x-|(?:examples?|title|description|default|id|definitions|components|discriminator|xml|externalDocs|readOnly|deprecated|content(?:Schema|MediaType|Encoding))$)/;
const TYPE_NAME = /^(?:string|number|integer|boolean|object|array|null)$/;

/** Names that no format has, but that are in common use and only look like a misspelling of one. */
const OTHER_FORMATS = /\d$|^(?:u?int|time?stamp|guid|ulid|cuid|urn|path|name|html|data|bytes?|mime|file|uri-?path)$/i;

/** The slips in one schema, without those of the schemas inside it. */
export function slipsIn(schema: ValueObject): Slip[] {
  const slips = Object.entries(schema).flatMap(([word, operand]) => unknownKeyword(word, operand, schema) ?? []);
  const { format, properties } = schema;
  const isUnknown = typeof format === 'string' && !FORMATS.has(format) && !OTHER_FORMATS.test(format);
  const near = isUnknown && format.length > 3 && nearest(format, FORMATS.keys());
  if (near)
    slips.push({
      path: ['format'],
      message: `The schema has the unknown format "${format}"`,
      hint: `Did you mean "${near}"?`,
    });
  for (const [name, member] of Object.entries(properties !== undefined && isObject(properties) ? properties : {})) {
    if (typeof member !== 'string' && !Array.isArray(member)) continue;
    const hint =
      KEYWORDS.includes(name) || name === '$ref'
        ? `If "${name}" is the keyword, it goes beside "properties", not inside.`
        : `Write ${name}: { type: ${typeof member === 'string' && TYPE_NAME.test(member) ? member : 'string'} }.`;
    if (!name.startsWith('x-'))
      slips.push({
        path: ['properties', name],
        message: `The schema checks nothing for "${name}", which is not given a schema`,
        hint,
      });
  }
  return slips;
}

function unknownKeyword(word: string, operand: Value, schema: ValueObject): Slip | undefined {
  if (KEYWORDS.includes(word) || 'components' in schema) return undefined;
  const near = !ANNOTATION.test(word) && word.length > 3 && nearest(word, KEYWORDS);
  const isTyped = isObject(operand) && typeof operand.type === 'string' && TYPE_NAME.test(operand.type);
  if (near && !(isTyped && !APPLICATORS.includes(near)))
    return { path: [word], message: `The schema has the unknown keyword "${word}"`, hint: `Did you mean "${near}"?` };
  if (word === 'ref' && typeof operand === 'string')
    return { path: [word], message: 'The schema has the unknown keyword "ref"', hint: 'Did you mean "$ref"?' };
  const isAlone = !Object.keys(schema).some(
    (each) => KEYWORDS.includes(each) || (ANNOTATION.test(each) && each !== 'id'),
  );
  const isMember = ANNOTATION.test(word)
    ? isTyped && /^(?:id|title|description)$/.test(word)
    : (isTyped && !('properties' in schema) && !('$ref' in schema)) ||
      (isAlone && (isObject(operand) || typeof operand === 'string'));
  if (!isMember) return undefined;
  return {
    path: [word],
    message: `The schema checks nothing: "${word}" is not a keyword`,
    hint: 'Members go under "properties".',
  };
}

/** Whether any value could fail the first schema of a set. A reference that cannot be followed here counts as a check. */
export function constrains(schemas: ValueObject): boolean {
  const seen = new Set<Value>();
  const check = (schema: Value | undefined, uri: string): boolean => {
    if (schema === undefined) return false;
    if (Array.isArray(schema)) return schema.some((each) => check(each, uri));
    if (!isObject(schema)) return schema === false;
    if (seen.has(schema)) return false;
    seen.add(schema);
    return Object.entries(schema).some(([keyword, operand]) => {
      if (keyword === '$ref' && typeof operand === 'string') {
        const [file = '', pointer = ''] = operand.split('#');
        const target = pointedAt(schemas[file || uri], pointer);
        return target === undefined || check(target, file || uri);
      }
      if (MAPS.includes(keyword)) return isObject(operand) && check(Object.values(operand), uri);
      if (APPLICATORS.includes(keyword)) return check(operand, uri);
      if (keyword === 'format') return typeof operand === 'string' && FORMATS.has(operand);
      if (keyword === 'required') return !Array.isArray(operand) || operand.length > 0;
      return ASSERTIONS.includes(keyword);
    });
  };
  const [uri = ''] = Object.keys(schemas);
  return check(schemas[uri], uri);
}

function pointedAt(root: Value | undefined, pointer: string): Value | undefined {
  if (pointer !== '' && !pointer.startsWith('/')) return undefined;
  const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  return keys.slice(1).reduce((value, key) => (value !== undefined && isObject(value) ? value[key] : undefined), root);
}

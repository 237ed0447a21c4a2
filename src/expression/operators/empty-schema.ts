// JSON Schema ignores the words that it does not know, so a schema of the wrong shape accepts every value.
import { Fault } from '../../source/fault.js';
import { describe } from '../describe.js';
import { parseJson } from '../json.js';
import { isObject, memberOf, type Value, type ValueObject } from '../value.js';

const RULE =
  /^(?:type|enum|const|format|pattern|multipleOf|not|contains|dependentRequired|(?:exclusiveM|m)(?:in|ax)imum|max(?:Length|Items|Properties)|format(?:Exclusive)?M(?:in|ax)imum|\$(?:dynamic|recursive)Ref)$/;
const LOWER_LIMIT = /^min(?:Length|Items|Properties)$/;
const HOLDS_SCHEMAS =
  /^(?:(?:all|any|one)Of|then|else|propertyNames|(?:prefixI|i)tems|(?:additional|unevaluated)(?:Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS = /^(?:properties|patternProperties|dependencies|dependentSchemas)$/;
const HOLDS_DATA =
  /^(?:\$|x-|(?:if|default|examples?|definitions|components|contentSchema|xml|discriminator|externalDocs)$)/;
const SUITS_ANY_TYPE = /^(?:type|enum|const|not|if|(?:all|any|one)Of|pattern|format|m(?:in|ax)(?:imum|Length))$/;
const TYPES: Value[] = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];

const PROPERTIES_HINT = 'Members go under "properties", and those that must be there under "required".';

/** Throws if the first schema of a `SchemaSet`, given as JSON, accepts everything or has a member in the wrong place. */
export function refuseEmptySchema(json: string): void {
  const set = parseJson(json) as ValueObject;
  const [uri = ''] = Object.keys(set);
  const verdicts = new Map<ValueObject, boolean>();

  const constrains = (schema: Value | undefined, file: string): boolean => {
    if (Array.isArray(schema)) return schema.map((each) => constrains(each, file)).includes(true);
    // This takes in `false`, a name in `dependencies`, and a reference that only the validator can follow.
    if (!isObject(schema)) return schema !== true;
    const known = verdicts.get(schema);
    if (known !== undefined) return known;
    // A schema that refers to itself adds no rule by that.
    verdicts.set(schema, false);
    const verdict = Object.keys(schema)
      .map((keyword) => hasEffect(schema, keyword, file))
      .includes(true);
    verdicts.set(schema, verdict);
    return verdict;
  };

  const hasEffect = (schema: ValueObject, keyword: string, file: string): boolean => {
    const operand = schema[keyword] ?? null;
    if (keyword === '$ref' && typeof operand === 'string') {
      const [target = '', pointer = ''] = operand.split('#');
      return constrains(pointedAt(memberOf(set, target || file), pointer), target || file);
    }
    if (keyword === 'required') return Array.isArray(operand) && operand.length > 0;
    if (keyword === 'uniqueItems') return operand === true;
    if (LOWER_LIMIT.test(keyword)) return operand !== 0;
    if (keyword === 'anyOf' && Array.isArray(operand)) return operand.every((each) => constrains(each, file));
    if (keyword === 'then' || keyword === 'else') return 'if' in schema && constrains(operand, file);
    if (HOLDS_SCHEMAS.test(keyword))
      return constrains(operand, file) || (keyword === 'oneOf' && Array.isArray(operand) && operand.length > 1);
    if (HOLDS_NAMED_SCHEMAS.test(keyword)) return isObject(operand) && constrains(Object.values(operand), file);
    if (RULE.test(keyword)) return true;
    const isMember = isObject(operand) && TYPES.includes(operand.type ?? '') && !HOLDS_DATA.test(keyword);
    // A schema may be kept under any name for a `$ref` to find.
    if (isMember && !json.includes(`/${keyword}"`) && !json.includes(`/${keyword}/`))
      throw new Fault(`The schema checks nothing with "${keyword}", which is not a keyword`, { hint: PROPERTIES_HINT });
    return false;
  };

  if (constrains(set[uri], uri)) return;
  const hasParts = /"(?:\$defs|definitions|components)":/.test(json);
  const hint = hasParts ? 'Name the part that you mean, as in "api.json#/$defs/Order".' : PROPERTIES_HINT;
  throw new Fault('The schema checks nothing: every value satisfies it', { hint });
}

/** Without `type`, the rules for an object let any list or text through, and those for a list any object. */
export function breachOfImpliedType(json: string, value: Value, name: string): string | undefined {
  const set = parseJson(json) as ValueObject;
  let [file = ''] = Object.keys(set);
  let schema = set[file];
  const seen = new Set<Value>();
  while (isObject(schema) && typeof schema.$ref === 'string' && !('type' in schema) && !seen.has(schema)) {
    seen.add(schema);
    const [target, pointer = ''] = schema.$ref.split('#');
    file = target || file;
    schema = pointedAt(memberOf(set, file), pointer);
  }
  if (!isObject(schema) || value === null) return undefined;
  const keywords = Object.keys(schema);
  if (keywords.some((keyword) => SUITS_ANY_TYPE.test(keyword))) return undefined;
  const isForObject = keywords.includes('properties') || keywords.includes('required');
  const isForList = keywords.includes('items') || keywords.includes('prefixItems');
  if (isForObject === isForList || (isForObject ? isObject(value) : Array.isArray(value))) return undefined;
  const meant = isForObject ? 'an object' : 'a list';
  return `${name} is ${describe(value)}, but the schema has rules only for ${meant}. If both are right, list them under "type".`;
}

function pointedAt(root: Value | undefined, pointer: string): Value | undefined {
  if (pointer !== '' && !pointer.startsWith('/')) return undefined;
  let value = root;
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    value = Array.isArray(value) ? value[Number(key)] : isObject(value) ? memberOf(value, key) : undefined;
  }
  return value;
}

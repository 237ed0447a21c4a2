import { toJson } from '../../expression/json.js';
import { numericOf } from '../../expression/number.js';
import { isNumber, isObject, type Value } from '../../expression/value.js';
import { numberIn } from '../draft/placeholders.js';
import { Code, code, joined, text, type Operand, type Text } from '../draft/text.js';
import { writeExpression } from '../write/template.js';
import { allOf, firstOf, type Subject } from './path.js';
import type { Read } from './templates.js';

/** Each operator, and what monitors call it in lower case, with `_` between words. */
const NAMES: Record<string, string> = {
  '==': 'equals equal eq equal_to is is_equal_to == === =',
  '!=': 'not_equals not_equal ne neq is_not does_not_equal != !==',
  '<': 'less_than lt is_less_than <',
  '<=': 'less_than_or_equal less_than_or_equals lte <=',
  '>': 'greater_than gt is_greater_than >',
  '>=': 'greater_than_or_equal greater_than_or_equals gte >=',
  contains: 'contains',
  'not contains': 'not_contains does_not_contain',
  startsWith: 'starts_with',
  endsWith: 'ends_with',
  matches: 'matches regex matches_regex',
  'not matches': 'not_matches does_not_match',
  in: 'in one_of',
  'not in': 'not_in',
  between: 'between is_between',
  exists: 'exists',
  'not exists': 'not_exists does_not_exist',
  'is empty': 'empty is_empty',
  'is not empty': 'not_empty is_not_empty',
  'is null': 'is_null',
  'is not null': 'not_null is_not_null',
  'is array': 'is_array',
};

const OPERATORS = new Map(
  Object.entries(NAMES).flatMap(([operator, names]) => names.split(' ').map((name) => [name, operator] as const)),
);

export const operatorNamed = (name: string): string | undefined =>
  OPERATORS.get(
    name
      .trim()
      .toLowerCase()
      .replace(/[\s-]+/g, '_'),
  );

/** Undefined where the expected value does not suit the operator. */
export function compare(subject: Subject, operator: string, expected: Value, read: Read): Code | undefined {
  if (/^is |exists$/.test(operator)) {
    const isDenied = expected === false || expected === 'false';
    const opposite = operator.includes('not ') ? operator.replace('not ', '') : operator.replace(/^(is )?/, '$1not ');
    const tested = operator.endsWith('exists')
      ? subject.value
      : operator.endsWith('empty')
        ? allOf(subject)
        : firstOf(subject);
    return code`${tested} ${new Code([isDenied ? opposite : operator])}`;
  }
  const left = operator.endsWith('contains')
    ? operator === 'contains'
      ? subject.value
      : allOf(subject)
    : firstOf(subject);
  if (operator === 'between') {
    const [low, high] = Array.isArray(expected) ? expected.map((end) => amountOf(end, read)) : [];
    return low && high && code`${left} between ${low} and ${high}`;
  }
  if (operator.endsWith('in') && !Array.isArray(expected)) return undefined;
  const isArithmetic = /^[=!]=$/.test(operator) && typeof expected === 'string';
  const sum = isArithmetic ? arithmeticIn(read(expected)) : undefined;
  const right = /^[<>]/.test(operator) ? amountOf(expected, read) : (sum ?? literalOf(expected, read));
  // A flow would refuse to order "10" from a body against a written number.
  const isStrict =
    /^[<>]/.test(operator) && numericOf(expected) !== undefined && /^\$(?!.*\.length$)/.test(writeExpression(left));
  return right && code`${isStrict ? code`number(${left})` : left} ${new Code([operator])} ${right}`;
}

function amountOf(value: Value, read: Read): Operand | undefined {
  if (typeof value !== 'string') return isNumber(value) ? code`${value}` : undefined;
  const template = read(value.replace(/(?<=\d) *ms$/, ''));
  if (template.constant !== undefined) return numberIn(template) ?? template;
  return arithmeticIn(template) ?? template.operand;
}

/** Such as `{{subtotal}} + {{tax}}`. Without spaces it is more likely text, as in `{{year}}-{{month}}`. */
function arithmeticIn({ pieces, constant }: Text): Code | undefined {
  const written = pieces.filter((piece) => typeof piece === 'string');
  const isSum =
    written.every((part) => /^[\d\s.+*/()-]*$/.test(part)) && written.some((part) => / [-+/] |\*/.test(part));
  return constant === undefined && isSum ? new Code(pieces) : undefined;
}

function literalOf(value: Value, read: Read): Operand {
  if (typeof value === 'string') return read(value).operand;
  if (Array.isArray(value))
    return code`[${joined(
      value.map((item) => literalOf(item, read)),
      ', ',
    )}]`;
  if (!isObject(value)) return new Code([toJson(value)]);
  const members = Object.entries(value).map(([name, member]) => code`${text(name)}: ${literalOf(member, read)}`);
  return code`{ ${joined(members, ', ')} }`;
}

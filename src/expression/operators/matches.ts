// A query that can match several times gives a list. A test that is meant for one value says nothing about that list.
import { FUNCTIONS } from '../functions/table.js';
import { lengthOf } from '../member.js';
import { constantText, type Expression, type Test } from '../syntax/tree.js';
import { isObject, type Value } from '../value.js';

const KINDS_OF_LISTS = ['empty', 'unique', 'sorted'];
/** The functions whose result is still a list of the matches that they were given. */
const KEEPING_MATCHES = ['default', 'unique', 'sort', 'reverse', 'concat'];

export function listsMatches(node: Expression): boolean {
  return node.kind === 'path' ? !node.keys : node.kind === 'call' && FUNCTIONS[node.name]?.listsMatches === true;
}

/** Whether `value` is a query's empty list of matches, as opposed to an empty list in the body. */
export function isNoMatch(node: Expression, value: Value): boolean {
  return listsMatches(node) && Array.isArray(value) && value.length === 0;
}

function givesMatches(node: Expression | undefined, value: Value): node is Expression {
  if (!node || !Array.isArray(value)) return false;
  if (listsMatches(node)) return true;
  return node.kind === 'call' && KEEPING_MATCHES.includes(node.name) && givesMatches(node.args[0], value);
}

/** The query whose list of matches the test takes for one value, if there is one. */
export function queryTakenForValue(test: Test, subject: Value, [operand = null]: Value[]): Expression | undefined {
  const { operator, operands } = test;
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && !Array.isArray(subject) && givesMatches(operands[0], operand)) return operands[0];
  if (test.quantifier || !givesMatches(test.subject, subject)) return undefined;
  return isForOneValue(test, operand) || hidesEmptyField(test, subject) ? test.subject : undefined;
}

/** `$.users[?@.id == 1].tags is not empty` asks about the tags, and must not pass because `[[]]` has an item. */
function hidesEmptyField({ operator, operands, negated, subject }: Test, matches: Value): boolean {
  if (operator !== 'is' || !negated || constantText(operands[0]) !== 'empty') return false;
  if (subject.kind !== 'path' || typeof subject.segments.at(-1)?.key !== 'string' || !Array.isArray(matches))
    return false;
  return matches.length > 0 && matches.every((match) => match === null || lengthOf(match) === 0);
}

function isForOneValue({ operator, operands }: Test, operand: Value): boolean {
  switch (operator) {
    case '==':
    case '!=':
      return !Array.isArray(operand);
    case 'like':
      return !Array.isArray(operand) && !(typeof operand === 'string' && /^\s*\[/.test(operand));
    case 'in':
      return Array.isArray(operand) && !operand.some(Array.isArray);
    case 'is':
      return !KINDS_OF_LISTS.includes(constantText(operands[0]) ?? '');
    case 'schema':
      // Without `type`, the keywords of an object let any list through.
      return isObject(operand) && !('type' in operand) && ('required' in operand || 'properties' in operand);
    default:
      return false;
  }
}

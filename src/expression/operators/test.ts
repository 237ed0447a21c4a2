import { Fault } from '../../source/fault.js';
import { describe, typeOf } from '../describe.js';
import { ExpressionError, MissingValue } from '../errors.js';
import type { Evaluation } from '../evaluation.js';
import { itemsOf, refuseAbsentField, type Item } from '../items.js';
import { chainOf, constantText, type Expression, type Test } from '../syntax/tree.js';
import { decodable, hasReplacement, isUndecodable } from '../undecodable.js';
import type { Value } from '../value.js';
import { shapeClash } from './clash.js';
import { isNoMatch, listsMatches, queryTakenForValue } from './matches.js';
import { quantify } from './quantifiers.js';
import { OPERATORS } from './table.js';

export interface Finding {
  holds: boolean;
  /** Why the test failed, if the two values do not make that obvious. */
  reason?: string;
  /** The paths of the items that made `all`, `any` or `none` fail. */
  offendingPaths?: string[];
}

const TYPE_HINT =
  'A JSONPath must have the type of the literal it is compared with; number(...) and string(...) convert.';

const LIST_HINT =
  'A query that can match several times gives a list: use "contains", length(query) or (query)[0], or start the test with "all", "any" or "none".';

const SHAPE_HINT = 'Name the values that you mean, as in: none $.users[*].name == "Ada", or none $.tags in ["a"].';

export async function runTest(test: Test, evaluation: Evaluation, inverted: boolean): Promise<boolean> {
  const finding = await (test.quantifier
    ? findInItems(test, evaluation, inverted)
    : find(test, evaluation, inverted !== test.negated));
  evaluation.findings.set(test, finding);
  return test.quantifier ? finding.holds : finding.holds !== test.negated;
}

async function find(test: Test, evaluation: Evaluation, inverted: boolean): Promise<Finding> {
  if (test.operator === 'exists') return probe(test.subject, evaluation, inverted);
  const subject = await evaluation.value(test.subject);
  const operands = await operandsOf(test, evaluation);
  const refuse = (query: Expression, reason: string, hint: string): Finding => {
    // A value of the wrong type fails the test even under `not`. Only a plain false lets an `or` try its other side.
    if (!inverted && test.operator !== '!=') return { holds: false, reason: `${reason}. ${hint}` };
    throw new ExpressionError(reason, query, hint).showing(evaluation.values.get(query));
  };
  const clash = isStrict(test) ? OPERATORS[test.operator]?.clash?.(subject, operands) : undefined;
  if (clash) {
    const isMirrored = isLiteral(test.subject);
    const [mine, theirs] = isMirrored ? [clash[1], clash[0]] : clash;
    const query = (isMirrored && test.operands[0]) || test.subject;
    const isWhole = mine === evaluation.values.get(query);
    const reason = `${query.text} ${isWhole ? 'is' : 'holds'} ${describe(mine)}, not ${typeOf(theirs)}`;
    return refuse(query, reason, isWhole && listsMatches(query) ? LIST_HINT : TYPE_HINT);
  }
  const query = queryTakenForValue(test, subject, operands);
  if (query) {
    const matches = describe(evaluation.values.get(query) ?? []);
    const other = query === test.subject ? (operands[0] ?? null) : subject;
    const wanted = other !== null && /^[=!]=$/.test(test.operator) ? typeOf(other) : 'one value';
    return refuse(query, `${query.text} is ${matches}, not ${wanted}`, LIST_HINT);
  }
  const shapes = shapeClash(test.operator, subject, operands);
  if (shapes && inverted) throw new ExpressionError(`${test.subject.text} ${shapes}`, test.subject, SHAPE_HINT);
  if (needsField(test)) await refuseAbsentField(test.subject, subject, evaluation);
  return apply(test, { path: test.subject.text, value: subject }, operands, evaluation);
}

async function findInItems(test: Test, evaluation: Evaluation, inverted: boolean): Promise<Finding> {
  const items = await itemsOf(test.subject, evaluation);
  const operands = await operandsOf(test, evaluation);
  const testItem = (item: Item): Promise<Finding> => {
    const clash = isStrict(test) ? OPERATORS[test.operator]?.clash?.(item.value, operands) : undefined;
    if (clash) {
      const verb = clash[0] === item.value ? 'is' : 'holds';
      throw new Fault(`${item.path} ${verb} ${describe(clash[0])}, not ${typeOf(clash[1])}`);
    }
    const query = queryTakenForValue(test, item.value, operands);
    if (query) throw new Fault(`${query.text} is a list of matches, not one value`);
    const shapes = shapeClash(test.operator, item.value, operands);
    if (shapes) throw new Fault(`${item.path} ${shapes}`);
    return apply(test, item, operands, evaluation);
  };
  return quantify(test, items, testItem, inverted);
}

async function operandsOf(test: Test, evaluation: Evaluation): Promise<Value[]> {
  const escape = OPERATORS[test.operator]?.escape;
  const operands: Value[] = [];
  for (const node of test.operands)
    operands.push(await (escape ? evaluation.source(node, escape) : evaluation.value(node)));
  return operands;
}

async function apply(test: Test, { path, value }: Item, operands: Value[], { scope }: Evaluation): Promise<Finding> {
  // Text that has lost bytes can still be searched for a word, but it cannot be told from other such text.
  if (operands.some(isUndecodable) && (hasReplacement(value) || isUndecodable(value)))
    decodable(operands, test.operands[0]?.text);
  if (/^[=!]=$/.test(test.operator) && operands.some(hasReplacement)) decodable(value, path);
  const context = { name: path, scope, strict: isStrict(test), literal: test.operands.every(isLiteral) };
  const result = (await OPERATORS[test.operator]?.test?.(value, operands, context)) ?? true;
  return typeof result === 'boolean' ? { holds: result } : result;
}

/** `is empty` and `== []` ask whether there are matches. These tests take for granted that the field is there. */
function needsField({ operator, operands }: Test): boolean {
  return operator === 'is'
    ? constantText(operands[0]) !== 'empty'
    : ['contains', 'hasValue', 'schema'].includes(operator);
}

/** Only the outermost lookup may be missing: `$.a[{{typo}}] not exists` is an error, not a pass. */
async function probe(subject: Expression, evaluation: Evaluation, inverted: boolean): Promise<Finding> {
  try {
    const matches = !isNoMatch(subject, await evaluation.value(subject));
    return matches ? { holds: true } : { holds: false, reason: `Nothing matches ${subject.text}` };
  } catch (error) {
    if (!(error instanceof MissingValue) || !chainOf(subject).some((link) => link === error.at)) throw error;
    const { message, details } = error;
    if (inverted && error.isFutile) throw new ExpressionError(`${message}, which has no fields`, subject, details.hint);
    return { holds: false, reason: [message, details.hint].filter(Boolean).join('. ') };
  }
}

function isStrict({ subject, operands }: Test): boolean {
  if (subject.kind === 'path') return operands.every(isLiteral);
  return isLiteral(subject) && operands.every((operand) => operand.kind === 'path');
}

function isLiteral(node: Expression): boolean {
  if (node.kind === 'list') return node.items.every(isLiteral);
  return node.kind === 'object' ? node.entries.flat().every(isLiteral) : node.kind === 'literal';
}

import { describe, typeOf } from '../describe.js';
import { ExpressionError, MissingValue } from '../errors.js';
import type { Evaluation } from '../evaluation.js';
import { FUNCTIONS } from '../functions/table.js';
import { chainOf, type Expression, type Test } from '../syntax/tree.js';
import type { Value } from '../value.js';
import { OPERATORS } from './table.js';

export interface Finding {
  holds: boolean;
  /** Why the test failed, if the two values do not make that obvious. */
  reason?: string;
}

const TYPE_HINT =
  'A JSONPath must have the type of the literal it is compared with; number(...) and string(...) convert.';

const LIST_HINT = 'A query that can match several times gives a list: use "contains", length(query) or (query)[0].';

export async function runTest(test: Test, evaluation: Evaluation, inverted: boolean): Promise<boolean> {
  const finding = await find(test, evaluation, inverted !== test.negated);
  evaluation.findings.set(test, finding);
  return finding.holds !== test.negated;
}

async function find(test: Test, evaluation: Evaluation, inverted: boolean): Promise<Finding> {
  const operator = OPERATORS[test.operator];
  if (!operator?.test) return probe(test.subject, evaluation);
  const subject = await evaluation.value(test.subject);
  const operands: Value[] = [];
  for (const node of test.operands) {
    operands.push(await (operator.escape ? evaluation.source(node, operator.escape) : evaluation.value(node)));
  }
  const context = {
    name: test.subject.text,
    scope: evaluation.scope,
    strict: isStrict(test),
    literal: test.operands.every(isLiteral),
  };
  const clash = context.strict || takesListForItem(test) ? operator.clash?.(subject, operands) : undefined;
  if (clash) return refuse(test, clash, evaluation, inverted);
  const result = await operator.test(subject, operands, context);
  return typeof result === 'boolean' ? { holds: result } : result;
}

/** A value of the wrong type fails the test even under `not`. Only a plain false lets an `or` try its other side. */
function refuse(test: Test, clash: [Value, Value], { values }: Evaluation, inverted: boolean): Finding {
  const isMirrored = isLiteral(test.subject);
  const [mine, theirs] = isMirrored ? [clash[1], clash[0]] : clash;
  const query = (isMirrored && test.operands[0]) || test.subject;
  const isWhole = mine === values.get(query);
  const reason = `${query.text} ${isWhole ? 'is' : 'holds'} ${describe(mine)}, not ${typeOf(theirs)}`;
  const hint = isWhole && listsMatches(query) ? LIST_HINT : TYPE_HINT;
  if (!inverted && test.operator !== '!=') return { holds: false, reason: `${reason}. ${hint}` };
  throw new ExpressionError(reason, query, hint).showing(values.get(query));
}

/** Only the outermost lookup may be missing: `$.a[{{typo}}] not exists` is an error, not a pass. */
async function probe(subject: Expression, evaluation: Evaluation): Promise<Finding> {
  try {
    const matches = !isNoMatch(subject, await evaluation.value(subject));
    return matches ? { holds: true } : { holds: false, reason: `Nothing matches ${subject.text}` };
  } catch (error) {
    if (!(error instanceof MissingValue) || !chainOf(subject).some((link) => link === error.at)) throw error;
    return { holds: false, reason: [error.message, error.details.hint].filter(Boolean).join('. ') };
  }
}

/** Whether `value` is a query's empty list of matches, as opposed to an empty list in the body. */
export function isNoMatch(node: Expression, value: Value): boolean {
  return listsMatches(node) && Array.isArray(value) && value.length === 0;
}

function listsMatches(node: Expression): boolean {
  return node.kind === 'path' ? !node.keys : node.kind === 'call' && FUNCTIONS[node.name]?.listsMatches === true;
}

/** A list of matches differs from any one value, so `$..state != before` would always pass. */
function takesListForItem({ operator, subject }: Test): boolean {
  return (operator === '==' || operator === '!=') && listsMatches(subject);
}

function isStrict({ subject, operands }: Test): boolean {
  if (subject.kind === 'path') return operands.every(isLiteral);
  return isLiteral(subject) && operands.every((operand) => operand.kind === 'path');
}

function isLiteral(node: Expression): boolean {
  if (node.kind === 'list') return node.items.every(isLiteral);
  return node.kind === 'object' ? node.entries.flat().every(isLiteral) : node.kind === 'literal';
}

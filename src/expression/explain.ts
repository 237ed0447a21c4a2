import type { Evaluation } from './evaluation.js';
import { textOf, toJson } from './json.js';
import { OPERATORS } from './operators/table.js';
import type { Expression, Test } from './syntax/tree.js';

/** Values are written as JSON and never cut, so that redaction sees whole secrets. */
export interface Explanation {
  expected?: string;
  actual?: string;
  /** How `expected` was calculated: `50 + 4.5`. */
  working?: string;
  message?: string;
}

/** Says why `node` did not come out as `wanted`. */
export function explain(node: Expression, evaluation: Evaluation, wanted = true): Explanation {
  const { values } = evaluation;
  if (node.kind === 'not') return explain(node.operand, evaluation, !wanted);
  if (node.kind === 'test' && node.quantifier)
    return { message: evaluation.findings.get(node)?.reason ?? `${node.text} is true` };
  if (node.kind === 'test') return explainTest(node, evaluation, wanted);
  if (node.kind === 'choice')
    return explain(values.has(node.whenTrue) ? node.whenTrue : node.whenFalse, evaluation, wanted);
  if (node.kind !== 'logic') return { expected: String(wanted), actual: String(!wanted) };

  const culprits = node.operands.filter(
    (operand) => values.has(operand) && textOf(values.get(operand) ?? null) !== String(wanted),
  );
  const reasons = culprits.map((operand) => ({ text: operand.text, ...explain(operand, evaluation, wanted) }));
  const [first] = reasons;
  if (first && reasons.length === 1) {
    const { text, message, ...rest } = first;
    return { ...rest, message: message ?? `${text} is ${!wanted}` };
  }
  const sameActual = reasons.every(({ actual, expected }) => actual === first?.actual && expected !== undefined);
  if (sameActual) return { expected: reasons.map(({ expected }) => expected).join(' or '), actual: first?.actual };
  const lines = reasons.map(({ text, actual, message }) => `${text}: ${message ?? `got ${actual}`}`);
  return { message: lines.join('\n') };
}

function explainTest(test: Test, evaluation: Evaluation, wanted: boolean): Explanation {
  const shown = (node: Expression | undefined): string | undefined => {
    const value = node && evaluation.values.get(node);
    return value === undefined ? undefined : toJson(value);
  };
  const { operator, operands } = test;
  const [operand] = operands;
  const written = operator === 'is' ? [operand?.text] : operands.map(shown);
  const positive = wanted !== test.negated;
  const phrase = [OPERATORS[operator]?.expects, written.join(' and ')].filter(Boolean).join(' ');
  const expected = positive ? phrase : phrase.startsWith('not ') ? phrase.slice(4) : `not ${phrase}`;
  const { reason } = evaluation.findings.get(test) ?? {};
  const ownWorking = workingOf(test.subject, evaluation);
  const message = reason ?? (ownWorking && `${test.subject.text} is ${ownWorking}`);
  const working = operands.length === 1 && operand ? workingOf(operand, evaluation) : undefined;
  if (operator === 'exists' && positive) return { message };
  return { expected: operator === 'exists' ? 'nothing' : expected, actual: shown(test.subject), working, message };
}

/** The calculation with its values filled in, unless the assertion's text already shows them all. */
function workingOf(node: Expression, { values }: Evaluation): string | undefined {
  const binds = (part: Expression): number => (part.kind !== 'arithmetic' ? 3 : '+-'.includes(part.operator) ? 1 : 2);
  const write = (part: Expression, least: number): string => {
    if (part.kind !== 'arithmetic') return toJson(values.get(part) ?? null);
    const text = `${write(part.left, binds(part))} ${part.operator} ${write(part.right, binds(part) + 1)}`;
    return binds(part) < least ? `(${text})` : text;
  };
  const isTotal = node.kind === 'call' && (node.name === 'sum' || node.name === 'round');
  if (isTotal) return `${node.name}(${node.args.map((arg) => write(arg, 0)).join(', ')})`;
  return node.kind === 'arithmetic' ? write(node, 0) : undefined;
}

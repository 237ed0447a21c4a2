import { MissingValue } from './errors.js';
import { Evaluation } from './evaluation.js';
import { isNoMatch } from './operators/matches.js';
import type { Scope } from './scope.js';
import type { Expression } from './syntax/tree.js';
import type { Value } from './value.js';

/** Throws a `MissingValue` where a lookup finds nothing. */
export function evaluate(expression: Expression, scope: Scope): Promise<Value> {
  return new Evaluation(scope).value(expression);
}

/** Like `evaluate`, but a query that gives the list of its matches must have one. */
export async function extractValue(expression: Expression, scope: Scope): Promise<Value> {
  const value = await evaluate(expression, scope);
  if (isNoMatch(expression, value)) throw new MissingValue(`Nothing matches ${expression.text}`, expression);
  return value;
}

export function evaluateCondition(expression: Expression, scope: Scope): Promise<boolean> {
  return new Evaluation(scope).condition(expression);
}

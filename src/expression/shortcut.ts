// Most assertions compare one field with a literal, and pass. Deciding those at once takes a fraction of the time of an
// `Evaluation`. Whatever is in any doubt here, and every failure, is left to the evaluation.
import { step } from './member.js';
import { documentOf, json } from './query/document.js';
import type { Scope } from './scope.js';
import type { Expression } from './syntax/tree.js';
import { hasReplacement } from './undecodable.js';
import type { Value } from './value.js';

/** The value of `status`, `duration` or a path of written keys, if it is there. */
export function simpleValueOf(node: Expression, scope: Scope): Value | undefined {
  if (!scope.subjects) return undefined;
  try {
    if (node.kind === 'name')
      return node.name === 'status' || node.name === 'duration' ? scope.subjects.values[node.name]?.() : undefined;
    if (node.kind !== 'path' || !node.keys) return undefined;
    const document = documentOf(scope);
    if (document.isHeavy) return undefined;
    let value: Value | undefined = document.as(json);
    for (const key of node.keys) {
      if (typeof key === 'object' || value === undefined) return undefined;
      value = step(value, key);
    }
    return value === undefined || hasReplacement(value) ? undefined : value;
  } catch {
    // The evaluation meets the same error, and explains it.
    return undefined;
  }
}

/** True only if the evaluation would be true. False says nothing. */
export function clearlyHolds(node: Expression, scope: Scope): boolean {
  if (node.kind !== 'test' || node.negated || node.quantifier) return false;
  const { operator, subject } = node;
  if (operator === 'exists') return simpleValueOf(subject, scope) !== undefined;
  const operand = node.operands[0];
  if (operand?.kind !== 'literal') return false;
  if (operator === '==') return simpleValueOf(subject, scope) === operand.value;
  const holds = ORDERINGS.get(operator);
  if (!holds || typeof operand.value !== 'number') return false;
  const value = simpleValueOf(subject, scope);
  return typeof value === 'number' && holds(value, operand.value);
}

const ORDERINGS = new Map<string, (left: number, right: number) => boolean>([
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

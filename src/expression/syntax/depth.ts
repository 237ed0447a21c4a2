import { ExpressionError } from '../errors.js';
import { childrenOf, type Expression, type Span } from './tree.js';

export const NESTING_LIMIT = 100;

/** Leaves room for a few operators within each pair of brackets. */
const TREE_LIMIT = 4 * NESTING_LIMIT;

export function tooDeep(at: Span): ExpressionError {
  return new ExpressionError(`The expression is nested more than ${NESTING_LIMIT} deep`, at);
}

/** `a + b + c ...` makes a deep tree without any brackets, and walking a deep tree could overflow the stack. */
export function shallow(root: Expression): Expression {
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > TREE_LIMIT) throw tooDeep(root);
    level = level.flatMap(childrenOf);
  }
  return root;
}

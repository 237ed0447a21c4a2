import { Fault } from '../source/fault.js';
import { doubtOf } from './doubts.js';
import { ExpressionError, isStackOverflow, NotEvaluated, TOO_DEEP, UnknownVariable } from './errors.js';
import { Evaluation } from './evaluation.js';
import { explain, type Explanation } from './explain.js';
import { toJson } from './json.js';
import type { Scope } from './scope.js';
import { clearlyHolds } from './shortcut.js';
import { childrenOf, type Expression } from './syntax/tree.js';

export interface CheckResult extends Explanation {
  passed: boolean;
  /** A subject has no value yet, and `message` says why. `passed` is false, but the assertion has not failed. */
  notEvaluated?: boolean;
  /** The assertion passed because of `status ==`, `status in`, `status between` or a pair of bounds. */
  expectsStatus?: boolean;
  /** The assertion read `$.errors`. */
  readsErrors?: boolean;
  /** The assertion passed, but perhaps for the wrong reason, which this gives. */
  doubt?: string;
  unknownVariable?: boolean;
  /** The paths of the items that made an `all`, `any` or `none` fail, such as `$.items[2].price`. */
  offendingPaths?: string[];
}

/** The result of an assertion that clearly passes. Any other needs `check`. */
export function checkAtOnce(expression: Expression, scope: Scope): CheckResult | undefined {
  if (expression.kind !== 'test' || !clearlyHolds(expression, scope)) return undefined;
  const { operator, subject } = expression;
  return { passed: true, expectsStatus: operator === '==' && isStatus(subject), readsErrors: isErrorsPath(subject) };
}

/** Evaluates an assertion. One that cannot be evaluated counts as failed, so this never throws a `Fault`. */
export async function check(expression: Expression, scope: Scope): Promise<CheckResult> {
  const evaluation = new Evaluation(scope);
  try {
    if (!(await evaluation.condition(expression))) {
      const offendingPaths = [...evaluation.findings.values()].flatMap((finding) => finding.offendingPaths ?? []);
      return {
        passed: false,
        ...explain(expression, evaluation),
        ...(offendingPaths.length > 0 && { offendingPaths }),
      };
    }
    // A search that is too slow or too large must not take the pass back.
    const doubt = await doubtOf(evaluation).catch(() => undefined);
    return {
      passed: true,
      expectsStatus: expectsStatus(expression, evaluation),
      readsErrors: readsErrors(evaluation),
      doubt,
    };
  } catch (error) {
    if (isStackOverflow(error)) return { passed: false, message: TOO_DEEP };
    if (!(error instanceof Fault)) throw error;
    if (error instanceof NotEvaluated) return { passed: false, notEvaluated: true, message: error.message };
    const { hint } = error.details;
    const found = error instanceof ExpressionError ? error.found : undefined;
    return {
      passed: false,
      message: hint ? `${error.message}. ${hint}` : error.message,
      ...(found !== undefined && { actual: toJson(found) }),
      ...(error instanceof UnknownVariable && { unknownVariable: true }),
    };
  }
}

/** Whether a test that names the status is among the reasons why `node` is true. */
function expectsStatus(node: Expression, evaluation: Evaluation): boolean {
  if (evaluation.values.get(node) !== true) return false;
  if (node.kind === 'logic' && node.operator === 'and' && boundsStatus(node.operands)) return true;
  if (node.kind === 'logic') return node.operands.some((operand) => expectsStatus(operand, evaluation));
  if (node.kind === 'choice')
    return [node.whenTrue, node.whenFalse].some((branch) => expectsStatus(branch, evaluation));
  if (node.kind !== 'test' || node.negated || !['==', 'in', 'between'].includes(node.operator)) return false;
  const sides = node.operator === '==' ? [node.subject, ...node.operands] : [node.subject];
  return sides.some(isStatus);
}

function isStatus(node: Expression): boolean {
  return node.kind === 'name' && node.name === 'status';
}

/** A lower and an upper bound together say what `between` says. */
function boundsStatus(conditions: Expression[]): boolean {
  const bounds = conditions.flatMap((node) => {
    if (node.kind !== 'test' || !/^[<>]/.test(node.operator)) return [];
    const isLess = node.operator.startsWith('<');
    if (isStatus(node.subject)) return isLess ? 'upper' : 'lower';
    return node.operands.some(isStatus) ? (isLess ? 'lower' : 'upper') : [];
  });
  return new Set(bounds).size === 2;
}

function readsErrors({ values, findings }: Evaluation): boolean {
  for (const node of values.keys()) if (isErrorsPath(node)) return true;
  // A path that `not exists` found missing has no value, but it still counts as read.
  for (const node of findings.keys()) if (childrenOf(node).some(isErrorsPath)) return true;
  return false;
}

function isErrorsPath(node: Expression): boolean {
  const start = node.kind === 'path' ? node.parts[0] : undefined;
  return typeof start === 'string' && /^\$(?:\.\.?errors(?![\w-])|\[\s*(["'])errors\1\s*\])/.test(start);
}

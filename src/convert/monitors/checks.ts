import type { DataNode } from '../../data/data-node.js';
import type { Assertion, DraftStep } from '../draft/step.js';
import type { Code } from '../draft/text.js';
import { writeExpression } from '../write/template.js';

/** A flow accepts the status that such an assertion expects, or else it lets no error status pass. */
const SETTLES_STATUS = /^status ((==|in|between) (?!.* or )|<=? [123]\d\d$|< 400$)/;

/** Adds the assertion, or makes the step fail where `that` could not be worked out. `what` names it to the user. */
export function addCheck(
  step: DraftStep,
  at: DataNode,
  that: Code | undefined,
  what: string,
  rest: Omit<Assertion, 'that'> = {},
): void {
  if (that) step.assert.push({ that, ...rest });
  else step.lose(at, `${what} has no counterpart`);
}

export function addExtraction(step: DraftStep, at: DataNode, name: string, from: Code | undefined): void {
  if (name && from) step.extract.set(name, { from });
  else step.lose(at, `The source of the variable "${name}" has no counterpart`);
}

/** Where a monitor judges the status itself, an error status that its assertions let pass must not fail the step. */
export function leaveStatusToAssertions(step: DraftStep): void {
  const written = step.assert.flatMap(({ that }) => (that ? writeExpression(that) : []));
  const onStatus = written.filter((assertion) => /^(string\()?status\b/.test(assertion));
  const isSettled = onStatus.some((assertion) => SETTLES_STATUS.test(assertion));
  if (onStatus.length > 0 && !isSettled) step.keys.allowErrorStatus = true;
}

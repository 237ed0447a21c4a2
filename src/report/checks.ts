import { isCheckKind } from '../flow/steps/step.js';
import type { FlowResult, StepResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { allSteps } from './totals.js';

export const NOTHING_CHECKED = [
  'Nothing was checked: no server answered, and no assertion was made',
  'Look at why the steps were skipped. A run needs at least one request or assertion.',
].join('\n');

/** Cleanup cannot pass a flow, so it is left out. */
const stepsThatRan = ({ steps }: FlowResult): StepResult[] =>
  allSteps(steps).flatMap(({ step }) => (step.status === 'skipped' || step.cleanup ? [] : [step]));

const countAssertions = ({ assertions }: StepResult): number =>
  assertions.filter(({ notEvaluated }) => !notEvaluated).length;

function checksIn(step: StepResult): number {
  const isAnswered = isCheckKind(step.kind) || (step.kind === 'script' && step.origins !== undefined);
  return countAssertions(step) || Number(isAnswered);
}

/** Each assertion is a check, and so is a step that has none but needs a server's answer to pass. */
export function countChecks(flows: FlowResult[]): number {
  return flows.flatMap(stepsThatRan).reduce((sum, step) => sum + checksIn(step), 0);
}

/** A warning for a flow that passed on error statuses with no assertion, as a Postman collection without tests does. */
export function uncheckedFlowWarnings(flows: FlowResult[]): Diagnostic[] {
  const warnings = new Map<string, Diagnostic>();
  for (const flow of flows.filter(({ status }) => status === 'passed')) {
    const steps = stepsThatRan(flow);
    const answered = steps.filter(({ response }) => response);
    const errors = answered.filter(({ response }) => Number(response?.status) >= 400);
    const isDown = errors.length === answered.length || errors.some(({ response }) => Number(response?.status) >= 500);
    if (!errors[0] || !isDown || steps.some((step) => countAssertions(step) > 0)) continue;
    const { file, line, column, response } = errors[0];
    const message = `Nothing was checked in "${flow.name}": it has no assertion, and passed although the server answered ${response?.status}`;
    const hint = 'Add a test or an assertion, such as "status == 200".';
    warnings.set(message, { file, line, column, message, hint, warn: true });
  }
  return [...warnings.values()];
}

import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { inboxesIn } from './running.js';

const MOST_A_STEP = 5;

/**
 * Puts on the step, as warnings, what its flow's mocks could not answer: the app under test seldom passes that on. A
 * broken reply is always told. A request without a route may be meant, and is told only to explain a failure.
 */
export function addMockProblems(record: StepRecord, hasFailed: boolean, context: FlowContext): void {
  for (const [name, inbox] of inboxesIn(context)) {
    const untold = inbox.calls.filter(
      ({ problem, status, isTold }) => problem && !isTold && (hasFailed || status !== 404),
    );
    for (const call of untold) call.isTold = true;
    for (const { problem, status } of untold.slice(-MOST_A_STEP)) {
      const { file, line, column } = record;
      const text = `The mock "${name}" answered ${status}`;
      const { hint, ...place } = problem ?? {};
      const message = [problem?.message, hint].filter(Boolean).join('\n');
      record.assertions.push({ file, line, column, ...place, text, message, passed: false, warn: true });
    }
  }
}

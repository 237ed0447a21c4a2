import type { Step } from '../flow/steps/step.js';
import type { FlowContext } from './context.js';
import { pause } from './pause.js';
import { blankRecord, errorOf, idsOf, type StepRecord } from './step-record.js';
import { runStep } from './step.js';

/** Sets up a flow or a sub-flow, and runs its steps. For a sub-flow, `parentId` is the id of the step that calls it. */
export async function runSteps(given: FlowContext, parentId = ''): Promise<StepRecord[]> {
  const { flow, features } = given;
  // A sub-flow runs whole: the line to stop after is one of its caller's.
  const breakpoint = flow.stopAfter && { ...flow.stopAfter, isReached: false };
  const context = breakpoint === given.breakpoint ? given : { ...given, breakpoint };
  try {
    const pending = features.setUpFlow(context);
    if (pending) await pending;
  } catch (error) {
    return [failedStart(error, parentId, context)];
  }
  const reordered = features.runInOwnOrder(context, parentId);
  if (reordered) return reordered;
  return (await runSequence(flow.steps, parentId, context.order ? { ...context, order: undefined } : context)).records;
}

/** Runs steps in order. After one that halts, the rest are reported as skipped. */
export async function runSequence(
  steps: Step[],
  parentId: string,
  context: FlowContext,
  hasHalted = false,
): Promise<{ records: StepRecord[]; halts: boolean }> {
  const ids = idsOf(steps, parentId);
  const records: StepRecord[] = [];
  const { breakpoint } = context;
  let halts = hasHalted;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    const id = ids[index] ?? '';
    if (halts) {
      records.push(blankRecord(step, id, context, reasonForHalt(context)));
      continue;
    }
    const bypass = context.order?.bypassOf(step);
    if (bypass === 'leftOut') continue;
    const delayMs = context.flow.collection?.delayMs;
    if (delayMs && !bypass && step.kind === 'request') await pause(delayMs, context.signal);
    const outcome = bypass
      ? { record: blankRecord(step, id, context, bypass.skipReason), halts: false }
      : await runStep(step, id, context);
    records.push(outcome.record);
    if (breakpoint?.steps.includes(step)) breakpoint.isReached = true;
    halts = outcome.halts || Boolean(breakpoint?.isReached);
  }
  return { records, halts };
}

function reasonForHalt({ signal, breakpoint }: FlowContext): string {
  if (signal?.aborted) return 'the run was interrupted';
  return breakpoint?.isReached ? `the run stops after line ${breakpoint.line}` : 'an earlier step failed';
}

/** Runs every cleanup step, even after a failure or an interrupt. */
export async function runCleanup(flowContext: FlowContext, parentId = ''): Promise<StepRecord[]> {
  const context = { ...flowContext, signal: undefined, order: undefined, breakpoint: undefined, isCleanup: true };
  const { cleanup } = context.flow;
  const ids = idsOf(cleanup, `${parentId}/cleanup`);
  if (context.run.settings.keep) {
    return cleanup.map((step, index) => blankRecord(step, ids[index] ?? '', context, '--keep was given'));
  }
  const records: StepRecord[] = [];
  for (const [index, step] of cleanup.entries()) {
    const { record } = await runStep(step, ids[index] ?? '', context);
    records.push(record);
  }
  return records;
}

/** A failed flow always has a failed step, so a failure to set it up is reported as one. */
function failedStart(thrown: unknown, parentId: string, { flow }: FlowContext): StepRecord {
  const error = errorOf(thrown, { file: flow.file, offset: 0, length: 1 });
  const { file, line, column } = error;
  const id = `${parentId}start`;
  return {
    name: 'Start',
    id,
    kind: 'start',
    file,
    line,
    column,
    status: 'failed',
    durationMs: 0,
    error,
    assertions: [],
  };
}

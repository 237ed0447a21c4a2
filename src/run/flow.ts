import type { Step } from '../flow/steps/step.js';
import type { FlowContext } from './context.js';
import { blankRecord, errorOf, idsOf, type StepRecord } from './step-record.js';
import { runStep } from './step.js';

/** Sets up a flow or a sub-flow, and runs its steps. For a sub-flow, `parentId` is the id of the step that calls it. */
export async function runSteps(context: FlowContext, parentId = ''): Promise<StepRecord[]> {
  const { flow, features } = context;
  try {
    await features.setUpFlow(context);
  } catch (error) {
    return [failedStart(error, parentId, context)];
  }
  const reordered = features.runInOwnOrder(context, parentId);
  return reordered ?? (await runSequence(flow.steps, parentId, { ...context, order: undefined })).records;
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
  let halts = hasHalted;
  for (const [index, step] of steps.entries()) {
    const id = ids[index] ?? '';
    if (halts) {
      const reason = context.signal?.aborted ? 'the run was interrupted' : 'an earlier step failed';
      records.push(blankRecord(step, id, context, reason));
      continue;
    }
    const bypass = context.order?.bypassOf(step);
    if (bypass) {
      if (bypass !== 'leftOut') records.push(blankRecord(step, id, context, bypass.skipReason));
      continue;
    }
    const outcome = await runStep(step, id, context);
    records.push(outcome.record);
    halts = outcome.halts;
  }
  return { records, halts };
}

/** Runs every cleanup step, even after a failure or an interrupt. */
export async function runCleanup(flowContext: FlowContext, parentId = ''): Promise<StepRecord[]> {
  const context = { ...flowContext, signal: undefined, order: undefined, isCleanup: true };
  const { cleanup } = context.flow;
  const ids = idsOf(cleanup, `${parentId}/cleanup`);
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

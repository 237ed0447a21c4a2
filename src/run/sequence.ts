import type { Step } from '../flow/steps/step.js';
import type { FlowContext } from './context.js';
import { runStep } from './control.js';
import type { StepRecord } from './message-record.js';
import { blankRecord, idsOf } from './step-record.js';

/** What becomes of a step that a script steers around. One that is left out has its turn in another pass. */
export type Bypass = 'leftOut' | { skipReason: string };

/** Runs steps in order. After one that halts, the rest are reported as skipped. */
export async function runSequence(
  steps: Step[],
  parentId: string,
  context: FlowContext,
  halted = false,
): Promise<{ records: StepRecord[]; halts: boolean }> {
  const ids = idsOf(steps, parentId);
  const records: StepRecord[] = [];
  let halts = halted;
  for (const [index, step] of steps.entries()) {
    const id = ids[index] ?? '';
    if (halts) {
      records.push(
        blankRecord(step, id, context, context.signal?.aborted ? 'the run was interrupted' : 'an earlier step failed'),
      );
      continue;
    }
    const detour = context.jumps?.detourAt(step);
    if (detour) {
      if (detour !== 'leftOut') records.push(blankRecord(step, id, context, detour.skipReason));
      continue;
    }
    const outcome = await runStep(step, id, context);
    records.push(outcome.record);
    halts = outcome.halts;
  }
  return { records, halts };
}

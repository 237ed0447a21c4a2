import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import { pause } from '../../run/pause.js';
import type { StepRecord } from '../../run/step-record.js';

export async function runWait({ wait }: StepOf<'wait'>, _: StepRecord, { signal }: FlowContext): Promise<void> {
  await pause(wait, signal);
  signal?.throwIfAborted();
}

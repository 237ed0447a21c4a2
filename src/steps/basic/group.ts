import { withDefaults } from '../../flow/defaults.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/message-record.js';
import { runSequence } from '../../run/sequence.js';
import { statusOfAll } from '../../run/step-record.js';
import type { StepEnd } from '../../engine/step-kinds.js';

export async function runGroup(step: StepOf<'group'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const defaults = withDefaults(context.defaults, step.defaults ?? {});
  const { records, halts } = await runSequence(step.steps, record.id, { ...context, defaults });
  record.steps = records;
  return { status: statusOfAll(records), halts, skipReason: 'every step was skipped' };
}

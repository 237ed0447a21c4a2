import { withDefaults } from '../../flow/defaults.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import { statusOfAll, type StepRecord } from '../../run/step-record.js';
import { runSequence } from '../../run/flow.js';
import type { StepEnd } from '../../run/features.js';

export async function runGroup(step: StepOf<'group'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const defaults = withDefaults(context.defaults, step.defaults ?? {});
  const { records, halts } = await runSequence(step.steps, record.id, { ...context, defaults });
  record.steps = records;
  return { status: statusOfAll(records), halts, skipReason: 'every step was skipped' };
}

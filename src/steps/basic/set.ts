import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import { NEVER_SET, type StepRecord } from '../../run/step-record.js';
import { scopeOf } from '../../run/scope.js';
import { assertAll, recordValue } from '../../run/verify.js';
import { writtenValue } from '../../run/written.js';
import type { StepEnd } from '../../run/features.js';

export async function runSet(step: StepOf<'set'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const scope = scopeOf(context);
  for (const { name, value: written } of step.set ?? []) {
    const value = await writtenValue(written, scope);
    context.variables.set(name.text, value);
    recordValue(record, name.text, value, context);
  }
  const judged = await assertAll(step, scope, record, context);
  return context.isCleanup && judged.some(({ verdict }) => verdict.unknownVariable) ? NEVER_SET : {};
}

import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { scopeOf } from '../../run/scope.js';
import { runScripts } from './run-scripts.js';
import { addProblems, assertAll } from '../../run/verify.js';

export async function runScript(step: StepOf<'script'>, record: StepRecord, context: FlowContext): Promise<void> {
  const { problems } = await runScripts(step.script ?? [], { phase: 'script', record, context });
  addProblems(record, problems);
  await assertAll(step, scopeOf(context), record, context);
}

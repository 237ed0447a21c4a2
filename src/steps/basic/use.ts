import { check } from '../../expression/check.js';
import { toJson } from '../../expression/json.js';
import type { Scope } from '../../expression/scope.js';
import type { Value } from '../../expression/value.js';
import type { Flow } from '../../flow/flow.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { scopeOf } from '../../run/scope.js';
import { runShared, runSubFlow } from './sub-flow.js';
import { verify, type CheckedAssertion } from '../../run/verify.js';
import { writtenValue } from '../../run/written.js';
import type { StepEnd } from '../../run/features.js';

const TAKES_EITHER = /^\$\.result (in \[[^\]]*\]|== \S+ or \$\.result == \S+)$/;

export async function runUse(step: StepOf<'use'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const flow = context.flow.subFlows.get(step.path) as Flow;
  if (flow.skip) return { status: 'skipped', skipReason: `${flow.file.name}: ${flow.skip}` };
  const given = new Map<string, Value>();
  for (const { name, value } of step.with ?? []) given.set(name.text, await writtenValue(value, scopeOf(context)));

  const { status, records, variables } = await (step.once ? runShared : runSubFlow)(flow, given, record.id, context);
  record.steps = records;
  for (const name of variables.changed) {
    const value = variables.get(name);
    if (value === undefined) context.variables.delete(name);
    else context.variables.set(name, value);
  }
  if (context.signal?.aborted && status === 'failed') return { status };

  const scopeWith = (result: string): Scope =>
    scopeOf(context, { values: {}, content: { text: () => toJson({ result, variables: variables.all() }) } });
  const judged = await verify(step, scopeWith(status === 'failed' ? 'fail' : 'pass'), record, context);
  if (status === 'failed' && (await expectsFailure(judged, scopeWith('pass')))) return { status: 'passed' };
  return { status, skipReason: 'every step was skipped' };
}

/** A passed assertion expects the failure if it would have failed after a success, or if it lists both results. */
async function expectsFailure(judged: CheckedAssertion[], afterSuccess: Scope): Promise<boolean> {
  for (const { assertion, verdict } of judged) {
    if (!verdict.passed || assertion.warn) continue;
    if (TAKES_EITHER.test(assertion.text)) return true;
    if (!(await check(assertion.condition.parsed, afterSuccess)).passed) return true;
  }
  return false;
}

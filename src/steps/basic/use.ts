import { check } from '../../expression/check.js';
import { toJson } from '../../expression/json.js';
import type { Scope } from '../../expression/scope.js';
import type { Value } from '../../expression/value.js';
import type { Flow } from '../../flow/flow.js';
import type { StepOf } from '../../flow/steps/step.js';
import { BASE_URL } from '../../flow/variables.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { scopeOf } from '../../run/scope.js';
import { runShared, runSubFlow } from './sub-flow.js';
import { verify, type CheckedAssertion } from '../../run/verify.js';
import { writtenValue } from '../../run/written.js';
import type { StepEnd } from '../../run/features.js';
import { locate } from '../../source/source-file.js';
import type { Variables } from '../../run/variables.js';

// An assertion or a script reports what it could not read only in its message.
const SET_UP_FAULT =
  /The (secret|environment variable) \S+ is (missing|not set)|is withheld from|A flow cannot read|Unknown variable|The variable .* has no value|Internal error/;

const TAKES_EITHER = /^\$\.result (in \[[^\]]*\]|== \S+ or \$\.result == \S+)$/;

/** The records of each sub-flow that ran `once`, by its variables, which all its callers are handed. */
const stepsOfRun = new WeakMap<Variables, StepRecord[]>();

export async function runUse(step: StepOf<'use'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const flow = context.flow.subFlows.get(step.path) as Flow;
  if (flow.skip) return { status: 'skipped', skipReason: `${flow.file.name}: ${flow.skip}` };
  const given = new Map<string, Value>();
  for (const { name, value } of step.with ?? []) given.set(name.text, await writtenValue(value, scopeOf(context)));

  const { status, records, variables } = await (step.once ? runShared : runSubFlow)(flow, given, record.id, context);
  record.steps = records;
  if (!records) record.sharedSteps = stepsOfRun.get(variables);
  else if (step.once) stepsOfRun.set(variables, records);
  for (const name of variables.changed) {
    // The base URL of a sub-flow's own service is not its caller's.
    if (flow.service && name === BASE_URL) continue;
    const value = variables.get(name);
    if (value === undefined) context.variables.delete(name);
    else context.variables.set(name, value);
  }
  if (context.signal?.aborted && status === 'failed') return { status };

  const scopeWith = (result: string): Scope =>
    scopeOf(context, { values: {}, content: { text: () => toJson({ result, variables: variables.all() }) } });
  const judged = await verify(step, scopeWith(status === 'failed' ? 'fail' : 'pass'), record, context);
  if (status === 'failed' && (await expectsFailure(judged, scopeWith('pass')))) {
    if (!records?.some(hasFault)) return { status: 'passed' };
    record.error ??= {
      ...locate(step.at),
      message: `${flow.file.name} failed for another reason than the app's answer, so this is not the expected failure`,
      hint: 'Mend the error that is shown for its step.',
    };
  }
  return { status, skipReason: 'every step was skipped' };
}

/** Whether a step failed before the app had its say: through the set-up, the connection, or the wrong server's answer. */
function hasFault(record: StepRecord): boolean {
  if (record.status !== 'failed') return false;
  if (record.isMisanswered || record.isIncomplete || record.hasUnansweredRequest) return true;
  if (record.steps?.some(({ status }) => status === 'failed')) return record.steps.some(hasFault);
  const failed = record.assertions.filter(({ passed, warn }) => !passed && !warn);
  if ([record.error, ...failed].some((failure) => SET_UP_FAULT.test(failure?.message ?? ''))) return true;
  if (failed.length > 0 || record.response || record.steps?.length) return false;
  // A script may throw, and a mock may wait in vain, because of what the app did.
  return record.kind !== 'script' && record.kind !== 'receive';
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

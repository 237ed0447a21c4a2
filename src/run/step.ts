import { setImmediate } from 'node:timers/promises';
import { UnknownVariable } from '../expression/errors.js';
import { evaluate, evaluateCondition } from '../expression/evaluate.js';
import { toJson } from '../expression/json.js';
import type { Value } from '../expression/value.js';
import { serviceNamedBy } from '../flow/analysis/services.js';
import { traitsOf, type Step, type StepOf } from '../flow/steps/step.js';
import { Written, type WrittenExpression } from '../flow/written.js';
import { REPORTED_BODY_LIMIT } from '../secrets/cut.js';
import { now } from '../source/clock.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { judgeAnswers } from './answers.js';
import { admitStep, budgetBodies, STEP_LIMIT } from './budget.js';
import type { FlowContext } from './context.js';
import { digest } from './digest.js';
import type { StepEnd } from './features.js';
import { pause } from './pause.js';
import { failIfStopped, pauseAfter } from './retry.js';
import { scopeOf } from './scope.js';
import { withService } from './services.js';
import {
  awaitingSnapshot,
  blankRecord,
  errorOf,
  hasFailure,
  NEVER_SET,
  roundMs,
  statusOfAll,
  writtenName,
  type StepRecord,
} from './step-record.js';
import { lenientText, placed, writtenValue } from './written.js';

const DEFAULT_ROUND_LIMIT = 100;

export interface StepOutcome {
  record: StepRecord;
  /** Whether the later steps are skipped. With `continueOnFailure`, a step fails and does not halt. */
  halts: boolean;
}

type LoopRecord = StepRecord & { steps: StepRecord[] };

/** Runs a step inside its controls. From the outside in, they are `forEach` or `while`, then `if`, then `retry`. */
export function runStep(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  if (step.skip) return Promise.resolve({ record: blankRecord(step, id, context, step.skip), halts: false });
  const service = serviceNamedBy(step);
  if (service) return withService(service, context, (inner) => runRounds(step, id, inner));
  return runRounds(step, id, context);
}

function runRounds(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  if (!step.forEach && !step.while) return runIfWanted(step, id, context);
  const loop: LoopRecord = { ...blankRecord(step, id, context), kind: 'loop', steps: [] };
  return attempt(step, loop, context, () =>
    step.while ? runWhile(step, step.while, loop, context) : runEach(step, loop, context),
  );
}

async function runEach(step: Step, loop: LoopRecord, context: FlowContext): Promise<StepEnd> {
  let halts = false;
  for (const item of await itemsOf(step, context)) {
    if (await context.variables.during(step.as ?? 'item', item, () => runRound(step, loop, context))) halts = true;
    // In cleanup, one item that cannot be removed must not leave the others behind.
    if (halts && !context.isCleanup) break;
  }
  return endOf(loop, halts, 'the list is empty');
}

async function itemsOf({ forEach = [] }: Step, context: FlowContext): Promise<Value[]> {
  const scope = scopeOf(context);
  if (!(forEach instanceof Written)) return (await writtenValue(forEach, scope)) as Value[];
  const items = await placed(forEach, evaluate, scope);
  if (Array.isArray(items)) return items;
  throw new Fault(`"forEach" needs a list, and got ${toJson(items)}`, locate(forEach.at));
}

async function runWhile(
  step: Step,
  condition: WrittenExpression,
  loop: LoopRecord,
  context: FlowContext,
): Promise<StepEnd> {
  const { limit = DEFAULT_ROUND_LIMIT } = step;
  let halts = false;
  while (!halts && (await holds(condition, context))) {
    if (loop.steps.length === limit) {
      const hint = 'Raise "limit" if the loop needs more.';
      throw new Fault(`"while" is still true after its limit of ${limit} rounds`, { ...locate(condition.at), hint });
    }
    halts = await runRound(step, loop, context);
  }
  return endOf(loop, halts, `${condition.at.text.trim()} is false`);
}

/** Runs one round of a loop, and tells whether it halts the loop. */
async function runRound(step: Step, loop: LoopRecord, context: FlowContext): Promise<boolean> {
  // A loop whose rounds never wait would block Ctrl-C, and delay the responses that other flows are timing.
  await setImmediate();
  const round = loop.steps.length + 1;
  const { record, halts } = await runIfWanted(step, digest(`${loop.id}/${round}`), context);
  if (record.name === writtenName(step)) record.name = `Round ${round}`;
  loop.steps.push(record);
  return halts || Boolean(context.breakpoint?.isReached);
}

function endOf({ steps }: LoopRecord, halts: boolean, whenEmpty: string): StepEnd {
  return { status: statusOfAll(steps), halts, skipReason: steps.length === 0 ? whenEmpty : 'every round was skipped' };
}

function runIfWanted(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  // Cleanup runs even past the limit, so that nothing is left behind.
  if (!context.isCleanup && !admitStep(context.run)) {
    const refuse = (): Promise<never> => Promise.reject(STEP_LIMIT.fault('The run'));
    return attempt(step, blankRecord(step, id, context), context, refuse).then(({ record }) => ({
      record,
      halts: true,
    }));
  }
  return step.if ? runIf(step.if, step, id, context) : attemptWithRetries(step, id, context);
}

async function runIf(condition: WrittenExpression, step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  const decision = await attempt(step, blankRecord(step, id, context), context, async () =>
    (await holds(condition, context))
      ? undefined
      : { status: 'skipped', skipReason: `${condition.at.text.trim()} is false` },
  );
  if (decision.record.status === 'passed') return attemptWithRetries(step, id, context);
  decision.record.name = await nameOf(step, context);
  return decision;
}

/** Runs the step until it passes or `retry` gives up. The record is the last attempt's, timed from the first. */
async function attemptWithRetries(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  const { run, job, defaults, signal } = context;
  const retry = step.retry ?? (traitsOf(step).isRetried ? defaults.retry : undefined);
  const name = hasTemplatedName(step) ? await nameOf(step, context) : writtenName(step);
  run.settings.onEvent?.({
    type: 'stepStarted',
    index: job.index,
    name: run.secrets.redactName(name, step.name?.at.text ?? ''),
  });

  const startedAt = now();
  for (let count = 1; ; count++) {
    const record = blankRecord(step, id, context);
    record.name = name;
    let isStopped = false;
    const call = (): Promise<StepEnd> => callRunner(step, record, context);
    const callAndAsk = async (stopIf: WrittenExpression): Promise<StepEnd> => {
      const end = await call();
      if (end.status !== 'skipped')
        isStopped = await failIfStopped(stopIf, record.assertionScope ?? scopeOf(context), record);
      return end;
    };
    const stopIf = retry?.stopIf;
    const outcome = await attempt(step, record, context, stopIf ? () => callAndAsk(stopIf) : call, startedAt);
    record.assertionScope = undefined;
    if (retry) record.attempts = count;
    const pauseMs = retry && pauseAfter(count, now() - startedAt, retry);
    if (record.status === 'failed' && !isStopped && pauseMs !== undefined) {
      if (context.breakpoint) context.breakpoint.isReached = false;
      await pause(pauseMs, signal);
      if (!signal?.aborted) continue;
      outcome.halts = true;
    }
    budgetBodies(record, run);
    return outcome;
  }
}

/** Does the work of a step, and completes its record. Whatever the work throws fails the step, on its line. */
export async function attempt(
  step: Step,
  record: StepRecord,
  context: FlowContext,
  work: () => Promise<StepEnd | undefined> | Promise<void>,
  startedAt = now(),
): Promise<StepOutcome> {
  const { run, signal, isCleanup, defaults } = context;
  let end: StepEnd = {};
  try {
    signal?.throwIfAborted();
    end = (await work()) ?? end;
  } catch (error) {
    if (isCleanup && error instanceof UnknownVariable && !record.steps?.length) end = NEVER_SET;
    else record.error = errorOf(signal?.aborted ? interruptionOf(signal) : error, step.at);
  }
  record.startMs = roundMs(startedAt - run.startedAt);
  record.durationMs = roundMs(now() - startedAt);

  const failsItself = hasFailure(record);
  record.status = failsItself ? 'failed' : (end.status ?? 'passed');
  if (record.status === 'skipped') record.skipReason = end.skipReason;
  if (record.status !== 'failed') {
    dropUnreported(record, context);
    return { record, halts: false };
  }
  if (failsItself && run.settings.appLog) record.appLog = await run.settings.appLog.since(startedAt);
  if (signal?.aborted) return { record, halts: true };
  if (failsItself || end.halts === undefined) {
    return { record, halts: !(step.continueOnFailure ?? defaults.continueOnFailure) };
  }
  // defaults.continueOnFailure has already been applied to the steps inside this one. If one of them still halted,
  // the steps around this one halt as well.
  return { record, halts: end.halts && !step.continueOnFailure };
}

const interruptionOf = ({ reason }: AbortSignal): Fault =>
  reason instanceof Fault ? reason : new Fault('Interrupted');

/** Whatever its kind, a step fails when the wrong server has answered it. */
async function callRunner<K extends Step['kind']>(
  step: StepOf<K> & { kind: K },
  record: StepRecord,
  context: FlowContext,
): Promise<StepEnd> {
  const { features } = context;
  let hasFailed = true;
  try {
    const end = await features.runners[step.kind](step, record, context);
    if (record.answers?.some(({ detour }) => detour)) await judgeAnswers(step, record, context);
    hasFailed = hasFailure(record);
    return end ?? {};
  } finally {
    const pending = features.afterAttempt(record, hasFailed, context);
    if (pending) await pending;
  }
}

/** Frees the parts of a passed or skipped step's record that no report will show. */
function dropUnreported(record: StepRecord, { run }: FlowContext): void {
  // A snapshot, or a comparison with the reference, may still fail the step when its flow has ended.
  const mayStillFail = run.comparison ? !run.comparison.isReference : awaitingSnapshot.has(record);
  const lean = run.settings.lean && !mayStillFail;
  if (lean || (record.replay?.bodySize ?? 0) > REPORTED_BODY_LIMIT) record.replay = undefined;
  if (!lean) return;
  for (const message of [record.request, record.response]) {
    if (!message) continue;
    message.headers = {};
    message.body = undefined;
  }
  record.extracted = undefined;
}

function holds(condition: WrittenExpression, context: FlowContext): Promise<boolean> {
  return placed(condition, evaluateCondition, scopeOf(context));
}

const hasTemplatedName = ({ name }: Step): boolean => name?.at.text.includes('{{') ?? false;

function nameOf(step: Step, context: FlowContext): string | Promise<string> {
  return step.name && hasTemplatedName(step) ? lenientText(step.name, scopeOf(context)) : writtenName(step);
}

import { UnknownVariable } from '../expression/errors.js';
import type { Step } from '../flow/steps/step.js';
import { Fault } from '../source/fault.js';
import type { FlowContext } from './context.js';
import { pause } from './pause.js';
import { roundMs, type StepRecord } from './message-record.js';
import { scopeOf } from './scope.js';
import { REPORTED_BODY_LIMIT } from '../secrets/cut.js';
import { blankRecord, errorOf, hasFailure, NEVER_SET, writtenName, type StepOutcome } from './step-record.js';
import { runKind, type StepEnd } from '../engine/step-kinds.js';
import { lenientText } from './written.js';

const DEFAULT_PAUSE_MS = 1000;

/** A default `retry` passes these by: they would only fail again, or multiply the attempts of the steps inside. */
const LOCAL_KINDS = ['group', 'use', 'set', 'script', 'wait'];

export function nameOf(step: Step, context: FlowContext): string | Promise<string> {
  return step.name?.at.text.includes('{{') ? lenientText(step.name, scopeOf(context)) : writtenName(step);
}

/** Runs the step until it passes or its attempts are used up. The record is the last attempt's, timed from the first. */
export async function attemptWithRetries(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  const { run, job, defaults, signal } = context;
  const retry = step.retry ?? (LOCAL_KINDS.includes(step.kind) ? undefined : defaults.retry);
  const { attempts = 1, every = DEFAULT_PAUSE_MS, backoff = 1 } = retry ?? {};
  const name = await nameOf(step, context);
  run.settings.onEvent?.({ type: 'stepStarted', index: job.index, name: run.secrets.redact(name) });

  const startedAt = performance.now();
  for (let count = 1; ; count++) {
    const record = blankRecord(step, id, context);
    record.name = name;
    const outcome = await attempt(step, record, context, () => runKind(step, record, context), startedAt);
    if (retry) record.attempts = count;
    if (record.status !== 'failed' || count === attempts) return outcome;
    await pause(every * backoff ** (count - 1), signal);
    if (signal?.aborted) return { record, halts: true };
  }
}

/** Does the work of a step, and settles its record: whatever is thrown fails the step, on its line. */
export async function attempt(
  step: Step,
  record: StepRecord,
  context: FlowContext,
  work: () => Promise<StepEnd | undefined> | Promise<void>,
  startedAt = performance.now(),
): Promise<StepOutcome> {
  const { run, signal, isCleanup, defaults } = context;
  let end: StepEnd = {};
  try {
    signal?.throwIfAborted();
    end = (await work()) ?? end;
  } catch (error) {
    if (isCleanup && error instanceof UnknownVariable && !record.steps?.length) {
      end = NEVER_SET;
    } else record.error = errorOf(signal?.aborted ? new Fault('Interrupted') : error, step.at);
  }
  record.startMs = roundMs(startedAt - run.startedAt);
  record.durationMs = roundMs(performance.now() - startedAt);

  const failsItself = hasFailure(record);
  record.status = failsItself ? 'failed' : (end.status ?? 'passed');
  if (record.status === 'skipped') record.skipReason = end.skipReason;
  if (record.status !== 'failed') {
    release(record, context);
    return { record, halts: false };
  }
  // The default has had its say on the steps inside; one that overrode it must halt the steps around it too.
  const [halts, byDefault] =
    failsItself || end.halts === undefined ? [true, defaults.continueOnFailure] : [end.halts, false];
  return { record, halts: Boolean(signal?.aborted) || (halts && !(step.continueOnFailure ?? byDefault)) };
}

/** Lets go of what no report shows of a step that did not fail. */
function release(record: StepRecord, { run }: FlowContext): void {
  const { lean } = run.settings;
  if (lean || (record.replay?.sent.body?.length ?? 0) > REPORTED_BODY_LIMIT) record.replay = undefined;
  if (!lean) return;
  for (const message of [record.request, record.response])
    if (message) [message.headers, message.body] = [{}, undefined];
  record.extracted = undefined;
}

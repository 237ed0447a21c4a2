import { HeapLimit } from '../source/heap-limit.js';
import { MB } from '../source/size.js';
import type { RunContext } from './context.js';
import { awaitingSnapshot, type StepRecord } from './step-record.js';

/** For the passed steps of a run, and as much again for the failed ones. */
const BODY_BUDGET = 16 * MB;

export const STEP_LIMIT = new HeapLimit(20_000, 'steps', 'Use fewer rows or rounds, split the run with --shard');

interface Spent {
  steps: number;
  passedBodies: number;
  failedBodies: number;
}

const spending = new WeakMap<RunContext, Spent>();

/** Starts to count for a run that keeps the record of every step until its end. */
export function startBudget(run: RunContext): void {
  spending.set(run, { steps: 0, passedBodies: 0, failedBodies: 0 });
}

export const isOverStepLimit = (run: RunContext): boolean => !STEP_LIMIT.allows(spending.get(run)?.steps ?? 0);

/** Counts a step, and tells whether the run has room for its record. */
export function admitStep(run: RunContext): boolean {
  const spent = spending.get(run);
  if (spent) spent.steps++;
  return !isOverStepLimit(run);
}

/** Takes the bodies and extracted values out of a finished step's record once the run's budget for them is spent. */
export function budgetBodies(record: StepRecord, run: RunContext): void {
  const spent = spending.get(run);
  if (!spent) return;
  const { request, response, replay, bodyEvidence, extracted = {} } = record;
  const texts = [
    request?.body,
    response?.body,
    bodyEvidence?.excerpt?.text,
    bodyEvidence?.end?.text,
    ...Object.values(extracted),
  ];
  const size = texts.reduce((sum, text) => sum + (text?.length ?? 0), replay?.bodySize ?? 0);
  const mayStillFail = run.comparison ? !run.comparison.isReference : awaitingSnapshot.has(record);
  // A step that may still fail can use half of the failed steps' budget too, which leaves room for those that do fail.
  if (record.status !== 'failed' && spent.passedBodies + size <= BODY_BUDGET) spent.passedBodies += size;
  else if (spent.failedBodies + size <= (record.status === 'failed' ? BODY_BUDGET : mayStillFail ? BODY_BUDGET / 2 : 0))
    spent.failedBodies += size;
  else dropBodies(record);
}

function dropBodies(record: StepRecord): void {
  for (const message of [record.request, record.response]) {
    if (message?.body !== undefined) Object.assign(message, { body: undefined, bodyCut: true });
  }
  record.extracted = undefined;
  if (record.replay?.bodySize) record.replay = undefined;
  record.bodyEvidence &&= { fields: record.bodyEvidence.fields };
}

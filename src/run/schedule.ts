import { toJson } from '../expression/json.js';
import { keep, TEXT_LIMIT } from '../secrets/cut.js';
import { requireAnswersFromTargets } from './answers.js';
import { isOverStepLimit, startBudget } from './budget.js';
import type { FlowContext, RunContext } from './context.js';
import type { Features } from './features.js';
import { runCleanup, runSteps } from './flow.js';
import { startIteration } from './iterations.js';
import { findLateProblems, hasLateChecks } from './late-checks.js';
import { lanesOf, type Job } from './plan.js';
import { redactFlow } from './redact.js';
import type { DataRow, FlowResult } from './result.js';
import { startJob } from './start.js';
import { roundMs, statusOfAll, type FlowRecord, type StepRecord } from './step-record.js';
import { now } from '../source/clock.js';

export const DEFAULT_CONCURRENCY = 8;

/** Runs jobs side by side, and gives their redacted results in the jobs' order. */
export async function runJobs(jobs: Job[], run: RunContext, features: Features): Promise<FlowResult[]> {
  const { concurrency = DEFAULT_CONCURRENCY, bail, signal, onEvent } = run.settings;
  const { secrets, postponed } = run;
  const records: FlowRecord[] = [];
  const announced = new Map<number, { flow: FlowResult; secretCount: number }>();
  let hasFailed = false;
  startBudget(run);

  function finish(index: number): void {
    if (!onEvent) return;
    const flow = redactFlow(records[index] as FlowRecord, secrets);
    announced.set(index, { flow, secretCount: secrets.count });
    onEvent({ type: 'flowFinished', index, flow });
  }

  async function take(job: Job): Promise<void> {
    const { index, flow, file, row } = job;
    const skipReason =
      flow.skip ||
      (signal?.aborted && 'the run was interrupted') ||
      (bail && hasFailed && 'an earlier flow failed') ||
      (hasFailed && isOverStepLimit(run) && 'the run is over its limit of steps');
    if (!skipReason) onEvent?.({ type: 'flowStarted', index, name: secrets.redactName(flow.name), file, row });
    const record = (records[index] = skipReason ? skippedJob(job, skipReason) : await runJob(job, run, features));
    hasFailed ||= record.status === 'failed';
    if (!postponed.some((entry) => entry.job === job)) finish(index);
  }

  // The workers draw from one iterator, so each lane goes to one of them.
  const lanes = lanesOf(jobs).values();
  const work = async (): Promise<void> => {
    for (const lane of lanes) for (const job of lane) await take(job);
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, jobs.length) }, work));

  for (let entry = postponed.pop(); entry; entry = postponed.pop()) {
    const { job, cleanUp } = entry;
    addCleanup(records[job.index] as FlowRecord, await cleanUp());
    if (!postponed.some((other) => other.job === job)) finish(job.index);
  }

  if (run.settings.onRevealed) {
    const given = secrets.onlyGiven();
    run.settings.onRevealed(records.map((record) => redactFlow(record, given)));
  }

  // A secret that a later flow found may appear in an earlier flow's responses, which then need redacting again.
  return records.map((record, index) => {
    const earlier = announced.get(index);
    return earlier?.secretCount === secrets.count ? earlier.flow : redactFlow(record, secrets);
  });
}

/** Runs a job, and again from its start while it fails and reruns are left. */
export function runJob(job: Job, run: RunContext, features: Features): Promise<FlowRecord> {
  return (run.settings.retries ? runWithReruns : runOnce)(job, run, features);
}

async function runWithReruns(job: Job, run: RunContext, features: Features): Promise<FlowRecord> {
  const { retries = 0, signal } = run.settings;
  const startedAt = now();
  let record = await runOnce(job, run, features);
  const failedAttempts = [{ attempt: 1, steps: record.steps }];
  const { data } = record;
  for (let attempts = 2; record.status === 'failed' && attempts <= retries + 1 && !signal?.aborted; attempts++) {
    const rerun = await runOnce(job, run, features);
    // A rerun that checked nothing does not take back a failure.
    if (rerun.status !== 'skipped') record = rerun;
    if (rerun.status === 'failed') failedAttempts.push({ attempt: attempts, steps: rerun.steps });
    record =
      record.status === 'passed' ? { ...record, attempts, flaky: true, failedAttempts, data } : { ...record, attempts };
  }
  return { ...record, durationMs: roundMs(now() - startedAt) };
}

async function runOnce(job: Job, run: RunContext, features: Features): Promise<FlowRecord> {
  const startedAt = now();
  const context: FlowContext = Object.assign(await startJob(job, run), { features });
  startIteration(context);
  const record = skippedJob(job);
  try {
    const steps = await runSteps(context);
    requireAnswersFromTargets(steps);
    run.comparison?.afterSteps(steps, context);
    const reportLateProblems = hasLateChecks(steps) ? await findLateProblems(steps) : undefined;
    const cleanup = job.flow.cleanup.length > 0 ? await runCleanup(context) : [];
    reportLateProblems?.();
    const pending = features.afterFlow(steps.concat(cleanup), context);
    if (pending) await pending;
    record.steps = steps;
    record.status = statusOfAll(steps);
    if (record.status === 'skipped') record.skipReason = 'every step was skipped';
    addCleanup(record, cleanup);
    if (record.status === 'failed') record.data = rowOf(context);
  } finally {
    if (!context.resources.isEmpty) await context.resources.close();
  }
  record.durationMs = roundMs(now() - startedAt);
  return record;
}

function rowOf({ job, row = {}, run }: FlowContext): DataRow | undefined {
  const { file, line } = job.data ?? {};
  if (file === undefined || line === undefined) return undefined;
  const values = Object.entries(row).map(
    ([name, value]) => [name, keep(toJson(value), TEXT_LIMIT, run.secrets)] as const,
  );
  return { file, line, values: Object.fromEntries(values) };
}

/** Cleanup can fail a flow, and cannot pass one. */
function addCleanup(record: FlowRecord, cleanup: StepRecord[]): void {
  record.steps = record.steps.concat(cleanup);
  if (statusOfAll(cleanup) === 'failed')
    Object.assign(record, { status: 'failed', skipReason: undefined, flaky: undefined });
}

function skippedJob({ flow: { name, tags, collection }, file, part, row }: Job, skipReason?: string): FlowRecord {
  return {
    name,
    file,
    part,
    row,
    collection: collection && true,
    tags,
    status: 'skipped',
    skipReason,
    durationMs: 0,
    steps: [],
  };
}

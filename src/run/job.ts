import type { RunContext } from './context.js';
import { runCleanup, runSteps } from './flow.js';
import type { Job } from './plan.js';
import { roundMs, type FlowRecord, type StepRecord } from './message-record.js';
import { startJob } from './start.js';
import { statusOfAll } from './step-record.js';

export function skippedJob({ flow: { name, tags }, file, part, row }: Job, skipReason?: string): FlowRecord {
  return { name, file, part, row, tags, status: 'skipped', skipReason, durationMs: 0, steps: [] };
}

/** Runs a job, and again from its start while it fails and reruns are left. */
export async function runJob(job: Job, run: RunContext): Promise<FlowRecord> {
  const { retries = 0, signal } = run.settings;
  const startedAt = performance.now();
  let record = await runOnce(job, run);
  for (let attempts = 2; record.status === 'failed' && attempts <= retries + 1 && !signal?.aborted; attempts++) {
    const rerun = await runOnce(job, run);
    // A rerun that checked nothing does not take back a failure.
    if (rerun.status !== 'skipped') record = rerun;
    Object.assign(record, { attempts, flaky: record.status === 'passed' || undefined });
  }
  return { ...record, durationMs: roundMs(performance.now() - startedAt) };
}

async function runOnce(job: Job, run: RunContext): Promise<FlowRecord> {
  const context = await startJob(job, run);
  try {
    const steps = await runSteps(context);
    const status = statusOfAll(steps);
    const record = { ...skippedJob(job, status === 'skipped' ? 'every step was skipped' : undefined), status, steps };
    return withCleanup(record, await runCleanup(context));
  } finally {
    await context.resources.close();
  }
}

/** Cleanup can fail a flow, and cannot pass one. */
export function withCleanup(record: FlowRecord, cleanup: StepRecord[]): FlowRecord {
  const steps = [...record.steps, ...cleanup];
  if (statusOfAll(cleanup) !== 'failed') return { ...record, steps };
  return { ...record, steps, status: 'failed', skipReason: undefined, flaky: undefined };
}

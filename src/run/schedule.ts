import type { RunContext } from './context.js';
import { runJob, skippedJob, withCleanup } from './job.js';
import { lanesOf, type Job } from './plan.js';
import type { FlowRecord } from './message-record.js';
import type { FlowResult } from './result.js';
import { redactFlow } from './redact.js';

export const DEFAULT_CONCURRENCY = 8;

/** Runs jobs side by side, and gives their redacted results in the jobs' order. */
export async function runJobs(jobs: Job[], run: RunContext): Promise<FlowResult[]> {
  const { concurrency = DEFAULT_CONCURRENCY, bail, signal, onEvent } = run.settings;
  const { secrets, postponed } = run;
  const records: FlowRecord[] = [];
  const announced = new Map<number, { flow: FlowResult; secretCount: number }>();
  let hasFailed = false;

  function finish(index: number): void {
    if (!onEvent) return;
    const flow = redactFlow(records[index] as FlowRecord, secrets);
    announced.set(index, { flow, secretCount: secrets.count });
    onEvent({ type: 'flowFinished', index, flow });
  }

  async function take(job: Job): Promise<void> {
    const { index, flow, file, row } = job;
    const skipReason =
      flow.skip || (signal?.aborted && 'the run was interrupted') || (bail && hasFailed && 'an earlier flow failed');
    if (!skipReason) onEvent?.({ type: 'flowStarted', index, name: secrets.redact(flow.name), file, row });
    const record = (records[index] = skipReason ? skippedJob(job, skipReason) : await runJob(job, run));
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
    records[job.index] = withCleanup(records[job.index] as FlowRecord, await cleanUp());
    if (!postponed.some((other) => other.job === job)) finish(job.index);
  }

  // A secret that a later flow found may stand in an earlier one's responses.
  return records.map((record, index) => {
    const earlier = announced.get(index);
    return earlier?.secretCount === secrets.count ? earlier.flow : redactFlow(record, secrets);
  });
}

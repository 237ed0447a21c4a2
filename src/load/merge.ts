import type { LoadResult } from '../run/load.js';
import type { RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { formatDuration } from '../source/duration.js';
import { mergeCounts, sumOf } from './counts.js';
import { durationOf } from './stages.js';
import { judgeLoad } from './verdict.js';

/** Shards may start this share of the run's duration apart without a warning. */
const TOLERATED_SPREAD = 0.1;

/** Completes the merge of a load run's shards: adds up their counts, and judges the sum. */
export async function withMergedLoad(merged: RunResult, reports: RunResult[]): Promise<RunResult> {
  const shards = reports.filter((report): report is RunResult & { load: LoadResult } => report.load !== undefined);
  const [first] = shards;
  if (!first) return merged;
  const starts = shards.map(({ startedAt }) => Date.parse(startedAt));
  const spreadMs = Math.max(...starts) - Math.min(...starts);
  const counts = mergeCounts(shards.map(({ load }) => load));
  const threads = sumOf(shards, ({ load }) => load.threads);
  // Shards that ran one after another did not add up to the rate, so the time counts from the first start.
  const verdict = await judgeLoad({ ...first.load, ...counts, threads, elapsedMs: counts.elapsedMs + spreadMs }, false);

  // What each shard said about its own part is replaced by what is said about the whole.
  const partial = await Promise.all(shards.map(({ load, shard }) => judgeLoad(load, shard !== undefined)));
  const replaced = new Set(partial.flatMap(({ diagnostics }) => diagnostics.map(({ message }) => message)));
  const diagnostics: Diagnostic[] = merged.diagnostics.filter(({ message }) => !replaced.has(message));
  if (spreadMs > durationOf(first.load.stages) * TOLERATED_SPREAD) {
    const message = `The shards started ${formatDuration(spreadMs)} apart, so the target did not get the full load throughout`;
    diagnostics.push({
      message,
      hint: 'A threshold on "rate" fails a run whose shards overlap too little.',
      warn: true,
    });
  }
  const unrun = reports.length > shards.length;
  const isBroken = merged.status === 'error' || unrun;
  return {
    ...merged,
    ...verdict,
    ...(isBroken && { status: 'error', message: merged.message ?? 'Not every shard ran its load' }),
    diagnostics: [...diagnostics, ...verdict.diagnostics],
  };
}

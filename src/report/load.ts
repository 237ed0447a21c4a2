// The words and tables of a load run, as plain text that each report escapes in its own way.
import type { LoadResult, LoadStage, LoadThreshold, RequestCounts } from '../run/load.js';
import type { RunResult } from '../run/result.js';
import { formatDuration } from '../source/duration.js';
import { plural } from './names.js';

export const formatNumber = (value: number): string => String(Number(value.toFixed(value < 100 ? 2 : 0)));

export function formatLatency(milliseconds: number | undefined): string {
  if (milliseconds === undefined) return '-';
  return `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
}

export function loadHeadline(load: LoadResult, { status, diagnostics }: RunResult): string {
  const { journeys, rate, total } = load;
  const faults = diagnostics.filter(({ warn }) => !warn);
  const more = faults.length > 1 ? ` (and ${faults.length - 1} more)` : '';
  if (status === 'failed') return `Load failed: ${faults[0]?.message.split('\n')[0] ?? 'see the report'}${more}`;
  const failed = journeys.failed > 0 ? `, ${journeys.failed} failed` : '';
  const ended = plural(journeys.passed + journeys.failed, 'journey');
  return `Load passed: ${ended} at ${formatNumber(rate)}/s${failed}, p95 ${formatLatency(total.p95)}`;
}

function describeStage({ rate, users = 0, durationMs, ramp }: LoadStage): string {
  const level = rate === undefined ? plural(users, 'user') : `${formatNumber(rate)}/s`;
  return ramp ? `to ${level} over ${formatDuration(durationMs)}` : `${level} for ${formatDuration(durationMs)}`;
}

const describeThreshold = ({ text, passed }: LoadThreshold): string =>
  `${text} (${passed === undefined ? 'judged in the merge' : passed ? 'held' : 'broken'})`;

export function loadFacts(load: LoadResult): [name: string, value: string][] {
  const { scenario, stages, journeys, rate, threads, busy, thresholds, failures } = load;
  const counts = [
    `${journeys.passed} passed`,
    journeys.failed > 0 && `${journeys.failed} failed`,
    journeys.skipped > 0 && `${journeys.skipped} skipped`,
    journeys.dropped > 0 && `${journeys.dropped} not started`,
  ];
  return [
    ['Load', (scenario === undefined ? '' : `${scenario}: `) + stages.map(describeStage).join(', then ')],
    ['Journeys', `${counts.filter(Boolean).join(', ')} (${formatNumber(rate)}/s)`],
    ['Generator', `${plural(threads, 'thread')}, ${Math.round(busy * 100)}% busy`],
    ...thresholds.map((threshold): [string, string] => ['Threshold', describeThreshold(threshold)]),
    ...failures.map(({ kind, count }): [string, string] => ['Failures', `${count} at ${kind}`]),
  ];
}

/** A heading, a row for each step, and one for all of them. */
export function loadTable({ steps, total }: LoadResult): string[][] {
  const row = (name: string, { requests, failed, p50, p90, p95, p99, max }: RequestCounts): string[] => [
    name,
    String(requests),
    String(failed),
    ...[p50, p90, p95, p99, max].map(formatLatency),
  ];
  const isAmbiguous = (name: string): boolean => steps.filter((step) => step.name === name).length > 1;
  return [
    ['Step', 'Requests', 'Failed', 'p50', 'p90', 'p95', 'p99', 'max'],
    ...steps.map((step) => row(isAmbiguous(step.name) ? `${step.name} (${step.file}:${step.line})` : step.name, step)),
    row('All requests', total),
  ];
}

import type { Histogram, LoadCounts, Percentiles, RequestCounts } from '../run/load.js';
import { emptyHistogram, mergeHistograms, percentilesOf } from './histogram.js';

/** How many kinds of failure keep their first journey. */
export const MOST_KINDS = 20;

export const noRequests = (): RequestCounts => ({ requests: 0, failed: 0, histogram: emptyHistogram() });

export const sumOf = <T>(items: T[], read: (item: T) => number): number =>
  items.reduce((sum, item) => sum + read(item), 0);

export const endedJourneys = ({ journeys }: LoadCounts): number => journeys.passed + journeys.failed;

function groupsOf<T>(items: T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

function latencyOf(parts: { histogram: Histogram }[]): Percentiles & { histogram: Histogram } {
  const histogram = mergeHistograms(parts.map((part) => part.histogram));
  return { ...percentilesOf(histogram), histogram };
}

export function mergeRequests(parts: RequestCounts[]): RequestCounts {
  const requests = sumOf(parts, (part) => part.requests);
  return { requests, failed: sumOf(parts, (part) => part.failed), ...latencyOf(parts) };
}

/** Adds up what threads or shards counted, and works out the percentiles. */
export function mergeCounts(parts: LoadCounts[]): LoadCounts {
  const journeys = (outcome: keyof LoadCounts['journeys']): number => sumOf(parts, (part) => part.journeys[outcome]);
  const steps = groupsOf(
    parts.flatMap((part) => part.steps),
    ({ file, line, column, name }) => [file, line, column, name].join('\n'),
  );
  const failures = groupsOf(
    parts.flatMap((part) => part.failures),
    ({ kind }) => kind,
  );
  const intervals = Math.max(...parts.map(({ timeline }) => timeline.length));
  return {
    elapsedMs: Math.max(...parts.map(({ elapsedMs }) => elapsedMs)),
    journeys: {
      passed: journeys('passed'),
      failed: journeys('failed'),
      skipped: journeys('skipped'),
      dropped: journeys('dropped'),
      late: journeys('late'),
    },
    total: mergeRequests(parts.map(({ total }) => total)),
    steps: steps.map((group) => {
      const { name, file, line, column } = group[0];
      return { name, file, line, column, ...mergeRequests(group) };
    }),
    timeline: Array.from({ length: intervals }, (_, index) => {
      const group = parts.flatMap(({ timeline }) => timeline[index] ?? []);
      const failed = sumOf(group, (interval) => interval.failed);
      return { journeys: sumOf(group, (interval) => interval.journeys), failed, ...latencyOf(group) };
    }),
    failures: failures
      .map((group) => ({ ...group[0], count: sumOf(group, ({ count }) => count) }))
      .sort((a, b) => b.count - a.count)
      .slice(0, MOST_KINDS),
    busy: Math.max(...parts.map(({ busy }) => busy)),
    idleFlows: (parts[0]?.idleFlows ?? []).filter((file) => parts.every(({ idleFlows }) => idleFlows.includes(file))),
    problems: [...new Set(parts.flatMap(({ problems }) => problems))],
  };
}

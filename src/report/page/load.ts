import type { LoadInterval, LoadResult } from '../../run/load.js';
import { formatDuration } from '../../source/duration.js';
import { formatLatency, formatNumber, loadFacts, loadTable } from '../load.js';
import { chart } from './chart.js';
import { fill, pairs, tag } from './dom.js';

export function loadSection(load: LoadResult): HTMLElement {
  const { timeline, intervalMs, stages } = load;
  const plannedMs = stages.reduce((sum, { durationMs }) => sum + durationMs, 0);
  // The plan may end within an interval, whose rate would otherwise look like a drop.
  const secondsIn = (index: number): number =>
    (index * intervalMs < plannedMs ? Math.min(intervalMs, plannedMs - index * intervalMs) : intervalMs) / 1000;
  const overTime = (
    title: string,
    read: (interval: LoadInterval, index: number) => number | undefined,
    format: (value: number) => string,
  ): HTMLElement => {
    const points = timeline.map((interval, index) => ({
      at: formatDuration((index + 1) * intervalMs),
      value: read(interval, index),
      failed: interval.failed > 0,
    }));
    return chart(title, points, format, (at) => at);
  };
  const rows = loadTable(load).map((cells, index) =>
    tag('tr', '', ...cells.map((cell) => tag(index === 0 ? 'th' : 'td', '', cell))),
  );
  const charts = [
    overTime('Journeys a second', ({ journeys }, index) => journeys / secondsIn(index), formatNumber),
    overTime('Latency, p50', ({ p50 }) => p50, formatLatency),
    overTime('Latency, p95', ({ p95 }) => p95, formatLatency),
    overTime('Failed journeys', ({ failed }) => failed, String),
  ];
  return tag(
    'section',
    'cards',
    tag('h2', '', 'Load'),
    tag(
      'article',
      'card',
      pairs(loadFacts(load)),
      fill(tag('table', ''), rows),
      ...(timeline.length > 0 ? charts : []),
    ),
  );
}

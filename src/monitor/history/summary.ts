import type { FlowResult } from '../../run/result.js';
import type { FlowHistory, MetricHistory, StepHistory } from '../../run/history-summary.js';
import { percentiles } from './percentile.js';
import { everyStep } from '../../run/step-durations.js';
import { totalsOf, TREND_POINTS, type Series } from './series.js';

function stepHistories(flow: FlowResult, { steps }: Series): StepHistory[] {
  const names = new Map(everyStep(flow.steps).map(({ id, name }) => [id, name]));
  return Array.from(names, ([id, name]) => {
    const durations = steps.get(id)?.durations ?? [];
    return { id, name, runs: durations.length, ...(durations.length > 0 && percentiles(durations)) };
  });
}

function metricHistories({ metrics, metricNames }: Series): MetricHistory[] {
  return [...new Set([...metricNames.passing, ...metricNames.latest])].flatMap((name) => {
    const points = metrics.get(name) ?? [];
    const values = points.map(({ value }) => value);
    const last = values.at(-1);
    return last === undefined ? [] : { name, last, ...percentiles(values), trend: points.slice(-TREND_POINTS) };
  });
}

export function flowHistory(flow: FlowResult, series: Series): FlowHistory {
  return {
    name: flow.name,
    file: flow.file,
    part: flow.part,
    row: flow.row,
    ...totalsOf([...series.days.values()]),
    trend: [...series.trend],
    steps: stepHistories(flow, series),
    metrics: metricHistories(series),
  };
}

import { flowKey, type FlowResult } from '../../run/result.js';
import type { FlowHistory, MetricHistory, Percentiles, StepHistory } from '../../run/history-summary.js';
import { percentiles } from './percentile.js';
import { everyStep, own, type FlowRecord, type RunRecord } from './record.js';

const TREND_POINTS = 60;

/** A run in which the target was down has nothing but its time. */
type Sample = { at: string } & Partial<FlowRecord>;

function samplesOf(flow: FlowResult, records: RunRecord[]): Sample[] {
  const key = flowKey(flow);
  const samples: Sample[] = [];
  for (const { at, down, flows } of records) {
    const record = own(flows, key);
    if (record || (down && samples.length > 0)) samples.push({ at, ...record });
  }
  return samples;
}

const spread = (durations: number[]): Percentiles => (durations.length > 0 ? percentiles(durations) : {});

function stepHistories(flow: FlowResult, samples: Sample[]): StepHistory[] {
  const names = new Map(everyStep(flow.steps).map(({ id, name }) => [id, name]));
  return Array.from(names, ([id, name]) => {
    const durations = samples.flatMap(({ steps = {} }) => own(steps, id) ?? []);
    return { id, name, runs: durations.length, ...spread(durations) };
  });
}

function metricHistories(samples: Sample[]): MetricHistory[] {
  const latest = samples.findLast(({ passed }) => passed)?.metrics;
  return Object.entries({ ...latest, ...samples.at(-1)?.metrics }).map(([name, last]) => {
    const points = samples.flatMap(({ at, metrics = {} }) => {
      const value = own(metrics, name);
      return value === undefined ? [] : [{ at, value }];
    });
    const values = points.map(({ value }) => value);
    return { name, last: values.at(-1) ?? last, ...percentiles(values), trend: points.slice(-TREND_POINTS) };
  });
}

export function flowHistory(flow: FlowResult, records: RunRecord[]): FlowHistory {
  const samples = samplesOf(flow, records);
  const passing = samples.filter(({ passed }) => passed);
  return {
    name: flow.name,
    file: flow.file,
    part: flow.part,
    row: flow.row,
    runs: samples.length,
    passed: passing.length,
    ...spread(passing.flatMap(({ durationMs }) => durationMs ?? [])),
    trend: samples.slice(-TREND_POINTS).map(({ at, passed = false, durationMs }) => ({ at, passed, durationMs })),
    steps: stepHistories(flow, samples),
    metrics: metricHistories(samples),
  };
}

import { addValue, bucketed, percentilesOf, type Distribution } from './distribution.js';
import type { Percentiles } from '../../run/history-summary.js';
import type { FlowRecord, StoredSeries } from './record.js';

export const TREND_POINTS = 60;
export const KEPT_SAMPLES = 100;
const KEPT_OUTAGES = 20;
/** A script can make up a new metric name at each run. */
const KEPT_NAMES = 1000;

export interface Day {
  runs: number;
  passed: number;
  /** Of the runs that passed. */
  durations: Distribution;
}

/** What the history knows of one flow at one location. Every list is oldest first. */
export interface Series {
  key: string;
  location?: string;
  name?: string;
  /** By the date in UTC. */
  days: Map<string, Day>;
  trend: StoredSeries['trend'];
  outages: StoredSeries['outages'];
  /** By the step's id: when it last passed, and its durations. */
  steps: Map<string, { at: string; durations: number[] }>;
  metrics: Map<string, { at: string; value: number }[]>;
  /** The metrics that the latest passing run set, and those that the latest run set. */
  metricNames: StoredSeries['metricNames'];
}

export const dateOf = (time: string | number): string => new Date(time).toISOString().slice(0, 10);

export const emptySeries = (key: string, location?: string): Series => ({
  key,
  location,
  days: new Map(),
  trend: [],
  outages: [],
  steps: new Map(),
  metrics: new Map(),
  metricNames: { passing: [], latest: [] },
});

function pushCapped<T>(list: T[], item: T, most: number): void {
  if (list.push(item) > most) list.shift();
}

/** Keeps a map in the order of last use, so that the names to forget come first. */
function setLast<T>(map: Map<string, T>, name: string, value: T): void {
  map.delete(name);
  map.set(name, value);
}

/** Counts a run. One without a record failed because the target was down. */
export function addRun(series: Series, at: string, record?: FlowRecord): void {
  const { passed = false, durationMs, name = series.name, steps = {}, metrics = {} } = record ?? {};
  series.name = name;

  const date = dateOf(at);
  const day = series.days.get(date) ?? { runs: 0, passed: 0, durations: new Map<number, number>() };
  series.days.set(date, day);
  day.runs += 1;
  day.passed += Number(passed);
  if (passed && durationMs !== undefined) addValue(day.durations, durationMs);
  pushCapped(series.trend, { at, passed, durationMs }, TREND_POINTS);

  const open = series.outages.find(({ until }) => until === undefined);
  if (passed && open) open.until = at;
  if (!passed && !open) pushCapped(series.outages, { since: at }, KEPT_OUTAGES);

  for (const [id, duration] of Object.entries(steps)) {
    const durations = series.steps.get(id)?.durations ?? [];
    durations.push(duration);
    setLast(series.steps, id, { at, durations });
  }
  for (const [metric, value] of Object.entries(metrics)) {
    const points = series.metrics.get(metric) ?? [];
    points.push({ at, value });
    setLast(series.metrics, metric, points);
  }
  const latest = Object.keys(metrics);
  series.metricNames = { latest, passing: passed ? latest : series.metricNames.passing };
}

/** Forgets what happened before the date `oldest`. */
export function expire(series: Series, oldest: string): void {
  const isKept = (time: string): boolean => dateOf(time) >= oldest;
  series.days = new Map([...series.days].filter(([date]) => date >= oldest));
  series.trend = series.trend.filter(({ at }) => isKept(at));
  series.outages = series.outages.filter(({ until }) => until === undefined || isKept(until));
  series.steps = new Map([...series.steps].filter(([, { at }]) => isKept(at)));
  series.metrics = new Map([...series.metrics].filter(([, points]) => points.some(({ at }) => isKept(at))));
}

export function totalsOf(days: Day[]): Percentiles & { runs: number; passed: number } {
  return {
    runs: days.reduce((sum, { runs }) => sum + runs, 0),
    passed: days.reduce((sum, { passed }) => sum + passed, 0),
    ...percentilesOf(days.map(({ durations }) => durations)),
  };
}

/** The series as a file holds it, in a size that does not depend on the number of runs. */
export function storeSeries({ key, name, days, trend, outages, steps, metrics, metricNames }: Series): StoredSeries {
  const stepNames = Math.max(KEPT_NAMES, [...steps.values()].filter(({ at }) => at === trend.at(-1)?.at).length);
  return {
    key,
    name,
    days: Array.from(days, ([date, day]) => ({ date, ...day, durations: [...bucketed(day.durations)] })),
    trend,
    outages,
    steps: [...steps]
      .slice(-stepNames)
      .map(([id, { at, durations }]) => ({ id, at, durations: durations.slice(-KEPT_SAMPLES) })),
    metrics: [...metrics]
      .slice(-KEPT_NAMES)
      .map(([metric, points]) => ({ name: metric, points: points.slice(-KEPT_SAMPLES) })),
    metricNames,
  };
}

export function restoreSeries(stored: StoredSeries, location?: string): Series {
  return {
    ...stored,
    location,
    days: new Map(stored.days.map(({ date, durations, ...day }) => [date, { ...day, durations: new Map(durations) }])),
    steps: new Map(stored.steps.map(({ id, ...step }) => [id, step])),
    metrics: new Map(stored.metrics.map(({ name, points }) => [name, points])),
  };
}

import type { FlowResult } from '../../run/result.js';
import { dateOf, totalsOf, type Series } from '../history/series.js';
import { DAY_MS, KEPT_DAYS } from '../history/totals.js';

/** A flow is `stale` when others have run on without it, as after it was renamed or deleted. It is `late` when a monitor runs it, and its last pass is too old to go by. */
export type State = 'down' | 'late' | 'up' | 'stale';

/** A running monitor knows which flows it checks and how often, so its page need not wait for one to go stale. */
export interface Watching {
  location?: string;
  /** By `flowKey`. `last` is how the latest run ended, if one has since the files were read. */
  flows: Map<string, { everyMs: number; last?: FlowResult['status'] }>;
}

type Figures = ReturnType<typeof totalsOf>;

export interface FlowStatus {
  key: string;
  name: string;
  location?: string;
  state: State;
  lastRun: number;
  week: Figures;
  all: Figures;
  /** One for each of the days that the history keeps, oldest first. */
  days: ({ date: string } & Figures)[];
  outages: Series['outages'];
  /** Where the flow's state is the verdict of a merge, what each location saw. */
  byLocation: FlowStatus[];
}

const STATE_ORDER: State[] = ['down', 'late', 'up', 'stale'];
const MISSED_RUNS = 3;
/** Leaves room for a request's time limit and a rerun, where the interval is short. */
const GRACE_MS = 60_000;

const runTimes = ({ trend }: Series): number[] => trend.map(({ at }) => Date.parse(at));

function stateOf(series: Series, newestRun: number): State {
  const times = runTimes(series);
  const longestPause = Math.max(0, ...times.map((time, index) => time - (times[index - 1] ?? time)));
  if (newestRun - (times.at(-1) ?? 0) > Math.max(DAY_MS, MISSED_RUNS * longestPause)) return 'stale';
  return series.trend.at(-1)?.passed ? 'up' : 'down';
}

function watchedStateOf({ key, location, trend }: Series, watching: Watching, now: number): State {
  const watched = location === watching.location ? watching.flows.get(key) : undefined;
  const latest = trend.at(-1);
  if (!watched || !latest) return 'stale';
  if (!latest.passed) return 'down';
  const usualMs = watched.everyMs + (latest.durationMs ?? 0);
  if (now - Date.parse(latest.at) <= MISSED_RUNS * usualMs + GRACE_MS) return 'up';
  return watched.last === 'skipped' ? 'stale' : 'late';
}

/** How many of a monitor's flows have yet to end a run, and so are not listed. */
export function countUnlisted(listed: FlowStatus[], watching?: Watching): number {
  const own = listed
    .flatMap((flow) => [flow, ...flow.byLocation])
    .filter(({ location }) => location === watching?.location);
  const keys = new Set(own.map(({ key }) => key));
  return [...(watching?.flows ?? [])].filter(([key, { last }]) => !keys.has(key) && last !== 'skipped').length;
}

const inPageOrder = (a: FlowStatus, b: FlowStatus): number =>
  STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) ||
  a.name.localeCompare(b.name, 'en', { numeric: true }) ||
  (a.location ?? '').localeCompare(b.location ?? '', 'en');

/** A merge records a flow's verdict and what its locations saw at one time. Only the verdict counts as the flow's state. */
function withLocationsNested(statuses: FlowStatus[]): FlowStatus[] {
  const verdicts = new Map(statuses.filter(({ location }) => !location).map((flow) => [flow.key, flow]));
  const merged = new Set(
    statuses
      .filter(({ key, location, lastRun }) => location && verdicts.get(key)?.lastRun === lastRun)
      .map(({ key }) => key),
  );
  const listed: FlowStatus[] = [];
  for (const flow of statuses.toSorted(inPageOrder)) {
    const verdict = verdicts.get(flow.key);
    if (flow.location && merged.has(flow.key)) verdict?.byLocation.push(flow);
    else listed.push(flow);
  }
  return listed;
}

/** The flows as the page lists them: those that are down come first. */
export function flowStatuses(allSeries: Series[], now: number, watching?: Watching): FlowStatus[] {
  const dates = Array.from({ length: KEPT_DAYS }, (_, index) => dateOf(now - (KEPT_DAYS - 1 - index) * DAY_MS));
  const newestRun = allSeries.reduce((newest, series) => Math.max(newest, ...runTimes(series)), 0);
  const statuses = allSeries.map((series): FlowStatus => {
    const during = (some: string[]): Figures => totalsOf(some.flatMap((date) => series.days.get(date) ?? []));
    return {
      key: series.key,
      name: series.name ?? series.key,
      location: series.location,
      state: watching ? watchedStateOf(series, watching, now) : stateOf(series, newestRun),
      lastRun: runTimes(series).at(-1) ?? 0,
      week: during(dates.slice(-7)),
      all: totalsOf([...series.days.values()]),
      days: dates.map((date) => ({ date, ...during([date]) })),
      outages: series.outages,
      byLocation: [],
    };
  });
  return withLocationsNested(statuses);
}

import { flowKey, type FlowResult, type LocationRow, type RunResult } from '../../run/result.js';
import type { Outage } from '../../run/history-summary.js';
import type { Told } from '../alerts/told.js';
import { flowsWithVerdict } from '../outages.js';
import { flowTitle } from '../../report/names.js';
import { everyStep, rounded, stepDurations } from '../../run/step-durations.js';

export const HISTORY_VERSION = 1;

/** One line of a history file. */
export interface RunRecord {
  version: typeof HISTORY_VERSION;
  at: string;
  location?: string;
  /** No flow could run, through no fault of the files. */
  down?: true;
  /** By `flowKey`. Skipped flows are left out. */
  flows: Record<string, FlowRecord>;
  /** In a run that was merged from several locations, the flows as each of them saw them. */
  locations?: Record<string, Record<string, FlowRecord>>;
  /** What is down at this location after this run. */
  outages: Outage[];
  /** For each of the config's alerts in turn, the outages that it has been told of. */
  alerted?: Told;
  /** The line is no run, and stands for earlier ones. An empty summary only carries `outages` and `alerted`. */
  summary?: { runs?: RunCount[]; flow?: StoredSeries };
}

/** The runs of one day. */
export interface RunCount {
  since: string;
  runs: number;
}

/** One flow's earlier runs at one location. */
export interface StoredSeries {
  key: string;
  name?: string;
  days: { date: string; runs: number; passed: number; durations: [milliseconds: number, count: number][] }[];
  trend: { at: string; passed: boolean; durationMs?: number }[];
  outages: { since: string; until?: string }[];
  steps: { id: string; at: string; durations: number[] }[];
  metrics: { name: string; points: { at: string; value: number }[] }[];
  metricNames: { passing: string[]; latest: string[] };
}

export interface FlowRecord {
  name?: string;
  passed: boolean;
  durationMs: number;
  /** The duration of each step that passed, by its id. */
  steps: Record<string, number>;
  metrics: Record<string, number>;
}

function flowRecord(flow: FlowResult): FlowRecord {
  const metrics = everyStep(flow.steps).flatMap((step) => Object.entries(step.metrics ?? {}));
  return {
    name: flowTitle(flow),
    passed: flow.status === 'passed',
    durationMs: rounded(flow.durationMs),
    steps: stepDurations(flow),
    metrics: Object.fromEntries(metrics.filter(([, value]) => Number.isFinite(value))),
  };
}

function flowsSeenFrom(location: string, rows: LocationRow[]): Record<string, FlowRecord> {
  const entries = rows.flatMap((row): [string, FlowRecord][] => {
    const seen = row.results.find((result) => result.location === location);
    if (!seen || seen.status === 'skipped') return [];
    const { status, durationMs, stepDurations: steps = {} } = seen;
    return [
      [
        flowKey(row),
        { name: flowTitle(row), passed: status === 'passed', durationMs: rounded(durationMs), steps, metrics: {} },
      ],
    ];
  });
  return Object.fromEntries(entries);
}

function locationRecords({ location, locations }: RunResult): RunRecord['locations'] {
  // A merge of a single location is recorded as a run at that location.
  if (!locations || location !== undefined) return undefined;
  return Object.fromEntries(locations.names.map((name) => [name, flowsSeenFrom(name, locations.flows)]));
}

export function recordOf(result: RunResult, outages: Outage[]): RunRecord {
  const ran = flowsWithVerdict(result);
  const down = result.status === 'error' && result.flows.length === 0 && result.diagnostics.every(({ warn }) => warn);
  return {
    version: HISTORY_VERSION,
    at: result.startedAt,
    location: result.location,
    ...(down && { down }),
    flows: Object.fromEntries(ran.map((flow) => [flowKey(flow), flowRecord(flow)])),
    locations: locationRecords(result),
    outages,
  };
}

type Check = (value: unknown) => boolean;

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText: Check = (value) => typeof value === 'string';
const isBoolean: Check = (value) => typeof value === 'boolean';
const isNumber: Check = Number.isFinite;
const isTime: Check = (value) => typeof value === 'string' && !Number.isNaN(Date.parse(value));
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const mapOf =
  (check: Check): Check =>
  (value) =>
    isMap(value) && Object.values(value).every(check);

function shaped(members: Record<string, Check>): Check {
  const checks = Object.entries(members);
  return (value) => isMap(value) && checks.every(([name, check]) => check(value[name]));
}

const areFlows = mapOf(
  shaped({
    name: optional(isText),
    passed: isBoolean,
    durationMs: isNumber,
    steps: mapOf(isNumber),
    metrics: mapOf(isNumber),
  }),
);
const areOutages = listOf(shaped({ key: isText, title: isText, since: isTime, fingerprint: isText }));
const isPair: Check = (value) => Array.isArray(value) && value.length === 2 && value.every(isNumber);

const isStoredSeries = shaped({
  key: isText,
  name: optional(isText),
  days: listOf(shaped({ date: isTime, runs: isNumber, passed: isNumber, durations: listOf(isPair) })),
  trend: listOf(shaped({ at: isTime, passed: isBoolean, durationMs: optional(isNumber) })),
  outages: listOf(shaped({ since: isTime, until: optional(isTime) })),
  steps: listOf(shaped({ id: isText, at: isTime, durations: listOf(isNumber) })),
  metrics: listOf(shaped({ name: isText, points: listOf(shaped({ at: isTime, value: isNumber })) })),
  metricNames: shaped({ passing: listOf(isText), latest: listOf(isText) }),
});

const isRecord = shaped({
  location: optional(isText),
  flows: areFlows,
  locations: optional(mapOf(areFlows)),
  outages: areOutages,
  alerted: optional(listOf(areOutages)),
  summary: optional(
    shaped({ runs: optional(listOf(shaped({ since: isTime, runs: isNumber }))), flow: optional(isStoredSeries) }),
  ),
});

/** A line's record; `newer` where a later release wrote it; `damaged` for anything else. */
export function parseRecord(line: string): RunRecord | 'newer' | 'damaged' {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    return 'damaged';
  }
  if (!isMap(value) || !isTime(value.at) || typeof value.version !== 'number') return 'damaged';
  if (value.version > HISTORY_VERSION) return 'newer';
  return isRecord(value) ? (value as unknown as RunRecord) : 'damaged';
}

import { flowKey, type FlowResult, type RunResult, type StepResult } from '../../run/result.js';
import type { Outage } from '../../run/history-summary.js';
import { percentile } from './percentile.js';

const HISTORY_VERSION = 1;

/** One line of a history file. */
export interface RunRecord {
  version: typeof HISTORY_VERSION;
  at: string;
  /** No flow could run, through no fault of the files. */
  down?: true;
  /** By `flowKey`. Skipped flows are left out. */
  flows: Record<string, FlowRecord>;
  /** What is down after this run. */
  outages: Outage[];
  /** For each of the config's alerts in turn, the outages that it has been told of. */
  alerted?: Outage[][];
}

export interface FlowRecord {
  passed: boolean;
  durationMs: number;
  /** The duration of each step that passed, by its id. */
  steps: Record<string, number>;
  metrics: Record<string, number>;
}

export const everyStep = (steps: StepResult[]): StepResult[] =>
  steps.flatMap((step) => [step, ...everyStep(step.steps ?? [])]);

/** A member of a stored map, whose names are the user's and may be those of `Object.prototype`. */
export const own = <T>(map: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(map, name) ? map[name] : undefined;

const rounded = (milliseconds: number): number => Math.round(milliseconds * 100) / 100;

function flowRecord(flow: FlowResult): FlowRecord {
  const steps = everyStep(flow.steps);
  const durations = new Map<string, number[]>();
  for (const { id, status, response, durationMs } of steps) {
    if (status !== 'passed') continue;
    const samples = durations.get(id) ?? [];
    samples.push(response?.durationMs ?? durationMs);
    durations.set(id, samples);
  }
  const metrics = steps.flatMap((step) => Object.entries(step.metrics ?? {}));
  return {
    passed: flow.status === 'passed',
    durationMs: rounded(flow.durationMs),
    // A step in a loop counts once a run, by its median.
    steps: Object.fromEntries(Array.from(durations, ([id, samples]) => [id, rounded(percentile(samples, 50))])),
    metrics: Object.fromEntries(metrics.filter(([, value]) => Number.isFinite(value))),
  };
}

export function recordOf(result: RunResult, outages: Outage[]): RunRecord {
  const ran = result.flows.filter(({ status }) => status !== 'skipped');
  const down = result.status === 'error' && result.flows.length === 0 && result.diagnostics.every(({ warn }) => warn);
  return {
    version: HISTORY_VERSION,
    at: result.startedAt,
    ...(down && { down }),
    flows: Object.fromEntries(ran.map((flow) => [flowKey(flow), flowRecord(flow)])),
    outages,
  };
}

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isTime = (value: unknown): boolean => typeof value === 'string' && !Number.isNaN(Date.parse(value));
const holdsNumbers = (value: unknown): boolean => isMap(value) && Object.values(value).every(Number.isFinite);

const isFlowRecord = (flow: unknown): boolean =>
  isMap(flow) &&
  typeof flow.passed === 'boolean' &&
  Number.isFinite(flow.durationMs) &&
  holdsNumbers(flow.steps) &&
  holdsNumbers(flow.metrics);

const isOutage = (outage: unknown): boolean =>
  isMap(outage) &&
  isTime(outage.since) &&
  [outage.key, outage.title, outage.fingerprint].every((text) => typeof text === 'string');

const isOutageList = (list: unknown): boolean => Array.isArray(list) && list.every(isOutage);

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
  const { flows, outages, alerted = [] } = value;
  const whole =
    isMap(flows) &&
    Object.values(flows).every(isFlowRecord) &&
    isOutageList(outages) &&
    Array.isArray(alerted) &&
    alerted.every(isOutageList);
  return whole ? (value as unknown as RunRecord) : 'damaged';
}

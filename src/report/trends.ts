import type { FlowHistory, HistorySummary } from '../run/history-summary.js';
import { formatDuration } from '../source/duration.js';
import { plural } from './names.js';

/** Rounded down, so that only a flow that never failed shows 100%. */
export function formatUptime({ passed, runs }: Pick<FlowHistory, 'passed' | 'runs'>): string {
  return runs === 0 ? '–' : `${Math.floor((passed * 10_000) / runs) / 100}%`;
}

export const formatPercentile = (ms: number | undefined): string => (ms === undefined ? '–' : formatDuration(ms));

export const formatMetric = (value: number): string => String(Number(value.toPrecision(12)));

export function describeHistory({ runs, since }: HistorySummary): string {
  return `${plural(runs, 'run')} since ${since.slice(0, 10)}`;
}

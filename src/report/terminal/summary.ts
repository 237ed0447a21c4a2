import type { HistorySummary } from '../../run/history-summary.js';
import type { ContractCoverage, LocationTable, RunResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';
import type { Failure } from '../failures.js';
import { describeLocations, locationRows } from '../location-table.js';
import { loadFacts, loadTable } from '../load.js';
import { flowTitle, plural } from '../names.js';
import { printable, printableLine } from '../printable.js';
import {
  countFlows,
  countSteps,
  describeCounts,
  describeCoverage,
  explanationOf,
  headline,
  type Counts,
} from '../totals.js';
import { describeHistory, formatMetric, formatPercentile, formatUptime } from '../trends.js';
import { colorsOf, mark, paint, type Style } from './style.js';
import { widthOf } from './width.js';
import { describeComparison } from '../comparison.js';
import { describeOrigins } from '../origins.js';

const LISTED_OPERATIONS = 10;

function table(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printableLine));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(cell))));
  const pad = (cell: string, at: number): string => cell + ' '.repeat((widths[at] ?? 0) - widthOf(cell));
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

export function renderHistory(history: HistorySummary, style: Style): string {
  const rows = history.flows.flatMap((flow) => [
    [`  ${flowTitle(flow)}`, formatUptime(flow), formatPercentile(flow.p50), formatPercentile(flow.p95)],
    ...flow.metrics.map(({ name, last, p50, p95 }) => [
      `    ${name} = ${formatMetric(last)}`,
      '',
      formatMetric(p50),
      formatMetric(p95),
    ]),
  ]);
  const [heading, ...lines] = table([[`History: ${describeHistory(history)}`, 'uptime', 'p50', 'p95'], ...rows]);
  return [colorsOf(style).bold(heading), ...lines].join('\n');
}

export function renderLocations(locations: LocationTable, style: Style): string {
  const rows = locationRows(locations).map(({ title, cells }) => [`  ${title}`, ...cells.map(({ text }) => text)]);
  const [heading, ...lines] = table([[describeLocations(locations), ...locations.names], ...rows]);
  return [colorsOf(style).bold(heading), ...lines].join('\n');
}

export function renderCoverage(coverage: ContractCoverage, style: Style): string {
  const { bold, dim } = colorsOf(style);
  const unreached = coverage.partial ? [] : coverage.unreached;
  const listed = unreached.slice(0, LISTED_OPERATIONS);
  const more = unreached.length - listed.length;
  return [
    bold(`Contract ${printableLine(coverage.file)}: ${describeCoverage(coverage)}`),
    ...listed.map((operation) => `  ${dim('not reached')}  ${printableLine(operation)}`),
    ...(more > 0 ? [dim(`  and ${more} more`)] : []),
  ].join('\n');
}

export function renderTotals(result: RunResult, failures: Failure[], style: Style): string {
  const { bold, dim } = colorsOf(style);
  const { flows, status, shard } = result;
  const painted = (counts: Counts): string => describeCounts(counts, (text, look) => paint(text, look, style));
  const pending = failures.filter(({ notEvaluated }) => notEvaluated).length;
  const warnings = failures.filter(({ warn }) => warn).length - pending;
  const notes = [
    ...(warnings > 0 ? [plural(warnings, 'warning')] : []),
    ...(pending > 0 ? [`${plural(pending, 'assertion')} not evaluated yet`] : []),
  ];
  const rows = [
    `${dim('Flows')}  ${painted(countFlows(flows))}${shard ? ` (shard ${shard.index}/${shard.total})` : ''}`,
    `${dim('Steps')}  ${painted(countSteps(flows))}`,
    ...(result.reference ? [`${dim('Shape')}  compared ${printableLine(describeComparison(result))}`] : []),
    ...(notes.length > 0 ? [`${dim('Notes')}  ${paint(notes.join(', '), 'warning', style)}`] : []),
    ...describeOrigins(result).map(
      (origin, index) => `${index === 0 ? dim('From') : '    '}   ${printableLine(origin)}`,
    ),
    ...(result.location ? [`${dim('Where')}  ${printableLine(result.location)}`] : []),
    `${dim('Time')}   ${formatDuration(result.durationMs)}`,
    '',
  ];
  const explanation = explanationOf(result).split('\n').filter(Boolean);
  return [
    ...(result.load ? [...table(loadTable(result.load)), '', ...table(loadFacts(result.load)), ''] : []),
    ...(flows.length > 0 && !result.load ? rows : []),
    `${mark(status, style)} ${bold(printableLine(headline(result)))}`,
    ...explanation.map((line) => `  ${printable(line)}`),
  ].join('\n');
}

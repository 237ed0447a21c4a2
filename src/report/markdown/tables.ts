import type { HistorySummary } from '../../run/history-summary.js';
import type { FlowResult, LocationTable, RunResult, StepResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';
import { clip } from '../clip.js';
import { describeLocations, locationRows } from '../location-table.js';
import { escapeMarkdown } from '../markdown-text.js';
import { flowTitle, PATH_SEPARATOR } from '../names.js';
import { countedSteps, countSteps, describeCounts, failuresFirst, statusOf } from '../totals.js';
import { describeHistory, formatMetric, formatPercentile, formatUptime } from '../trends.js';
import type { Section } from './budget.js';

export const icons: Record<RunResult['status'], string> = { passed: '✅', failed: '❌', skipped: '⏭️', error: '❌' };

export const label = (text: string): string => escapeMarkdown(clip(text, 300));

const row = (...cells: string[]): string => `| ${cells.join(' | ')} |\n`;

const timeOf = ({ status, durationMs }: FlowResult | StepResult): string =>
  status === 'skipped' ? '' : formatDuration(durationMs);

function flowOutcome(flow: FlowResult): string {
  if (flow.status === 'skipped') return label(flow.skipReason ?? 'skipped');
  const steps = describeCounts(countSteps([flow]));
  return flow.flaky ? `${steps}; **flaky**, passed on attempt ${flow.attempts}` : steps;
}

function stepOutcome({ status, skipReason, response, attempts = 1 }: StepResult): string {
  if (status === 'skipped') return label(skipReason ?? 'skipped');
  const answer = response ? `${response.status} ${response.statusText}` : status;
  return label(attempts > 1 ? `${answer}, ${attempts} attempts` : answer);
}

/** A row for each flow, and below those that `showSteps` picks a row for each step. */
export function flowTable(flows: FlowResult[], showSteps: (flow: FlowResult) => boolean): Section {
  const stepRows = (flow: FlowResult): string[] =>
    countedSteps(flow).map((placed) => {
      const name = `${icons[statusOf(placed)]} ${label(placed.path.join(PATH_SEPARATOR))}`;
      return row('', name, stepOutcome(placed.step), timeOf(placed.step));
    });
  return {
    heading: row('Flow', 'Step', 'Result', 'Time') + row('---', '---', '---', '--:'),
    noun: 'table row',
    items: failuresFirst(flows).flatMap((flow) => [
      row(`${icons[flow.status]} **${label(flowTitle(flow))}**`, '', flowOutcome(flow), timeOf(flow)),
      ...(flow.status !== 'skipped' && showSteps(flow) ? stepRows(flow) : []),
    ]),
  };
}

export function locationTable(locations: LocationTable): Section {
  const columns = ['Flow', ...locations.names.map(label)];
  return {
    heading: `### ${describeLocations(locations)}\n\n${row(...columns)}${row(...columns.map(() => '---'))}`,
    noun: 'location row',
    items: locationRows(locations).map(({ title, cells }) =>
      row(label(title), ...cells.map(({ status, text }) => (status ? `${icons[status]} ${text}` : text))),
    ),
  };
}

export function historyTables(history: HistorySummary): Section[] {
  const figures = row('---', '--:', '--:', '--:');
  return [
    {
      heading: `### History: ${label(describeHistory(history))}\n\n${row('Flow', 'Uptime', 'p50', 'p95')}${figures}`,
      noun: 'history row',
      items: history.flows.map((flow) =>
        row(label(flowTitle(flow)), formatUptime(flow), formatPercentile(flow.p50), formatPercentile(flow.p95)),
      ),
    },
    {
      heading: row('Metric', 'Latest', 'p50', 'p95') + figures,
      noun: 'metric',
      items: history.flows.flatMap((flow) =>
        flow.metrics.map(({ name, last, p50, p95 }) =>
          row(label(flowTitle(flow) + PATH_SEPARATOR + name), ...[last, p50, p95].map(formatMetric)),
        ),
      ),
    },
  ];
}

/** This run's own metrics, for when there is no history to set them in. */
export function metricTable(flows: FlowResult[]): Section {
  return {
    heading: row('Metric', 'Value') + row('---', '--:'),
    noun: 'metric',
    items: flows.flatMap((flow) =>
      countedSteps(flow)
        .flatMap(({ step }) => Object.entries(step.metrics ?? {}))
        .map(([name, value]) => row(label(flowTitle(flow) + PATH_SEPARATOR + name), formatMetric(value))),
    ),
  };
}

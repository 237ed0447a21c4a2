import { fromReports } from '../engine/merge.js';
import { runPipeline, type Reporter } from '../engine/pipeline.js';
import { checkReportTargets, usesStandardOutput, type ReportTargets } from '../engine/reports.js';
import { loadSuite } from '../engine/suite.js';
import { openHistory } from '../monitor/history/history.js';
import type { GitHubFlags } from './github.js';
import { createProgress } from './progress.js';
import { reportTargets } from './report-flags.js';
import { commandReporter } from './reporter.js';
import { isMergeInput } from './old-reports.js';

export interface MergeFlags extends ReportTargets, GitHubFlags {
  config?: string;
  history?: string;
  alerts?: boolean;
  verbose?: boolean;
}

export async function merge(patterns: string[], flags: MergeFlags): Promise<void> {
  const { history, alerts, verbose } = flags;
  const targets = reportTargets(flags);
  checkReportTargets(targets, history);
  // A history that cannot be used stops the command before it posts anything.
  if (history !== undefined) openHistory(history);

  const output = usesStandardOutput(targets) ? process.stderr : process.stdout;
  const progress = createProgress(output, { verbose, env: process.env });
  const listFlows: Reporter = {
    onEnd: ({ flows }) => flows.forEach((flow, index) => progress.onEvent({ type: 'flowFinished', index, flow })),
  };
  const reporters = [listFlows, commandReporter(progress, targets, (file) => isMergeInput(file, patterns))];
  if (flags.github) {
    const { openGate, statusReporter } = await import('./github-gate.js');
    reporters.unshift(statusReporter(openGate({}, flags)));
  }
  await runPipeline({
    settings: { history, config: flags.config },
    source: fromReports(patterns, alerts ? loadSuite : undefined),
    alerts: () => (alerts ? { asked: true } : undefined),
    reporters,
  });
}

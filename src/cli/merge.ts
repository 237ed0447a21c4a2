import { fromReports } from '../engine/merge.js';
import { runPipeline, type Reporter } from '../engine/pipeline.js';
import { checkReportTargets, usesStandardOutput, type ReportTargets } from '../engine/reports.js';
import { parseWholeNumber } from '../engine/settings.js';
import { loadSuite } from '../engine/suite.js';
import { openHistory } from '../monitor/history/history.js';
import { Fault } from '../source/fault.js';
import type { GitHubFlags } from './github.js';
import { createProgress } from './progress.js';
import { reportTargets } from './report-flags.js';
import { commandReporter } from './reporter.js';
import { isMergeInput } from './old-reports.js';

export interface MergeFlags extends ReportTargets, GitHubFlags {
  config?: string;
  history?: string;
  alerts?: boolean;
  quorum?: string;
  locations?: string[];
  verbose?: boolean;
}

export async function merge(patterns: string[], flags: MergeFlags): Promise<void> {
  const { history, alerts, verbose } = flags;
  const quorum = flags.quorum === undefined ? undefined : parseWholeNumber(flags.quorum, '--quorum takes');
  const locations = flags.locations?.flatMap((list) => list.split(',').flatMap((name) => name.trim() || []));
  // An unset shell variable must not turn off the check for missing locations.
  if (locations?.length === 0) throw new Fault('--locations names no location');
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
    source: fromReports(patterns, alerts ? loadSuite : undefined, { quorum, locations }),
    alerts: () => (alerts ? { asked: true } : undefined),
    reporters,
  });
}

import { openHistory } from '../monitor/history/history.js';
import { mergeReportFiles } from '../engine/merge.js';
import { checkReportTargets, usesStandardOutput, writeReports, type ReportTargets } from '../engine/reports.js';
import type { RunResult } from '../run/result.js';
import { exitCodeOf } from './exit-code.js';
import { publishToGitHub, type GitHubFlags } from './github.js';
import { createProgress } from './progress.js';
import { reportTargets } from './report-flags.js';

export interface MergeFlags extends ReportTargets, GitHubFlags {
  history?: string;
  alerts?: boolean;
  verbose?: boolean;
}

async function withAlerts(result: RunResult, history: string | undefined): Promise<RunResult> {
  const [{ loadSuite }, { sendAlerts }] = await Promise.all([
    import('../engine/suite.js'),
    import('../monitor/alerts/send.js'),
  ]);
  const settings = { environment: result.environment, history };
  const warnings = await sendAlerts(result, await loadSuite(settings), settings, { asked: true });
  return { ...result, diagnostics: [...result.diagnostics, ...warnings] };
}

/** Returns the exit code. */
export async function merge(patterns: string[], flags: MergeFlags): Promise<number> {
  const targets = reportTargets(flags);
  checkReportTargets(targets, flags.history);
  const history = flags.history === undefined ? undefined : await openHistory(flags.history);
  let result = await mergeReportFiles(patterns, process.cwd());
  if (flags.github) result = await publishToGitHub(result, flags);
  if (history) result = await history.record(result);
  if (flags.alerts) result = await withAlerts(result, flags.history);

  const output = usesStandardOutput(targets) ? process.stderr : process.stdout;
  const progress = createProgress(output, { verbose: flags.verbose, env: process.env });
  result.flows.forEach((flow, index) => progress.onEvent({ type: 'flowFinished', index, flow }));
  progress.finish(result);
  await writeReports(result, targets);
  return exitCodeOf(result);
}

import path from 'node:path';
import { withHistory } from '../monitor/history/history.js';
import { unrunResult } from '../engine/run.js';
import { loadSuite, type Suite } from '../engine/suite.js';
import { checkCommit, errorResult, skippedResult } from '../github/check.js';
import type { WaitOptions } from '../github/options.js';
import type { RunResult } from '../run/result.js';
import { reasonToWithhold } from './fork.js';
import type { ActionInputs } from './inputs.js';
import type { ActionContext } from './job.js';
import { warn } from './log.js';
import { wantsAlerts } from './monitor.js';

export interface ActionResult {
  result: RunResult;
  /** Left out where the files were not read. The alerts are in it. */
  suite?: Suite;
}

/** Runs the flows, or merges the shards' reports. Whatever goes wrong is in the result. */
export async function obtainResult(job: ActionContext): Promise<ActionResult> {
  const { inputs, faults, settings, gate } = job;
  if (faults[0]) return { result: unrunResult('error', `Invalid input: ${faults[0].message}`, settings, faults) };
  if (gate.trigger.unrelated) {
    const message = `Nothing was checked, and no status was set: ${gate.trigger.unrelated}`;
    return { result: unrunResult('skipped', message, settings) };
  }
  try {
    if (inputs['merge-reports'].length > 0) return await merge(job);
    const suite = await loadGuarded(job);
    return { suite, result: await checkCommit(gate, suite, settings, waitOptions(inputs)) };
  } catch (error) {
    return { result: errorResult(error, settings) };
  }
}

/** Sets `withheld` where the files turn out to be a fork's. */
async function loadGuarded({ inputs, settings, gate, env }: ActionContext): Promise<Suite> {
  const suite = await loadSuite(settings);
  const files = [path.join(settings.cwd, 'stepgate.yaml'), ...suite.workspace.files];
  const reason = inputs['allow-fork-secrets'] ? undefined : await reasonToWithhold(files, gate, env);
  if (reason === undefined) return suite;
  settings.withheld = reason;
  warn({ message: reason });
  return loadSuite(settings);
}

async function merge(job: ActionContext): Promise<ActionResult> {
  const { inputs, settings } = job;
  const { mergeReportFiles } = await import('../engine/merge.js');
  const merged = await mergeReportFiles(inputs['merge-reports'], settings.cwd);
  settings.environment ??= merged.environment;
  const result =
    merged.status === 'skipped'
      ? skippedResult(merged.message ?? 'Nothing was checked', settings, waitOptions(inputs))
      : await withHistory(merged, settings.history);
  return { result, suite: wantsAlerts(job) ? await loadGuarded(job) : undefined };
}

const waitOptions = (inputs: ActionInputs): WaitOptions => ({
  waitFor: inputs['wait-for'],
  preview: inputs.preview,
  readyPath: inputs['ready-path'],
  timeoutMs: inputs['wait-timeout'],
  intervalMs: inputs['poll-interval'],
  onSkipped: inputs['on-skipped-preview'],
});

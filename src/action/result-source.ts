import path from 'node:path';
import type { PendingResult, ResultSource } from '../engine/pipeline.js';
import { unrunResult } from '../engine/run.js';
import { loadSuite, type Suite } from '../engine/suite.js';
import { fromFlows, type Task } from '../engine/tasks.js';
import { errorResult, gateTasks, skippedResult } from '../github/gate-tasks.js';
import { DEFAULTS, type WaitOptions } from '../github/options.js';
import type { RunResult } from '../run/result.js';
import { parseDuration } from '../source/duration.js';
import { filesOfCheckouts, reasonToWithhold } from './fork.js';
import type { ActionInputs } from './inputs.js';
import { wantsAlerts, type ActionContext } from './context.js';
import { warn } from './log.js';

/** A result from before any flow was looked at. It says nothing about the app, so it stays out of the history. */
const unrecorded = (result: RunResult): PendingResult => ({ result, skipHistory: true });

/** Runs the flows, or merges the shards' reports. Whatever goes wrong is in the result. */
export function resultSource(context: ActionContext): ResultSource {
  const { inputs, faults, gate } = context;
  return async (settings) => {
    if (faults[0]) return unrecorded(unrunResult('error', `Invalid input: ${faults[0].message}`, settings, faults));
    if (gate.trigger.unrelated) {
      const message = `Nothing was checked, and no status was set: ${gate.trigger.unrelated}`;
      return unrecorded(unrunResult('skipped', message, settings));
    }
    try {
      if (inputs['merge-reports'].length > 0) return await merge(context);
      const tasks = gateTasks(gate, waitOptions(inputs), await appTask(context));
      return await fromFlows({ load: () => loadGuarded(context), ...tasks })(settings);
    } catch (error) {
      return unrecorded(errorResult(error, settings));
    }
  };
}

async function appTask({ app, inputs, gate }: ActionContext): Promise<Task | undefined> {
  if (!app) return undefined;
  const { startApp } = await import('../engine/app/task.js');
  return startApp(app, { timeoutMs: inputs['wait-timeout'], readyPath: inputs['ready-path'], say: gate.log });
}

/** Loads the flows. If they come from a fork, it sets `settings.withheld` and loads them again without the secrets. */
async function loadGuarded({ inputs, settings, gate, env }: ActionContext): Promise<Suite> {
  const suite = await loadSuite(settings);
  const files = [path.join(settings.cwd, 'stepgate.yaml'), ...suite.workspace.files];
  // A start command may run the code of any checkout, and not only of the one that the flows are in.
  if (inputs.start.length > 0) files.push(...filesOfCheckouts(settings.workspace));
  const reason = inputs['allow-fork-secrets'] ? undefined : await reasonToWithhold(files, gate, env);
  if (reason === undefined) return suite;
  settings.withheld = reason;
  warn({ message: reason });
  return loadSuite(settings);
}

async function merge(context: ActionContext): Promise<PendingResult> {
  const { inputs, settings } = context;
  const { fromReports } = await import('../engine/merge.js');
  const load = wantsAlerts(context) ? () => loadGuarded(context) : undefined;
  const { quorum, locations } = inputs;
  const { result, suite } = await fromReports(inputs['merge-reports'], load, { quorum, locations })(settings);
  if (result.status !== 'skipped') return { result, suite };
  return {
    ...unrecorded(skippedResult(result.message ?? 'Nothing was checked', settings, waitOptions(inputs))),
    suite,
  };
}

const waitOptions = (inputs: ActionInputs): WaitOptions => ({
  waitFor: inputs['wait-for'],
  preview: inputs.preview,
  readyPath: inputs['ready-path'],
  timeoutMs: inputs['wait-timeout'] ?? parseDuration(DEFAULTS.waitTimeout, 'wait-timeout'),
  intervalMs: inputs['poll-interval'],
  onSkipped: inputs['on-skipped-preview'],
});

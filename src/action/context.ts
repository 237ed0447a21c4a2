import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { App } from '../engine/app/app.js';
import { redactorFor } from '../engine/run.js';
import { withScheme, withSchemes } from '../engine/settings.js';
import { connect } from '../github/api/access.js';
import { GateStatus } from '../github/gate-status.js';
import { afterClosing, type Gate } from '../github/gate.js';
import { PublishFailures } from '../github/publish/failures.js';
import type { Environment } from '../http/proxy.js';
import { renderFlowLine } from '../report/terminal.js';
import { loadProgress } from '../report/terminal/load-progress.js';
import { testedUrls } from '../report/tested-urls.js';
import type { RunSettings } from '../run/options.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { readTrigger } from './event.js';
import { readInputs, type ActionInputs } from './inputs.js';
import { mask, say, style } from './log.js';
import { newmanOptionsOf } from './newman-inputs.js';
import { saveUnpostedStatus } from './post.js';

/** What the runner gave this step. */
export interface ActionContext {
  inputs: ActionInputs;
  /** What is wrong with the inputs. */
  faults: Diagnostic[];
  env: Environment;
  settings: RunSettings & { cwd: string; workspace: string };
  gate: Gate;
  /** The commit that gets the status, the check run and the comment. A shard and a monitor have none. */
  reportOn?: string;
  /** The workflow run's page. */
  link?: string;
  /** Present if the `start` input is set. */
  app?: App;
}

export async function openContext(env: Environment, interrupt: AbortSignal): Promise<ActionContext> {
  const { inputs, faults, faulty } = readInputs(env);
  const settings = settingsFrom(inputs, env, interrupt);
  [inputs['github-token'], ...Object.values(inputs.secrets)].forEach(mask);
  const redact = redactorFor(settings);
  const github = connect(inputs['github-token'], env.GITHUB_REPOSITORY ?? '', env);
  const trigger = await readTrigger(env, inputs, github.within({ signal: interrupt }));

  const { name } = inputs;
  const { GITHUB_RUN_ID: runId } = env;
  const link = runId && `${github.access.serverUrl}/${github.access.repository}/actions/runs/${runId}`;
  const isShard = inputs.shard && !faulty.has('merge-reports');
  const reportOn = isShard || trigger.monitoring || trigger.unrelated || faulty.has('sha') ? undefined : trigger.sha;
  const publishFailures = new PublishFailures();
  const status =
    reportOn && inputs['commit-status'] !== 'false'
      ? new GateStatus(github, { sha: reportOn, context: name, link }, publishFailures, saveUnpostedStatus)
      : undefined;
  const log = (line: string): void => say(redact(line));
  const gate = { github, name, trigger, runId, status, publishFailures, log, signal: afterClosing(status, interrupt) };
  const { start, stop } = inputs;
  const app = start.length > 0 ? new (await import('../engine/app/app.js')).App({ start, stop }) : undefined;
  return { inputs, faults, env, settings, gate, reportOn, link, app };
}

/** Unless the input says otherwise, only a monitoring run sends alerts, and a shard leaves them to the merge. */
export const wantsAlerts = ({ inputs, gate }: ActionContext): boolean =>
  inputs.alerts ?? (gate.trigger.monitoring === true && !inputs.shard);

function settingsFrom(inputs: ActionInputs, env: Environment, signal: AbortSignal): ActionContext['settings'] {
  const { flows: paths, tags, environment, variables, secrets, concurrency, retries, browser, shard, history } = inputs;
  const workspace = realpathSync.native(env.GITHUB_WORKSPACE || process.cwd());
  const cwd = path.resolve(workspace, inputs['working-directory']);
  return {
    ...{ paths, tags, environment, variables, secrets, concurrency, retries, browser, shard },
    ...{ workspace, cwd, env, signal },
    history: history && path.resolve(cwd, history),
    baseUrl: inputs['base-url'] && withScheme(inputs['base-url']),
    services: withSchemes(inputs.services),
    compare: inputs.compare,
    location: inputs.location,
    config: inputs.config,
    bail: inputs.bail,
    load:
      inputs.load === undefined
        ? undefined
        : { scenario: inputs.load, allowOrigins: inputs['allow-origin'], onProgress: loadProgress(process.stdout) },
    newman: newmanOptionsOf(inputs),
    previewHeaders: inputs['preview-headers'],
    onSecret: mask,
    onEvent(event) {
      const urls = event.type === 'runStarted' ? testedUrls(event) : [];
      if (urls.length > 0) say(`Running against ${urls.join(', ')}`);
      if (event.type === 'flowFinished') process.stdout.write(renderFlowLine(event.flow, style));
    },
  };
}

import type { Reporter } from '../engine/pipeline.js';
import { redactorFor } from '../engine/run.js';
import type { FlowSourceOptions, Task } from '../engine/tasks.js';
import { connect } from '../github/api/access.js';
import { gateTasks } from '../github/gate-tasks.js';
import { GateStatus } from '../github/gate-status.js';
import { afterClosing, type Gate } from '../github/gate.js';
import { headersIn } from '../github/headers.js';
import { COMMIT_SHA, DEFAULTS, parseReadyPath } from '../github/options.js';
import { verdictOf } from '../github/publish/status.js';
import { PublishFailures } from '../github/publish/failures.js';
import { printable } from '../report/printable.js';
import type { RunSettings } from '../run/options.js';
import { parseDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';
import type { GitHubFlags } from './github.js';

/** What `stepgate run --github` hands to the pipeline. */
interface GatedRun extends FlowSourceOptions {
  settings: RunSettings;
  reporter: Reporter;
}

export function gateRun(given: RunSettings, flags: GitHubFlags, app?: Task): GatedRun {
  const { waitFor = 'auto', preview, onSkippedPreview: onSkipped = 'pass' } = flags;
  const readyPath = parseReadyPath(flags.readyPath ?? DEFAULTS.readyPath, '--ready-path');
  const timeoutMs = parseDuration(flags.wait ?? DEFAULTS.waitTimeout, '--wait');
  const intervalMs = Math.max(1, parseDuration(flags.pollInterval ?? DEFAULTS.pollInterval, '--poll-interval'));
  const settings = { ...given, previewHeaders: headersIn(flags.previewHeader ?? [], '--preview-header') };
  const wait = { waitFor, preview, readyPath, onSkipped, timeoutMs, intervalMs };
  const gate = openGate(settings, flags);
  return { ...gateTasks(gate, wait, app), settings, reporter: statusReporter(gate) };
}

/** Posts the result as the commit's status. What GitHub refused comes back as warnings. */
export function statusReporter({ github, status, publishFailures }: Gate): Reporter {
  return {
    async onResult(result) {
      await status?.close(verdictOf(result));
      return { warnings: publishFailures.warnings() };
    },
    close: () => github.transport.close(),
  };
}

/** Checks the flags and prepares the client. It sends nothing. */
export function openGate(settings: RunSettings, flags: GitHubFlags): Gate {
  const { env = process.env, shard, signal } = settings;
  // In a workflow, GITHUB_SHA is for most events a test merge or the default branch's tip.
  const { sha = (/^(push|merge_group|)$/.test(env.GITHUB_EVENT_NAME ?? '') && env.GITHUB_SHA) || '' } = flags;
  const { repo = env.GITHUB_REPOSITORY, statusName: name = DEFAULTS.name, statusUrl: link } = flags;
  if (!env.GITHUB_TOKEN) throw new Fault('--github needs a token in the environment variable GITHUB_TOKEN');
  if (!repo) throw new Fault('--github needs --repo OWNER/NAME');
  if (!COMMIT_SHA.test(sha)) {
    const hint = 'For a pull request that is its head, and not the merge commit that some CI services check out.';
    throw new Fault(`--github needs --sha with a commit's full SHA${sha && `, not "${sha}"`}`, { hint });
  }
  if (link !== undefined && !/^https?:\/\/\S+$/.test(link)) throw new Fault(`--status-url is not a URL: "${link}"`);

  const github = connect(env.GITHUB_TOKEN, repo, env);
  const publishFailures = new PublishFailures();
  // Nothing says whether this is a pull request, so production counts only where --preview asks for it.
  const trigger = { sha: sha.toLowerCase(), proposed: flags.preview === undefined };
  const status = shard ? undefined : new GateStatus(github, { sha: trigger.sha, context: name, link }, publishFailures);
  const redact = redactorFor(settings);
  const log = (line: string): void => void process.stderr.write(`${printable(redact(line))}\n`);
  return { github, name, trigger, status, publishFailures, log, signal: afterClosing(status, signal) };
}

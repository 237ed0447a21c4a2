import { existsSync } from 'node:fs';
import path from 'node:path';
import { runPipeline, type Reporter } from '../engine/pipeline.js';
import { refuseIfRead } from '../engine/report-files.js';
import type { ReportTargets } from '../engine/reports.js';
import { parseShard, parseWholeNumber, withScheme, withSchemes } from '../engine/settings.js';
import { loadSuite, type Suite } from '../engine/suite.js';
import { fromFlows } from '../engine/tasks.js';
import { headersIn } from '../github/headers.js';
import type { RunSettings } from '../run/options.js';
import type { FlowResult, RunResult } from '../run/result.js';
import { Fault } from '../source/fault.js';
import { pairsIn, type VariableFlags } from './flags.js';
import type { GitHubFlags } from './github.js';
import { newmanOptionsFrom, type NewmanFlags } from './newman-flags.js';
import { partialRunOf, stopAtLine } from './partial-run.js';
import { createProgress, type Output } from './progress.js';
import { readinessTasks } from './readiness.js';
import { commandReporter } from './reporter.js';
import type { CommandApp } from './start.js';
import { snapshotUpdate } from './snapshots.js';
import type { StartFlags } from './start-flags.js';

export interface RunFlags extends NewmanFlags, VariableFlags, ReportTargets, StartFlags, GitHubFlags {
  baseUrl?: string;
  service?: string[];
  compare?: string;
  secret?: string[];
  envFile?: string[];
  tag?: string[];
  name?: string[];
  concurrency?: string;
  retries?: string;
  bail?: boolean;
  shard?: string;
  location?: string;
  history?: string;
  browser?: string;
  alerts?: boolean;
  watch?: boolean;
  verbose?: boolean;
  list?: boolean;
  keep?: boolean;
  updateSnapshots?: boolean;
  reveal?: boolean;
  /** Set by the `load` command. */
  load?: RunSettings['load'];
}

interface RunOnceOptions {
  targets: ReportTargets;
  output: Output;
  signal: AbortSignal;
  app?: CommandApp;
}

/** One run of the command, from reading the files to the exit code. Returns the files that it read, for `--watch`. */
export async function runOnce(
  paths: string[],
  flags: RunFlags,
  { targets, output, signal, app: commandApp }: RunOnceOptions,
): Promise<string[]> {
  const { envFile = [], verbose } = flags;
  const app = commandApp?.task();
  let suite: Suite | undefined;
  const filesRead = (): string[] => [...(suite?.workspace.files ?? []), ...envFile.map((file) => path.resolve(file))];
  const protectInputs = (): void => {
    try {
      refuseIfRead({ ...targets, 'app-log': flags.appLog }, filesRead());
    } catch (error) {
      commandApp?.dropLog();
      throw error;
    }
  };
  protectInputs();
  const partial = partialRunOf(paths, flags);
  const fromFiles = envFile.length > 0 ? await (await import('./env-file.js')).readEnvFiles(envFile) : undefined;
  if (flags.reveal && process.env.CI)
    throw new Fault('--reveal is refused where CI is set', { hint: 'It would write credentials into the log.' });
  let revealed: FlowResult[] | undefined;
  const hasUnreadEnvFile = existsSync('.env') && !envFile.some((file) => path.resolve(file) === path.resolve('.env'));
  const progress = createProgress(output, { verbose, env: process.env });
  const update = snapshotUpdate(flags);
  const settings: RunSettings = {
    ...settingsFrom(flags),
    ...update.settings,
    paths: partial ? [partial.file] : paths,
    // As with Node's own --env-file, what the environment already has wins.
    env: fromFiles ? { ...fromFiles.values, ...process.env } : process.env,
    lean: !verbose && !partial && targets.json === undefined && targets.html === undefined,
    signal,
    onEvent: progress.onEvent,
    envFileValues: fromFiles?.values,
    missingSecretHint: hasUnreadEnvFile
      ? 'There is a .env in this folder. To read it, pass --env-file .env.'
      : undefined,
    onRevealed: flags.reveal ? (flows) => (revealed = flows) : undefined,
  };
  // Only the terminal gets the revealed flows. The result that every report is made of stays redacted.
  const finish = (result: RunResult): void => progress.finish({ ...result, flows: revealed ?? result.flows });

  const github = flags.github ? (await import('./github-gate.js')).gateRun(settings, flags, app) : undefined;
  // With --github, the wait is part of finding the preview.
  const waiting = github ? [] : await readinessTasks(flags);

  // A step may read a file that loading did not, so the outputs are checked again before they are written.
  const inputGuard: Reporter = { onEnd: protectInputs };
  const load = async (given: RunSettings): Promise<Suite> => {
    suite = await loadSuite(given);
    protectInputs();
    suite.diagnostics.push(...(fromFiles?.warnings ?? []));
    if (partial) suite = stopAtLine(suite, partial);
    progress.showInFull(suite.flows[0]?.stopAfter);
    return suite;
  };
  await runPipeline({
    settings: github?.settings ?? settings,
    source: fromFlows({ load, tasks: github?.tasks ?? (app ? [app] : waiting), recover: github?.recover }),
    alerts: () => (flags.alerts ? { asked: true } : undefined),
    reporters: [...(github ? [github.reporter] : []), inputGuard, commandReporter({ ...progress, finish }, targets)],
  });
  output.write(update.summary());
  return filesRead();
}

/** `--list` reads the files as a run would, and touches no report. */
export async function listOnly(paths: string[], flags: RunFlags): Promise<void> {
  const partial = partialRunOf(paths, flags);
  const settings = { ...settingsFrom(flags), paths: partial ? [partial.file] : paths };
  const suite = await loadSuite(settings);
  (await import('./list.js')).printList(partial ? stopAtLine(suite, partial) : suite, settings);
}

export function settingsFrom(flags: RunFlags): RunSettings {
  const { concurrency, retries, shard } = flags;
  return {
    baseUrl: flags.baseUrl && withScheme(flags.baseUrl),
    services: withSchemes(pairsIn(flags.service, '--service')),
    compare: flags.compare,
    config: flags.config,
    environment: flags.env,
    variables: pairsIn(flags.var, '--var'),
    secrets: pairsIn(flags.secret, '--secret'),
    tags: flags.tag?.flatMap((list) => list.split(',').map((tag) => tag.trim())),
    names: flags.name,
    concurrency: concurrency === undefined ? undefined : parseWholeNumber(concurrency, '--concurrency takes'),
    retries: retries === undefined ? undefined : parseWholeNumber(retries, '--retries takes'),
    bail: flags.bail,
    newman: newmanOptionsFrom(flags),
    keep: flags.keep,
    load: flags.load,
    shard: shard === undefined ? undefined : parseShard(shard, '--shard takes'),
    location: flags.location,
    history: flags.history,
    browser: flags.browser,
    previewHeaders: flags.previewHeader && headersIn(flags.previewHeader, '--preview-header'),
  };
}

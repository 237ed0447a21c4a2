import path from 'node:path';
import { writeReports, type ReportTargets } from '../engine/reports.js';
import { runSuite } from '../engine/run.js';
import { loadSuite, type Suite } from '../engine/suite.js';
import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import { parseDuration } from '../source/duration.js';
import { exitCodeOf } from './exit-code.js';
import { pairsIn, shardIn, wholeNumber, type VariableFlags } from './flags.js';
import { runWithGitHub } from './github.js';
import { createProgress, type Output } from './progress.js';

export interface RunFlags extends VariableFlags, ReportTargets {
  baseUrl?: string;
  secret?: string[];
  envFile?: string[];
  tag?: string[];
  name?: string[];
  concurrency?: string;
  retries?: string;
  bail?: boolean;
  shard?: string;
  wait?: string;
  history?: string;
  browser?: string;
  alerts?: boolean;
  watch?: boolean;
  verbose?: boolean;
  github?: boolean;
}

interface Surroundings {
  targets: ReportTargets;
  output: Output;
  signal: AbortSignal;
}

/** One run of the command, from reading the files to the exit code. Gives the files that it read. */
export async function runOnce(
  paths: string[],
  flags: RunFlags,
  { targets, output, signal }: Surroundings,
): Promise<string[]> {
  const { envFile = [], verbose } = flags;
  const fromFiles = envFile.length > 0 ? await (await import('./env-file.js')).readEnvFiles(envFile) : undefined;
  const progress = createProgress(output, { verbose, env: process.env });
  const settings: RunSettings = {
    ...settingsFrom(flags),
    paths,
    // As with Node's own --env-file, what the environment already has wins.
    env: fromFiles ? { ...fromFiles.values, ...process.env } : process.env,
    lean: !verbose && targets.json === undefined && targets.html === undefined,
    signal,
    onEvent: progress.onEvent,
  };
  const waitMs = flags.wait === undefined ? undefined : parseDuration(flags.wait, '--wait');

  const suite = await loadSuite(settings);
  suite.diagnostics.push(...(fromFiles?.warnings ?? []));
  const result = await (flags.github ? runWithGitHub(suite, settings, flags) : runWhenReady(suite, settings, waitMs));
  if (flags.alerts)
    result.diagnostics.push(
      ...(await (await import('../monitor/alerts/send.js')).sendAlerts(result, suite, settings, { asked: true })),
    );
  progress.finish(result);
  process.exitCode = exitCodeOf(result);
  await writeReports(result, targets);
  return [...suite.workspace.files, ...envFile.map((file) => path.resolve(file))];
}

function settingsFrom(flags: RunFlags): RunSettings {
  return {
    baseUrl: flags.baseUrl,
    environment: flags.env,
    variables: pairsIn(flags.var, '--var'),
    secrets: pairsIn(flags.secret, '--secret'),
    tags: flags.tag?.flatMap((list) => list.split(',').map((tag) => tag.trim())),
    names: flags.name,
    concurrency: wholeNumber(flags.concurrency, '--concurrency'),
    retries: wholeNumber(flags.retries, '--retries'),
    bail: flags.bail,
    shard: shardIn(flags.shard),
    history: flags.history,
    browser: flags.browser,
  };
}

async function runWhenReady(suite: Suite, settings: RunSettings, waitMs?: number): Promise<RunResult> {
  const unready =
    waitMs !== undefined && suite.valid && (await (await import('./wait.js')).waitForBaseUrls(suite, settings, waitMs));
  return unready || runSuite(suite, settings);
}

import { setTimeout as sleep } from 'node:timers/promises';
import { RunInputs } from '../../run/inputs.js';
import type { RunSettings } from '../../run/options.js';
import type { RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { Fault } from '../../source/fault.js';
import { waitUntilReady } from '../readiness.js';
import { unrunResult } from '../run.js';
import type { Task, TaskContext } from '../tasks.js';
import type { App, CommandFailure } from './app.js';
import { isAnswering, isStillAnswering, notStarted, targetsOf, type Target } from './target.js';

export interface StartOptions {
  /** How long the app may take to answer; two minutes by default. */
  timeoutMs?: number;
  readyPath?: string;
  /** Leaves a healthy app running for the next run. The caller then stops it. */
  keepRunning?: boolean;
  /** Takes lines of progress, which are redacted but not escaped. */
  say?: (line: string) => void;
}

const DEFAULT_TIMEOUT_MS = 120_000;
const LOG_IN_MESSAGE = 3000;
const INTERVAL_MS = 100;
// A request fails as soon as the server dies, but a wrapper such as npm takes a moment to exit after it.
const EXIT_DELAY_MS = 3000;

/** Starts the app and waits until it answers. If a command fails, the run ends at once, with an error. */
export function startApp(app: App, options: StartOptions = {}): Task {
  let given: RunSettings = {};
  let targets: Target[] = [];
  /** Whether this run uses the app's processes. Otherwise a crash, and the log, are an earlier run's. */
  let isInUse = false;
  let isReady = false;

  async function start({ suite, settings }: TaskContext): Promise<void> {
    if (settings.withheld)
      throw notStarted("start would run a fork's code beside this job's secrets", settings.withheld);
    const all = await targetsOf(suite, settings, options.readyPath);
    targets = all.filter(({ isOwn }) => isOwn);
    if (app.isStarted && app.crash) {
      options.say?.(describeFailure(app, 'start', app.crash));
      await app.stop();
    }
    if (!app.isStarted) {
      await checkVacant(targets, settings);
      if (settings.signal?.aborted) throw new Fault('The run was interrupted');
      options.say?.(app.log.secrets.redact(`Starting the app at ${targets.map(({ url }) => url).join(', ')}`));
      app.start(settings.cwd, settings.env ?? process.env);
    }
    isInUse = true;
    settings.appLog = app.log;
    settings.signal = untilCrash(app, settings.signal);
    await waitForAll(all, settings, options.timeoutMs ?? DEFAULT_TIMEOUT_MS);
    isReady = true;
  }

  return {
    async setUp(context) {
      const { suite, settings } = context;
      given = { ...settings };
      shareSecrets(app, context);
      try {
        await start(context);
        return undefined;
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        const lines = given.signal?.aborted ? ['The run was interrupted'] : [error.message, error.details.hint];
        const message = app.log.secrets.redact(lines.filter(Boolean).join('\n'));
        return { result: unrunResult('error', message, settings, suite.diagnostics), skipHistory: !isInUse };
      }
    },

    async tearDown(result) {
      if (!isInUse) return result;
      const lost = isReady && !app.crash && !given.signal?.aborted ? await lostTarget(app, targets, given) : undefined;
      if (options.keepRunning && isReady && !app.crash && !lost) return result;
      const { crash } = app;
      // Taken now, so that it is not filled with what the app prints while it is being stopped.
      const lastLines = app.log.end()?.lines();
      const warnings = await stopApp(app);
      if (!result) return undefined;
      if (lost && !crash) {
        const what = `The app stopped answering at ${lost.url} during the run, though no start command failed`;
        warnings.unshift({ message: withLog(app.log.secrets.redact(what), lastLines), warn: true });
      }
      const amended: RunResult = { ...result, diagnostics: [...result.diagnostics, ...warnings] };
      if (given.signal?.aborted) return amended;
      if (!crash) return isReady ? amended : { ...amended, message: withLog(result.message ?? '', lastLines) };
      delete amended.interrupted;
      const when = isReady ? 'during the run' : 'before the app was ready';
      return { ...amended, status: 'error', message: describeFailure(app, 'start', crash, when) };
    },
  };
}

/** Stops the app. A stop command that fails gives a warning, since it says nothing about the checks. */
export async function stopApp(app: App): Promise<Diagnostic[]> {
  const failure = await app.stop();
  return failure ? [{ message: describeFailure(app, 'stop', failure), warn: true }] : [];
}

/** Has the log hide the secrets that the run starts with, and each one that it finds later. */
function shareSecrets({ log }: App, { suite, settings }: TaskContext): void {
  const { onSecret } = settings;
  settings.onSecret = (value) => {
    log.secrets.declare('SECRET', value);
    onSecret?.(value);
  };
  // Reading the inputs announces the secrets in them.
  new RunInputs(settings, suite.sources);
}

async function checkVacant(targets: Target[], settings: RunSettings): Promise<void> {
  for (const target of targets) {
    if (!(await isAnswering(target, settings))) continue;
    const hint =
      'It may be an old build. Stop it, or use another port. A service that runs already needs "external: true".';
    throw notStarted(`something already answers at ${target.url}`, hint);
  }
}

/** A signal that also aborts when the app crashes. Its reason is what the steps that were running then fail with. */
function untilCrash({ crashed }: App, interrupt: AbortSignal | undefined): AbortSignal {
  const controller = new AbortController();
  crashed.addEventListener('abort', () => controller.abort(new Fault('The app exited')), { once: true });
  return interrupt ? AbortSignal.any([interrupt, controller.signal]) : controller.signal;
}

async function waitForAll(targets: Target[], settings: RunSettings, timeoutMs: number): Promise<void> {
  const { env = process.env, signal } = settings;
  const deadline = Date.now() + timeoutMs;
  for (const [index, { url, readyPath: path }] of targets.entries()) {
    const left = index === 0 ? timeoutMs : Math.max(0, deadline - Date.now());
    await waitUntilReady(url, { path, timeoutMs: left, intervalMs: INTERVAL_MS, env, signal });
  }
}

/** The first target that has stopped answering. Its command gets a moment to exit, or to bring the server back. */
async function lostTarget(app: App, targets: Target[], settings: RunSettings): Promise<Target | undefined> {
  const find = async (): Promise<Target | undefined> => {
    const answers = await Promise.all(targets.map((target) => isStillAnswering(target, settings)));
    return targets[answers.indexOf(false)];
  };
  if (!(await find())) return undefined;
  await sleep(EXIT_DELAY_MS, undefined, { signal: app.crashed }).catch(() => undefined);
  return find();
}

function describeFailure({ log }: App, role: string, { command, how, label }: CommandFailure, when?: string): string {
  const what = log.secrets.redact(`The ${role} command "${command}" ${how}`).replace(/\s*\n\s*/g, ' ');
  return withLog(when ? `${what} ${when}` : what, log.end(label)?.lines());
}

function withLog(message: string, lines: string[] | undefined): string {
  if (!lines) return `${message}\nIt logged nothing.`;
  // Reports cut a long message at its end, and that is where the cause is.
  const last = lines.filter((_, index) => lines.slice(index).join('\n').length <= LOG_IN_MESSAGE);
  return [message, 'The end of its log:', ...last.map((line) => `  ${line}`)].join('\n');
}

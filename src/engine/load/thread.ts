import { notSecretIn } from '../../flow/config.js';
import { Generator, type Assignment } from '../../load/generator.js';
import type { Progress } from '../../load/recorder.js';
import { openRun } from '../../run/context.js';
import type { LoadCounts } from '../../run/load.js';
import type { RunSettings } from '../../run/options.js';
import { startWorker } from '../../source/bundled.js';
import { Fault } from '../../source/fault.js';
import { features } from '../step-kinds.js';
import type { Suite } from '../suite.js';
import { urlsInFiles } from '../urls-in-files.js';
import { warmUp } from './warm-up.js';

/** A generator, on this thread or another. */
export interface LoadThread {
  generate(): Promise<LoadCounts>;
  progress(): Progress | undefined;
  stop(): void;
  interrupt(reason?: unknown): void;
}

export type ToWorker =
  | { type: 'prepare'; settings: RunSettings; assignment: Assignment; skipped: boolean[] }
  | { type: 'generate' | 'stop' | 'interrupt' };

export type FromWorker =
  | { type: 'ready' | 'halt' }
  | { type: 'progress'; progress: Progress; secrets: string[] }
  | { type: 'done'; counts: LoadCounts };

export async function localThread(
  suite: Suite,
  given: RunSettings,
  assignment: Assignment,
  onHalt: () => void,
): Promise<LoadThread> {
  const settings: RunSettings = {
    ...given,
    notSecret: notSecretIn(suite.config),
    onEvent: undefined,
    retries: 0,
    transport: 'undici',
  };
  // A failed step would wait for the app's log, and thousands may fail.
  settings.appLog = undefined;
  const run = openRun(settings, suite.workspace, suite.sources);
  const named = await urlsInFiles(suite, given);
  run.urlsInFiles = () => Promise.resolve(named);
  const flows = suite.flows.filter(({ skip }) => !skip);
  await warmUp(flows, assignment);
  return new Generator(flows, run, features, assignment, onHalt);
}

/** Starts a thread that reads the files for itself, and waits until it is ready to send. */
export async function workerThread(
  suite: Suite,
  settings: RunSettings,
  assignment: Assignment,
  onHalt: () => void,
): Promise<LoadThread> {
  // Left alone, the space for short-lived objects grows to over 100 MB under load, and the thread is no faster for it.
  const worker = startWorker('load', { resourceLimits: { maxYoungGenerationSizeMb: 24 } });
  const send = (message: ToWorker): void => worker.postMessage(message);
  let progress: Progress | undefined;
  let onReady = (): void => undefined;
  const ready = new Promise<void>((resolve) => (onReady = resolve));
  const done = new Promise<LoadCounts>((resolve, reject) => {
    worker.on('error', (error: Error) => reject(new Fault(`A thread of the load run failed: ${error.message}`)));
    worker.on('exit', () => reject(new Fault('A thread of the load run ended early')));
    worker.on('message', (message: FromWorker) => {
      if (message.type === 'ready') onReady();
      else if (message.type === 'halt') onHalt();
      else if (message.type === 'done') resolve(message.counts);
      else if (message.type === 'progress') {
        progress = message.progress;
        for (const secret of message.secrets) settings.onSecret?.(secret);
      }
    });
  }).finally(() => worker.terminate());
  const skipped = suite.flows.map(({ skip }) => Boolean(skip));
  send({ type: 'prepare', settings: cloneable(settings), assignment, skipped });
  await Promise.race([ready, done]);
  // Until it generates, it must not keep the process alive if another thread fails to start.
  worker.unref();
  return {
    generate() {
      worker.ref();
      send({ type: 'generate' });
      return done;
    },
    progress: () => progress,
    stop: () => send({ type: 'stop' }),
    interrupt: () => send({ type: 'interrupt' }),
  };
}

/** JSON leaves out the callbacks. */
function cloneable(settings: RunSettings): RunSettings {
  const data = { ...settings, env: settings.env ?? process.env, signal: undefined, appLog: undefined };
  return JSON.parse(JSON.stringify(data)) as RunSettings;
}

import { parentPort } from 'node:worker_threads';
import { loadSuite } from '../suite.js';
import { localThread, type FromWorker, type LoadThread, type ToWorker } from './thread.js';

const PROGRESS_MS = 500;

const send = (message: FromWorker): void => parentPort?.postMessage(message);

export function serve(): void {
  let thread: LoadThread | undefined;
  const secrets: string[] = [];

  function report(): void {
    const progress = thread?.progress();
    if (progress) send({ type: 'progress', progress, secrets: secrets.splice(0) });
  }

  async function handle(message: ToWorker): Promise<void> {
    if (message.type === 'prepare') {
      const { assignment, skipped } = message;
      const settings = { ...message.settings, onSecret: (value: string) => void secrets.push(value) };
      const suite = await loadSuite(settings);
      if (!suite.valid || suite.flows.length !== skipped.length) throw new Error('the files changed as the run began');
      suite.flows = suite.flows.filter((_, index) => !skipped[index]);
      thread = await localThread(suite, settings, assignment, () => send({ type: 'halt' }));
      send({ type: 'ready' });
    } else if (message.type === 'generate' && thread) {
      setInterval(report, PROGRESS_MS).unref();
      const counts = await thread.generate();
      report();
      send({ type: 'done', counts });
    } else if (message.type === 'stop') thread?.stop();
    else thread?.interrupt();
  }

  // A rejection ends the thread, and reaches the main thread as the worker's error.
  parentPort?.on('message', (message: ToWorker) => void handle(message));
}

import type { Worker } from 'node:worker_threads';
import { startWorker } from '../source/bundled.js';
import { messageOf } from '../source/fault.js';
import type { ScriptApi } from './calls.js';
import { buffersOf } from './image.js';
import { limitMessages, TIME_LIMIT_MS } from './limits.js';
import type { Ending, Order, Report, RunOrder } from './messages.js';

/** QuickJS cannot be interrupted inside some of its built-in functions; this long past the limit we end its thread. */
const GRACE_MS = 3000;
/** On a busy machine a sandbox takes a while to start. That time does not count against the script. */
const START_LIMIT_MS = 120_000;
const IDLE_MS = 5000;

export interface Listener {
  told(call: string): void;
  asked(call: string): Promise<string>;
}

const idle: Thread[] = [];

/** A thread runs one script at a time, so a script that spins holds up no other. */
export function openThread(api: ScriptApi, toResume = false): Thread {
  const thread = idle.pop() ?? new Thread();
  // A parked flow's saved memory already contains its API.
  thread.open(toResume ? (thread.api ?? api) : api);
  return thread;
}

/** Gets one thread ready for the first flow that will ask. */
export function prepareThread(api: ScriptApi, withChai: boolean): void {
  if (idle.length === 0) new Thread().prepare(api, withChai);
}

/** Gets threads ready until `count` are idle, and waits for them to start. */
export async function startThreads(api: ScriptApi, withChai: boolean, count: number): Promise<void> {
  const threads = Array.from({ length: count }, () => idle.pop() ?? new Thread());
  await Promise.all(threads.map((thread) => thread.start(api, withChai)));
  for (const thread of threads) thread.release();
}

export class Thread {
  api: ScriptApi | undefined;
  // QuickJS checks the depth of its own stack, but its parser uses far more of the thread's.
  readonly #worker: Worker = startWorker('script', {
    resourceLimits: { stackSizeMb: 32, maxYoungGenerationSizeMb: 2 },
  });
  readonly #bell = new Int32Array(new SharedArrayBuffer(4));
  #running: { listener?: Listener; begin?: () => void; end(ending: Ending): void } | undefined;
  #retirement: NodeJS.Timeout | undefined;
  #watchdog: NodeJS.Timeout | undefined;
  #startsAwaited = 0;
  #endedBy: string | undefined;
  #preparedFor: ScriptApi | undefined;

  constructor() {
    this.#worker.on('message', (report: Report) => void this.#hear(report));
    this.#worker.on('error', (error) => this.#end(`The script's sandbox failed: ${messageOf(error)}`));
    this.#worker.unref();
  }

  prepare(api: ScriptApi, withChai: boolean): void {
    this.#post({ kind: 'open', api, withChai, bell: this.#bell });
    this.#preparedFor = api;
    this.release();
  }

  /** A thread that fails to start is left out of the idle ones, and the script that needs one reports why. */
  async start(api: ScriptApi, withChai: boolean): Promise<void> {
    clearTimeout(this.#retirement);
    this.#post({ kind: 'open', api, withChai, bell: this.#bell });
    this.#preparedFor = api;
    await new Promise<void>((resolve) => {
      this.#running = { begin: resolve, end: () => resolve() };
      this.#watch();
    });
    clearTimeout(this.#watchdog);
    this.#running = undefined;
  }

  open(api: ScriptApi): void {
    clearTimeout(this.#retirement);
    if (this.#preparedFor !== api) this.#post({ kind: 'open', api, bell: this.#bell });
    this.#preparedFor = undefined;
  }

  /** `begin` is called once the thread has started. */
  run(order: RunOrder, listener: Listener, signal?: AbortSignal, begin?: () => void): Promise<Ending> {
    if (this.#endedBy !== undefined) return Promise.resolve({ brokenBy: this.#endedBy });
    return new Promise((resolve) => {
      const interrupt = (): void => this.#end('The script was interrupted');
      const end = (ending: Ending): void => {
        clearTimeout(this.#watchdog);
        signal?.removeEventListener('abort', interrupt);
        this.#running = undefined;
        resolve(ending);
      };
      this.#running = { listener, begin, end };
      this.#watch();
      signal?.addEventListener('abort', interrupt);
      if (signal?.aborted) interrupt();
      else this.#post(order);
    });
  }

  release(): void {
    if (this.#endedBy !== undefined) return;
    idle.push(this);
    this.#retirement = setTimeout(() => this.#end('The thread was idle'), IDLE_MS).unref();
  }

  async #hear({ told, next }: Report): Promise<void> {
    const running = this.#running;
    if (next.kind === 'started') this.#startsAwaited--;
    if (!running) return;
    if (next.kind === 'started') return this.#watch();
    if (!running.listener) return;
    for (const call of told) running.listener.told(call);
    if (next.kind === 'end') return next.brokenBy === undefined ? running.end(next) : this.#end(next.brokenBy);
    this.#post(next.kind === 'ask' ? await running.listener.asked(next.call) : '');
    Atomics.store(this.#bell, 0, 1);
    Atomics.notify(this.#bell, 0);
  }

  #watch(): void {
    if (this.#startsAwaited === 0) this.#running?.begin?.();
    clearTimeout(this.#watchdog);
    this.#watchdog =
      this.#startsAwaited > 0
        ? setTimeout(
            () => this.#end(`The script's sandbox did not start within ${START_LIMIT_MS / 1000} s`),
            START_LIMIT_MS,
          )
        : setTimeout(() => this.#end(limitMessages.time), TIME_LIMIT_MS + GRACE_MS);
  }

  #post(message: Order | string): void {
    if (typeof message === 'string') return this.#worker.postMessage(message);
    if (message.kind === 'run') return this.#worker.postMessage(message, buffersOf(message.resume?.image));
    this.#startsAwaited++;
    this.api = message.api;
    this.#worker.postMessage(message);
  }

  #end(reason: string): void {
    this.#endedBy ??= reason;
    if (idle.includes(this)) idle.splice(idle.indexOf(this), 1);
    void this.#worker.terminate();
    this.#running?.end({ brokenBy: reason });
  }
}

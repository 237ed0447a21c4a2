import { formatDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';

// All requests in flight share one listener for each signal, which is far cheaper than one of their own.
const interrupts = new WeakMap<AbortSignal, Set<() => void>>();

function interruptAll(this: AbortSignal): void {
  interrupts.get(this)?.forEach((callback) => callback());
}

function listen(signal: AbortSignal, callback: () => void): void {
  const callbacks = interrupts.get(signal) ?? new Set();
  if (callbacks.size === 0) signal.addEventListener('abort', interruptAll);
  interrupts.set(signal, callbacks.add(callback));
}

/** Node never frees a signal from `AbortSignal.any` while it has a listener, so the last request takes that away. */
function stopListening(signal: AbortSignal, callback: () => void): void {
  const callbacks = interrupts.get(signal);
  callbacks?.delete(callback);
  if (callbacks?.size === 0) signal.removeEventListener('abort', interruptAll);
}

/** One time limit and one abort signal that cover every phase of a request. */
export class Deadline {
  readonly #timer: NodeJS.Timeout;
  #over = false;
  #stopWaiting: (() => void) | undefined;

  constructor(
    private readonly timeoutMs: number,
    private readonly signal?: AbortSignal,
  ) {
    this.#timer = setTimeout(this.#end, timeoutMs);
    if (!signal) return;
    this.#over = signal.aborted;
    listen(signal, this.#end);
  }

  /** Starts `work` unless time is up. `activity` completes "Timed out while ...". The caller cleans up after a throw. */
  wait<T>(activity: () => string, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#stopWaiting = () => reject(this.#fault(activity()));
      if (this.#over) this.#stopWaiting();
      else work().then(resolve, reject);
    });
  }

  release(): void {
    clearTimeout(this.#timer);
    if (this.signal) stopListening(this.signal, this.#end);
  }

  readonly #end = (): void => {
    this.#over = true;
    this.#stopWaiting?.();
  };

  #fault(activity: string): Fault {
    if (this.signal?.aborted) return new Fault(`Interrupted while ${activity}`);
    return new Fault(`Timed out after ${formatDuration(this.timeoutMs)} while ${activity}`, {
      hint: 'If it needs longer, raise `timeout`.',
    });
  }
}

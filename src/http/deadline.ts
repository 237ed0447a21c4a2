import { cached } from '../source/cached.js';
import { formatDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';

// All requests in flight share one listener for each signal, which is far cheaper than one of their own. They are kept in
// a list, because with a `Set` finished requests reach the old generation, and a load run needs a third more memory.
const inFlight = new WeakMap<AbortSignal, Waiter[]>();

interface Waiter {
  end: () => void;
  index: number;
}

function interruptAll(this: AbortSignal): void {
  for (const { end } of [...(inFlight.get(this) ?? [])]) end();
}

function listen(signal: AbortSignal, end: () => void): Waiter {
  const waiters = cached(inFlight, signal, () => []);
  if (waiters.length === 0) signal.addEventListener('abort', interruptAll);
  const waiter = { end, index: waiters.length };
  waiters.push(waiter);
  return waiter;
}

/** Node never frees a signal from `AbortSignal.any` while it has a listener, so the last request takes that away. */
function stopListening(signal: AbortSignal, waiter: Waiter): void {
  const waiters = inFlight.get(signal) ?? [];
  const last = waiters.pop();
  if (last && last !== waiter) waiters[(last.index = waiter.index)] = last;
  if (waiters.length === 0) signal.removeEventListener('abort', interruptAll);
}

/** One time limit and one abort signal that cover every phase of a request. */
export class Deadline {
  readonly #timer: NodeJS.Timeout;
  #waiter: Waiter | undefined;
  #over = false;
  #stopWaiting: (() => void) | undefined;

  constructor(
    private readonly timeoutMs: number,
    private readonly signal?: AbortSignal,
  ) {
    this.#timer = setTimeout(this.#end, timeoutMs);
    if (!signal) return;
    this.#over = signal.aborted;
    this.#waiter = listen(signal, this.#end);
  }

  /** Starts `work` unless time is up. `activity` completes "Timed out while ...". The caller cleans up after a throw. */
  wait<T>(activity: () => string, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      // V8 puts a function that is assigned straight to a property in the old generation, where it would keep the whole
      // response alive until a full collection.
      const stopWaiting = (): void => reject(this.#fault(activity()));
      this.#stopWaiting = stopWaiting;
      if (this.#over) stopWaiting();
      else work().then(resolve, reject);
    });
  }

  release(): void {
    clearTimeout(this.#timer);
    if (this.signal && this.#waiter) stopListening(this.signal, this.#waiter);
    this.#waiter = undefined;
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

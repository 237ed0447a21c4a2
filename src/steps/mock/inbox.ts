import { once, EventEmitter } from 'node:events';
import type { MockRoute } from '../../flow/mock/mock-file.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { MB } from '../../source/size.js';
import type { Params } from './match.js';
import type { Incoming } from './request.js';

const MOST_REQUESTS = 1000;
const MOST_BYTES = 50 * MB;

/** A request, and how the mock dealt with it. */
export interface Call {
  request: Incoming;
  params: Params;
  status: number;
  route?: MockRoute;
  /** Why no route answered. */
  problem?: Diagnostic;
  /** The request's body could not be read, so a step cannot receive it. */
  isRefused?: boolean;
  isTaken?: boolean;
  /** Whether a step has reported the problem. */
  isTold?: boolean;
}

/** The latest calls to a mock, in the order in which they came. */
export class Inbox {
  readonly calls: Call[] = [];
  /** How many calls were dropped to stay within the limits. */
  dropped = 0;
  #bytes = 0;
  readonly #arrivals = new EventEmitter();

  add(call: Call): void {
    this.calls.push(call);
    this.#bytes += call.request.bytes.length;
    while (this.calls.length > MOST_REQUESTS || this.#bytes > MOST_BYTES) {
      this.#bytes -= this.calls.shift()?.request.bytes.length ?? 0;
      this.dropped++;
    }
    this.#arrivals.emit('call');
  }

  /** Takes the first matching call that no step has taken yet, waiting for one if necessary. */
  async take(
    isWanted: (call: Call) => Promise<boolean>,
    timeoutMs: number,
    interrupt?: AbortSignal,
  ): Promise<Call | undefined> {
    // The listener below would never hear an interrupt that came while the step's code was loading.
    interrupt?.throwIfAborted();
    const waiting = new AbortController();
    const stop = (): void => waiting.abort();
    const timer = setTimeout(stop, timeoutMs);
    interrupt?.addEventListener('abort', stop, { signal: waiting.signal });
    try {
      return await this.#take(isWanted, waiting.signal);
    } finally {
      clearTimeout(timer);
      stop();
    }
  }

  async #take(isWanted: (call: Call) => Promise<boolean>, signal: AbortSignal): Promise<Call | undefined> {
    // Calls that arrived before the timeout are still checked. Later ones are not, or a steady stream would never end
    // the wait.
    for (let next = 0, end = Infinity; next < end;) {
      next = Math.max(next, this.dropped);
      const call = this.calls[next - this.dropped];
      if (call) {
        next++;
        if (!call.isTaken && !call.isRefused && (await isWanted(call))) return Object.assign(call, { isTaken: true });
      } else await once(this.#arrivals, 'call', { signal }).catch(() => undefined);
      if (signal.aborted) end = Math.min(end, this.dropped + this.calls.length);
    }
    return undefined;
  }
}

import type { Value } from '../../expression/value.js';
import { MESSAGE_LIMIT } from '../../flow/steps/stream.js';
import { Fault } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';
import { sizeOf, type StreamMessage } from './message.js';

/** How a channel ended. */
export interface ChannelEnd {
  /** A sentence without its full stop, such as "The server closed the connection with code 1011". */
  reason: string;
  /** What a `close` step reads as `status` and `statusText`. */
  status?: Value;
  statusText?: string;
  /** It fails a `close` step, unless that step expects the `status`. */
  isFailure?: boolean;
  /** The server left a WebSocket without a close frame. */
  isHangUp?: boolean;
  /** What reports show for a `close` step, in place of the status that the channel opened with. */
  reported?: { status: number; statusText: string };
}

export function overLimit(count: number, size: number, maxSize: number): Fault | undefined {
  if (count > MESSAGE_LIMIT) {
    const hint = 'Stop reading sooner, or ask the server for fewer messages.';
    return new Fault(`The messages are over the limit of ${MESSAGE_LIMIT}`, { hint });
  }
  if (size <= maxSize) return undefined;
  const hint = 'If that is expected, raise `maxResponseSize`.';
  return new Fault(`The messages are over the limit of ${formatSize(maxSize)}`, { hint });
}

/** The messages that have come and that no step has taken. A protocol pushes, and one step at a time takes. */
export class MessageQueue {
  readonly waiting: StreamMessage[] = [];
  /** How many have come, including those that were taken. */
  total = 0;
  ended: ChannelEnd | undefined;
  /** Set once messages were lost, through a limit or because they could not be read. Each later step fails with it. */
  fault: Fault | undefined;
  /** Lets the protocol drop its connection. */
  onFault: (() => void) | undefined;
  #size = 0;
  #wake: (() => void) | undefined;

  constructor(private readonly maxSize: number) {}

  push(message: StreamMessage): void {
    if (this.ended) return;
    const size = this.#size + sizeOf(message);
    const fault = overLimit(this.waiting.length + 1, size, this.maxSize);
    if (fault) return this.fail(fault);
    this.#size = size;
    this.total++;
    this.waiting.push(message);
    this.#wake?.();
  }

  /** Only the first end counts. */
  end(end: ChannelEnd): void {
    this.ended ??= end;
    this.#wake?.();
  }

  fail(fault: Fault): void {
    if (this.ended) return;
    this.fault = fault;
    this.end({ reason: fault.message, isFailure: true });
    this.onFault?.();
  }

  /** Removes the first message that is wanted, and leaves the others. It gives none once the queue or the time ends. */
  async take(
    isWanted: (message: StreamMessage) => boolean | Promise<boolean>,
    timeoutMs: number,
    signal?: AbortSignal,
  ): Promise<StreamMessage | undefined> {
    // What came in time is still looked at after the time is up, and what came later is not.
    let inTime = Infinity;
    const stop = (): void => {
      inTime = Math.min(inTime, this.waiting.length);
      this.#wake?.();
    };
    const timer = setTimeout(stop, timeoutMs);
    signal?.addEventListener('abort', stop);
    try {
      for (let index = 0; index < inTime && !signal?.aborted;) {
        const message = this.waiting[index];
        if (!message && this.ended) break;
        if (!message) await new Promise<void>((resolve) => (this.#wake = resolve));
        else if (await isWanted(message)) return this.#remove(message, index);
        else index++;
      }
      return undefined;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  /** Waits for the end, and gives nothing if the time is up first. */
  async waitForEnd(timeoutMs: number, signal?: AbortSignal): Promise<ChannelEnd | undefined> {
    await this.waitFor(() => false, timeoutMs, signal);
    return this.ended;
  }

  /** Waits for something that is no message, such as a protocol's greeting. The protocol calls `wake` when it has come. */
  async waitFor(hasCome: () => boolean, timeoutMs: number, signal?: AbortSignal): Promise<void> {
    let isOver = false;
    const stop = (): void => {
      isOver = true;
      this.wake();
    };
    const timer = setTimeout(stop, timeoutMs);
    signal?.addEventListener('abort', stop);
    while (!isOver && !signal?.aborted && !this.ended && !hasCome())
      await new Promise<void>((resolve) => (this.#wake = resolve));
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }

  wake(): void {
    this.#wake?.();
  }

  #remove(message: StreamMessage, index: number): StreamMessage {
    this.waiting.splice(index, 1);
    this.#size -= sizeOf(message);
    return message;
  }
}

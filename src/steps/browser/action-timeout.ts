import { setTimeout as sleep } from 'node:timers/promises';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';

const POLL_MS = 30;
/** On a busy machine, time can be up before the page has said what stands in the way. */
const EXPLANATION_MS = 5000;
const STALLED = 'the page does not respond';
const EXPIRED = new Error('Time is up');

/** The time that one action may take. A page can stall any call, so every wait goes through here. */
export class ActionTimeout {
  /** What stands in the way at the moment, for the error. */
  obstacle = STALLED;
  readonly #ended = new AbortController();
  #lastLook: Promise<string | undefined> | string | undefined;

  constructor(
    private readonly timeoutMs: number,
    private readonly interrupt?: AbortSignal,
  ) {}

  async bound<T>(work: () => Promise<T>, obstacle = STALLED): Promise<T> {
    this.obstacle = obstacle;
    const { signal } = this.#ended;
    this.interrupt?.throwIfAborted();
    const expiry = new Promise<never>((_, reject) => {
      sleep(this.timeoutMs, undefined, { signal }).then(
        () => reject(EXPIRED),
        () => undefined,
      );
      this.interrupt?.addEventListener('abort', () => reject(this.interrupt?.reason as Error), { signal });
    });
    try {
      return await Promise.race([work(), expiry]);
    } catch (error) {
      if (error !== EXPIRED) throw error;
      this.#ended.abort();
      throw new Fault(`Gave up after ${formatDuration(this.timeoutMs)}: ${await this.#explanation()}`);
    } finally {
      this.#ended.abort();
    }
  }

  /** Looks until `obstacleOf` finds none. */
  async until(obstacleOf: () => Promise<string | undefined> | string | undefined): Promise<void> {
    for (let obstacle; (obstacle = await (this.#lastLook = obstacleOf())) !== undefined;) {
      this.obstacle = obstacle;
      await sleep(POLL_MS, undefined, { signal: this.#ended.signal });
    }
    // An action that was given up on must not go ahead later.
    this.#ended.signal.throwIfAborted();
    this.obstacle = STALLED;
  }

  async #explanation(): Promise<string> {
    if (this.obstacle !== STALLED) return this.obstacle;
    const late = Promise.race([this.#lastLook, sleep(EXPLANATION_MS, undefined, { ref: false })]);
    return (await late.catch(() => undefined)) ?? STALLED;
  }
}

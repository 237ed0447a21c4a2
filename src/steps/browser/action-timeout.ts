import { setTimeout as sleep } from 'node:timers/promises';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';

const POLL_MS = 30;
/** On a busy machine, the time can run out before the page has reported what blocks the action. */
const EXPLANATION_MS = 5000;
const STALLED = 'the page does not respond';
const EXPIRED = new Error('Time is up');

/** The time that one action may take. A page can stall any call, so every wait goes through here. */
export class ActionTimeout {
  /** What currently blocks the action, for the error message. */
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

  /** Polls until `obstacleOf` finds no obstacle. */
  async until(obstacleOf: () => Promise<string | undefined> | string | undefined): Promise<void> {
    for (let obstacle; (obstacle = await (this.#lastLook = obstacleOf())) !== undefined;) {
      this.obstacle = obstacle;
      await sleep(POLL_MS, undefined, { signal: this.#ended.signal });
    }
    // An action that has timed out must not run later.
    this.#ended.signal.throwIfAborted();
    this.obstacle = STALLED;
  }

  async #explanation(): Promise<string> {
    if (this.obstacle !== STALLED) return this.obstacle;
    const late = Promise.race([this.#lastLook, sleep(EXPLANATION_MS, undefined, { ref: false })]);
    return (await late.catch(() => undefined)) ?? STALLED;
  }
}

import type { ScriptApi } from './calls.js';
import type { Parked, RunOrder } from './messages.js';
import { openThread, type Listener, type Thread } from './thread.js';
import { takeTurn } from './turns.js';

/** A thread takes about 20 MB, and a parked flow a fraction of that. At the default concurrency none is parked. */
const OWN_THREADS = 8;

let owners = 0;

/**
 * Holds a flow's globals in its own thread. When many flows run, the globals are saved ("parked") between scripts
 * instead.
 */
export class FlowGlobals {
  readonly #isOwner = owners < OWN_THREADS;
  #thread: Thread | undefined;
  #parked: Parked | undefined;

  constructor(private readonly api: ScriptApi) {
    if (!this.#isOwner) return;
    owners++;
    this.#thread = openThread(api);
  }

  /** A returned message says why the globals were lost. */
  async run(order: Omit<RunOrder, 'park'>, listener: Listener, signal?: AbortSignal): Promise<string | undefined> {
    const turn = this.#thread ? undefined : await takeTurn();
    try {
      const resume = this.#parked;
      const thread = (this.#thread ??= openThread(this.api, resume !== undefined));
      const ending = await thread.run({ ...order, resume, park: !this.#isOwner }, listener, signal, turn?.begin);
      this.#parked = ending.parked;
      if (ending.parked) this.#release();
      return ending.brokenBy;
    } finally {
      turn?.end();
    }
  }

  leave(): void {
    if (this.#isOwner) owners--;
    this.#release();
  }

  #release(): void {
    this.#thread?.release();
    this.#thread = undefined;
  }
}

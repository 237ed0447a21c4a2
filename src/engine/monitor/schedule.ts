/** However long the interval, every flow has had its first run this soon after the start. */
const LONGEST_SPREAD_MS = 60_000;

export interface Scheduled {
  key: string;
  everyMs: number;
  /** Entries of one group never run side by side. */
  group?: string;
  /** The entry is started even during its own run, and sees to it that nothing runs twice. */
  mayOverlap?: boolean;
  /** It must not throw. */
  run(signal: AbortSignal): Promise<void>;
}

interface Slot {
  entry: Scheduled;
  /** On the clock of `performance.now()`, which a change of the system's time does not move. */
  dueAt: number;
  timer?: NodeJS.Timeout;
}

/** The first of the times `dueAt`, `dueAt + everyMs` and so on that lies after `now`. */
const nextDue = (dueAt: number, everyMs: number, now: number): number =>
  dueAt + Math.max(1, Math.floor((now - dueAt) / everyMs) + 1) * everyMs;

/** Starts each entry at its interval. A start that falls within the entry's own run, or a suspend, is dropped. */
export class Schedule {
  readonly #slots = new Map<string, Slot>();
  readonly #running = new Map<string | symbol, { controller: AbortController; done: Promise<void> }>();
  /** The end of the last run that each group has queued. */
  readonly #groups = new Map<string, Promise<void>>();

  /** Replaces the entries. One whose key and interval are the same keeps its times. */
  set(entries: Scheduled[]): void {
    const before = new Map(this.#slots);
    for (const { timer } of before.values()) clearTimeout(timer);
    this.#slots.clear();
    const now = performance.now();
    for (const [index, entry] of entries.entries()) {
      const old = before.get(entry.key);
      const offset = (index / entries.length) * Math.min(entry.everyMs, LONGEST_SPREAD_MS);
      const slot = { entry, dueAt: old?.entry.everyMs === entry.everyMs ? old.dueAt : now + offset };
      this.#slots.set(entry.key, slot);
      this.#wait(slot);
    }
  }

  /** Interrupts what is running, and waits for its cleanup. */
  async stop(): Promise<void> {
    this.set([]);
    const running = [...this.#running.values()];
    for (const { controller } of running) controller.abort();
    await Promise.all(running.map(({ done }) => done));
  }

  #wait(slot: Slot, hasDropped = false): void {
    slot.timer = setTimeout(
      () => {
        const now = performance.now();
        const { everyMs } = slot.entry;
        // After a suspend every timer is late, and starting them all would undo the spread. Only one start in a
        // row is dropped for this, so that an overloaded machine still checks.
        const drops = now - slot.dueAt > everyMs && !hasDropped;
        slot.dueAt = nextDue(slot.dueAt, everyMs, now);
        this.#wait(slot, drops);
        if (!drops) this.#start(slot.entry);
      },
      Math.max(0, slot.dueAt - performance.now()),
    );
  }

  #start({ key, group, mayOverlap }: Scheduled): void {
    if (this.#running.has(key)) return;
    const id = mayOverlap ? Symbol(key) : key;
    // Each run has a signal of its own, since Node keeps a trace of every signal that is derived from another.
    const controller = new AbortController();
    const turn = (group === undefined ? undefined : this.#groups.get(group)) ?? Promise.resolve();
    const done: Promise<void> = turn
      // The entry may have been edited or removed while it waited for its turn.
      .then(() => this.#slots.get(key)?.entry.run(controller.signal))
      .finally(() => {
        this.#running.delete(id);
        if (group !== undefined && this.#groups.get(group) === done) this.#groups.delete(group);
      });
    this.#running.set(id, { controller, done });
    if (group !== undefined) this.#groups.set(group, done);
  }
}

// Decides when journeys start. Both functions return when the last one has started, not when it has ended.
import { setImmediate } from 'node:timers/promises';
import type { LoadStage } from '../run/load.js';
import { pause } from '../run/pause.js';
import { durationOf, plannedStarts, usersAt, type Share } from './stages.js';
import { now } from '../source/clock.js';

/** How many journeys one thread runs at a time, at a rate. */
export const MOST_RUNNING = 2000;
/** A journey that is further behind its time is dropped, so that an overloaded run still ends. */
export const LONGEST_DELAY_MS = 2000;
/** After so many starts in a row, answers get their turn. */
const BATCH = 20;
const ADJUST_USERS_MS = 20;

export interface Pacing {
  stages: LoadStage[];
  share: Share;
  /** On the clock of `now()`. */
  startedAt: number;
  /** No journey starts once this aborts. */
  signal: AbortSignal;
  /** What has yet to end. */
  running: Set<Promise<void>>;
  journey: (plannedAt?: number) => Promise<void>;
  onDropped: () => void;
}

function track(work: Promise<void>, running: Set<Promise<void>>): void {
  const tracked: Promise<void> = work.then(() => void running.delete(tracked));
  running.add(tracked);
}

/** Starts each journey at its time, whatever has become of the earlier ones. */
export async function paceByRate(pacing: Pacing): Promise<void> {
  const { stages, share, startedAt, signal, running } = pacing;
  let inARow = 0;
  for (const offset of plannedStarts(stages, share)) {
    const plannedAt = startedAt + offset;
    while (plannedAt > now() && !signal.aborted) {
      await pause(Math.ceil(plannedAt - now()), signal);
      inARow = 0;
    }
    if (signal.aborted) return;
    if (running.size >= MOST_RUNNING || now() - plannedAt > LONGEST_DELAY_MS) {
      pacing.onDropped();
      continue;
    }
    track(pacing.journey(plannedAt), running);
    if (++inARow % BATCH === 0) await setImmediate();
  }
}

/** Keeps as many users busy as the stages ask for. Each starts a journey when its last has ended. */
export async function paceByUsers({ stages, share, startedAt, signal, running, journey }: Pacing): Promise<void> {
  const wanted = (): number => (signal.aborted ? 0 : usersAt(stages, share, now() - startedAt));
  let users = 0;
  async function user(): Promise<void> {
    users++;
    for (let count = 1; users <= wanted(); count++) {
      await journey();
      // A journey that fails before it sends anything never waits, and would starve the timers.
      if (count % BATCH === 0) await setImmediate();
    }
    users--;
  }
  while (!signal.aborted && now() - startedAt < durationOf(stages)) {
    for (let missing = wanted() - users; missing > 0; missing--) track(user(), running);
    await pause(ADJUST_USERS_MS, signal);
  }
}

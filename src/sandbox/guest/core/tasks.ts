import type { CallReply, SideRequest } from '../../calls.js';
import { ask, isMuted } from './host.js';

interface Timer {
  due: number;
  every?: number;
  run(): void;
}

const { now } = Date;
const FOREVER_MS = 1e9;

const timers = new Map<number, Timer>();
const sendings = new Map<number, (reply: CallReply) => void>();
let lastId = 0;

function startTimer(callback: unknown, delay: unknown, args: unknown[], repeats: boolean): number {
  if (typeof callback === 'string') throw new TypeError('A timer needs a function, not text');
  // `setTimeout([], 500)` is a common way to pause in Postman.
  const run = (): void => void (typeof callback === 'function' && Reflect.apply(callback, undefined, args));
  const wait = Math.max(0, Number(delay) || 0);
  timers.set(++lastId, { due: now() + wait, every: repeats ? wait : undefined, run });
  return lastId;
}

const clearTimer = (id: number): void => void timers.delete(id);

export const timerGlobals = {
  setTimeout: (callback: unknown, delay?: unknown, ...args: unknown[]) => startTimer(callback, delay, args, false),
  setInterval: (callback: unknown, delay?: unknown, ...args: unknown[]) => startTimer(callback, delay, args, true),
  setImmediate: (callback: unknown, ...args: unknown[]) => startTimer(callback, 0, args, false),
  clearTimeout: clearTimer,
  clearInterval: clearTimer,
  clearImmediate: clearTimer,
};

/** Throws synchronously when the limit on requests is exceeded, so that a callback cannot swallow the error. */
export function send(request: SideRequest): Promise<CallReply> {
  // A script that has ended itself and caught that sends nothing more.
  if (isMuted()) return new Promise(() => {});
  ask('startSending', { id: ++lastId, request });
  return new Promise((resolve) => sendings.set(lastId, resolve));
}

export const hasTasks = (): boolean => timers.size + sendings.size > 0;

/** Runs the timer that is due, or else waits for one or for a reply. */
export function runNextTask(): void {
  let next: [number, Timer] | undefined;
  for (const entry of timers) if (!next || entry[1].due < next[1].due) next = entry;
  const wait = next ? next[1].due - now() : FOREVER_MS;
  const reply = wait > 0 || sendings.size > 0 ? ask('nextReply', wait) : undefined;
  if (reply) {
    const onReply = sendings.get(reply.id);
    sendings.delete(reply.id);
    onReply?.(reply);
  } else if (next && wait <= 0) {
    const [id, timer] = next;
    if (timer.every === undefined) timers.delete(id);
    else timer.due = now() + timer.every;
    timer.run();
  }
}

/** Waits for one reply without running its callback. Returns false when no request is under way. */
export function discardNextReply(): boolean {
  if (sendings.size === 0) return false;
  const reply = ask('nextReply', FOREVER_MS);
  if (reply) sendings.delete(reply.id);
  return true;
}

export function dropTasks(): void {
  timers.clear();
  sendings.clear();
}

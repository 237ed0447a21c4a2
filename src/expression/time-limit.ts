// Stops synchronous work that a user's text can make endless, such as a regular expression. The timeout of `node:vm` is
// the only way to interrupt such work on its own thread. No user's code runs here.
import { setImmediate } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import { now } from '../source/clock.js';
import { formatDuration } from '../source/duration.js';
import { Fault } from '../source/fault.js';

const LIMIT_MS = 2000;
const BRIEF_LIMIT_MS = 25;
const NOTICEABLE_MS = 2;

const context: { work?: () => unknown } = createContext({});
const callWork = new Script('work()');

/** Returns undefined if `work` ran out of time. It may have been stopped at any point. */
function runWithTimeout<T>(work: () => T, timeout: number): { result: T } | undefined {
  context.work = work;
  try {
    return { result: callWork.runInContext(context, { timeout, displayErrors: false }) as T };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}

/** Throws a `Fault` that names `what` if the work takes too long. */
export function withinTimeLimit<T>(what: string, work: () => T): T {
  const finished = runWithTimeout(work, LIMIT_MS);
  if (!finished) throw new Fault(`${what} took longer than the limit of ${formatDuration(LIMIT_MS)}`);
  return finished.result;
}

/** Gives `work` a few milliseconds on this thread. Returns undefined if it needs more, so that a worker can take over. */
export async function briefly<T>(work: () => T): Promise<{ result: T } | undefined> {
  const started = now();
  try {
    return runWithTimeout(work, BRIEF_LIMIT_MS);
  } finally {
    // Yield to waiting responses, so that the delays of many assertions do not add up.
    if (now() - started > NOTICEABLE_MS) await setImmediate();
  }
}

import { createContext, Script } from 'node:vm';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';

const LIMIT_MS = 2000;

const call = new Script('work()');
const context = createContext();

/** Stops work that a caller's text can make endless, such as a regular expression. `node:vm` is only the timer here. */
export function withinTimeLimit<T>(what: string, work: () => T): T {
  try {
    return call.runInContext(Object.assign(context, { work }), { timeout: LIMIT_MS }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Fault(`${what} took longer than the limit of ${formatDuration(LIMIT_MS)}`);
  }
}

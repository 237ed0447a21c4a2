import { check } from '../expression/check.js';
import type { Scope } from '../expression/scope.js';
import type { Retry } from '../flow/steps/control.js';
import type { WrittenExpression } from '../flow/written.js';
import { locate } from '../source/source-file.js';
import type { StepRecord } from './step-record.js';

const DEFAULT_PAUSE_MS = 1000;

/** How long to pause after `count` failed attempts. It is undefined when the attempts or the time are used up. */
export function pauseAfter(count: number, elapsedMs: number, retry: Retry): number | undefined {
  const { attempts = Infinity, timeout = Infinity, every = DEFAULT_PAUSE_MS, backoff = 1 } = retry;
  if (count >= attempts || elapsedMs >= timeout) return undefined;
  // The last pause is cut short, so that one more attempt is made as the time runs out.
  return Math.min(every * backoff ** (count - 1), timeout - elapsedMs);
}

/** Fails the attempt if `stopIf` holds. A condition that cannot be evaluated, as on a missing value, does not hold yet. */
export async function failIfStopped(stopIf: WrittenExpression, scope: Scope, record: StepRecord): Promise<boolean> {
  if (!(await check(stopIf.parsed, scope)).passed) return false;
  const condition = stopIf.at.text.trim();
  const message = `Stopped retrying, because ${condition}`;
  record.assertions.unshift({ text: `stopIf: ${condition}`, ...locate(stopIf.at), passed: false, message });
  return true;
}

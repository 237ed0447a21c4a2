import { setTimeout as sleep } from 'node:timers/promises';
import type { GitHub } from './api/client.js';
import type { GateStatus } from './gate-status.js';
import type { PublishFailures } from './publish/failures.js';
import type { Trigger } from './trigger.js';

/** One run's dealings with GitHub, from the Action or from `stepgate run --github`. */
export interface Gate {
  github: GitHub;
  /** The commit status's context. */
  name: string;
  trigger: Trigger;
  runId?: string;
  /** Left out when this run posts no commit status. */
  status?: GateStatus;
  publishFailures: PublishFailures;
  /** Aborts after an interrupt, once the status has been closed. See `afterClosing`. */
  signal: AbortSignal;
  /** Takes any text: it redacts and escapes. */
  log: (line: string) => void;
}

export const CANCELLED = 'The run was cancelled before the checks ended';
export const NOTHING_CHECKED = 'Nothing was checked';

// A runner kills the process ten seconds after its first signal, and the flows' cleanup steps need their share.
const STATUS_HEAD_START_MS = 4000;

/** A signal that follows `interrupt` once the status has been closed, so that slow cleanup cannot leave it pending. */
export function afterClosing(status: GateStatus | undefined, interrupt: AbortSignal | undefined): AbortSignal {
  const follower = new AbortController();
  const follow = (): void => {
    const closing = status?.close({ state: 'error', description: CANCELLED }, { unlessOvertaken: true });
    void Promise.race([closing, sleep(STATUS_HEAD_START_MS, undefined, { ref: false })]).then(() => follower.abort());
  };
  if (interrupt?.aborted) follow();
  else interrupt?.addEventListener('abort', follow, { once: true });
  return follower.signal;
}

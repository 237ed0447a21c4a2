import { isDeepStrictEqual } from 'node:util';
import { sendAlerts, type AlertMemory } from '../../monitor/alerts/send.js';
import { readAlerted, saveAlerted } from '../../monitor/history/history.js';
import type { Told } from '../../monitor/alerts/told.js';
import type { RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { messageOf } from '../../source/fault.js';
import { redactorFor } from '../run.js';
import type { Version } from './files.js';

/** How many of one flow's changes may wait for a slow receiver. Beyond that, the oldest is dropped. */
const WAITING_LIMIT = 10;

/** The process remembers for itself, so that a full disk does not repeat an alert at every run. */
function memoryOver(history: string | undefined, location: string | undefined): AlertMemory {
  let told: Told = history === undefined ? [] : readAlerted(history, location);
  let saved = told;
  return {
    read: () => told,
    save(latest) {
      told = latest;
      if (history !== undefined && !isDeepStrictEqual(told, saved)) saveAlerted(history, told);
      saved = told;
    },
  };
}

/** Sends each flow's alerts in order, and apart from its runs, so that a slow receiver delays no check. */
export class AlertQueue {
  readonly #memory: AlertMemory;
  readonly #queues = new Map<string, { waiting: RunResult[]; done: Promise<void> }>();

  /** What waits is sent to the receivers of the latest `version`. */
  constructor(
    public version: Version,
    history: string | undefined,
    private readonly onSent: (key: string, problems: Diagnostic[]) => void,
  ) {
    this.#memory = memoryOver(history, version.settings.location);
  }

  /** A result without a change matters too: a receiver that missed an alert gets it from there. */
  add(key: string, next: RunResult, hasChanged: boolean): void {
    const queue = this.#queues.get(key);
    if (!queue) {
      const waiting: RunResult[] = [];
      this.#queues.set(key, { waiting, done: this.#send(key, next, waiting) });
    } else if (hasChanged && queue.waiting.push(next) > WAITING_LIMIT) queue.waiting.shift();
  }

  /** Waits for the alerts that are on their way. With a history, the next start sends what still holds of the rest. */
  async close(): Promise<void> {
    const queues = [...this.#queues.values()];
    for (const { waiting } of queues) waiting.splice(0, waiting.length - 1);
    await Promise.all(queues.map(({ done }) => done));
  }

  async #send(key: string, first: RunResult, waiting: RunResult[]): Promise<void> {
    for (let next: RunResult | undefined = first; next; next = waiting.shift()) {
      const { suite, settings } = this.version;
      const problems = await sendAlerts(next, suite, settings, { memory: this.#memory }).catch((error: unknown) => [
        { message: redactorFor(settings, suite)(`No alert was sent: ${messageOf(error)}`), warn: true },
      ]);
      this.onSent(key, problems);
    }
    this.#queues.delete(key);
  }
}

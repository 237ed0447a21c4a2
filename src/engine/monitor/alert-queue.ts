import { isDeepStrictEqual } from 'node:util';
import { sendAlerts, type AlertMemory } from '../../monitor/alerts/send.js';
import { readAlerted, saveAlerted } from '../../monitor/history/history.js';
import type { Told } from '../../monitor/alerts/told.js';
import { flowKey, type RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { messageOf } from '../../source/fault.js';
import { redactorFor, unrunResult } from '../run.js';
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

/** The queue for the news of flows that are gone. No file has this name. */
const REMOVALS = '(removed)';

interface Queue {
  waiting: RunResult[];
  done: Promise<void>;
}

/** Sends each flow's alerts in order, and apart from its runs, so that a slow receiver delays no check. */
export class AlertQueue {
  readonly #memory: AlertMemory;
  readonly #queues = new Map<string, Queue>();

  /** What waits is sent to the receivers of the latest `version`. */
  constructor(
    public version: Version,
    history: string | undefined,
    private readonly isRemoved: (key: string) => boolean,
    private readonly onSent: (key: string, problems: Diagnostic[]) => void,
  ) {
    this.#memory = memoryOver(history, version.settings.location);
  }

  /** A result without a change matters too: a receiver that missed an alert gets it from there. */
  add(key: string, next: RunResult, hasChanged: boolean): void {
    const queue = this.#queues.get(key);
    if (!queue) {
      const waiting: RunResult[] = [];
      this.#queues.set(key, { waiting, done: this.#drain(key, next, waiting) });
    } else if (hasChanged && queue.waiting.push(next) > WAITING_LIMIT) queue.waiting.shift();
  }

  /** Tells the receivers of the failing flows that are no longer monitored, so that no incident stays open for ever. */
  announceRemovals(): void {
    const removed = this.#memory.read().flatMap((told) => told.map(({ key }) => key).filter(this.isRemoved));
    if (removed.length === 0 || this.#queues.has(REMOVALS)) return;
    const sent = this.#send(REMOVALS, unrunResult('skipped', '', this.version.settings), removed);
    this.#queues.set(REMOVALS, { waiting: [], done: sent.then(() => void this.#queues.delete(REMOVALS)) });
  }

  /** Waits for the alerts that are on their way. With a history, the next start sends what still holds of the rest. */
  async close(): Promise<void> {
    const queues = [...this.#queues.values()];
    for (const { waiting } of queues) waiting.splice(0, waiting.length - 1);
    await Promise.all(queues.map(({ done }) => done));
  }

  async #drain(key: string, first: RunResult, waiting: RunResult[]): Promise<void> {
    for (let next: RunResult | undefined = first; next; next = waiting.shift()) {
      await this.#send(key, { ...next, flows: next.flows.filter((flow) => !this.isRemoved(flowKey(flow))) });
    }
    this.#queues.delete(key);
  }

  async #send(key: string, result: RunResult, removed?: string[]): Promise<void> {
    const { suite, settings } = this.version;
    const problems = await sendAlerts(result, suite, settings, { memory: this.#memory, removed }).catch(
      (error: unknown) => [
        { message: redactorFor(settings, suite)(`No alert was sent: ${messageOf(error)}`), warn: true },
      ],
    );
    this.onSent(key, problems);
  }
}

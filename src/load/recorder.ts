import type { Step } from '../flow/steps/step.js';
import type { LoadCounts, LoadInterval, LoadStep } from '../run/load.js';
import { redactFlow } from '../run/redact.js';
import { writtenName, type FlowRecord, type StepRecord } from '../run/step-record.js';
import type { Secrets } from '../secrets/secrets.js';
import { now } from '../source/clock.js';
import { locate } from '../source/source-file.js';
import { mergeRequests, MOST_KINDS, noRequests } from './counts.js';
import { addSample, emptyHistogram } from './histogram.js';

/** The counts of one thread. Their size does not depend on the number of journeys. */
export class Recorder {
  readonly journeys = { passed: 0, failed: 0, skipped: 0, dropped: 0, late: 0 };
  readonly problems = new Set<string>();
  /** On the clock of `now()`. */
  startedAt = 0;
  readonly #steps = new Map<Step, LoadStep>();
  readonly #timeline: LoadInterval[] = [];
  readonly #failures = new Map<string, { count: number; first: FlowRecord }>();

  constructor(
    steps: Step[],
    private readonly intervalMs: number,
    private readonly secrets: Secrets,
    /** Called when a journey is kept for the report, which will need its secrets to hide them. */
    private readonly onKept: () => void,
  ) {
    for (const step of steps) {
      const { file, line, column } = locate(step.at);
      this.#steps.set(step, { name: secrets.redactName(writtenName(step)), file, line, column, ...noRequests() });
    }
  }

  /** `durationMs` is undefined for a request whose time says nothing about the server, such as a refused one. */
  addRequest(step: Step, hasFailed: boolean, durationMs: number | undefined): void {
    const counts = this.#steps.get(step);
    if (!counts) return;
    counts.requests++;
    if (hasFailed) counts.failed++;
    if (durationMs === undefined) return;
    addSample(counts.histogram, durationMs);
    addSample(this.#interval().histogram, durationMs);
  }

  addJourney(record: FlowRecord): void {
    this.journeys[record.status]++;
    if (record.status === 'skipped') return;
    const interval = this.#interval();
    interval.journeys++;
    if (record.status !== 'failed') return;
    interval.failed++;
    this.addFailure(record);
  }

  addFailure(record: FlowRecord): void {
    const kind = kindOf(record.steps);
    const known = this.#failures.get(kind);
    if (known) known.count++;
    else if (this.#failures.size < MOST_KINDS) {
      this.#failures.set(kind, { count: 1, first: record });
      this.onKept();
    }
  }

  /** What the live progress needs. */
  progress(): Progress {
    const { passed, failed, dropped } = this.journeys;
    return { passed, failed, dropped, latency: mergeRequests([...this.#steps.values()]).histogram };
  }

  /** Redacts last, when all of the thread's secrets are known. */
  finish(elapsedMs: number, busy: number): Omit<LoadCounts, 'idleFlows'> {
    const { secrets } = this;
    const steps = [...this.#steps.values()];
    return {
      elapsedMs,
      journeys: this.journeys,
      total: mergeRequests(steps),
      steps,
      timeline: this.#timeline,
      failures: [...this.#failures].map(([kind, { count, first }]) => ({
        kind,
        count,
        first: redactFlow(first, secrets),
      })),
      busy,
      problems: [...this.problems].map((problem) => secrets.redact(problem)),
    };
  }

  #interval(): LoadInterval {
    const index = Math.max(0, Math.floor((now() - this.startedAt) / this.intervalMs));
    while (this.#timeline.length <= index) this.#timeline.push({ journeys: 0, failed: 0, histogram: emptyHistogram() });
    return this.#timeline[index] as LoadInterval;
  }
}

export interface Progress {
  passed: number;
  failed: number;
  dropped: number;
  latency: LoadInterval['histogram'];
}

/** The place of the first failure, and the status that came with it. It holds nothing that could be a secret. */
function kindOf(steps: StepRecord[]): string {
  const step = steps.find(({ status }) => status === 'failed');
  if (!step) return 'unknown';
  if (step.steps?.some(({ status }) => status === 'failed')) return kindOf(step.steps);
  const { file, line } = step.error ?? step.assertions.find(({ passed, warn }) => !passed && !warn) ?? step;
  if (step.response) return `${file}:${line}, status ${step.response.status}`;
  const cause = /timed out|refused|reset|closed/i.exec(step.error?.message ?? '')?.[0].toLowerCase();
  return cause ? `${file}:${line}, ${cause}` : `${file}:${line}`;
}

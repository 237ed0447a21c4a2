import { setMaxListeners } from 'node:events';
import { performance } from 'node:perf_hooks';
import type { Flow } from '../flow/flow.js';
import type { Step } from '../flow/steps/step.js';
import type { RunContext } from '../run/context.js';
import type { Features, StepRunner } from '../run/features.js';
import type { LoadCounts, LoadStage } from '../run/load.js';
import { jobsOf, type Job } from '../run/plan.js';
import { runJob } from '../run/schedule.js';
import { hasFailure, statusOfAll, type StepRecord } from '../run/step-record.js';
import { now } from '../source/clock.js';
import { Fault, messageOf } from '../source/fault.js';
import { originGuard, type JourneyContext } from './guard.js';
import { paceByRate, paceByUsers } from './pace.js';
import { isMeasured, repeatedSteps } from './plan.js';
import { Recorder, type Progress } from './recorder.js';
import { SecretRounds } from './secret-rounds.js';
import { SharedRuns } from './shared-runs.js';
import { durationOf, hasUsers, intervalOf, type Share } from './stages.js';

/** What one thread is to send. */
export interface Assignment {
  stages: LoadStage[];
  share: Share;
  origins: string[];
}

/** How long the journeys that are running at the end may go on. */
const GRACE_MS = 30_000;
const LATE_MS = 50;
/** A request that failed without an answer, and sooner than this, is no sample of the server's speed. */
const QUICK_FAILURE_MS = 1000;

interface Journey extends Job {
  /** How long after its planned time it started. Its first request takes this over. */
  delayMs: number;
  /** The flow and row that it is one run of. */
  source: Job;
}

/** Sends one thread's share of the load. */
export class Generator {
  readonly #recorder: Recorder;
  readonly #rounds: SecretRounds;
  readonly #features: Features;
  /** For each flow, its rows. */
  readonly #jobs: Journey[][];
  readonly #stopStarting = new AbortController();
  readonly #interrupt = new AbortController();
  readonly #sharedRuns = new SharedRuns((message) => this.#halt(message));
  #started = 0;

  /** `onHalt` is called when something has happened after which no thread should go on. */
  constructor(
    flows: Flow[],
    private readonly run: RunContext,
    features: Features,
    private readonly assignment: Assignment,
    private readonly onHalt: () => void,
  ) {
    const { stages, origins } = assignment;
    this.#jobs = flows.map((flow) => jobsOf([flow]).map((job) => ({ ...job, delayMs: 0, source: job })));
    this.#rounds = new SecretRounds(run.secrets);
    const measured = repeatedSteps(flows).filter(isMeasured);
    this.#recorder = new Recorder(measured, intervalOf(stages), run.secrets, () => this.#rounds.keep());
    this.#features = this.#measuring(features);
    setMaxListeners(0, this.#interrupt.signal);
    run.settings.signal = this.#interrupt.signal;
    run.comparison = originGuard(origins, (message) => this.#halt(message));
  }

  progress(): Progress {
    return this.#recorder.progress();
  }

  /** Starts no more journeys. */
  stop(): void {
    this.#stopStarting.abort();
  }

  /** Also ends the running journeys, which still clean up. */
  interrupt(reason?: unknown): void {
    this.stop();
    this.#interrupt.abort(reason);
  }

  async generate(): Promise<LoadCounts> {
    const { stages, share } = this.assignment;
    const recorder = this.#recorder;
    const { signal } = this.#stopStarting;
    const running = new Set<Promise<void>>();
    const loopBefore = performance.eventLoopUtilization();
    const startedAt = (recorder.startedAt = now());
    const tooLong = new Fault(`The journey was still running ${GRACE_MS / 1000} s after the load had ended`);
    const deadline = setTimeout(() => this.interrupt(tooLong), Math.min(durationOf(stages) + GRACE_MS, 2 ** 31 - 1));
    try {
      await (hasUsers(stages) ? paceByUsers : paceByRate)({
        ...{ stages, share, startedAt, signal, running },
        journey: (plannedAt) => this.#journey(plannedAt),
        onDropped: () => void recorder.journeys.dropped++,
      });
      const busy = performance.eventLoopUtilization(loopBefore).utilization;
      await Promise.all(running);
      const elapsedMs = Math.max(now() - startedAt, signal.aborted ? 1 : durationOf(stages));
      await this.#cleanUpShared();
      return { ...recorder.finish(Math.round(elapsedMs), Math.round(busy * 100) / 100), idleFlows: this.#idleFlows() };
    } finally {
      clearTimeout(deadline);
      await this.run.resources.close();
    }
  }

  #halt(problem: string): void {
    this.#rounds.keep();
    if (this.#recorder.problems.size === 0) this.#recorder.problems.add(problem);
    this.stop();
    this.onHalt();
  }

  /** The flows take turns, and so do the rows of each. Generators that run side by side take different rows. */
  async #journey(plannedAt?: number): Promise<void> {
    const { share } = this.assignment;
    const index = this.#started++;
    const rows = this.#rowsFor(index);
    const turn = share.index + Math.floor(index / this.#jobs.length) * share.total;
    const delayMs = plannedAt === undefined ? 0 : now() - plannedAt;
    if (delayMs > LATE_MS) this.#recorder.journeys.late++;
    const source = rows[turn % rows.length] as Journey;
    const journey: Journey = { ...source, index, delayMs };
    const onEnded = this.#rounds.startJourney();
    try {
      this.#recorder.addJourney(await runJob(journey, this.run, this.#features));
    } catch (error) {
      this.#halt(`A journey could not run: ${messageOf(error)}`);
    } finally {
      onEnded();
    }
  }

  #idleFlows(): string[] {
    const turns = Math.min(this.#started, this.#jobs.length);
    const busy = new Set(Array.from({ length: turns }, (_, index) => this.#rowsFor(index)));
    return this.#jobs
      .flatMap((rows) => (busy.has(rows) ? [] : rows.slice(0, 1)))
      .map(({ file, part }) => (part === undefined ? file : `${file} (part ${part})`));
  }

  #rowsFor(index: number): Journey[] {
    return this.#jobs[(index + this.assignment.share.index) % this.#jobs.length] as Journey[];
  }

  async #cleanUpShared(): Promise<void> {
    for (const { job, cleanUp } of this.run.postponed.reverse()) {
      const steps = await cleanUp();
      if (statusOfAll(steps) !== 'failed') continue;
      this.#recorder.problems.add('The cleanup of a sub-flow that ran "once" failed');
      this.#recorder.addFailure({ name: job.flow.name, file: job.file, status: 'failed', durationMs: 0, steps });
    }
  }

  #measuring(features: Features): Features {
    const { request, websocket, use } = features.runners;
    return {
      ...features,
      // Snapshots keep an entry for each job, which must not become one for each journey.
      afterFlow: (records, context) =>
        features.afterFlow(records, { ...context, job: (context.job as Journey).source }),
      runners: {
        ...features.runners,
        request: this.#measured(request),
        websocket: this.#measured(websocket),
        use: (step, record, context) => {
          if (!step.once) return use(step, record, context);
          const beforeSharedRun = (): void => this.#sharedRuns.admit((context.job as Journey).source, record.id);
          const inner: JourneyContext = { ...context, isOnce: true, beforeSharedRun };
          return use(step, record, inner);
        },
      },
    };
  }

  /** Counts every attempt of a step, so that a retry hides no slow answer. */
  #measured<K extends Step['kind']>(runner: StepRunner<K>): StepRunner<K> {
    return async (step, record, context: JourneyContext) => {
      if (context.isOnce) {
        this.#rounds.keep();
        return (await runner(step, record, context)) ?? {};
      }
      const startedAt = now();
      const journey = context.job as Journey;
      const count = (hasFailed: boolean, error?: unknown): void => {
        if (!record.request) return;
        const durationMs = durationOfRequest(record, now() - startedAt, error);
        this.#recorder.addRequest(step, hasFailed, durationMs === undefined ? undefined : durationMs + journey.delayMs);
        journey.delayMs = 0;
      };
      try {
        const end = await runner(step, record, context);
        count(hasFailure(record));
        return end ?? {};
      } catch (error) {
        count(true, error);
        throw error;
      }
    };
  }
}

/** A timeout counts for as long as it took. A refused connection would only make the server look fast. */
function durationOfRequest(
  { response, isIncomplete }: StepRecord,
  waitedMs: number,
  error: unknown,
): number | undefined {
  if (response) return isIncomplete ? waitedMs : response.durationMs;
  return waitedMs >= QUICK_FAILURE_MS || /timed out/i.test(messageOf(error)) ? waitedMs : undefined;
}

import type { Step } from '../flow/steps/step.js';
import type { RequestGuard } from '../http/exchange.js';
import type { FlowContext, RunContext } from '../run/context.js';
import type { Features } from '../run/features.js';
import type { Job } from '../run/plan.js';
import { flowKey } from '../run/result.js';
import { runJobs } from '../run/schedule.js';
import type { StepRecord } from '../run/step-record.js';
import { mergeResponses } from '../snapshot/merge.js';
import type { ResponseShape } from '../snapshot/shape.js';
import { Fault } from '../source/fault.js';
import { roundsByStep, seenOf, type Round, type Seen } from './seen.js';
import { sideOf, type Sides } from './sides.js';
import { aroundSteps, forbiddenMethod, isGuarded, type AnyRunner } from './writes.js';

/** What a step got from the reference, or why there is nothing to compare with. No value of a response is in here. */
export type ReferenceStep = { responses: ResponseShape[] } | { reason: string; hasFailed?: boolean };

export interface ReferenceFlow {
  steps: Map<string, ReferenceStep>;
  /** Why a step that the reference's run did not reach was not compared. */
  otherwise: string;
}

/** Runs the flows' reads against the reference, and gives the shapes by `flowKey`. Its results are thrown away. */
export async function runReference(
  jobs: Job[],
  run: RunContext,
  features: Features,
  sides: Sides,
): Promise<Map<string, ReferenceFlow>> {
  const flows = new Map<string, ReferenceFlow>();
  const seen = new WeakMap<StepRecord, Seen>();
  const stops = new Stops(sides);
  run.comparison = {
    isReference: true,
    guardFor: (context) => stops.guardFor(context),
    observe: (response, _, record) => void seen.set(record, seenOf(response, sides)),
    afterSteps(records, { job }) {
      const byStep = [...roundsByStep(records, innerRecords)];
      const hasFailed = records.some(({ status }) => status === 'failed');
      const otherwise =
        stops.reasonFor(job) ?? (hasFailed ? 'an earlier step failed on the reference' : 'it did not run there');
      const steps = byStep.map(([key, rounds]) => [key, outcomeOf(rounds, seen, otherwise)] as const);
      flows.set(flowKey(job), { steps: new Map(steps), otherwise });
    },
  };
  try {
    const guarded = aroundSteps(features, (runner) => stops.around(runner));
    // Stored snapshots describe the new build, and the reference need not agree with them.
    await runJobs(jobs, run, { ...guarded, afterFlow: () => Promise.resolve() });
  } finally {
    await run.resources.close();
  }
  return flows;
}

/** A sub-flow that runs `once` may have another first caller here than on the target. */
const innerRecords = ({ steps, sharedSteps }: StepRecord): StepRecord[] | undefined => steps ?? sharedSteps;

function outcomeOf(rounds: Round[], seen: WeakMap<StepRecord, Seen>, otherwise: string): ReferenceStep {
  const records = rounds.map(({ record }) => record);
  const failed = records.find(({ status }) => status === 'failed');
  if (failed) {
    const status = seen.get(failed)?.shape.status;
    const how = status ? `which answered ${status}` : 'with no answer';
    return { reason: `it fails on the reference, ${how}`, hasFailed: true };
  }
  const answers = records.flatMap((record) => (record.status === 'passed' && seen.get(record)) || []);
  if (answers.length === 0) return { reason: otherwise };
  if (answers.some(({ side }) => side !== 'reference')) return { reason: 'another host answered for the reference' };
  return { responses: mergeResponses(answers.map(({ shape }) => shape)) };
}

/** Ends each flow's run at the first thing that may not be sent. */
class Stops {
  readonly #reasons = new Map<Job, string>();
  readonly #skipped = new WeakMap<StepRecord, string>();
  readonly #refusals = new Map<Job, number>();

  constructor(private readonly sides: Sides) {}

  reasonFor(job: Job): string | undefined {
    return this.#reasons.get(job);
  }

  /** No host gets a write from this run, since a third party would get it twice. */
  guardFor(context: FlowContext): RequestGuard {
    return (message, firstUrl) => {
      const method = forbiddenMethod(message, firstUrl, context);
      if (method !== undefined) this.#stop(context, 'a write that is not marked "safe"');
      else if (sideOf(message.url, this.sides) === 'target') this.#stop(context, 'a request to the target');
      else if (this.#mayGoOn(context)) return;
      this.#refusals.set(context.job, (this.#refusals.get(context.job) ?? 0) + 1);
      throw new Fault('This request is not sent to the reference');
    };
  }

  around(runner: AnyRunner): AnyRunner {
    return async (step, record, context) => {
      const { job, service, isCleanup } = context;
      const holdsSteps = step.kind === 'group' || step.kind === 'use';
      if (!isGuarded(step) && !step.safe) this.#stop(context, `a ${step.kind} step that is not marked "safe"`);
      else if (service?.url instanceof Fault && !holdsSteps)
        this.#stop(context, `the service "${service.name}", which only an environment can give a reference`);
      if (!this.#mayGoOn(context) && !(holdsSteps && isCleanup)) return this.#skip(record, job);

      // A script may catch the refusal, so the count tells whether there was one.
      const before = this.#refusals.get(job);
      const wasRefused = (): boolean => !holdsSteps && this.#refusals.get(job) !== before;
      try {
        const end = await runner(withoutContract(step), record, context);
        return wasRefused() ? this.#skip(record, job) : end;
      } catch (error) {
        if (!wasRefused()) throw error;
        return this.#skip(record, job);
      } finally {
        // A sub-flow that ran `once` for another flow may have stopped there.
        const shared = step.kind === 'use' ? this.#stopWithin(record) : undefined;
        if (shared && !this.#reasons.has(job)) this.#reasons.set(job, shared);
      }
    };
  }

  /** A `safe` step of cleanup, such as a logout, runs even after the stop. */
  #mayGoOn({ job, isCleanup, isSafe }: FlowContext): boolean {
    return !this.#reasons.has(job) || Boolean(isCleanup && isSafe);
  }

  #stop({ job }: FlowContext, what: string): void {
    if (!this.#reasons.has(job)) this.#reasons.set(job, `the reference's run stopped at ${what}`);
  }

  #skip(record: StepRecord, job: Job): { status: 'skipped' } {
    Object.assign(record, { error: undefined, assertions: [] });
    this.#skipped.set(record, this.#reasons.get(job) ?? '');
    return { status: 'skipped' };
  }

  #stopWithin(record: StepRecord): string | undefined {
    return this.#skipped.get(record) ?? innerRecords(record)?.map(this.#stopWithin, this).find(Boolean);
  }
}

/** The contract describes the new build, and the reference need not agree with it. */
function withoutContract(step: Step): Step {
  return step.kind === 'request' ? { ...step, contract: false } : step;
}

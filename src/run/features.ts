import type { Step, StepOf } from '../flow/steps/step.js';
import type { FlowContext } from './context.js';
import type { Status } from './result.js';
import type { StepRecord } from './step-record.js';

/**
 * What the runner needs from `steps/`. The engine hands it in, so that the runner knows no kind of step. A hook that has
 * nothing to wait for returns no promise, since a load run calls it thousands of times a second.
 */
export interface Features {
  runners: StepRunners;
  /** Starts what a flow needs before its first step. What it throws fails the flow. */
  setUpFlow(context: FlowContext): Promise<void> | undefined;
  /** Runs a flow's steps where a feature decides their order. Without an answer, they run as written. */
  runInOwnOrder(context: FlowContext, parentId: string): Promise<StepRecord[]> | undefined;
  /** Adds to the record of an attempt that has just ended, whatever its kind. */
  afterAttempt(record: StepRecord, hasFailed: boolean, context: FlowContext): Promise<void> | undefined;
  /** Adds to the records of a flow that has ended, cleanup included. It may fail steps that had passed. */
  afterFlow(records: StepRecord[], context: FlowContext): Promise<void> | undefined;
}

export type StepRunners = { [K in Step['kind']]: StepRunner<K> };

/** Makes one attempt, and fills in the record. A `Fault` that it throws becomes the step's error. */
export type StepRunner<K extends Step['kind']> = (
  step: StepOf<K>,
  record: StepRecord,
  context: FlowContext,
) => Promise<StepEnd> | Promise<void>;

/** What a runner may say about how its step ended. An error or a failed assertion in the record fails the step anyway. */
export interface StepEnd {
  status?: Status;
  skipReason?: string;
  /** For a step that holds other steps: whether one of them stopped the rest. */
  halts?: boolean;
}

/** Lets a feature take steps out of their written order. */
export interface StepOrder {
  /** Asked as each step's turn comes. Without an answer, the step runs. */
  bypassOf(step: Step): Bypass | undefined;
}

/** A bypassed step is either reported as skipped, or left out because it has its turn in another pass. */
export type Bypass = 'leftOut' | { skipReason: string };

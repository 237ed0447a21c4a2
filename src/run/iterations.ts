import type { Flow } from '../flow/flow.js';
import { cached } from '../source/cached.js';
import type { FlowState, RunContext } from './context.js';

const started = new WeakMap<RunContext, Map<Flow, Map<number, FlowState>>>();

/** Whether the job is one of a collection's iterations, which run in order. A load run's journeys overlap, and share nothing. */
export const isIteration = ({ run, job }: FlowState): boolean =>
  job.flow.collection !== undefined && job.row !== undefined && !run.settings.load;

/** The state that a collection's previous iteration left. */
export function earlierIteration({ run, job }: FlowState): FlowState | undefined {
  return started
    .get(run)
    ?.get(job.flow)
    ?.get((job.row ?? 1) - 1);
}

/** An iteration of a collection goes on with the cookies of the one before. */
export function startIteration(state: FlowState): void {
  const { run, job } = state;
  if (job.row === undefined || !isIteration(state)) return;
  state.jar = earlierIteration(state)?.jar ?? state.jar;
  const byFlow = cached(started, run, () => new Map<Flow, Map<number, FlowState>>());
  const byRow = byFlow.get(job.flow) ?? new Map<number, FlowState>();
  byFlow.set(job.flow, byRow.set(job.row, state));
  // The one before is kept for a rerun of this one.
  byRow.delete(job.row - 2);
}

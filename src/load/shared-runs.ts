import type { Job } from '../run/plan.js';
import { cached } from '../source/cached.js';
import { Fault } from '../source/fault.js';

const MOST_REPEATS = 100;

/**
 * A sub-flow that runs `once` is neither measured nor kept to the named targets, so it must not become load. It would if
 * its `with` were new in each journey, or if each journey retried it.
 */
export class SharedRuns {
  /** For each flow and row, the steps that have started such a run. */
  readonly #started = new WeakMap<Job, Set<string>>();
  #repeats = 0;

  constructor(private readonly onRefusal: (message: string) => void) {}

  admit(source: Job, stepId: string): void {
    const steps = cached(this.#started, source, () => new Set<string>());
    if (!steps.has(stepId)) return void steps.add(stepId);
    if (++this.#repeats <= MOST_REPEATS) return;
    const message = `A sub-flow that should run "once" has run again ${MOST_REPEATS} times`;
    this.onRefusal(message);
    throw new Fault(message, {
      hint: 'It runs again for each new value in "with", and for a retry. Give it fixed values, or leave out "once".',
    });
  }
}

import { withDefaults, type Defaults } from '../defaults.js';
import type { Flow } from '../flow.js';
import type { RequestSettings } from '../request/settings.js';
import { scriptsAround, type Script } from '../script.js';
import { allSteps, traitsOf, type Step } from '../steps/step.js';

/** The flow and every sub-flow below it, each once. */
export function flowsWithin(flow: Flow): Flow[] {
  const flows = new Set([flow]);
  for (const each of flows) for (const subFlow of each.subFlows.values()) flows.add(subFlow);
  return [...flows];
}

export function stepsOf(flow: Flow): Step[] {
  return allSteps([...flow.steps, ...flow.cleanup]);
}

/** The variables that a step itself sets. */
export const namesSetBy = (step: Step): string[] => traitsOf(step).sets(step);

/** The scripts of this flow, without those of its sub-flows. */
export function scriptsOf(flow: Flow): Script[] {
  return [
    ...flow.init,
    ...scriptsAround(flow.defaults),
    ...stepsOf(flow).flatMap((step) => traitsOf(step).scripts(step)),
  ];
}

/** A script may set any variable, so the variables of a flow with scripts are not known before it runs. */
export function hasScripts(flow: Flow): boolean {
  return flowsWithin(flow).some((each) => scriptsOf(each).length > 0);
}

export function withItsDefaults(step: Step, defaults: Defaults): Step {
  return traitsOf(step).takesDefaults ? withDefaults(defaults, step as Step & RequestSettings) : step;
}

/** The steps that are not marked `skip`, each with its defaults. A group is replaced by the steps inside it. */
export function activeSteps(steps: Step[], defaults: Defaults): Step[] {
  return steps.flatMap((step): Step[] => {
    if (step.skip) return [];
    if (step.kind === 'group') return activeSteps(step.steps, withDefaults(defaults, step.defaults ?? {}));
    return [withItsDefaults(step, defaults)];
  });
}

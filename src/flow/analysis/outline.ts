import { withDefaults, type Defaults } from '../defaults.js';
import type { Flow } from '../flow.js';
import type { ContractReference } from '../layer.js';
import type { RequestSettings } from '../request/settings.js';
import { scriptsAround, type Script } from '../script.js';
import { allSteps, traitsOf, type Step } from '../steps/step.js';

/** The flow and every sub-flow below it, each once. */
export function flowsWithin(flow: Flow): Flow[] {
  const flows = new Set([flow]);
  for (const each of flows) for (const subFlow of each.subFlows.values()) flows.add(subFlow);
  return [...flows];
}

/** The contracts of these flows, their sub-flows and the config's services, each once. */
export function contractsOf(flows: Flow[]): ContractReference[] {
  const owners = [...flows.flatMap(flowsWithin), ...(flows[0]?.services.byName.values() ?? [])];
  return [...new Map(owners.flatMap(({ contract }) => (contract ? [[contract.path, contract]] : []))).values()];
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

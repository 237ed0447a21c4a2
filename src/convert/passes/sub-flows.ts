import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import type { DraftStep } from '../draft/step.js';

/** A copy that `linkSubFlows` added. It runs only as a sub-flow. */
export const isCopy = ({ isSubFlow, id }: DraftFlow): boolean => isSubFlow && id === undefined;

/** Finds the flow that each sub-flow step means, and adds the copies that steps ask for. A step without a flow fails. */
export function linkSubFlows(flows: DraftFlow[], environments: DraftEnvironment[]): void {
  const byId = new Map(flows.map((flow) => [flow.id, flow]));
  const shared = environments.map(({ at }) => at);
  const steps: DraftStep[] = flows.flatMap((flow) => flow.allSteps);
  for (const step of steps) {
    if (step.uses === undefined) continue;
    const found = byId.get(step.uses);
    if (found) {
      step.subFlow = step.adaptSubFlow?.(found, shared) ?? found;
      found.isSubFlow = step.subFlow.isSubFlow = true;
      if (flows.includes(step.subFlow)) continue;
      flows.push(step.subFlow);
      steps.push(...step.subFlow.allSteps);
      continue;
    }
    const checks = [
      ...step.assert.splice(0).map(({ that }) => that),
      ...Array.from(step.extract.values(), ({ from }) => from),
    ];
    step.leaveOut(checks);
    step.sets.push(...step.extract.keys());
    step.extract.clear();
    step.keys.with = undefined;
    step.lose(step.at, `The subtest ${step.uses} is not among the imported files`);
  }
}

import { flowsWithin, stepsOf } from '../flow/analysis/outline.js';
import type { Flow } from '../flow/flow.js';
import type { SnapshotSetting } from '../flow/snapshot.js';
import type { Step } from '../flow/steps/step.js';
import { cached } from '../source/cached.js';

const answers = new WeakMap<Flow, boolean>();

/** Whether any step of the flow may take a snapshot. A run in which none does loads no more of this folder. */
export function wantsSnapshots(flow: Flow): boolean {
  return cached(answers, flow, () =>
    flowsWithin(flow).some((each) => each.defaults.snapshot?.isOn || stepsOf(each).some(asksForSnapshot)),
  );
}

function asksForSnapshot(step: Step): boolean {
  if (step.kind === 'group') return step.defaults?.snapshot?.isOn ?? false;
  if (step.kind === 'browser')
    return step.do?.some((action) => action.kind === 'screenshot' && action.snapshot) ?? false;
  return (step as { snapshot?: SnapshotSetting }).snapshot?.isOn ?? false;
}

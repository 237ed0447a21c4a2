import { stepsOf } from '../../flow/analysis/outline.js';
import type { Defaults } from '../../flow/defaults.js';
import type { Flow } from '../../flow/flow.js';
import type { Script } from '../../flow/script.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { FlowContext } from '../../run/context.js';

/** Each flow of a job has its own, which closes after the job's cleanup. */
export function sandboxOf({ flow, resources }: FlowContext): Promise<Sandbox> {
  return resources.get(
    flow.libraries,
    () => new Sandbox(flow.scriptApi ?? 'runscope', flow.libraries, scriptsOf(flow)),
  );
}

function scriptsOf(flow: Flow): Script[] {
  const around = ({ before = [], after = [] }: Defaults = {}): Script[] => [...before, ...after];
  const ofSteps = stepsOf(flow).flatMap((step) => {
    if (step.kind === 'script') return step.script ?? [];
    if (step.kind === 'group') return around(step.defaults);
    return 'before' in step || 'after' in step ? around(step) : [];
  });
  return [...flow.init, ...around(flow.defaults), ...ofSteps];
}

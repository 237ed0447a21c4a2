import { scriptsOf } from '../../flow/analysis/outline.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { FlowContext } from '../../run/context.js';

/** Each flow of a job has its own sandbox, which closes after the job's cleanup. */
export function sandboxOf({ flow, resources }: FlowContext): Promise<Sandbox> {
  return resources.get(
    flow.libraries,
    () => new Sandbox(flow.scriptApi ?? 'runscope', flow.libraries, scriptsOf(flow)),
  );
}

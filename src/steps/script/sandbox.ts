import { scriptsOf } from '../../flow/analysis/outline.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { FlowContext } from '../../run/context.js';
import { isIteration } from '../../run/iterations.js';

/**
 * Each flow of a job has its own sandbox, which closes after the job's cleanup. The iterations of a collection share
 * one, because Newman keeps a script's globals for the whole run.
 */
export function sandboxOf(context: FlowContext): Promise<Sandbox> {
  const { flow, resources, run } = context;
  const isShared = flow.collection !== undefined && isIteration(context);
  return (isShared ? run.resources : resources).get(
    isShared ? flow : flow.libraries,
    () => new Sandbox(flow.scriptApi ?? 'runscope', flow.libraries, scriptsOf(flow)),
  );
}

import { scriptsOf } from '../../flow/analysis/outline.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { FlowContext } from '../../run/context.js';

/**
 * Each flow of a job has its own sandbox, which closes after the job's cleanup. The iterations of a collection share
 * one, because Newman keeps a script's globals for the whole run.
 */
export function sandboxOf({ flow, job, resources, run }: FlowContext): Promise<Sandbox> {
  const isIteration = flow.collection !== undefined && job.row !== undefined;
  return (isIteration ? run.resources : resources).get(
    isIteration ? flow : flow.libraries,
    () => new Sandbox(flow.scriptApi ?? 'runscope', flow.libraries, scriptsOf(flow)),
  );
}

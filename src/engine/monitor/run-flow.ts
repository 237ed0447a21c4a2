import type { Flow } from '../../flow/flow.js';
import { jobsOf, type Job } from '../../run/plan.js';
import type { RunSettings } from '../../run/options.js';
import { flowKey, type FlowResult, type RunResult, type StepResult } from '../../run/result.js';
import { messageOf } from '../../source/fault.js';
import { redactorFor, runLoadedFlows, unrunResult } from '../run.js';
import type { Suite } from '../suite.js';

/**
 * Runs a flow's rows with these `keys` as a run of its own, so that its secrets, sockets and sandboxes end with it. An
 * error becomes a failure of that flow: as an outage of all flows, the next flow to pass would end it.
 */
export async function runFlow(flow: Flow, keys: Set<string>, suite: Suite, settings: RunSettings): Promise<RunResult> {
  const isWanted = (job: Job): boolean => keys.has(flowKey(job));
  const result = await runLoadedFlows({ ...suite, flows: [flow], diagnostics: [] }, settings, isWanted).catch(
    (error: unknown) => unrunResult('error', `This is a bug in Stepgate: ${messageOf(error)}`, settings),
  );
  if (result.status !== 'error' || result.interrupted) return result;
  const { flows } = result;
  if (flows.length > 0 && flows.every(({ status }) => status === 'skipped'))
    return { ...result, status: 'skipped', message: undefined };

  const redact = redactorFor(settings, suite);
  const fault = result.diagnostics.find(({ warn }) => !warn);
  const place = { file: fault?.file ?? flow.file.name, line: fault?.line ?? 1, column: fault?.column ?? 1 };
  const step: StepResult = {
    name: 'Run the flow',
    id: '(run)',
    kind: 'start',
    ...place,
    status: 'failed',
    durationMs: 0,
    assertions: [],
    error: { ...place, message: redact(fault?.message ?? result.message ?? 'The flow could not run') },
  };
  const unrun = jobsOf([flow])
    .filter(isWanted)
    .map(({ file, part, row }): FlowResult => ({
      name: redact(flow.name),
      file,
      part,
      row,
      status: 'failed',
      durationMs: 0,
      steps: [],
    }));
  return {
    ...result,
    status: 'failed',
    message: undefined,
    diagnostics: result.diagnostics.filter(({ warn }) => warn),
    flows: (flows.length > 0 ? flows : unrun).map((each) => ({
      ...each,
      status: 'failed',
      skipReason: undefined,
      steps: [...each.steps, step],
    })),
  };
}

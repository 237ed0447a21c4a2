import { flowsWithin } from '../flow/analysis/outline.js';
import type { Flow } from '../flow/flow.js';
import type { Layer } from '../flow/layer.js';
import { BASE_URL, definitionsOf } from '../flow/variables.js';
import { openRun } from '../run/context.js';
import type { RunSettings } from '../run/options.js';
import { jobsOf } from '../run/plan.js';
import { startJob } from '../run/start.js';
import type { Suite } from './suite.js';

/** Every base URL that the files name: in the config, in any of its environments, and in the flows and their sub-flows. */
export async function urlsInFiles({ flows, config, workspace, sources }: Suite, given: RunSettings): Promise<string[]> {
  const variables = { ...given.variables, [BASE_URL]: undefined };
  const run = openRun({ ...given, baseUrl: undefined, variables, onSecret: undefined }, workspace, sources);
  const all = [...new Set(flows.flatMap(flowsWithin))];
  const layered = (flow: Flow, own: Layer, environment: Layer): Flow => ({
    ...flow,
    data: undefined,
    variables: definitionsOf(config.base, own, environment),
  });
  const variants = [
    ...all,
    ...all.map((flow) => layered(flow, flow.ownLayer, {})),
    ...all.slice(0, 1).flatMap((flow) => [{}, ...(config.environments ?? [])].map((each) => layered(flow, {}, each))),
  ];
  const urls = new Set<string>();
  for (const job of jobsOf(variants)) {
    const { home } = await startJob(job, run);
    if (home !== undefined) urls.add(home);
  }
  return [...urls];
}

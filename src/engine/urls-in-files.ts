import { flowsWithin } from '../flow/analysis/outline.js';
import type { Flow } from '../flow/flow.js';
import type { Layer } from '../flow/layer.js';
import { servicesOf } from '../flow/services.js';
import { BASE_URL, definitionsOf } from '../flow/variables.js';
import { openRun } from '../run/context.js';
import type { RunSettings } from '../run/options.js';
import { jobsOf } from '../run/plan.js';
import { serviceUrlsOf, startJob } from '../run/start.js';
import type { Suite } from './suite.js';

/** Every base URL that the files name: in the config, in any of its environments, in its services, and in the flows and their sub-flows. */
export async function urlsInFiles({ flows, config, workspace, sources }: Suite, given: RunSettings): Promise<string[]> {
  const variables = { ...given.variables, [BASE_URL]: undefined };
  const fromFiles = { baseUrl: undefined, services: undefined, servicesNeedingPreview: undefined };
  const settings = { ...given, ...fromFiles, variables, onSecret: undefined };
  const run = openRun(settings, workspace, sources);
  const all = [...new Set(flows.flatMap(flowsWithin))];
  const layered = (flow: Flow, own: Layer, environment: Layer): Flow => ({
    ...flow,
    data: undefined,
    defaults: {},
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
  for (const environment of [{}, ...(config.environments ?? [])]) {
    const services = servicesOf(config.base, environment);
    const [job] = services.byName.size > 0 ? jobsOf(all.slice(0, 1).map((flow) => ({ ...flow, services }))) : [];
    for (const [name, url] of job ? await serviceUrlsOf(job, openRun(settings, workspace, sources)) : []) {
      if (typeof url === 'string' && !services.byName.get(name)?.external) urls.add(url);
    }
  }
  return [...urls];
}

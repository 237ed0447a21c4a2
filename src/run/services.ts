import type { ScalarNode } from '../data/yaml/node.js';
import type { Value } from '../expression/value.js';
import type { ContractReference } from '../flow/layer.js';
import { BASE_URL } from '../flow/variables.js';
import { Fault } from '../source/fault.js';
import type { FlowState } from './context.js';

/** Each service's URL, or the reason why it has none. */
export type ServiceUrls = Map<string, string | Fault>;

/** The service that relative URLs go to at one place in a flow. */
export interface ChosenService {
  name: string;
  url: string | Fault;
  contract?: ContractReference;
}

export function chooseService({ text: name }: ScalarNode, { flow, serviceUrls, service }: FlowState): ChosenService {
  const url = serviceUrls.get(name) ?? new Fault(`There is no service "${name}"`);
  return { name, url, contract: service?.name === name ? service.contract : flow.services.byName.get(name)?.contract };
}

/** Runs a step against the service that it names. The base URL is a variable, so that scripts and sub-flows see it too. */
export function withService<C extends FlowState, T>(
  named: ScalarNode,
  context: C,
  work: (context: C) => Promise<T>,
): Promise<T> {
  const service = chooseService(named, context);
  return context.variables.during(BASE_URL, service.url, () => work({ ...context, service }));
}

/** The value of the variable `services`. */
export function servicesValue(urls: ServiceUrls): Value {
  return Object.fromEntries(
    [...urls].map(([name, url]): [string, Value] => [name, url instanceof Fault ? {} : { url }]),
  );
}

/** The contract that a response must agree with here. The config's own describes the app at the base URL only. */
export function contractOf({ service, flow, job }: FlowState): ContractReference | undefined {
  return service ? service.contract : (flow.contract ?? job.flow.contract);
}

/** The URLs whose origins get the preview headers: the job's base URL, and the services' previews. */
export function previewUrls({ run, flow, home }: FlowState): string[] {
  const given = Object.entries(run.settings.services ?? {});
  const previews = given.filter(([name]) => !flow.services.byName.get(name)?.external).map(([, url]) => url);
  // Beside a service's preview, a base URL from the files is likely production's.
  const isPreview = run.inputs.variables.has(BASE_URL) || previews.length === 0;
  return home !== undefined && isPreview ? [home, ...previews] : previews;
}

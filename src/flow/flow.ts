import path from 'node:path';
import { cached } from '../source/cached.js';
import type { SourceFile } from '../source/source-file.js';
import type { Breakpoint } from './analysis/breakpoint.js';
import type { CollectionRun } from './collection-run.js';
import type { Config } from './config.js';
import { withDefaults, type Defaults } from './defaults.js';
import type { FlowFile } from './flow-file.js';
import type { ContractReference, Layer } from './layer.js';
import type { Script } from './script.js';
import { servicesOf, type Services } from './services.js';
import type { Step } from './steps/step.js';
import { BASE_URL, definitionsOf, type Definition } from './variables.js';

/** A flow with the config and the chosen environment applied: what the runner runs. */
export interface Flow extends Omit<FlowFile, 'baseUrl' | 'variables'> {
  name: string;
  file: SourceFile;
  /** Tells apart the flows of an imported file that holds several. */
  part?: number;
  collection?: CollectionRun;
  /** The credentials that came in such a file. */
  secrets?: Record<string, string>;
  /** In the order in which they are evaluated. The base URL is the variable `baseUrl`. */
  variables: Definition[];
  /** The flow's own definitions, including those that the environment replaces. */
  ownLayer: Pick<Layer, 'baseUrl' | 'variables'>;
  /** `defaults.service` is the service of a flow that runs by itself. `service` is set only if its own file names one. */
  defaults: Defaults;
  services: Services;
  /** The contract that the flow's own file names, which wins over its service's. */
  ownContract?: ContractReference;
  cleanup: Step[];
  init: Script[];
  libraries: Script[];
  /** The flows that its `use` steps name, by path. */
  subFlows: Map<string, Flow>;
  /** Set for a partial run, as in `stepgate run FILE:LINE`. */
  stopAfter?: Breakpoint;
}

const servicesByConfig = new WeakMap<Config, Services>();

export function assembleFlow(own: FlowFile, file: SourceFile, config: Config): Flow {
  const { base, environment } = config;
  const layers: Layer[] = [base, own, environment];
  const outermostFirst = [base, environment, own];
  const defaults = layers.reduce<Defaults>((outer, layer) => withDefaults(outer, layer.defaults ?? {}), {});
  for (const key of ['before', 'after'] as const) {
    if (defaults[key]) defaults[key] = outermostFirst.flatMap((layer) => layer.defaults?.[key] ?? []);
  }
  // What a flow says about its own target wins over a shared default, even the environment's.
  const service = own.defaults?.service ?? own.service;
  const hasBaseUrl = own.baseUrl ?? own.variables?.some(({ name }) => name.text === BASE_URL);
  if (service ?? hasBaseUrl) defaults.service = service;
  return {
    ...own,
    service,
    services: cached(servicesByConfig, config, () => servicesOf(base, environment)),
    ownContract: own.contract,
    name: own.name ?? path.basename(file.path).replace(/(\.flow)?\.\w+$/, ''),
    file,
    variables: definitionsOf(base, own, environment),
    ownLayer: { baseUrl: own.baseUrl, variables: own.variables },
    defaults,
    steps: own.steps ?? [],
    cleanup: own.cleanup ?? [],
    init: outermostFirst.flatMap((layer) => layer.init ?? []),
    libraries: outermostFirst.flatMap((layer) => layer.libraries ?? []),
    contract: layers.findLast((layer) => layer.contract)?.contract,
    subFlows: new Map(),
  };
}

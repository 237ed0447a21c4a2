import type { ScalarNode } from '../data/yaml/node.js';
import { references } from '../expression/references.js';
import { Fault } from '../source/fault.js';
import { contract, type Layer } from './layer.js';
import { mapOf, type Named } from './shapes/collections.js';
import { object, optional, type Values } from './shapes/object.js';
import { boolean, text } from './shapes/scalars.js';
import { refine } from './shapes/shape.js';
import { template } from './shapes/templates.js';
import { BASE_URL, definitionsOf, type Definition } from './variables.js';

/** The variable that holds each service's URL. */
export const SERVICES = 'services';

const baseUrl = refine(template, (url) => {
  const read = references(url.parsed).find(
    ({ name, kind }) => kind !== 'env' && kind !== 'secret' && name === BASE_URL,
  );
  if (read) throw new Fault(`A service's "baseUrl" cannot read ${BASE_URL}`, { hint: 'Give the service its own URL.' });
  return url;
});

// A URL would be appended like a path, and the app's 404 for it would count as ready.
const readyPath = refine(text, (given) => {
  if (/^https?:\/\//i.test(given)) throw new Fault('"readyPath" must be a path below the base URL, such as /health');
  return given;
});

const serviceFields = {
  baseUrl: optional(baseUrl, "The service's URL, when the run gives none and no preview is looked for."),
  preview: optional(text, 'Which deployment environment, status context or check run is its preview: a glob.'),
  readyPath: optional(readyPath, 'Polled until the service itself answers.'),
  contract: optional(contract, "An OpenAPI file that the service's responses must agree with."),
  external: optional(boolean, 'It is not built from this repository, so its baseUrl holds for pull requests too.'),
};

type WrittenService = Values<typeof serviceFields>;

export const services = refine(mapOf(object('a service', serviceFields)), (all, _, reader) => {
  for (const { name } of all) {
    if (/^[a-z_][\w-]*$/i.test(name.text)) continue;
    const hint = 'Start it with a letter, and use letters, digits, "_" and "-".';
    reader.report(name, `"${name.text}" cannot be the name of a service`, hint);
  }
  return all;
});

/** A service with the chosen environment applied. */
export interface Service extends WrittenService {
  name: string;
  at: ScalarNode;
  /** Whether the chosen environment gives its base URL. */
  fromEnvironment: boolean;
}

/** The services of a config. All its flows share one of these. */
export interface Services {
  byName: Map<string, Service>;
  /** The config's and the environment's variables, which a service's base URL may read. */
  variables: Definition[];
}

type LayerWithServices = Layer & { services?: Named<WrittenService>[] };

/** The environment wins key by key, and may add services of its own. */
export function servicesOf(base: LayerWithServices, environment: LayerWithServices): Services {
  const byName = new Map<string, Service>();
  for (const layer of [base, environment]) {
    for (const { name, value } of layer.services ?? []) {
      const fromEnvironment = layer === environment && value.baseUrl !== undefined;
      byName.set(name.text, { ...byName.get(name.text), ...value, name: name.text, at: name, fromEnvironment });
    }
  }
  return { byName, variables: byName.size > 0 ? definitionsOf(base, {}, environment) : [] };
}

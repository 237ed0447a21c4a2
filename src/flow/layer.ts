import { defaults } from './defaults.js';
import { libraries, scripts } from './script.js';
import { mapOf } from './shapes/collections.js';
import { object, optional, required, type Values } from './shapes/object.js';
import { scalar } from './shapes/scalars.js';
import { either, refine } from './shapes/shape.js';
import { template, value } from './shapes/templates.js';
import type { ScalarNode } from '../data/yaml/node.js';
import { Fault } from '../source/fault.js';
import type { WrittenTemplate } from './written.js';

export interface ContractReference {
  /** Absolute. Empty for a contract that the app serves. */
  path: string;
  /** Where the app serves it. */
  url?: WrittenTemplate;
  at: ScalarNode;
}

const contractFile = refine(scalar, (at, _, reader): ContractReference => {
  if (/^https?:\/\//i.test(at.text))
    throw new Fault('"contract" names a file, and this is a URL', { hint: 'To fetch it, write contract: { url: … }.' });
  const path = reader.workspace.resolve(at.text, at.file);
  reader.later(at, () => reader.workspace.check(path));
  return { path, at };
});

const servedContract = refine(
  object('"contract"', { url: required(template, 'Where the app serves its OpenAPI description.') }),
  ({ url }): ContractReference | undefined => url && { path: '', url, at: url.at },
);

export const contract = either({ scalar: contractFile, map: servedContract });

/** The keys that the config, a flow and an environment all have. The later of these wins. */
export const layerFields = {
  baseUrl: optional(template, 'What relative URLs are appended to, when the run gives no base URL.'),
  variables: optional(mapOf(value), 'Evaluated once, in order, when a flow starts. The values are templates.'),
  defaults: optional(defaults, 'Settings for every step.'),
  init: optional(scripts, 'JavaScript to run before the first step.'),
  libraries: optional(libraries, 'JavaScript files to load before any script.'),
  contract: optional(contract, 'An OpenAPI file, or { url }, that every response must agree with.'),
};

export type Layer = Values<typeof layerFields>;

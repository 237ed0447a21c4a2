import { defaults } from './defaults.js';
import { libraries, scripts } from './script.js';
import { mapOf } from './shapes/collections.js';
import { optional, type Values } from './shapes/object.js';
import { scalar } from './shapes/scalars.js';
import { refine } from './shapes/shape.js';
import { template, value } from './shapes/templates.js';
import type { ScalarNode } from '../data/yaml/node.js';

export interface ContractReference {
  /** Absolute. */
  path: string;
  at: ScalarNode;
}

export const contract = refine(scalar, (at, _, reader): ContractReference => {
  const path = reader.workspace.resolve(at.text, at.file);
  reader.later(at, () => reader.workspace.check(path));
  return { path, at };
});

/** The keys that the config, a flow and an environment all have. The later of these wins. */
export const layerFields = {
  baseUrl: optional(template, 'What relative URLs are appended to, when the run gives no base URL.'),
  variables: optional(mapOf(value), 'Evaluated once, in order, when a flow starts. The values are templates.'),
  defaults: optional(defaults, 'Settings for every step.'),
  init: optional(scripts, 'JavaScript to run before the first step.'),
  libraries: optional(libraries, 'JavaScript files to load before any script.'),
  contract: optional(contract, 'An OpenAPI file that every response must agree with.'),
};

export type Layer = Values<typeof layerFields>;

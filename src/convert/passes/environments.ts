import type { Field } from '../draft/fields.js';
import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { Text, Variable } from '../draft/text.js';
import { slug, UniqueNames } from '../names.js';
import { yamlLines } from '../write/yaml.js';

/** Puts global variables into the flows, and gives the other environments, each once and by a name fit for `--env`. */
export function settleEnvironments(flows: DraftFlow[], found: DraftEnvironment[]): DraftEnvironment[] {
  const names = new UniqueNames('-');
  const distinct = new Map<string, DraftEnvironment>();
  for (const environment of found.filter(({ variables }) => variables.size > 0)) {
    const values = Array.from(environment.variables, ([name, { value }]) => [name, value]);
    const key = yamlLines({ name: environment.name, values }).join('\n');
    if (environment.global && flows.length > 0) {
      for (const flow of flows) addGlobals(flow, copyOf(environment));
    } else if (!distinct.has(key)) distinct.set(key, { ...environment, name: names.take(slug(environment.name)) });
  }
  return [...distinct.values()];
}

function addGlobals(flow: DraftFlow, globals: DraftEnvironment['variables']): void {
  flow.variables = new Map([...globals, ...flow.variables]);
  if (flow.scopes) flow.scopes.globals = new Map([...globals, ...flow.scopes.globals]);
}

/** The passes change values in place, so each flow needs its own. */
export function copyOf({ variables }: DraftEnvironment): DraftEnvironment['variables'] {
  return new Map(Array.from(variables, ([name, declared]) => [name, { ...declared, value: copied(declared.value) }]));
}

function copied(value: Field): Field {
  if (!(value instanceof Text)) return value;
  return new Text(value.pieces.map((piece) => (piece instanceof Variable ? new Variable(piece.name) : piece)));
}

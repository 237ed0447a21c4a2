import { shadowedName } from '../../flow/scopes.js';
import { ENVIRONMENT_NAME } from '../../sandbox/guest/postman/info.js';
import type { Fields } from '../draft/fields.js';
import type { Declared, DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { text } from '../draft/text.js';

/**
 * Says which of Postman's scopes each variable starts in, and keeps the values that a stronger scope hides. Whatever has
 * joined the flow's variables without being the collection's or a global one is the environment's.
 */
export function declareScopes(flow: DraftFlow): void {
  // Without scripts, only the strongest value of each name can matter.
  if (!flow.scopes || flow.scripts.length === 0) return;
  const { collection, globals } = flow.scopes;
  const environment = new Map(
    [...flow.variables].filter(
      ([name, declared]) => declared !== collection.get(name) && declared !== globals.get(name),
    ),
  );
  const scopes: Fields = { environmentName: [...environment.values()].find((each) => each.environment)?.environment };
  for (const [scope, variables] of Object.entries({ environment, collection, globals })) {
    if (variables.size > 0) scopes[scope] = typesOf(variables);
    for (const [name, declared] of variables) {
      if (flow.variables.get(name) !== declared) flow.variables.set(shadowedName(scope, name), declared);
    }
  }
  flow.keys.scopes = scopes;
}

const typesOf = (variables: Map<string, Declared>): Fields =>
  Object.fromEntries(Array.from(variables, ([name, { type = 'any' }]) => [name, type]));

/** For a variable that no script names. Its hidden values are dropped, since nothing can bring them out. */
export function renameInScopes(flow: DraftFlow, name: string, renamed: string): void {
  for (const [scope, types] of Object.entries(
    (flow.keys.scopes ?? {}) as Record<string, Fields | string | undefined>,
  )) {
    if (typeof types !== 'object') continue;
    flow.variables.delete(shadowedName(scope, name));
    if (Object.hasOwn(types, name)) Object.assign(types, { [renamed]: types[name], [name]: undefined });
  }
}

/** In stepgate.yaml an environment has another name than in Postman, so a variable keeps that one for the scripts. */
export function keepEnvironmentNames(flows: DraftFlow[], environments: DraftEnvironment[]): void {
  if (!flows.some(({ scopes, scripts }) => scopes && scripts.some((script) => /environment\??\.name\b/.test(script))))
    return;
  for (const { at, variables } of environments) {
    const name = [...variables.values()].find((each) => each.environment)?.environment;
    if (name) variables.set(ENVIRONMENT_NAME, { at, value: text(name) });
  }
}

import { parseJson, toJson } from '../../expression/json.js';
import { BASE_URL } from '../../flow/variables.js';
import { vendorLocation } from '../../run/location.js';
import type { ScriptHost } from '../../sandbox/calls.js';
import type { FlowContext } from '../../run/context.js';
import { placeholdersIn } from './late-placeholders.js';
import { scopesOf } from './scopes.js';

type VariableCalls = Pick<ScriptHost, 'variable' | 'variableNames' | 'setVariable' | 'clearVariables'>;

/** Only Postman's calls name a scope. */
export function variableCalls(context: FlowContext, isWritten: (placeholder: string) => boolean): VariableCalls {
  const { variables } = context;
  const scopes = scopesOf(context);
  return {
    variable({ name, scope }) {
      const value = scope ? scopes.get(name, scope) : variables.get(name);
      const found = value === undefined ? vendorLocation(name, context.run.settings) : value;
      return found === undefined ? undefined : toJson(found);
    },
    variableNames: ({ scope }) => (scope ? scopes.names(scope) : [...variables.names()]),
    setVariable({ name, json, scope, isTemplate }) {
      const value = json === undefined ? undefined : parseJson(json);
      const placeholders = isTemplate && typeof value === 'string' ? placeholdersIn(value).filter(isWritten) : [];
      if (scope) scopes.set(name, scope, value === undefined ? undefined : { value, placeholders });
      else if (value === undefined) variables.delete(name);
      else variables.set(name, value);
    },
    clearVariables(scope) {
      // The run's base URL is no part of a Postman environment, and the next request needs it.
      for (const name of scopes.names(scope)) if (name !== BASE_URL) scopes.set(name, scope, undefined);
    },
  };
}

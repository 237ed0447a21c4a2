import { parseJson, toJson } from '../../expression/json.js';
import { BASE_URL } from '../../flow/variables.js';
import type { ScriptHost } from '../../sandbox/calls.js';
import type { FlowContext } from '../../run/context.js';
import type { Variables } from '../../run/variables.js';
import { Scopes } from './scopes.js';

type VariableCalls = Pick<ScriptHost, 'variable' | 'variableNames' | 'setVariable' | 'clearVariables'>;

const allScopes = new WeakMap<Variables, Scopes>();

/** Only Postman's calls name a scope. */
export function variableCalls(context: FlowContext): VariableCalls {
  const { variables } = context;
  const scopes = allScopes.get(variables) ?? new Scopes(context);
  allScopes.set(variables, scopes);
  return {
    variable({ name, scope }) {
      const value = scope ? scopes.get(name, scope) : variables.get(name);
      return value === undefined ? undefined : toJson(value);
    },
    variableNames: ({ scope }) => (scope ? scopes.names(scope) : [...variables.names()]),
    setVariable({ name, json, scope }) {
      const value = json === undefined ? undefined : parseJson(json);
      if (scope) scopes.set(name, scope, value);
      else if (value === undefined) variables.delete(name);
      else variables.set(name, value);
    },
    clearVariables(scope) {
      // The run's base URL is no part of a Postman environment, and the next request needs it.
      for (const name of scopes.names(scope)) if (name !== BASE_URL) scopes.set(name, scope, undefined);
    },
  };
}

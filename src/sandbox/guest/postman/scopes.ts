import type { VariableScope } from '../../calls.js';
import { tell } from '../core/host.js';
import { allVariables, getVariable, setVariable } from '../core/variables.js';
import { replaceIn, withExpressionsFilled } from './dynamic.js';
import { current } from './info.js';
import { List } from './list.js';

export interface Scope {
  get(name: unknown): unknown;
  has(name: unknown): boolean;
  set(name: unknown, value: unknown): void;
  unset(name: unknown): void;
  clear(): void;
  toObject(): Record<string, unknown>;
  toJSON(): { values: List };
  readonly values: List;
  syncVariablesTo(target?: object): object;
  replaceIn(template: unknown): unknown;
}

/** A variable that is set to undefined reads so until the script ends, and is null from then on. */
const setToUndefined = new Set<string>();

/** What the variables that the script has changed held when it started. The older globals still show that. */
export const earlierValues = { environment: new Map<string, unknown>(), globals: new Map<string, unknown>() };

export function forgetChanges(): void {
  setToUndefined.clear();
  for (const values of Object.values(earlierValues)) values.clear();
}

function keepEarlier(scope: VariableScope, names: () => unknown[]): void {
  // Reading a variable is a call out of the sandbox, which most scripts are spared.
  if (!current.info?.readsOlderScopes || (scope !== 'environment' && scope !== 'globals')) return;
  for (const name of names().map(String))
    if (!earlierValues[scope].has(name)) earlierValues[scope].set(name, getVariable(name, scope));
}

/** The local scope, `pm.variables`, reads through to all the others. */
export function scopeNamed(scope: VariableScope): Scope {
  const reads = scope === 'local' ? 'strongest' : scope;
  const values = (): List => new List('=', allVariables(scope));
  return {
    get(name) {
      const value = getVariable(name, reads);
      return value === null && setToUndefined.has(String(name)) ? undefined : value;
    },
    has: (name) => getVariable(name, reads) !== undefined,
    set(name, value) {
      keepEarlier(scope, () => [name]);
      if (value === undefined) setToUndefined.add(String(name));
      else setToUndefined.delete(String(name));
      const stored = typeof value === 'string' ? withExpressionsFilled(value) : (value ?? null);
      setVariable(name, stored, scope, { isTemplate: true });
    },
    unset(name) {
      keepEarlier(scope, () => [name]);
      setVariable(name, undefined, scope);
    },
    clear() {
      keepEarlier(scope, () => Object.keys(allVariables(scope)));
      tell('clearVariables', scope);
    },
    toObject: () => allVariables(reads),
    toJSON: () => ({ values: values() }),
    get values() {
      return values();
    },
    syncVariablesTo: (target = {}) => Object.assign(target, allVariables(scope)),
    replaceIn,
  };
}

import type { VariableScope } from '../../calls.js';
import { tell } from '../core/host.js';
import { allVariables, getVariable, setVariable } from '../core/variables.js';
import { replaceIn, withExpressionsFilled } from './dynamic.js';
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

export const forgetUndefined = (): void => setToUndefined.clear();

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
      if (value === undefined) setToUndefined.add(String(name));
      else setToUndefined.delete(String(name));
      const stored = typeof value === 'string' ? withExpressionsFilled(value) : (value ?? null);
      setVariable(name, stored, scope, { isTemplate: true });
    },
    unset: (name) => setVariable(name, undefined, scope),
    clear: () => tell('clearVariables', scope),
    toObject: () => allVariables(reads),
    toJSON: () => ({ values: values() }),
    get values() {
      return values();
    },
    syncVariablesTo: (target = {}) => Object.assign(target, allVariables(scope)),
    replaceIn,
  };
}

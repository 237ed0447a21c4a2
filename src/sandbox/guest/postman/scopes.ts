import type { VariableScope } from '../../calls.js';
import { tell } from '../core/host.js';
import { allVariables, getVariable, setVariable } from '../core/variables.js';
import { replaceIn, withWrittenFilled } from './dynamic.js';

export interface Scope {
  get(name: unknown): unknown;
  has(name: unknown): boolean;
  set(name: unknown, value: unknown): void;
  unset(name: unknown): void;
  clear(): void;
  toObject(): Record<string, unknown>;
  toJSON(): Record<string, unknown>;
  replaceIn(template: unknown): unknown;
}

/** The local scope, `pm.variables`, reads through to all the others. */
export function scopeNamed(scope: VariableScope): Scope {
  const reads = scope === 'local' ? undefined : scope;
  return {
    get: (name) => getVariable(name, reads),
    has: (name) => getVariable(name, reads) !== undefined,
    set: (name, value) => setVariable(name, typeof value === 'string' ? withWrittenFilled(value) : value, scope),
    unset: (name) => setVariable(name, undefined, scope),
    clear: () => tell('clearVariables', scope),
    toObject: () => allVariables(reads),
    toJSON: () => allVariables(reads),
    replaceIn,
  };
}

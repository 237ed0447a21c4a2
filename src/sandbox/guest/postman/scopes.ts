import type { VariableScope } from '../../calls.js';
import { tell } from '../core/host.js';
import { allVariables, getVariable, setVariable, type HowToStore } from '../core/variables.js';
import { replaceIn, withExpressionsFilled } from './dynamic.js';

export interface Scope {
  get(name: unknown): unknown;
  has(name: unknown): boolean;
  set(name: unknown, value: unknown, type?: unknown): void;
  unset(name: unknown): void;
  clear(): void;
  toObject(): Record<string, unknown>;
  toJSON(): Record<string, unknown>;
  replaceIn(template: unknown): unknown;
}

const TYPES: HowToStore['type'][] = ['any', 'string', 'number', 'boolean'];

/** A variable that is set to undefined reads so until the script ends, and is null from then on. */
const setToUndefined = new Set<string>();

export const forgetUndefined = (): void => setToUndefined.clear();

/** The local scope, `pm.variables`, reads through to all the others. */
export function scopeNamed(scope: VariableScope): Scope {
  const reads = scope === 'local' ? 'strongest' : scope;
  return {
    get(name) {
      const value = getVariable(name, reads);
      return value === null && setToUndefined.has(String(name)) ? undefined : value;
    },
    has: (name) => getVariable(name, reads) !== undefined,
    set(name, value, typeName) {
      if (value === undefined) setToUndefined.add(String(name));
      else setToUndefined.delete(String(name));
      const type = TYPES.find((each) => each === String(typeName).toLowerCase());
      const stored = typeof value === 'string' ? withExpressionsFilled(value) : (value ?? null);
      setVariable(name, stored, scope, { type, isTemplate: true });
    },
    unset: (name) => setVariable(name, undefined, scope),
    clear: () => tell('clearVariables', scope),
    toObject: () => allVariables(reads),
    toJSON: () => allVariables(reads),
    replaceIn,
  };
}

import type { ScopeToRead, ScriptHost, VariableScope } from '../../calls.js';
import { ask, tell } from './host.js';
import { parseJson, toJson } from './json.js';

export function getVariable(name: unknown, scope?: ScopeToRead): unknown {
  const json = ask('variable', { name: String(name), scope });
  return json === undefined ? undefined : parseJson(json);
}

export type HowToStore = Pick<Parameters<ScriptHost['setVariable']>[0], 'isTemplate'>;

/** Setting undefined removes the variable, so that a later use fails by its name. */
export function setVariable(name: unknown, value: unknown, scope?: VariableScope, how?: HowToStore): void {
  tell('setVariable', {
    name: String(name),
    json: toJson(isBetterAsText(value) ? String(value) : value),
    scope,
    ...how,
  });
}

export function allVariables(scope?: ScopeToRead): Record<string, unknown> {
  const all = {};
  for (const name of ask('variableNames', { scope })) {
    // A variable whose secret is missing fails only a script that reads it.
    const get = (): unknown => getVariable(name, scope);
    const set = (value: unknown): unknown => Object.defineProperty(all, name, { value, writable: true });
    Object.defineProperty(all, name, { get, set, enumerable: true, configurable: true });
  }
  return all;
}

/** JSON would lose these: NaN, a function, or an object such as a CryptoJS digest, whose text is its value. */
function isBetterAsText(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isFinite(value);
  if (typeof value === 'function') return true;
  if (typeof value !== 'object' || value === null || Array.isArray(value) || 'toJSON' in value) return false;
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

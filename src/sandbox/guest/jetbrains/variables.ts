import { getVariable, setVariable } from '../core/variables.js';

/** What each variable held before a script first set it, so that clearing it brings that back. */
const beforeGlobal = new Map<string, unknown>();
const beforeRequest = new Map<string, unknown>();

interface Scope {
  get(name: unknown): unknown;
  set(name: unknown, value: unknown): void;
  isEmpty(): boolean;
  clear(name: unknown): void;
  clearAll(): void;
}

function scopeOver(earlier: Map<string, unknown>): Scope {
  const clear = (name: unknown): void => {
    if (earlier.has(String(name))) setVariable(name, earlier.get(String(name)));
    earlier.delete(String(name));
  };
  return {
    get: (name: unknown): unknown => valueIfAny(name) ?? null,
    set(name: unknown, value: unknown): void {
      if (!earlier.has(String(name))) earlier.set(String(name), valueIfAny(name));
      setVariable(name, value);
      // A global that is set during a request outlasts that request's own variable of the name.
      if (earlier === beforeGlobal && beforeRequest.has(String(name))) beforeRequest.set(String(name), value);
    },
    isEmpty: (): boolean => earlier.size === 0,
    clear,
    clearAll: (): void => [...earlier.keys()].forEach(clear),
  };
}

/** A variable that is declared from an unset environment variable fails when it is read. */
function valueIfAny(name: unknown): unknown {
  try {
    return getVariable(name);
  } catch {
    return undefined;
  }
}

export const globalVariables = scopeOver(beforeGlobal);
export const requestVariables = scopeOver(beforeRequest);

/** The environment's and the file's variables, whatever scripts have set since. */
export const startingVariables = {
  get(name: unknown): unknown {
    const earlier = [beforeGlobal, beforeRequest].find((scope) => scope.has(String(name)));
    return (earlier ? earlier.get(String(name)) : valueIfAny(name)) ?? null;
  },
};

// The globals from before `pm`.
import type { ScriptPosition, ScriptInfo } from '../../calls.js';
import { asText, describe } from '../core/console.js';
import { here, tell } from '../core/host.js';
import { defineLazily } from '../core/lazy.js';
import { setNextRequest } from './next-request.js';
import { pm } from './pm.js';
import { earlierValues, type Scope } from './scopes.js';

/** These functions store every value as a string. Unlike `pm`'s, they change the older globals too. */
function olderFunctions(
  name: keyof typeof earlierValues,
): Record<'get' | 'set' | 'unset' | 'clear', (...args: unknown[]) => unknown> {
  const earlier = earlierValues[name];
  return {
    get: (key) => pm[name].get(key),
    set(key, value) {
      pm[name].set(key, value || value === false ? asText(value) : value);
      earlier.delete(String(key));
    },
    unset(key) {
      pm[name].unset(key);
      earlier.delete(String(key));
    },
    clear() {
      pm[name].clear();
      earlier.clear();
    },
  };
}

const environment = olderFunctions('environment');
const globals = olderFunctions('globals');

export const postman = {
  getEnvironmentVariable: environment.get,
  setEnvironmentVariable: environment.set,
  clearEnvironmentVariable: environment.unset,
  clearEnvironmentVariables: environment.clear,
  getGlobalVariable: globals.get,
  setGlobalVariable: globals.set,
  clearGlobalVariable: globals.unset,
  clearGlobalVariables: globals.clear,
  getResponseHeader: (name: unknown) => pm.response?.headers.get(name),
  getResponseCookie: (name: unknown) => pm.cookies?.one(name),
  setNextRequest,
};

/** Postman's oldest snippets say `responseBody.has('text')`, which comes from the Sugar library. */
export function installHas(): void {
  function has(this: string | unknown[], sought: unknown): boolean {
    return sought instanceof RegExp ? sought.test(String(this)) : this.includes(sought as string);
  }
  for (const { prototype } of [String, Array])
    Object.defineProperty(prototype, 'has', { value: has, writable: true, configurable: true });
}

/** Reads the scope as it was when the script started. What is assigned stays in the object, as in Postman. */
function objectOver(scope: Scope, earlier = new Map<string, unknown>()): object {
  const valueOf = (name: string): unknown => (earlier.has(name) ? earlier.get(name) : scope.get(name));
  const has = (name: string | symbol): name is string =>
    typeof name === 'string' && (earlier.has(name) ? earlier.get(name) !== undefined : scope.has(name));
  return new Proxy<Record<string | symbol, unknown>>(
    {},
    {
      get: (own, name) => (typeof name === 'symbol' || name in own ? own[name] : valueOf(name)),
      has: (own, name) => name in own || has(name),
      ownKeys: () => [...new Set([...Object.keys(scope.toObject()), ...earlier.keys()])].filter(has),
      getOwnPropertyDescriptor: (own, name) =>
        Reflect.getOwnPropertyDescriptor(own, name) ??
        (has(name) ? { value: valueOf(name), enumerable: true, writable: true, configurable: true } : undefined),
    },
  );
}

function legacyRequest({ stepName: name, description, postman }: ScriptInfo): object {
  if (!pm.request) return {};
  const { method, url, headers, body } = pm.request;
  const data = (body?.urlencoded ?? body?.formdata)?.toObject() ?? body?.raw ?? {};
  return { id: postman?.requestId, name, description, method, url: url.toString(), headers: headers.toObject(), data };
}

/** Defines one script's globals. The returned function reports the entries of `tests`. */
export function enterLegacy(info: ScriptInfo): () => void {
  const places = new Map<string | symbol, ScriptPosition | undefined>();
  const tests = new Proxy(
    {},
    { set: (own, name, value) => Boolean(places.set(name, here())) && Reflect.set(own, name, value) },
  );
  Object.assign(globalThis, { tests, iteration: info.iteration });
  defineLazily(globalThis, {
    environment: () => objectOver(pm.environment, earlierValues.environment),
    globals: () => objectOver(pm.globals, earlierValues.globals),
    data: () => objectOver(pm.iterationData),
    request: () => legacyRequest(info),
    responseBody: () => pm.response?.text(),
    responseCode: () => pm.response?.details(),
    responseHeaders: () => pm.response && Object.fromEntries(pm.response.headers.pairs()),
    responseCookies: () => pm.cookies?.all(),
    responseTime: () => pm.response?.responseTime,
  });
  return () => {
    for (const [name, value] of Object.entries((globalThis as { tests?: object }).tests ?? {})) {
      const failure = value ? undefined : { message: `expected ${describe(value)} to be truthy` };
      tell('test', { name, at: places.get(name), failure });
    }
  };
}

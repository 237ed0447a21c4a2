// The globals from before `pm`.
import type { ScriptPosition, ScriptInfo } from '../../calls.js';
import { asText, describe } from '../core/console.js';
import { here, tell } from '../core/host.js';
import { defineLazily } from '../core/lazy.js';
import { setNextRequest } from './next-request.js';
import { pm } from './pm.js';
import type { Scope } from './scopes.js';

/** These functions store every value as a string. */
const setterOf = (scope: Scope) => (name: unknown, value: unknown) =>
  scope.set(name, value || value === false ? asText(value) : value);

export const postman = {
  getEnvironmentVariable: (name: unknown) => pm.environment.get(name),
  setEnvironmentVariable: setterOf(pm.environment),
  clearEnvironmentVariable: (name: unknown) => pm.environment.unset(name),
  clearEnvironmentVariables: () => pm.environment.clear(),
  getGlobalVariable: (name: unknown) => pm.globals.get(name),
  setGlobalVariable: setterOf(pm.globals),
  clearGlobalVariable: (name: unknown) => pm.globals.unset(name),
  clearGlobalVariables: () => pm.globals.clear(),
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

/** Reads the scope as it is at each moment. What is assigned stays in the object, as in Postman. */
function objectOver(scope: Scope): object {
  return new Proxy<Record<string | symbol, unknown>>(
    {},
    {
      get: (own, name) => (typeof name === 'symbol' || name in own ? own[name] : scope.get(name)),
      has: (own, name) => name in own || scope.has(name),
      ownKeys: () => Object.keys(scope.toObject()),
      getOwnPropertyDescriptor: (own, name) =>
        Reflect.getOwnPropertyDescriptor(own, name) ??
        (scope.has(name)
          ? { value: scope.get(name), enumerable: true, writable: true, configurable: true }
          : undefined),
    },
  );
}

function legacyRequest({ stepName: name, description, postman }: ScriptInfo): object {
  if (!pm.request) return {};
  const { method, url, headers, body } = pm.request;
  const data = (body.urlencoded ?? body.formdata)?.toObject() ?? body.raw ?? {};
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
    environment: () => objectOver(pm.environment),
    globals: () => objectOver(pm.globals),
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

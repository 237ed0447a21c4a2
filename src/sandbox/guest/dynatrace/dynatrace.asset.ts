import type { ScriptRequest, ScriptResponse } from '../../calls.js';
import { describe } from '../core/console.js';
import { guestFor } from '../core/guest.js';
import { ask, tell } from '../core/host.js';
import { defineLazily } from '../core/lazy.js';
import { headerValue, ignoringCase } from '../core/pairs.js';
import { api } from './api.js';

function requestView(request: ScriptRequest): object {
  return {
    addHeader: (name: unknown, value: unknown) => void request.headers.push([String(name), String(value)]),
    setUrl: (url: unknown) => void (request.url = String(url)),
    setBody: (body: unknown) => void (request.body = describe(body ?? '')),
  };
}

function responseView({ status, headers }: ScriptResponse): object {
  const get = (name: unknown): string | null => headerValue(headers, name) ?? null;
  return {
    getStatusCode: () => status,
    getResponseBody: () => ask('responseBody'),
    getHeaders: () => {
      const all = Object.fromEntries(headers.map(([name]) => [name, get(name)]));
      return ignoringCase(Object.defineProperty(all, 'get', { value: get, enumerable: false }));
    },
  };
}

provide(
  guestFor({
    install: () => void Object.assign(globalThis, { api }),
    enter({ phase }) {
      let request: ScriptRequest | undefined;
      defineLazily(globalThis, {
        request() {
          request = phase === 'before' ? ask('request') : undefined;
          return request && requestView(request);
        },
        response() {
          const response = ask('response');
          return response && responseView(response);
        },
      });
      return () => request && tell('changeRequest', request);
    },
  }),
);

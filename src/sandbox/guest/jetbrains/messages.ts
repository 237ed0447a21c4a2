import { ask } from '../core/host.js';
import { parseJson } from '../core/json.js';
import { defineLazily } from '../core/lazy.js';
import { headerValue, sameName } from '../core/pairs.js';
import { fillAll } from '../core/placeholders.js';
import { requestVariables, startingVariables } from './variables.js';

/** JSON where the response says that it is, and otherwise text. */
export function parsedBody(type: string): unknown {
  const body = ask('responseBody') ?? '';
  try {
    return /json/i.test(type) ? parseJson(body) : body;
  } catch {
    return body;
  }
}

export function responseView(): object | undefined {
  const response = ask('response');
  if (!response) return undefined;
  const type = headerValue(response.headers, 'content-type') ?? '';
  const valuesOf = (name: unknown): string[] =>
    response.headers.filter(([key]) => sameName(key, name)).map(([, value]) => value);
  const view = {
    status: response.status,
    headers: { valueOf: (name: unknown) => valuesOf(name)[0] ?? null, valuesOf },
    contentType: {
      mimeType: type.replace(/;.*/, '').trim(),
      charset: /charset="?([\w-]+)/i.exec(type)?.[1] ?? 'utf-8',
    },
  };
  defineLazily(view, { body: () => parsedBody(type) });
  return view;
}

/** Before it is sent, each text of a request has a raw and a filled form. Afterwards it is a function. */
export function requestView(isUnsent: boolean): object | undefined {
  const request = ask('request');
  if (!request) return undefined;
  const forms = (raw: string): object => ({
    getRaw: () => raw,
    getRawValue: () => raw,
    tryGetSubstituted: () => fillAll(raw),
    tryGetSubstitutedValue: () => fillAll(raw),
  });
  const headers = request.headers.map(([name, value]) =>
    isUnsent ? { name, ...forms(value) } : { name, value: () => value },
  );
  const textOf = (value = ''): object => (isUnsent ? forms(value) : () => value);
  return {
    method: request.method,
    url: textOf(request.url),
    body: textOf(request.body),
    headers: {
      all: () => headers,
      findByName: (wanted: unknown) => headers.find(({ name }) => sameName(name, wanted)) ?? null,
    },
    variables: requestVariables,
    environment: startingVariables,
    iteration: () => 0,
  };
}

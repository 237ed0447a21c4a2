import { describe } from '../core/console.js';
import { ask, tell } from '../core/host.js';
import { parseJson } from '../core/json.js';
import { ignoringCase } from '../core/pairs.js';
import { changedPairs, dictionaryOf } from './dictionary.js';

export function editableResponse(): { view: object; save: () => void } | undefined {
  const original = ask('response');
  if (!original) return undefined;
  // Most scripts leave one or both of these alone.
  let headers: unknown;
  let body: string | undefined;
  let bodyEdited = false;
  const view = {
    status: original.status,
    reason: original.statusText,
    response_time_ms: original.durationMs,
    size_bytes: original.size,
    get headers() {
      return (headers ??= ignoringCase(dictionaryOf(original.headers)));
    },
    set headers(value: unknown) {
      headers = value ?? {};
    },
    get body() {
      return (body ??= ask('responseBody') ?? '');
    },
    set body(value: unknown) {
      body = describe(value ?? '');
      bodyEdited = true;
    },
    json: (): unknown => parseJson(view.body),
  };

  const save = (): void => {
    const editedHeaders = headers === undefined ? undefined : changedPairs(headers, original.headers);
    if (editedHeaders || bodyEdited)
      tell('changeResponse', { headers: editedHeaders, body: bodyEdited ? body : undefined });
  };
  return { view, save };
}

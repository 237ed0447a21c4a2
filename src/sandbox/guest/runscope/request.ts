import type { ScriptRequest } from '../../calls.js';
import { describe } from '../core/console.js';
import { utf8Bytes } from '../core/encoding.js';
import { ask, tell } from '../core/host.js';
import { decodePairs, encodePairs, headerValue, ignoringCase, isForm } from '../core/pairs.js';
import { joinUrl, splitUrl } from '../core/url.js';
import { changedPairs, dictionaryOf, withListMethods } from './dictionary.js';
import { parameterList } from './parameter-list.js';

/** With `isList`, a loop over the parameters goes through their positions, and otherwise through their names. */
export function editableRequest(isList: boolean): { view: object; save: () => void } | undefined {
  const original = ask('request');
  if (!original) return undefined;
  const parts = splitUrl(original.url);
  const body = original.body ?? '';
  const params = decodePairs(parts.query);
  const form = isForm(original.headers) ? decodePairs(body) : [];
  const view = {
    method: original.method,
    url: original.url,
    scheme: parts.scheme,
    host: parts.host,
    path: parts.path || '/',
    params: isList ? parameterList(params) : withListMethods(dictionaryOf(params)),
    headers: ignoringCase(dictionaryOf(original.headers)),
    form: withListMethods(dictionaryOf(form)),
    body,
    get size_bytes() {
      return utf8Bytes(describe(this.body)).length;
    },
  };

  // Assigning `url` or `body` wins over edits to their parts.
  const editedUrl = (): string => {
    if (view.url !== original.url) return String(view.url);
    const edited = changedPairs(view.params, params);
    const scheme = String(view.scheme);
    const host = String(view.host);
    const path = view.path === '/' && !parts.path ? '' : String(view.path).replace(/^(?!\/)/, '/');
    return joinUrl({
      ...parts,
      scheme,
      host,
      port: /:\d+$/.test(host) ? '' : parts.port,
      path,
      query: edited ? encodePairs(edited) : parts.query,
    });
  };

  const save = (): void => {
    const headers = changedPairs(view.headers, original.headers) ?? original.headers;
    const request: ScriptRequest = { method: String(view.method), url: editedUrl(), headers, body: original.body };
    const editedForm = changedPairs(view.form, form);
    if (view.body !== body) {
      request.body = describe(view.body ?? '');
    } else if (editedForm) {
      request.body = encodePairs(editedForm);
      if (!headerValue(headers, 'content-type')) headers.push(['Content-Type', 'application/x-www-form-urlencoded']);
    }
    tell('changeRequest', request);
  };
  return { view, save };
}

import type { ScriptRequest } from '../../calls.js';
import { asText } from '../core/console.js';
import { lacking } from '../core/lazy.js';
import { ownJson } from '../core/own-json.js';
import { headerValue } from '../core/pairs.js';
import { Message } from './assertions.js';
import { Body, bodyOf, encodeBody, partsOf } from './body.js';
import { current } from './info.js';
import { List } from './list.js';
import { Url } from './url.js';

export interface RequestDefinition {
  url?: unknown;
  method?: unknown;
  header?: unknown;
  headers?: unknown;
  body?: unknown;
}

/** Postman's Request. A script may also assign plain values to its members. */
export class Request extends Message {
  url: Url;
  method: string;
  body: Body | undefined;

  constructor({ url, method, header, headers, body }: RequestDefinition) {
    super(new List(':', header ?? headers));
    this.url = new Url(url);
    this.method = asText(method ?? 'GET').toUpperCase();
    this.body = body instanceof Body ? body : new Body(body);
  }

  update({ url, method, header, body }: RequestDefinition): void {
    if (url !== undefined) this.url = new Url(url);
    if (method !== undefined) this.method = asText(method).toUpperCase();
    if (header !== undefined) this.headers.repopulate(header);
    if (body !== undefined) this.body = new Body(body);
  }

  clone(): Request {
    return new Request({ ...this.toJSON(), body: new Body(this.body) });
  }

  addHeader(header: unknown): void {
    this.headers.add(header);
  }

  upsertHeader(header: unknown): void {
    this.headers.upsert(header);
  }

  removeHeader(name: unknown): void {
    this.headers.remove(name);
  }

  getHeaders({ ignoreCase = false, enabled = false } = {}): Record<string, unknown> {
    return this.headers.toObject(enabled, !ignoreCase);
  }

  forEachHeader(visit: (header: unknown) => void): void {
    this.headers.each(visit);
  }

  addQueryParams(parameters: unknown): void {
    this.url.addQueryParams(parameters);
  }

  removeQueryParams(names: unknown): void {
    this.url.removeQueryParams(names);
  }

  toJSON(): RequestDefinition {
    return { url: this.url, method: this.method, header: this.headers, body: this.body };
  }
}

export function flatten(given: RequestDefinition): ScriptRequest {
  const { url, method, headers: list, body } = new Request(given);
  const headers = list.pairs();
  const encoded = body && encodeBody(body);
  if (encoded && headerValue(headers, 'content-type') === undefined) headers.push(['Content-Type', encoded.type]);
  return { method, url: url.toString(), headers, body: encoded?.text };
}

/** `edited` gives each part that the script left alone exactly as it came. */
export function editableRequest(
  original: ScriptRequest,
  isUnbuilt: boolean,
): { view: Request; edited: () => ScriptRequest } {
  const view = lacking(new Request({ ...original, body: bodyOf(original) }), 'pm.request.', [
    'auth',
    'certificate',
    'proxy',
  ]);
  if (current.info?.isCollection && original.body === undefined && !original.opaque && !original.parts)
    view.body = undefined;
  const before = flatten(view);
  const mode = view.body?.mode;
  const edited = (): ScriptRequest => {
    const after = flatten(view);
    const parts = view.body?.mode === 'formdata' ? partsOf(new Body(view.body)) : undefined;
    if (parts && !isUnbuilt && ownJson(parts) !== ownJson(original.parts))
      throw new Error('Changing pm.request.body.formdata is not supported after the request is sent');
    const isSameBody = after.body === before.body && Boolean(parts) === Boolean(original.parts);
    const keepsType = isSameBody || (original.impliedType !== undefined && view.body?.mode === mode);
    return {
      method: after.method,
      url: after.url === before.url ? original.url : after.url,
      headers: keepsType ? new List(':', view.headers).pairs() : after.headers,
      body: isSameBody ? original.body : (after.body ?? ''),
      parts,
    };
  };
  return { view, edited };
}

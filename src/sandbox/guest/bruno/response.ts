import type { Header, ScriptResponse } from '../../calls.js';
import { ask } from '../core/host.js';
import { parseJson } from '../core/json.js';
import { defineLazily, lacking } from '../core/lazy.js';
import { query } from './query.js';

/** Bruno parses whatever is JSON, whichever type it is sent as. */
export function parsedOrText(text: string): unknown {
  try {
    return parseJson(text.replace(/^\ufeff/, ''));
  } catch {
    return text;
  }
}

export function headersOf(headers: Header[]): Record<string, string | string[]> {
  const all = new Map<string, string[]>();
  for (const [name, value] of headers) all.set(name.toLowerCase(), [...(all.get(name.toLowerCase()) ?? []), value]);
  // Bruno's client takes this header away when it unpacks the body.
  all.delete('content-encoding');
  return Object.fromEntries(
    Array.from(all, ([name, values]) => [name, name === 'set-cookie' ? values : values.join(', ')]),
  );
}

export interface Res {
  (path: string, ...selectors: Parameters<typeof query>[2]): unknown;
  body: unknown;
  url: unknown;
}

/** `res` as the expressions of assertions and variables see it. */
export function plainResponse({ status, statusText, headers, durationMs }: ScriptResponse, body: () => unknown): Res {
  const res = ((path, ...selectors) => query(res.body, path, selectors)) as Res;
  defineLazily(res, { body, url: () => ask('request')?.url });
  Object.assign(res, { status, statusText, headers: headersOf(headers), responseTime: Math.round(durationMs) });
  return lacking(res, 'res.', ['jq', 'headerList', 'getDataBuffer']);
}

/** `res` as scripts see it. `body.value` lasts from one script of a request to the next. */
export function scriptResponse(response: ScriptResponse, body: { value: unknown }): Res {
  const { status, statusText, size, durationMs } = response;
  const res = plainResponse(response, () => body.value);
  const headers = headersOf(response.headers);
  const head = [`HTTP/1.1 ${status} ${statusText}`, ...response.headers.map((pair) => pair.join(': ')), '', ''].join(
    '\r\n',
  );
  return Object.assign(res, {
    getStatus: () => status,
    getStatusText: () => statusText,
    getHeader: (name: unknown) => (typeof name === 'string' ? headers[name.toLowerCase()] : null),
    getHeaders: () => headers,
    getBody: () => res.body,
    setBody: (value: unknown) => void (res.body = body.value = value),
    getResponseTime: () => Math.round(durationMs),
    getUrl: () => res.url,
    getSize: () => ({ header: head.length, body: size, total: head.length + size }),
  });
}

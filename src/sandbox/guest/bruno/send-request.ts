// A script's own requests. `bru.sendRequest` takes the options of axios, which scripts may also require.
import type { Header } from '../../calls.js';
import { asText } from '../core/console.js';
import { encodePairs, headerValue } from '../core/pairs.js';
import { send } from '../core/tasks.js';
import { bodyText } from './request.js';
import { headersOf, parsedOrText } from './response.js';

interface Options {
  url?: string;
  method?: string;
  headers?: Record<string, unknown>;
  params?: Record<string, unknown>;
  data?: unknown;
  auth?: { username: string; password: string };
}

const pairsOf = (values: Record<string, unknown> = {}): Header[] =>
  Object.entries(values).flatMap(([name, value]): Header[] => (value === undefined ? [] : [[name, asText(value)]]));

function request(given: Options | string): Promise<unknown> {
  const { url = '', method = 'GET', params, data, auth, ...rest } = typeof given === 'string' ? { url: given } : given;
  const headers = pairsOf(rest.headers);
  if (data !== undefined && headerValue(headers, 'content-type') === undefined)
    headers.push(['Content-Type', typeof data === 'object' ? 'application/json' : 'application/x-www-form-urlencoded']);
  const query = encodePairs(pairsOf(params));
  // Create the error here, so that its stack has the script's line.
  const failure = new Error();
  return send({
    method: method.toUpperCase(),
    url: query ? `${url}${url.includes('?') ? '&' : '?'}${query}` : url,
    headers,
    body: data === undefined ? undefined : bodyText(data, headers),
    auth: auth && { kind: 'basic', username: auth.username, password: auth.password },
  }).then(({ response, error }) => {
    if (!response) throw Object.assign(failure, { message: error });
    const { status, statusText } = response;
    const answer = { status, statusText, headers: headersOf(response.headers), data: parsedOrText(response.body) };
    if (status < 300) return answer;
    throw Object.assign(failure, { message: `Request failed with status code ${status}`, status, response: answer });
  });
}

export function sendRequest(
  options: Options | string,
  callback?: (error: unknown, response: unknown) => unknown,
): Promise<unknown> {
  if (!callback) return request(options);
  return request(options).then(
    (response) => Promise.resolve(callback(null, response)).then(() => response),
    (error) => callback(error, null),
  );
}

const withoutData = (method: string) => (url: string, options?: Options) => request({ ...options, method, url });
const withData = (method: string) => (url: string, data?: unknown, options?: Options) =>
  request({ ...options, method, url, data });

export const axios = Object.assign((options: Options | string) => request(options), {
  get: withoutData('GET'),
  delete: withoutData('DELETE'),
  post: withData('POST'),
  put: withData('PUT'),
  patch: withData('PATCH'),
});

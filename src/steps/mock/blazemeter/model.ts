import { segmentsOf } from '../../../flow/mock/path-pattern.js';
import { cookiesOf, headerPairsOf, urlOf, type Incoming } from '../request.js';
import { Parts } from './call.js';
import { partsByName } from './data-helpers.js';

/** What a template reads as `request`. */
export function requestModel(request: Incoming): Record<string, unknown> {
  const { method, target, path, query, bytes, content } = request;
  const named = partsByName(headerPairsOf(request));
  // Handlebars reads only own properties, and these names must match in any letter case.
  const headers = new Proxy(named, {
    get: (_, name) => Object.getOwnPropertyDescriptor(named, String(name).toLowerCase())?.value as unknown,
    getOwnPropertyDescriptor: (_, name) => Object.getOwnPropertyDescriptor(named, String(name).toLowerCase()),
  });
  const address = URL.parse(urlOf(request));
  return {
    method,
    url: target,
    path: Parts.reading(segmentsOf(path), path),
    pathSegments: segmentsOf(path),
    query: partsByName(query),
    headers,
    header: headers,
    cookies: partsByName(cookiesOf(request)),
    scheme: 'http',
    host: address?.hostname,
    port: address?.port,
    baseUrl: address?.origin,
    get body() {
      return content.text();
    },
    get bodyAsBase64() {
      return bytes.toString('base64');
    },
  };
}

import type { Header } from '../../calls.js';
import { asText } from '../core/console.js';
import { toJson } from '../core/json.js';
import { defineLazily, lacking } from '../core/lazy.js';
import { encodePairs, headerValue, isForm, sameName } from '../core/pairs.js';
import { fillPlaceholders } from '../core/placeholders.js';
import type { RequestWithSettings } from '../core/request-settings.js';
import { splitUrl } from '../core/url.js';
import { replaceIn } from '../postman/dynamic.js';
import { parsedOrText } from './response.js';
import { current } from './variables.js';

/** Shows a flow's templates as Bruno spells them, and spells them back in what a script has changed. */
class Spelling {
  readonly #originals = new Map<string, string>();

  show(text: string): string {
    return fillPlaceholders(text, (expression) => {
      // An importer writes a URL that has no host so, and a script may be about to give it one.
      const hostless = /^"http:\/\/([^"]*)"$/.exec(expression)?.[1];
      if (hostless !== undefined) return hostless;
      const inner = /^raw\((.*)\)$/.exec(expression)?.[1] ?? expression;
      const name = /^vars(?:\["([^"]*)"\]|\.(\w+))$/.exec(inner)?.slice(1).join('') ?? inner;
      // A quote would end the JSON string that holds the placeholder.
      const shown = name.includes('"') ? `$value${this.#originals.size}` : name;
      this.#originals.set(shown, expression);
      return `{{${shown}}}`;
    });
  }

  restore(text: string): string {
    return fillPlaceholders(text, (shown) => `{{${this.#originals.get(shown) ?? shown}}}`);
  }
}

export function bodyText(data: unknown, headers: Header[]): string {
  if (typeof data !== 'object' || data === null) return asText(data);
  if (!isForm(headers)) return toJson(data) ?? '';
  const fields = Array.isArray(data)
    ? (data as { name: unknown; value: unknown }[]).map(({ name, value }) => [name, value])
    : Object.entries(data);
  return encodePairs(
    fields.flatMap(([name, value]) => [value].flat().map((each): Header => [asText(name), asText(each)])),
  );
}

/** Bruno's CLI goes by the header for bearer and basic, so basic auth shows only once the request is sent. */
function authModeOf(authorization: string): string {
  const { auth = '' } = current.request;
  if (auth.startsWith('oauth')) return auth;
  const scheme = /^(Bearer|Basic)/.exec(authorization)?.[0].toLowerCase();
  return scheme ?? (['apikey', 'digest', 'wsse'].includes(auth) ? auth : 'none');
}

/** `req`, and the request as the script leaves it. Before it is built, its placeholders are still in it. */
export function scriptRequest(
  request: RequestWithSettings,
  name: string,
  isBuilt: boolean,
): { req: object; edited: () => RequestWithSettings } {
  const spellings = { url: new Spelling(), headers: new Spelling(), body: new Spelling() };
  const show = (part: keyof typeof spellings, text: string): string => (isBuilt ? text : spellings[part].show(text));
  const shown = { url: show('url', request.url), body: request.body && show('body', request.body) };
  let { url, body } = shown;
  let { method, timeoutMs, followRedirects } = request;
  let headers: Record<string, unknown> = Object.fromEntries(
    request.headers.map(([key, value]) => [key, show('headers', value)]),
  );
  const pairs = (): Header[] =>
    Object.entries(headers).flatMap(([key, value]): Header[] =>
      value === undefined || value === null ? [] : [[key, asText(value)]],
    );
  const typed = (): Header[] => [['Content-Type', headerValue(pairs(), 'content-type') ?? request.impliedType ?? '']];
  const keyOf = (wanted: string): string => Object.keys(headers).find((key) => sameName(key, wanted)) ?? wanted;
  const deleteHeader = (key: string): void => void Reflect.deleteProperty(headers, keyOf(key));
  const getBody = ({ raw = false } = {}): unknown =>
    body !== undefined && !raw && typed()[0]?.[1].includes('json') ? parsedOrText(body) : body;
  const parts = (): ReturnType<typeof splitUrl> => splitUrl(url);

  const req = {
    url,
    method,
    // In safe mode a script gets copies, and only the setters change what is sent.
    headers: { ...headers },
    name,
    getName: () => name,
    getTags: () => current.request.tags ?? [],
    getExecutionMode: () => 'cli',
    getUrl: () => url,
    setUrl: (value: unknown) => void (req.url = url = asText(value)),
    getHost: () => [parts().host, parts().port].filter(Boolean).join(':'),
    getPath: () => parts().path,
    getQueryString: () => parts().query ?? '',
    getMethod: () => method,
    setMethod: (value: unknown) => void (req.method = method = asText(value).toUpperCase()),
    getHeaders: () => ({ ...headers }),
    setHeaders: (value: Record<string, unknown>) => void (headers = { ...value }),
    getHeader: (key: string) => headers[keyOf(key)],
    setHeader: (key: string, value: unknown) => void (headers[keyOf(key)] = value),
    deleteHeader,
    deleteHeaders: (keys: string[]) => keys.forEach(deleteHeader),
    getBody,
    setBody(data: unknown): void {
      if (request.opaque) throw new Error('req.setBody is not supported for a multipart or file body');
      if (typeof data === 'object' && typed()[0]?.[1] === '') headers['Content-Type'] = 'application/json';
      body = bodyText(data, typed());
    },
    getTimeout: () => timeoutMs,
    setTimeout: (value: unknown) => void (timeoutMs = Number(value)),
    setMaxRedirects: (most: unknown) => void (followRedirects = Number(most) !== 0),
    disableParsingResponseJson: () => void (current.keepsResponseText = true),
    getAuthMode: () => authModeOf(headerValue(pairs(), 'authorization') ?? ''),
    getPathParams: () =>
      Object.entries(current.request.pathParams ?? {}).map(([key, value]) => ({
        name: key,
        value: isBuilt ? replaceIn(value) : value,
        type: 'path',
      })),
    // A request that gets no answer fails its step whatever the handler does.
    onFail() {},
  };
  defineLazily(req, { body: getBody });
  return {
    req: lacking(req, 'req.', ['headerList']),
    edited: () => ({
      ...request,
      timeoutMs,
      followRedirects,
      method,
      url: url === shown.url ? request.url : spellings.url.restore(url),
      headers: pairs().map(([key, value]) => [key, spellings.headers.restore(value)]),
      body: body === shown.body ? request.body : spellings.body.restore(body ?? ''),
    }),
  };
}

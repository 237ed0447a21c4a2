import { Fault } from '../source/fault.js';
import type { RawResponse } from './connection/raw-response.js';
import type { Message } from './exchange.js';
import { latin1ValuesIn, withoutHeaders } from './headers.js';
import { encodeLatin1 } from './latin1.js';

export const MAX_REDIRECTS = 10;

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const BODY_HEADERS = /^(content-(type|length|encoding|language|location|md5)|transfer-encoding)$/i;
const ORIGIN_HEADERS = /^(cookie|host|x-auth)$|authorization|token|secret|password|(api|access)[-_]?key/i;

/** The next request to send, if `answer` is a redirect. */
export function redirectOf(message: Message, { status, headers }: RawResponse): Message | undefined {
  const location = REDIRECT_STATUSES.has(status) ? headers.get('location')?.[0] : undefined;
  if (!location) return undefined;
  const next = URL.parse(latin1ValuesIn(headers).includes(location) ? encodeLatin1(location) : location, message.url);
  if (!next || !/^https?:$/.test(next.protocol)) {
    const { host } = new URL(message.url);
    throw new Fault(`${host} redirected to "${location}", which is not a valid http:// or https:// URL`, {
      hint: 'To check the redirect itself, set `followRedirects: false`.',
    });
  }
  const becomesGet = status === 303 ? message.method !== 'HEAD' : status < 303 && message.method === 'POST';
  return becomesGet
    ? { method: 'GET', url: next.href, headers: withoutHeaders(message.headers, BODY_HEADERS) }
    : { ...message, url: next.href };
}

export function tooManyRedirects(host: string, next: Message): Fault {
  return new Fault(`${host} redirected more than ${MAX_REDIRECTS} times, last to ${next.url}`);
}

/** The parts of a request that may be sent on to a different origin. */
export function withoutCredentials(message: Message, holdsSecret?: (value: string) => boolean): Message {
  const headers = withoutHeaders(message.headers, ORIGIN_HEADERS).filter(([, value]) => !holdsSecret?.(value));
  return { ...message, headers };
}

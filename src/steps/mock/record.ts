import type { HttpResponse, Message } from '../../http/exchange.js';
import type { Call } from './inbox.js';
import { cookiesOf, headerPairsOf, urlOf, type Incoming } from './request.js';
import { recordRequest } from '../../run/message-record.js';
import type { RequestRecord } from '../../run/result.js';
import type { Secrets } from '../../secrets/secrets.js';

function messageFrom(request: Incoming): Message {
  return { method: request.method, url: urlOf(request), headers: headerPairsOf(request), body: request.bytes };
}

/** Also registers the request's credentials as secrets. */
export function recordIncoming(request: Incoming, secrets: Secrets): RequestRecord {
  return recordRequest(messageFrom(request), secrets);
}

/** A script finds the received request as `request`, and its headers and body as `response` too. */
export function exchangeOf({ request, status }: Call): { sent: Message; response: HttpResponse } {
  const sent = messageFrom(request);
  const response: HttpResponse = {
    status,
    statusText: '',
    method: sent.method,
    url: sent.url,
    redirects: 0,
    httpVersion: '1.1',
    headers: new Map(request.headers),
    cookies: new Map(cookiesOf(request)),
    bytes: request.bytes,
    text: () => request.content.text(),
    durationMs: 0,
    timings: { dns: 0, connect: 0, tls: 0, firstByte: 0 },
  };
  return { sent, response };
}

// Requests and responses, as scripts see them.
import { isUtf8 } from 'node:buffer';
import type { HttpResponse, Message } from '../../http/exchange.js';
import { receivedHeaders } from '../../http/headers.js';
import type { ScriptRequest, ScriptResponse } from '../../sandbox/calls.js';

export function shownRequest({ method, url, headers, body }: Message): ScriptRequest {
  return body && !isUtf8(body)
    ? { method, url, headers, opaque: true }
    : { method, url, headers, body: body?.toString() };
}

/** A body that the script left alone keeps its bytes. */
export function changedMessage(message: Message, { method, url, headers, body }: ScriptRequest): Message {
  const isSameBody = body === undefined || body === message.body?.toString();
  return { method, url, headers, body: isSameBody ? message.body : Buffer.from(body) };
}

export function shownResponse({ status, statusText, headers, durationMs, bytes }: HttpResponse): ScriptResponse {
  const pairs = [...headers].flatMap(([name, values]) => values.map((value): [string, string] => [name, value]));
  return { status, statusText, headers: pairs, received: receivedHeaders(headers), durationMs, size: bytes.length };
}

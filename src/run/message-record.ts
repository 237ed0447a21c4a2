import { isUtf8 } from 'node:buffer';
import type { HttpResponse, Message } from '../http/exchange.js';
import { Fault } from '../source/fault.js';
import { noteWholeBody } from './body-evidence.js';
import type { MessageRecord, RequestRecord, ResponseRecord } from './result.js';
import { REPORTED_BODY_LIMIT, keep } from '../secrets/cut.js';
import { kindOfName } from '../secrets/names.js';
import { isKnownToBePlain, placesInHeader } from '../secrets/places.js';
import type { Secrets, Supplier } from '../secrets/secrets.js';

/** Records the message, and adds the credentials in it to the run's secrets. */
export function recordRequest({ method, url, headers, body }: Message, secrets: Secrets): RequestRecord {
  const grouped = new Map<string, string[]>();
  for (const [written, value] of headers) {
    const name = written.toLowerCase();
    const values = grouped.get(name);
    if (values) values.push(value);
    else grouped.set(name, [value]);
  }
  secrets.inferFrom(url, 'user');
  const text = body && isUtf8(body) ? body.toString() : undefined;
  return {
    method,
    url,
    headers: recordHeaders(grouped, secrets, 'user'),
    body: recordBody(text, secrets, 'user'),
    size: body?.length,
  };
}

/** Records the message, and adds the credentials in it to the run's secrets. */
export function recordResponse(response: HttpResponse, secrets: Secrets): ResponseRecord {
  const { status, statusText, httpVersion, durationMs, timings, redirects, url, headers, bytes } = response;
  if (redirects > 0) secrets.inferFrom(url, 'seen');
  const text = readableText(response);
  const record = {
    status,
    statusText,
    url: redirects > 0 ? url : undefined,
    httpVersion,
    durationMs,
    timings,
    headers: recordHeaders(headers, secrets, 'seen'),
    body: recordBody(text, secrets, 'seen'),
    size: bytes.length,
  };
  if (text) noteWholeBody(record, text);
  return record;
}

function readableText(response: HttpResponse): string | undefined {
  try {
    const text = response.text();
    // eslint-disable-next-line no-control-regex -- these mark a body as binary
    return /[\0-\x08]/.test(text.slice(0, 1024)) && !isUtf8(response.bytes) ? undefined : text;
  } catch (error) {
    // An unknown charset fails only a step that reads the body.
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function recordHeaders(
  headers: ReadonlyMap<string, string[]>,
  secrets: Secrets,
  supplier: Supplier,
): MessageRecord['headers'] {
  const recorded: MessageRecord['headers'] = {};
  headers.forEach((values, name) => {
    for (const value of values) {
      if (isKnownToBePlain(name, value)) continue;
      for (const place of placesInHeader(name, value)) {
        // The jar sends every cookie back, so only a cookie's name shows that it is sent as a credential.
        const isPlainCookie = name === 'cookie' && !kindOfName(place.field ?? '');
        secrets.inferPlaces([place], isPlainCookie ? 'seen' : supplier);
      }
    }
    const value = values.length > 1 ? values : (values[0] ?? '');
    // Assigning to this name would set the object's prototype.
    if (name === '__proto__') Object.defineProperty(recorded, name, { value, enumerable: true, writable: true });
    else recorded[name] = value;
  });
  return recorded;
}

function recordBody(text: string | undefined, secrets: Secrets, supplier: Supplier): string | undefined {
  if (!text) return undefined;
  secrets.inferFrom(text, supplier);
  return keep(text, REPORTED_BODY_LIMIT, secrets);
}

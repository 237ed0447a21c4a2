import { STATUS_CODES } from 'node:http';
import http2 from 'node:http2';
import type { Socket } from 'node:net';
import { now } from '../../source/clock.js';
import { MB } from '../../source/size.js';
import { readHeaders, withoutHeaders } from '../headers.js';
import type { Arrival } from './raw-response.js';
import type { Protocol, WireRequest } from './protocol.js';

const HTTP1_HEADERS = /^(connection|proxy-connection|transfer-encoding|upgrade|http2-settings)$/i;

export function speakHttp2(socket: Socket, origin: string): Protocol {
  const settings = { enablePush: false, initialWindowSize: MB };
  const session = http2.connect(origin, { createConnection: () => socket, settings, maxHeaderListPairs: 2000 });
  // The active stream receives the same error, and reports it.
  session.on('error', () => socket.destroy());
  // The request's own timer keeps the process alive.
  session.unref();
  return (request, arrival) =>
    new Promise((resolve, reject) => {
      const stream = session.request(headersOf(request), { endStream: !request.body?.length });
      arrival.sentAt = now();
      arrival.onTooLarge = reject;
      receive(stream, arrival);
      stream.on('error', reject).on('close', () => {
        const short = arrival.announced !== undefined && arrival.size < arrival.announced;
        if (arrival.endedAt === undefined || stream.rstCode || short) reject(new Error('closed'));
        else resolve();
      });
      if (request.body?.length) stream.end(request.body);
    });
}

function receive(stream: http2.ClientHttp2Stream, arrival: Arrival): void {
  stream.on('response', (headers, _flags, raw: string[] = []) => {
    const status = headers[':status'] ?? 0;
    const fields = readHeaders(raw);
    fields.delete(':status');
    // HTTP/2 has no reason phrase.
    arrival.begin({ status, statusText: STATUS_CODES[status] ?? '', httpVersion: '2', headers: fields });
  });
  stream.on('data', (chunk: Buffer) => arrival.append(chunk));
  stream.on('end', () => {
    if (arrival.head) arrival.endedAt = now();
    // The server may answer without reading all of the request.
    if (!stream.closed) stream.close();
  });
}

export function headersOf({ method, path, host, headers, body }: WireRequest): http2.OutgoingHttpHeaders {
  const fields = new Map([
    [':method', method],
    [':path', path],
    [':authority', host],
  ]);
  for (const [written, value] of withoutHeaders(headers, HTTP1_HEADERS)) {
    const name = written.toLowerCase();
    fields.set(name, fields.has(name) ? `${fields.get(name)}, ${value}` : value);
  }
  if (body) fields.set('content-length', String(body.length));
  return Object.fromEntries(fields);
}

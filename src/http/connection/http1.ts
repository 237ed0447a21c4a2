import { ClientRequest, type Agent, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { Socket } from 'node:net';
import { now } from '../../source/clock.js';
import { KB } from '../../source/size.js';
import { headerValue, readHeaders, toWire } from '../headers.js';
import type { Arrival } from './raw-response.js';
import type { Protocol, WireRequest } from './protocol.js';

export const MAX_HEADER_SIZE = 256 * KB;

// Other methods send `Content-Length` even without a body, or Node would send an empty chunked body.
const BODILESS_METHODS = /^(GET|HEAD|DELETE|OPTIONS|TRACE|CONNECT)$/i;

/**
 * HTTP/1.1 through `node:http`, whose parser is native. undici compiles its own parser, which doubles start-up time.
 */
export function speakHttp1(socket: Socket): Protocol {
  let current: Arrival | undefined;
  // The pool has already chosen the socket, so this minimal agent only hands it over.
  const agent = { keepAlive: true, addRequest: (request: ClientRequest) => request.onSocket(socket) };
  const watch = (): void => {
    // Unsolicited data would be mistaken for the next response.
    if (!current || current.endedAt !== undefined) socket.destroy();
    else current.firstByteAt ??= now();
  };
  socket.on('data', watch);
  return (request, arrival) =>
    new Promise((resolve, reject) => {
      current = arrival;
      arrival.onTooLarge = reject;
      const outgoing = new ClientRequest({
        agent: agent as unknown as Agent,
        method: request.method,
        path: request.path,
        headers: headersOf(request) as unknown as OutgoingHttpHeaders,
        maxHeaderSize: MAX_HEADER_SIZE,
      });
      outgoing.maxHeadersCount = 0;
      // The socket passes to another protocol, which must get every byte after the head.
      outgoing.on('upgrade', (_, __, rest: Buffer) => socket.off('data', watch).pause().unshift(rest));
      receive(outgoing, arrival, reject, (reusable) => {
        arrival.endedAt ??= now();
        if (!reusable && !(arrival.live && arrival.head?.status === 101)) socket.destroy();
        resolve();
      });
      arrival.sentAt = now();
      outgoing.end(request.body);
    });
}

function receive(
  outgoing: ClientRequest,
  arrival: Arrival,
  fail: (error: Error) => void,
  end: (reusable: boolean) => void,
): void {
  const begin = ({ statusCode = 0, statusMessage = '', httpVersion, rawHeaders }: IncomingMessage): void => {
    arrival.begin({ status: statusCode, statusText: statusMessage, httpVersion, headers: readHeaders(rawHeaders) });
  };
  const beginOtherProtocol = (incoming: IncomingMessage): void => {
    begin(incoming);
    end(false);
  };
  outgoing.on('upgrade', beginOtherProtocol).on('connect', beginOtherProtocol);
  // Some servers send a body where there can be none. The answer is complete all the same.
  outgoing.on('error', (error) => (arrival.head && !arrival.hasBody ? end(false) : fail(error)));
  outgoing.on('response', (incoming) => {
    begin(incoming);
    incoming.on('data', (chunk: Buffer) => arrival.append(chunk));
    // The server may answer without reading all of the request.
    incoming.on('error', fail).on('end', () => end(outgoing.writableFinished && !arrival.mayStillSend));
  });
}

/** Names and values in turn, which Node sends in their order and case. */
function headersOf({ method, host, headers, body }: WireRequest): string[] {
  const flat = ['Host', toWire(host)];
  for (const [name, value] of headers) flat.push(name, value);
  const statesLength = (body || !BODILESS_METHODS.test(method)) && !headerValue(headers, 'transfer-encoding');
  if (statesLength) flat.push('Content-Length', String(body?.length ?? 0));
  return flat;
}

import type { Socket } from 'node:net';
import type { Client, Dispatcher } from 'undici';
// @ts-expect-error This file has no types of its own. The package's index would also load `fetch` and much else.
import UntypedClient from 'undici/lib/dispatcher/client.js';
import { readHeaders, toWire } from '../headers.js';
import { MAX_HEADER_SIZE } from './http1.js';
import type { Protocol, WireRequest } from './protocol.js';
import type { Arrival } from './raw-response.js';
import { now } from '../../source/clock.js';

const UndiciClient = UntypedClient as typeof Client;

// The pool has already connected, with TLS where it is needed, and each request names its own host.
const ANY_ORIGIN = 'http://localhost';
const IDLE_MS = 600_000;
const MINOR_VERSION_AT = 'HTTP/1.'.length;

/** HTTP/1.1 through undici's dispatcher, which is slower to start than `node:http` and cheaper for each request. */
export function speakUndici(socket: Socket): Protocol {
  let current: Exchange | undefined;
  let isTaken = false;
  const client = new UndiciClient(ANY_ORIGIN, {
    connect(_, done) {
      // Only the pool may decide whether a request is sent again on another connection.
      if (isTaken || socket.destroyed) return done(new Error('closed'), null);
      isTaken = true;
      done(null, socket);
    },
    maxHeaderSize: MAX_HEADER_SIZE,
    // The request's own deadline covers both.
    headersTimeout: 0,
    bodyTimeout: 0,
    keepAliveTimeout: IDLE_MS,
    keepAliveTimeoutThreshold: 500,
  });
  // Before undici reads from the socket, this listener would make it flow, and bytes would be lost.
  client.once('connect', () => socket.on('data', (chunk: Buffer) => current?.see(chunk)));
  return (request, arrival) =>
    new Promise((resolve, reject) => {
      arrival.onTooLarge = reject;
      current = new Exchange(socket, arrival, resolve, reject);
      client.dispatch(optionsOf(request), current);
    });
}

function optionsOf({ method, path, host, headers, body }: WireRequest): Dispatcher.DispatchOptions {
  const flat = ['Host', toWire(host)];
  for (const [name, value] of headers) flat.push(name, value);
  return { method: method as Dispatcher.HttpMethod, path, headers: flat, body };
}

class Exchange implements Dispatcher.DispatchHandlers {
  #httpVersion = '1.1';
  #bytesSeen = 0;

  constructor(
    private readonly socket: Socket,
    private readonly arrival: Arrival,
    private readonly resolve: () => void,
    private readonly reject: (error: Error) => void,
  ) {}

  /** Sees the bytes before undici does, since it tells neither when they began nor which version they speak. */
  see(chunk: Buffer): void {
    if (this.arrival.sentAt === undefined || this.#bytesSeen > MINOR_VERSION_AT) return;
    this.arrival.firstByteAt ??= now();
    if (chunk[MINOR_VERSION_AT - this.#bytesSeen] === '0'.charCodeAt(0)) this.#httpVersion = '1.0';
    this.#bytesSeen += chunk.length;
  }

  onConnect(): void {
    this.arrival.sentAt = now();
  }

  onHeaders(status: number, raw: Buffer[], _: unknown, statusText: string): boolean {
    if (status < 200) return true;
    const headers = readHeaders(raw.map((bytes) => bytes.toString('latin1')));
    this.arrival.begin({ status, statusText, httpVersion: this.#httpVersion, headers });
    if (this.arrival.mayStillSend) {
      this.onComplete();
      this.socket.destroy();
    }
    return true;
  }

  onData(chunk: Buffer): boolean {
    this.arrival.append(chunk);
    return true;
  }

  onComplete(): void {
    this.arrival.endedAt ??= now();
    this.resolve();
  }

  onError(error: Error): void {
    this.reject(asNodeError(error));
  }
}

/** Gives a failure the code that `node:http` has for it, so that both are explained in the same words. */
function asNodeError(error: NodeJS.ErrnoException): Error {
  const coded = (code: string, message: string): Error => Object.assign(new Error(message), { code });
  if (error.code === 'UND_ERR_HEADERS_OVERFLOW') return coded('HPE_HEADER_OVERFLOW', error.message);
  if (error.message === 'bad response')
    return new Error('it sent "100 Continue" unasked, which a load run cannot read');
  if (error.message === 'bad upgrade') return new Error('it switched to another protocol unasked');
  if (/^UND_ERR_(SOCKET|INFO|RES_CONTENT_LENGTH_MISMATCH)$/.test(error.code ?? '')) return new Error('closed');
  if (error.name !== 'HTTPParserError') return error;
  const reason = /\((.*)\)$/.exec(error.message)?.[1] ?? error.message;
  return coded(error.code ?? 'HPE_INVALID', reason);
}

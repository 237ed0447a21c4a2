import type { Socket } from 'node:net';
import { now } from '../../source/clock.js';
import { cached } from '../../source/cached.js';
import { Fault } from '../../source/fault.js';
import type { Header, Message } from '../exchange.js';
import { headerValue, withFallbacks, withoutHeaders } from '../headers.js';
import { IncompleteResponse } from '../incomplete.js';
import { Latin1Values } from '../latin1.js';
import { pathOf } from '../request-url.js';
import { Arrival, type RawResponse } from './raw-response.js';
import { LiveBody } from './live-body.js';
import { exchangeFault } from './network-fault.js';
import { openConnection, type Connection, type ConnectionSettings, type SecureContexts } from './open.js';
import type { WireRequest } from './protocol.js';
import type { Clocks } from './tcp.js';

interface Limits extends Clocks {
  maxSize: number;
  /** Whether an answer with this status is returned at its head, with the connection open. */
  staysOpen?: (status: number) => boolean;
}

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE']);

// Servers close idle connections after round times, just as flows wait for round times. A request that may not be sent
// twice stays clear of that race.
const FRESH_MS = 900;

type Idle = { connection: Connection; since: number };

/** Keeps connections alive between requests. Each carries one request at a time, so none waits behind another. */
export class Pool {
  readonly #idle = new Map<string, Idle[]>();
  readonly #contexts: SecureContexts = new Map();
  readonly #latin1 = new Map<string, Latin1Values>();
  readonly #handedOver = new Set<Socket>();
  #closed = false;

  async exchange(message: Message, route: ConnectionSettings, limits: Limits): Promise<RawResponse> {
    const { url, proxy } = route;
    const { origin } = url;
    const latin1 = cached(this.#latin1, origin, () => new Latin1Values());
    const request = wireRequest(message, route, latin1);
    const name = proxy ? `${url.host} (through the proxy ${proxy.url.host})` : url.host;
    const idle = this.#idleOn(route);
    let kept = takeOpen(idle, message.method);
    for (;;) {
      const connection = kept ?? (await openConnection(route, this.#contexts, limits));
      const arrival = new Arrival(url.host, message.method, limits.maxSize);
      try {
        const answer = await converse(connection, request, arrival, name, limits);
        latin1.note(answer.headers);
        if (this.#closed) connection.socket.destroy();
        else if (answer.open) this.#handOver(connection.socket);
        else idle.push({ connection, since: now() });
        return answer;
      } catch (error) {
        connection.socket.destroy();
        if (error instanceof Fault || !kept || !maySendAgain(message.method, arrival))
          throw faultOf(error, name, arrival, limits);
        if (arrival.sentAt !== undefined) limits.stopwatch.addDropped(arrival.sentAt);
        kept = undefined;
      }
    }
  }

  close(): void {
    this.#closed = true;
    for (const { connection } of [...this.#idle.values()].flat()) connection.socket.destroy();
    this.#idle.clear();
    for (const socket of this.#handedOver) socket.destroy();
  }

  #handOver(socket: Socket): void {
    this.#handedOver.add(socket);
    socket.on('error', () => socket.destroy()).once('close', () => this.#handedOver.delete(socket));
  }

  #idleOn({ url, proxy, tls, http2, tunnel, undici }: ConnectionSettings): Idle[] {
    const origin = undici ? `undici ${url.origin}` : url.origin;
    const key = proxy || tls || http2 ? JSON.stringify([origin, proxy?.url.href, tls, http2, tunnel]) : origin;
    return cached(this.#idle, key, () => []);
  }
}

function takeOpen(idle: Idle[], method: string): Connection | undefined {
  for (let last = idle.pop(); last; last = idle.pop()) {
    const { connection, since } = last;
    if (connection.socket.writable && (SAFE_METHODS.has(method) || now() - since < FRESH_MS)) return connection;
    connection.socket.destroy();
  }
  return undefined;
}

/** A server may close a kept-alive connection at any moment, also while a request is on its way. */
function maySendAgain(method: string, { sentAt, firstByteAt }: Arrival): boolean {
  return sentAt === undefined || (firstByteAt === undefined && SAFE_METHODS.has(method));
}

/** Once the head has come, the fault carries what had arrived. */
function faultOf(error: unknown, name: string, arrival: Arrival, { stopwatch }: Limits): Fault {
  const fault = error instanceof Fault ? error : exchangeFault(error, name, arrival);
  const { head, body, sentAt = 0, firstByteAt = 0 } = arrival;
  if (!head || arrival.live || arrival.isTooLarge) return fault;
  stopwatch.addExchange(sentAt, firstByteAt, now());
  return new IncompleteResponse(fault, { ...head, body });
}

async function converse(
  { socket, exchange, certificate }: Connection,
  request: WireRequest,
  arrival: Arrival,
  name: string,
  { deadline, stopwatch, staysOpen }: Limits,
): Promise<RawResponse> {
  const untilHeadOrEnd = (): Promise<void> =>
    new Promise((resolve, reject) => {
      arrival.divert = ({ status }) => {
        if (!staysOpen?.(status)) return undefined;
        resolve();
        return new LiveBody();
      };
      exchange(request, arrival)
        .then(
          () => arrival.live?.end(),
          (error: unknown) => {
            if (!arrival.live) throw error;
            arrival.live.end(exchangeFault(error, name, arrival));
          },
        )
        .then(resolve, reject);
    });
  await deadline.wait(
    () => (arrival.head ? `reading the body from ${name}, after ${arrival.progress}` : `waiting for ${name} to answer`),
    staysOpen ? untilHeadOrEnd : () => exchange(request, arrival),
  );
  const { head, body, sentAt = 0, firstByteAt = 0, endedAt = 0 } = arrival;
  if (!head) throw new Error('closed');
  stopwatch.addExchange(sentAt, firstByteAt, arrival.live ? firstByteAt : endedAt);
  if (arrival.live) {
    const open = { socket, body: arrival.live, since: firstByteAt };
    return { ...head, body: Buffer.alloc(0), certificate, open };
  }
  const { status, statusText, httpVersion, headers } = head;
  return { status, statusText, httpVersion, headers, body, certificate };
}

function wireRequest(
  { method, url: written, headers, body }: Message,
  { url, proxy, tunnel }: ConnectionSettings,
  latin1: Latin1Values,
): WireRequest {
  const path = pathOf(latin1.url(written));
  const host = headerValue(headers, 'host') ?? url.host;
  const encoded = withoutHeaders(headers, /^host$/i).map((header) => latin1.toWire(header));
  const request = { method, path, host, headers: encoded, body };
  if (!proxy || tunnel || url.protocol === 'https:') return request;
  // Plain HTTP needs no tunnel, and many proxies allow none to port 80.
  const credentials: Header[] = proxy.authorization ? [['Proxy-Authorization', proxy.authorization]] : [];
  return { ...request, path: url.origin + path, headers: withFallbacks(request.headers, credentials) };
}

import { Fault } from '../../source/fault.js';
import type { Header, Message } from '../exchange.js';
import { headerValue, withFallbacks, withoutHeaders } from '../headers.js';
import { Latin1Values } from '../latin1.js';
import { pathOf } from '../request-url.js';
import { Arrival, type RawResponse } from './raw-response.js';
import { exchangeFault } from './network-fault.js';
import { openConnection, type Connection, type ConnectionSettings, type SecureContexts } from './open.js';
import type { WireRequest } from './protocol.js';
import { now } from './stopwatch.js';
import type { Clocks } from './tcp.js';

type Limits = Clocks & { maxSize: number };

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
  #closed = false;

  async exchange(message: Message, route: ConnectionSettings, limits: Limits): Promise<RawResponse> {
    const { url, proxy } = route;
    const latin1 = this.#latin1.get(url.origin) ?? new Latin1Values();
    this.#latin1.set(url.origin, latin1);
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
        else idle.push({ connection, since: now() });
        return answer;
      } catch (error) {
        connection.socket.destroy();
        if (error instanceof Fault) throw error;
        if (!kept || !maySendAgain(message.method, arrival)) throw exchangeFault(error, name, arrival);
        kept = undefined;
      }
    }
  }

  close(): void {
    this.#closed = true;
    for (const { connection } of [...this.#idle.values()].flat()) connection.socket.destroy();
    this.#idle.clear();
  }

  #idleOn({ url, proxy, tls, http2 }: ConnectionSettings): Idle[] {
    const key = proxy || tls || http2 ? JSON.stringify([url.origin, proxy?.url.href, tls, http2]) : url.origin;
    const idle = this.#idle.get(key) ?? [];
    this.#idle.set(key, idle);
    return idle;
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

async function converse(
  { exchange, certificate }: Connection,
  request: WireRequest,
  arrival: Arrival,
  name: string,
  { deadline, stopwatch }: Limits,
): Promise<RawResponse> {
  await deadline.wait(
    () => (arrival.head ? `reading the body from ${name}, after ${arrival.progress}` : `waiting for ${name} to answer`),
    () => exchange(request, arrival),
  );
  const { head, body, sentAt = 0, firstByteAt = 0, endedAt = 0 } = arrival;
  if (!head) throw new Error('closed');
  stopwatch.addExchange(sentAt, firstByteAt, endedAt);
  return Object.assign(head, { body, certificate });
}

function wireRequest(
  { method, url: written, headers, body }: Message,
  { url, proxy }: ConnectionSettings,
  latin1: Latin1Values,
): WireRequest {
  const path = pathOf(latin1.url(written));
  const host = headerValue(headers, 'host') ?? url.host;
  const encoded = withoutHeaders(headers, /^host$/i).map((header) => latin1.toWire(header));
  const request = { method, path, host, headers: encoded, body };
  if (!proxy || url.protocol === 'https:') return request;
  // Plain HTTP needs no tunnel, and many proxies allow none to port 80.
  const credentials: Header[] = proxy.authorization ? [['Proxy-Authorization', proxy.authorization]] : [];
  return { ...request, path: url.origin + path, headers: withFallbacks(request.headers, credentials) };
}

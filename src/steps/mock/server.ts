import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { Fault, messageOf } from '../../source/fault.js';
import { MB } from '../../source/size.js';

export const REQUEST_BODY_LIMIT = 10 * MB;
const MOST_CONNECTIONS = 256;
/** Node's 5 s would now and then close a connection just as a client's pool uses it again. */
const IDLE_MS = 65_000;
export const LOOPBACK = '127.0.0.1';

export interface MockResponse {
  status: number;
  /** The headers exactly as they are sent. */
  headers: [name: string, value: string][];
  body: Buffer;
  delayMs?: number;
}

/** `body` is undefined where it was over the limit. */
export type Answerer = (message: IncomingMessage, body: Buffer | undefined) => Promise<MockResponse>;

export class MockServer {
  readonly #server: Server;
  readonly #closed = new AbortController();

  constructor(private readonly answer: Answerer) {
    this.#server = createServer((message, response) => {
      // Only two things can still fail here: the caller hung up, or the server is closing.
      this.#serve(message, response).catch(() => response.destroy());
    });
    this.#server.maxConnections = MOST_CONNECTIONS;
    this.#server.keepAliveTimeout = IDLE_MS;
  }

  /** Returns the URL at which this machine reaches the server. */
  async listen(host: string, port: number): Promise<{ url: string; port: number }> {
    try {
      await once(this.#server.listen(port, host.replace(/^\[|\]$/g, '')), 'listening');
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      throw new Fault(`Cannot listen on ${host}:${port}: ${isTaken ? 'the port is in use' : messageOf(error)}`);
    }
    const { address, port: chosen } = this.#server.address() as AddressInfo;
    const local = ['0.0.0.0', '::'].includes(address) ? LOOPBACK : address.includes(':') ? `[${address}]` : address;
    return { url: `http://${local}:${chosen}`, port: chosen };
  }

  async close(): Promise<void> {
    // A webhook can end the flow while its own answer is still on the way out.
    await setImmediate();
    this.#closed.abort();
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  async #serve(message: IncomingMessage, response: ServerResponse): Promise<void> {
    const { status, headers, body, delayMs } = await this.answer(message, await bodyOf(message));
    if (delayMs) await sleep(delayMs, undefined, { signal: AbortSignal.any([this.#closed.signal]) });
    response.statusCode = status;
    for (const [name, value] of headers) response.appendHeader(name, value);
    response.end(body);
  }
}

/** Data over the limit is read and discarded, so that the caller still receives the error response. */
async function bodyOf(message: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of message as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= REQUEST_BODY_LIMIT) chunks.push(chunk);
  }
  return size <= REQUEST_BODY_LIMIT ? Buffer.concat(chunks) : undefined;
}

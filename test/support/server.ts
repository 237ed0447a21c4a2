import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll } from 'vitest';
import { sparePort } from './spare-port.js';

export interface Received {
  method: string;
  /** The path and query, as sent. */
  url: string;
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  rawHeaders: string[];
  bytes: Buffer;
  body: string;
}

/** Returns a value to send as JSON, or nothing when it answers through `response` itself. */
export type Handler = (request: Received, response: ServerResponse) => unknown;

const closers: (() => void)[] = [];
afterAll(() => closers.splice(0).forEach((close) => close()));

/** A real server on loopback that records what it receives. It closes when the test file ends. */
export async function serve(handler: Handler = () => ({ ok: true }), host = '127.0.0.1') {
  const requests: Received[] = [];
  const server = createServer(async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => Buffer.alloc(0));
    const { method = '', url = '', headers, rawHeaders } = incoming;
    const { pathname, searchParams: query } = new URL(`http://localhost${url}`);
    const request = { method, url, path: pathname, query, headers, rawHeaders, bytes, body: bytes.toString() };
    requests.push(request);
    const answer = await handler(request, response);
    if (answer === undefined || answer === response) return;
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(answer));
  });
  await once(server.listen(0, host), 'listening');
  const close = () => void server.close().closeAllConnections();
  closers.push(close);
  const { port } = server.address() as AddressInfo;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${port}`, port, requests, server, close };
}

/** A loopback URL that refuses connections for as long as the test file runs. */
export const closedUrl = async () => `http://127.0.0.1:${await sparePort()}`;

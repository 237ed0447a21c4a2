import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { renderStatusPage } from '../../monitor/status-page/render.js';
import { Fault, messageOf } from '../../source/fault.js';
import type { Monitor } from './monitor.js';

const CONNECTION_LIMIT = 256;
const IDLE_MS = 30_000;

interface Answer {
  status: number;
  body: string;
  type?: string;
}

/** Reads `9464`, `0.0.0.0:9464` or `[::1]:9464`. */
function parseAddress(text: string): { host: string; port: number } {
  const [, bracketed, name, port] = /^(?:\[([\da-f:.]+)\]:|([\w.-]+):)?(\d{1,5})$/i.exec(text) ?? [];
  if (port === undefined || Number(port) > 65_535) {
    throw new Fault(`--listen takes a port, or HOST:PORT, not "${text}"`, {
      hint: 'Write 9464 for this machine alone, or 0.0.0.0:9464 for every network.',
    });
  }
  return { host: bracketed ?? name ?? '127.0.0.1', port: Number(port) };
}

function answerTo({ method, url = '' }: IncomingMessage, monitor: Monitor): Answer {
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, body: 'The monitor is read-only.\n' };
  const { history } = monitor.options;
  const [route] = url.split('?');
  if (route === '/' && history !== undefined) {
    const body = renderStatusPage(history, monitor.watching);
    return { status: 200, body, type: 'text/html' };
  }
  switch (route) {
    case '/healthz':
      return monitor.isStopping ? { status: 503, body: 'stopping\n' } : { status: 200, body: 'ok\n' };
    case '/metrics':
      return { status: 200, body: monitor.metrics.render(), type: 'text/plain; version=0.0.4' };
    default:
      return { status: 404, body: 'There are /, /metrics and /healthz.\n' };
  }
}

/** Serves a monitor's status page, metrics and health at `address`, as `--listen` takes it. */
export async function serveMonitor(address: string, monitor: Monitor): Promise<{ url: string; close(): void }> {
  const { host, port } = parseAddress(address);
  const server = createServer((request, response) => {
    let answer: Answer;
    try {
      answer = answerTo(request, monitor);
    } catch {
      // The reason would name files on this machine. The log has it, from the next run.
      answer = { status: 500, body: 'The history could not be read.\n' };
    }
    response.writeHead(answer.status, {
      'Content-Type': `${answer.type ?? 'text/plain'}; charset=utf-8`,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(answer.body);
  });
  server.maxConnections = CONNECTION_LIMIT;
  server.setTimeout(IDLE_MS);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new Fault(`Cannot listen on ${address}: ${isTaken ? 'the port is in use' : messageOf(error)}`);
  }
  // A connection that cannot be accepted must not end the checks.
  server.on('error', () => undefined);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

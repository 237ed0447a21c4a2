import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Fault } from '../../source/fault.js';
import { portOf } from '../request-url.js';
import type { Proxy } from './open.js';
import type { Clocks } from './tcp.js';

/** Asks the proxy at the other end of `socket` to connect it through to `url`. */
export async function openTunnel(socket: Socket, url: URL, proxy: Proxy, clocks: Clocks): Promise<void> {
  const authority = `${url.hostname}:${portOf(url)}`;
  const headers = { Host: authority, ...(proxy.authorization && { 'Proxy-Authorization': proxy.authorization }) };
  const ask = (): Promise<unknown[]> => {
    const asking = request({ method: 'CONNECT', path: authority, headers, createConnection: () => socket });
    asking.removeHeader('connection');
    return once(asking.end(), 'connect');
  };
  const [answer, , early] = await clocks.deadline.wait(
    () => `waiting for the proxy ${proxy.url.host} to connect to ${authority}`,
    () => clocks.stopwatch.time('connect', ask),
  );
  const { statusCode = 0, statusMessage } = answer as IncomingMessage;
  // An HTTP/2 server speaks first, so its first bytes can come together with the proxy's answer.
  if ((early as Buffer).length > 0) socket.unshift(early);
  if (statusCode >= 200 && statusCode < 300) return;
  throw new Fault(`The proxy ${proxy.url.host} would not connect to ${authority}: ${statusCode} ${statusMessage}`, {
    hint: statusCode === 407 ? 'Give its credentials in its URL: http://user:password@host:port.' : undefined,
  });
}

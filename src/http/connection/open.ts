import type { Socket } from 'node:net';
import type { SecureContext, TLSSocket } from 'node:tls';
import type { HttpResponse, TlsSettings } from '../exchange.js';
import { speakHttp1 } from './http1.js';
import { connectFault } from './network-fault.js';
import type { Protocol } from './protocol.js';
import { connectTcp, type Clocks } from './tcp.js';

export interface Proxy {
  url: URL;
  authorization?: string;
}

/** How to reach the origin of `url`. Requests with equal routes may share a connection. */
export interface ConnectionSettings {
  url: URL;
  proxy?: Proxy;
  tls?: TlsSettings;
  http2?: boolean;
  /** Asks a proxy for a tunnel even without TLS, since a proxy passes on only HTTP/1 by itself. */
  tunnel?: boolean;
  /** Speaks HTTP/1.1 through undici in place of `node:http`. */
  undici?: boolean;
}

export interface Connection {
  socket: Socket;
  exchange: Protocol;
  certificate?: HttpResponse['certificate'];
}

/** Keyed by the TLS settings, as JSON. */
export type SecureContexts = Map<string, SecureContext>;

export async function openConnection(
  route: ConnectionSettings,
  contexts: SecureContexts,
  clocks: Clocks,
): Promise<Connection> {
  const { socket, certificate } = await openSocket(route, contexts, clocks);
  try {
    return { socket, certificate, exchange: await negotiated(socket, route) };
  } catch (error) {
    socket.destroy();
    throw connectFault(error, route.url.host);
  }
}

/** Connects through any proxy and sets up TLS, but speaks no HTTP to the origin yet. */
export async function openSocket(
  route: ConnectionSettings,
  contexts: SecureContexts,
  clocks: Clocks,
): Promise<Omit<Connection, 'exchange'>> {
  const { url, proxy, tls = {}, http2 = false } = route;
  let name = proxy ? `the proxy ${proxy.url.host}` : url.host;
  let socket: Socket | undefined;
  try {
    // Create the TLS context first, so that a bad key is reported even if the server is down.
    const forProxy =
      proxy?.url.protocol === 'https:' && (await prepareTls({ ca: tls.ca, verify: tls.verify }, contexts));
    const forOrigin = url.protocol === 'https:' && (await prepareTls(tls, contexts));
    socket = await connectTcp(proxy?.url ?? url, name, clocks);
    if (forProxy) socket = await forProxy.startTls(socket, { ...forProxy, url: proxy.url, name, http2: false }, clocks);
    if (proxy && (forOrigin || route.tunnel))
      await (await import('./tunnel.js')).openTunnel(socket, url, proxy, clocks);
    if (!forOrigin) return { socket };

    name = url.host;
    const secure = await forOrigin.startTls(socket, { ...forOrigin, url, name, http2 }, clocks);
    const certificate = forOrigin.certificateOf(secure);
    return { socket: secure, certificate };
  } catch (error) {
    socket?.destroy();
    throw connectFault(error, name);
  }
}

async function prepareTls(
  settings: TlsSettings,
  contexts: SecureContexts,
): Promise<typeof import('./tls.js') & { secureContext: SecureContext; verify: boolean }> {
  const tls = await import('./tls.js');
  const key = JSON.stringify(settings);
  const secureContext = contexts.get(key) ?? tls.createContext(settings);
  contexts.set(key, secureContext);
  return { ...tls, secureContext, verify: settings.verify ?? true };
}

async function negotiated(socket: Socket, { url, undici }: ConnectionSettings): Promise<Protocol> {
  if ((socket as TLSSocket).alpnProtocol === 'h2') return (await import('./http2.js')).speakHttp2(socket, url.origin);
  return undici ? (await import('./undici.js')).speakUndici(socket) : speakHttp1(socket);
}

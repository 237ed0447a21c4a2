import http2 from 'node:http2';
import type { TLSSocket } from 'node:tls';
import { openSocket, type ConnectionSettings, type SecureContexts } from '../../http/connection/open.js';
import type { Clocks } from '../../http/connection/tcp.js';
import type { HttpResponse } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import { Fault } from '../../source/fault.js';
import { MB } from '../../source/size.js';

interface Connected {
  session: http2.ClientHttp2Session;
  certificate?: HttpResponse['certificate'];
}

/** A flow's HTTP/2 connections. Its calls to one server share one, as they do in any gRPC client. */
class Sessions {
  readonly #latest = new Map<string, Connected>();
  readonly #open = new Set<http2.ClientHttp2Session>();

  constructor(private readonly contexts: SecureContexts) {}

  async to(route: ConnectionSettings, clocks: Clocks): Promise<Connected> {
    const { url, proxy, tls } = route;
    const key = JSON.stringify([url.origin, proxy?.url.href, tls]);
    const kept = this.#latest.get(key);
    if (kept && !kept.session.closed && !kept.session.destroyed) return kept;
    const { socket, certificate } = await openSocket({ ...route, http2: true, tunnel: true }, this.contexts, clocks);
    if (url.protocol === 'https:' && (socket as TLSSocket).alpnProtocol !== 'h2') {
      socket.destroy();
      throw new Fault(`${url.host} does not offer HTTP/2, which gRPC needs`, { hint: 'Is this the gRPC port?' });
    }
    const settings = { enablePush: false, initialWindowSize: MB };
    const session = http2.connect(url.origin, { createConnection: () => socket, settings, maxHeaderListPairs: 2000 });
    // Each open call receives the same error, and reports it.
    session.on('error', () => socket.destroy());
    session.on('close', () => this.#open.delete(session));
    this.#open.add(session);
    this.#latest.set(key, { session, certificate });
    return { session, certificate };
  }

  close(): void {
    for (const session of this.#open) session.destroy();
  }
}

export async function sessionsOf({ run, resources }: FlowContext): Promise<Sessions> {
  const { contexts } = await run.resources.get('grpc tls', () => ({
    contexts: new Map() as SecureContexts,
    close: () => undefined,
  }));
  return resources.get(Sessions, () => new Sessions(contexts));
}

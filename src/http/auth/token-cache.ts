import type { HttpRequest, HttpResponse, OAuth2 } from '../exchange.js';
import type { CredentialListener } from './authorization.js';
import type { Token } from './oauth2.js';

/** The OAuth 2 tokens of a run. Requests that need the same one at the same time share one request for it. */
export class TokenCache {
  readonly #entries = new Map<string, { pending: Promise<Token>; token?: Token }>();

  constructor(private readonly send: (request: HttpRequest) => Promise<HttpResponse>) {}

  /** The token is fetched with the connection settings of `request`. */
  get(auth: OAuth2, request: HttpRequest, onCredential?: CredentialListener): Promise<Token> {
    // A client certificate may be what identifies the client.
    const key = JSON.stringify([auth, request.tls?.cert]);
    const known = this.#entries.get(key);
    if (known && (!known.token || known.token.expiresAt > Date.now())) return known.pending;
    const pending = import('./oauth2.js').then(({ fetchToken }) => fetchToken(auth, request, this.send, onCredential));
    this.#entries.set(key, { pending });
    pending.then(
      (token) => this.#entries.set(key, { pending, token }),
      () => this.#entries.delete(key),
    );
    return pending;
  }
}

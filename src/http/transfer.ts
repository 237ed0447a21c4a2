import { VERSION } from '../source/version.js';
import { basicAuthorization, type CredentialListener } from './auth/authorization.js';
import { authorize, type AuthContext } from './auth/authorize.js';
import type { TokenCache } from './auth/token-cache.js';
import { decodeBody } from './charset.js';
import type { RawResponse } from './connection/raw-response.js';
import type { ConnectionSettings } from './connection/open.js';
import type { Pool } from './connection/pool.js';
import { Stopwatch } from './connection/stopwatch.js';
import { cookiePair, withCookies } from './cookie-headers.js';
import type { CookieJar } from './cookie-jar.js';
import { Deadline } from './deadline.js';
import type { Auth, Header, HttpRequest, HttpResponse, Message } from './exchange.js';
import { checkHeader, checkMethod, headerValue, withFallbacks, withoutHeaders } from './headers.js';
import { IncompleteResponse } from './incomplete.js';
import { parseProxy, proxyFor, type Environment } from './proxy.js';
import { MAX_REDIRECTS, redirectOf, tooManyRedirects, withoutCredentials } from './redirect.js';
import { credentialsOf, sharedUrl } from './request-url.js';

export interface ClientOptions {
  /** Where the proxy variables are read from. */
  env: Environment;
  /** Added to every request to this origin, redirected ones too, and to no other. */
  originHeaders?: { origin: string | string[]; headers: Record<string, string> };
  /** A header with such a value does not follow a redirect to another origin. */
  holdsSecret?: (value: string) => boolean;
  /** Called with tokens, cookie values and computed credentials, so that they can be redacted. */
  onCredential?: CredentialListener;
  /** Sends through undici whatever it can send as written, and the rest through `node:http`. */
  transport?: 'undici';
}

export type Shared = ClientOptions & { pool: Pool; tokens: TokenCache };

export interface SendContext {
  jar?: CookieJar;
  signal?: AbortSignal;
  /** Called with the first request as it is sent, including its credentials and cookies. */
  onSend?: (sent: Message) => void;
  /** Carries the finished request in place of the pool, for a protocol that keeps its own connections. */
  exchange?: Pool['exchange'];
}

/** Where a request has got to, on its way through redirects. */
interface Place {
  host: string;
  redirects: number;
  leftOrigin: boolean;
}

const DEFAULT_HEADERS: Header[] = [
  ['User-Agent', `stepgate/${VERSION}`],
  ['Accept', '*/*'],
];

// The connection sets these headers itself. A `Content-Length` from the flow may be out of date.
const MANAGED_HEADERS = /^(content-length|keep-alive|expect)$/i;

const UNDICI_METHODS = /^(GET|POST|PUT|PATCH|DELETE|OPTIONS)$/;
const CONNECTION_HEADERS = /^(connection|transfer-encoding|upgrade)$/i;

const isSwitch = (status: number): boolean => status === 101;
const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** undici refuses some headers, closes the connection after a HEAD, and frames uncommon methods in its own way. */
function suitsUndici({ method, headers }: Message): boolean {
  return UNDICI_METHODS.test(method) && !headers.some(([name]) => CONNECTION_HEADERS.test(name));
}

/** One request, through its redirects and challenges, to its response. */
export class Transfer {
  readonly #deadline: Deadline;
  readonly #stopwatch = new Stopwatch();
  readonly #cookies = new Map<string, string>();
  readonly #urls: string[] = [];
  #announced = false;

  constructor(
    private readonly request: HttpRequest,
    private readonly shared: Shared,
    private readonly context: SendContext,
  ) {
    this.#deadline = new Deadline(request.timeoutMs, context.signal);
  }

  async run(): Promise<HttpResponse> {
    try {
      return await this.#follow();
    } finally {
      this.#deadline.release();
    }
  }

  async #follow(): Promise<HttpResponse> {
    const { method, url, headers, body, followRedirects } = this.request;
    checkMethod(method);
    const home = sharedUrl(url);
    const auth = this.#authFor(home);
    let message: Message = { method, url, headers: withoutHeaders(headers, MANAGED_HEADERS), body };
    for (let redirects = 0; ; redirects++) {
      const current = redirects === 0 ? home : new URL(message.url);
      this.#urls.push(message.url);
      const atHome = current === home || current.origin === home.origin;
      const route = this.#routeTo(current, atHome);
      const allowed = atHome ? message : withoutCredentials(message, this.shared.holdsSecret);
      const send = (sent: Message): Promise<RawResponse> => this.#send(sent, route);
      const place = { host: current.host, redirects, leftOrigin: !atHome };
      let answer: RawResponse;
      try {
        answer = await (auth && atHome ? authorize(auth, allowed, this.#authContext(send)) : send(allowed));
      } catch (error) {
        // What had arrived is only shown, so a failure to decompress it must not hide why it is incomplete.
        if (error instanceof IncompleteResponse)
          error.response = await this.#decompressed(error.raw, place, true).then(
            (bytes) => this.#response(error.raw, bytes, message, place),
            () => undefined,
          );
        throw error;
      }
      const next = followRedirects ? redirectOf(message, answer) : undefined;
      if (!next) {
        const bytes = answer.headers.has('content-encoding') ? await this.#decompressed(answer, place) : answer.body;
        return this.#response(answer, bytes, message, place);
      }
      if (redirects === MAX_REDIRECTS) throw tooManyRedirects(home.host, next);
      message = next;
    }
  }

  #authFor(url: URL): Auth | undefined {
    if (headerValue(this.request.headers, 'authorization') !== undefined) return undefined;
    const credentials = credentialsOf(url);
    return this.request.auth ?? (credentials && { kind: 'basic', ...credentials });
  }

  #authContext(send: AuthContext['send']): AuthContext {
    const { tokens, onCredential } = this.shared;
    return { send, request: this.request, deadline: this.#deadline, tokens, onCredential };
  }

  #routeTo(url: URL, atHome: boolean): ConnectionSettings {
    const { tls, http2, upgrade, proxy = proxyFor(url, this.shared.env) } = this.request;
    const route: ConnectionSettings = { url, http2, tls: atHome || !tls ? tls : { ca: tls.ca, verify: tls.verify } };
    if (upgrade) Object.assign(route, { http2: false, tunnel: true });
    if (!proxy) return route;
    const proxyUrl = parseProxy(proxy);
    const credentials = credentialsOf(proxyUrl);
    const authorization = credentials && basicAuthorization(credentials, this.shared.onCredential);
    return { ...route, proxy: { url: proxyUrl, authorization } };
  }

  async #send(message: Message, route: ConnectionSettings): Promise<RawResponse> {
    const { jar, onSend } = this.context;
    const stored = jar?.isUsed ? await jar.forUrl(route.url) : [];
    const { method, url, headers, body } = message;
    const sent = { method, url, headers: withCookies(this.#withDefaults(headers, route.url), stored), body };
    sent.headers.forEach(checkHeader);
    const { upgrade, isStreamed } = this.request;
    const onWire = upgrade ? { ...sent, headers: withFallbacks(sent.headers, upgrade) } : sent;
    this.request.guard?.(onWire, this.request.url);
    if (!this.#announced) onSend?.(sent);
    this.#announced = true;
    const limits = { deadline: this.#deadline, stopwatch: this.#stopwatch, maxSize: this.request.maxResponseSize };
    const staysOpen = upgrade ? isSwitch : isStreamed ? isSuccess : undefined;
    route.undici = this.shared.transport === 'undici' && !staysOpen && suitsUndici(onWire);
    const answer = await (this.context.exchange?.(onWire, route, limits) ??
      this.shared.pool.exchange(onWire, route, staysOpen ? { ...limits, staysOpen } : limits));
    if (answer.headers.has('set-cookie')) await this.#keepCookies(answer, route.url);
    return answer;
  }

  #withDefaults(headers: Header[], url: URL): Header[] {
    const { originHeaders } = this.shared;
    const { omitHeaders } = this.request;
    const defaults = omitHeaders?.length
      ? DEFAULT_HEADERS.filter(([name]) => !omitHeaders.includes(name.toLowerCase()))
      : DEFAULT_HEADERS;
    if (!originHeaders || ![originHeaders.origin].flat().includes(url.origin)) return withFallbacks(headers, defaults);
    const forOrigin = Object.entries(originHeaders.headers);
    // A preview that is protected by a cookie needs that cookie even when the request sets cookies of its own.
    const cookies = forOrigin.filter(([name]) => name.toLowerCase() === 'cookie');
    return withFallbacks(withFallbacks([...headers, ...cookies], forOrigin), defaults);
  }

  async #keepCookies({ headers }: RawResponse, url: URL): Promise<void> {
    const setCookies = headers.get('set-cookie') ?? [];
    for (const [name, value] of setCookies.map(cookiePair).filter((pair) => pair !== undefined)) {
      this.#cookies.set(name, value);
      this.shared.onCredential?.(value, name, 'seen');
    }
    await this.context.jar?.receive(setCookies, url);
  }

  async #decompressed({ headers, body }: RawResponse, { host }: Place, isIncomplete = false): Promise<Buffer> {
    const encoding = headers.get('content-encoding')?.join();
    if (!encoding || body.length === 0) return body;
    const { decompress } = await import('./decompress.js');
    return decompress(body, encoding, host, this.request.maxResponseSize, isIncomplete);
  }

  #response(
    answer: RawResponse,
    bytes: Buffer,
    { method, url }: Message,
    { redirects, leftOrigin }: Place,
  ): HttpResponse {
    const { status, statusText, httpVersion, headers, certificate, open } = answer;
    const { durationMs, timings } = this.#stopwatch.read();
    let text: string | undefined;
    return {
      status,
      statusText,
      httpVersion,
      headers,
      certificate,
      durationMs,
      timings,
      method,
      url,
      urls: this.#urls,
      redirects,
      leftOrigin,
      cookies: this.#cookies,
      bytes,
      open,
      text: () => (text ??= decodeBody(bytes, headers.get('content-type')?.at(-1))),
    };
  }
}

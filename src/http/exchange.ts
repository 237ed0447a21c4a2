import type { Socket } from 'node:net';
import type { LiveBody } from './connection/live-body.js';

export type Header = [name: string, value: string];

export interface Message {
  method: string;
  /** Absolute, and already percent-encoded. */
  url: string;
  headers: Header[];
  body?: Buffer;
}

export interface HttpRequest extends Message {
  /** An explicit `Authorization` header takes precedence over this. */
  auth?: Auth;
  /** Default headers to leave out, in lower case: `user-agent`, `accept`. */
  omitHeaders?: string[];
  timeoutMs: number;
  followRedirects: boolean;
  maxResponseSize: number;
  tls?: TlsSettings;
  /** A proxy's URL, or false for none. Left out, the environment decides. */
  proxy?: string | false;
  http2?: boolean;
  guard?: RequestGuard;
  /** A success is returned as soon as its head has come, with its body in `open`. */
  isStreamed?: boolean;
  /** The headers that ask for another protocol. An answer of 101 is returned with its connection in `open`. */
  upgrade?: Header[];
}

/** Sees each message just before it leaves, also after a redirect or for an OAuth token, and throws to keep it back. */
export type RequestGuard = (message: Message, firstUrl: string) => void;

/** `ca`, `cert` and `key` are PEM text. */
export interface TlsSettings {
  ca?: string;
  cert?: string;
  key?: string;
  passphrase?: string;
  verify?: boolean;
}

export type Auth =
  | { kind: 'bearer'; token: string }
  | { kind: 'basic' | 'digest'; username: string; password: string }
  | OAuth2
  | OAuth1
  | AwsAuth;

/** With a `username` this is the password grant, else client credentials. */
export interface OAuth2 {
  kind: 'oauth2';
  tokenUrl: string;
  clientId?: string;
  clientSecret?: string;
  username?: string;
  password?: string;
  scope?: string;
  audience?: string;
  /** Where the client's id and secret go: `header` (the default) or `body`. */
  clientAuth?: string;
}

export interface OAuth1 {
  kind: 'oauth1';
  consumerKey: string;
  consumerSecret: string;
  token?: string;
  tokenSecret?: string;
  /** `HMAC-SHA1` (the default), `HMAC-SHA256` or `PLAINTEXT`. */
  signatureMethod?: string;
  realm?: string;
  /** `header` (the default) or `query`. */
  placement?: string;
}

export interface AwsAuth {
  kind: 'aws';
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  region: string;
  service: string;
}

export interface OpenConnection {
  socket: Socket;
  /** Still compressed, if it was sent so. After an upgrade it stays empty. */
  body: LiveBody;
  /** When the head came, on the clock of `now()`. */
  since: number;
}

export interface StreamItem {
  /** The message as JSON. */
  text: string;
  /** Of a server-sent event, its data as it was sent. */
  data?: string;
}

export interface HttpResponse {
  status: number;
  statusText: string;
  /** The method and URL of the last request, after redirects. */
  method: string;
  url: string;
  /** Every URL that was requested, from the first to `url`. Only the client's own responses have this. */
  urls?: string[];
  redirects: number;
  /** A redirect led to another origin, which got no credentials. */
  leftOrigin?: boolean;
  /** `1.0`, `1.1` or `2`. */
  httpVersion: string;
  /** As sent, with names in lower case. */
  headers: Map<string, string[]>;
  /** The cookies that this response, and the redirects before it, set. */
  cookies: Map<string, string>;
  /** After decompression. */
  bytes: Buffer;
  /** The body in its declared charset, without a byte order mark. Throws a `Fault` where the charset is unknown. */
  text(): string;
  durationMs: number;
  timings: { dns: number; connect: number; tls: number; firstByte: number; firstMessage?: number };
  /** Only for a request with `isStreamed` or `upgrade`. The caller destroys the socket when it is done. */
  open?: OpenConnection;
  /** Set where the body is the list of a stream's messages. */
  items?: StreamItem[];
  certificate?: { daysLeft: number; issuer: string; subject: string };
}

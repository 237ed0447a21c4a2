import { Fault, diagnosticOf } from '../../source/fault.js';
import type { Header, HttpRequest, HttpResponse, OAuth2 } from '../exchange.js';
import { percentEncode } from '../request-url.js';
import { basicAuthorization, type CredentialListener } from './authorization.js';

export interface Token {
  value: string;
  /** When to stop using the token, in milliseconds since 1970. */
  expiresAt: number;
}

// A token is renewed this early, or at nine tenths of a short lifetime, so that it does not expire in transit.
const EXPIRY_MARGIN_MS = 30_000;

export async function fetchToken(
  auth: OAuth2,
  { timeoutMs, maxResponseSize, tls, proxy, http2, guard }: HttpRequest,
  send: (request: HttpRequest) => Promise<HttpResponse>,
  onCredential?: CredentialListener,
): Promise<Token> {
  const askedAt = Date.now();
  try {
    // A redirect is not followed, since it would take the credentials in the body along.
    const settings = { timeoutMs, maxResponseSize, tls, proxy, http2, guard, followRedirects: false };
    const response = await send({ ...settings, ...grantOf(auth, onCredential), method: 'POST', url: auth.tokenUrl });
    const { access_token: value, expires_in: seconds, ...others } = membersOf(response);
    if (response.status >= 300 || typeof value !== 'string' || !value) throw new Fault(refusalOf(response, others));
    onCredential?.(value, 'access_token');
    const lifeMs = Number(seconds ?? NaN) * 1000;
    const expiresAt = Number.isNaN(lifeMs) ? Infinity : askedAt + lifeMs - Math.min(EXPIRY_MARGIN_MS, lifeMs / 10);
    return { value, expiresAt };
  } catch (error) {
    const { message, hint } = diagnosticOf(error);
    throw new Fault(`Cannot get an OAuth token from ${auth.tokenUrl}: ${message}`, { hint });
  }
}

function grantOf(auth: OAuth2, onCredential?: CredentialListener): { headers: Header[]; body: Buffer } {
  const { clientId, clientSecret, username, password, scope, audience } = auth;
  const headers: Header[] = [
    ['Content-Type', 'application/x-www-form-urlencoded'],
    ['Accept', 'application/json'],
  ];
  // A client without a secret has nothing to authenticate with, and only names itself.
  const inHeader = auth.clientAuth !== 'body' && clientSecret !== undefined;
  if (inHeader) {
    const client = { username: percentEncode(clientId ?? ''), password: percentEncode(clientSecret) };
    headers.push(['Authorization', basicAuthorization(client, onCredential)]);
  }
  const fields = Object.entries({
    grant_type: username === undefined ? 'client_credentials' : 'password',
    username,
    password,
    scope,
    audience,
    ...(!inHeader && { client_id: clientId, client_secret: clientSecret }),
  }).filter((field): field is [string, string] => field[1] !== undefined);
  return { headers, body: Buffer.from(new URLSearchParams(fields).toString()) };
}

/** The standard asks for JSON; some servers answer with a form. */
function membersOf(response: HttpResponse): Record<string, unknown> {
  try {
    return { ...(JSON.parse(response.text()) as object) };
  } catch {
    return Object.fromEntries(new URLSearchParams(response.text()));
  }
}

function refusalOf({ status, statusText, headers }: HttpResponse, members: Record<string, unknown>): string {
  const details = [members.error, members.error_description, headers.get('location')?.[0]];
  const reason = details.filter((detail) => typeof detail === 'string').join(': ');
  const answered = `it answered ${status} ${statusText}`.trim();
  if (reason) return `${answered} (${reason})`;
  return status < 300 ? `${answered} without an access_token` : answered;
}

import type { RawResponse } from '../connection/raw-response.js';
import type { Deadline } from '../deadline.js';
import type { Auth, HttpRequest, Message, OAuth2 } from '../exchange.js';
import { basicAuthorization, withAuthorization, type CredentialListener, type Credentials } from './authorization.js';
import type { TokenCache } from './token-cache.js';

export interface AuthContext {
  send: (message: Message) => Promise<RawResponse>;
  request: HttpRequest;
  deadline: Deadline;
  tokens: TokenCache;
  onCredential?: CredentialListener;
}

/** Sends `message` with the credentials of `auth`. The schemes that sign load only when they are used. */
export async function authorize(auth: Auth, message: Message, context: AuthContext): Promise<RawResponse> {
  const { send, onCredential } = context;
  switch (auth.kind) {
    case 'bearer':
      // A default token is often empty until the login has run, and servers refuse a bare "Bearer".
      if (auth.token === '') return send(message);
      onCredential?.(auth.token, 'token');
      return send(withAuthorization(message, `Bearer ${auth.token}`));
    case 'basic':
      return send(withAuthorization(message, basicAuthorization(auth, onCredential)));
    case 'digest':
      return sendWithDigest(auth, message, context);
    case 'oauth2':
      return sendWithToken(auth, message, context);
    case 'oauth1':
      return send((await import('./oauth1.js')).signOAuth1(auth, message, onCredential));
    case 'aws':
      return send((await import('./aws.js')).signAws(auth, message, onCredential));
  }
}

async function sendWithDigest(credentials: Credentials, message: Message, context: AuthContext): Promise<RawResponse> {
  const { answerDigest } = await import('./digest.js');
  const answer = await context.send(message);
  const challenges = answer.status === 401 ? answer.headers.get('www-authenticate') : undefined;
  const authorization = challenges && answerDigest(credentials, message, challenges.join(', '));
  if (!authorization) return answer;
  context.onCredential?.(authorization, 'authorization');
  return context.send(withAuthorization(message, authorization));
}

async function sendWithToken(auth: OAuth2, message: Message, context: AuthContext): Promise<RawResponse> {
  const { send, request, deadline, tokens, onCredential } = context;
  const token = await deadline.wait(
    () => `getting an OAuth token from ${auth.tokenUrl}`,
    () => tokens.get(auth, request, onCredential),
  );
  const answer = await send(withAuthorization(message, `Bearer ${token.value}`));
  // The token may have been revoked. This request is not retried, but the next one gets a new token.
  if (answer.status === 401) token.expiresAt = 0;
  return answer;
}

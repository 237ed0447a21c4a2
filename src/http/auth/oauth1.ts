import { createHmac, randomBytes } from 'node:crypto';
import { Fault } from '../../source/fault.js';
import type { Message, OAuth1 } from '../exchange.js';
import { headerValue } from '../headers.js';
import { parseRequestUrl, percentEncode } from '../request-url.js';
import { quoted, withAuthorization, type CredentialListener } from './authorization.js';
import { encodedParameters, sortedQuery, splitQuery, type Parameter } from './parameters.js';

const signers = new Map<string, (text: string, key: string) => string>([
  ['HMAC-SHA1', (text, key) => createHmac('sha1', key).update(text).digest('base64')],
  ['HMAC-SHA256', (text, key) => createHmac('sha256', key).update(text).digest('base64')],
  ['PLAINTEXT', (_, key) => key],
]);

/** Signs as RFC 5849 says. */
export function signOAuth1(
  auth: OAuth1,
  message: Message,
  onCredential?: CredentialListener,
  { nonce = randomBytes(16).toString('hex'), timestamp = Math.floor(Date.now() / 1000) } = {},
): Message {
  const { consumerKey, consumerSecret, token, tokenSecret = '', signatureMethod = 'HMAC-SHA1', realm } = auth;
  const sign = signers.get(signatureMethod);
  if (!sign) {
    throw new Fault(`OAuth 1 signs with ${[...signers.keys()].join(', ')}, not with "${signatureMethod}"`);
  }
  const parameters = Object.entries({
    oauth_consumer_key: consumerKey,
    oauth_nonce: nonce,
    oauth_signature_method: signatureMethod,
    oauth_timestamp: String(timestamp),
    ...(token && { oauth_token: token }),
    oauth_version: '1.0',
  }).map(([name, value]): Parameter => [name, percentEncode(value)]);
  const key = `${percentEncode(consumerSecret)}&${percentEncode(tokenSecret)}`;
  const signature = percentEncode(sign(baseString(message, parameters), key));
  onCredential?.(signature, 'oauth_signature');
  parameters.push(['oauth_signature', signature]);

  if (auth.placement === 'query') {
    const url = message.url.replace(/#.*/s, '');
    return { ...message, url: `${url}${url.includes('?') ? '&' : '?'}${sortedQuery(parameters)}` };
  }
  if (realm !== undefined) parameters.unshift(['realm', realm]);
  return withAuthorization(
    message,
    `OAuth ${parameters.map(([name, value]) => `${name}=${quoted(value)}`).join(', ')}`,
  );
}

export function baseString({ method, url, headers, body }: Message, protocolParameters: Parameter[]): string {
  const target = parseRequestUrl(url);
  const [path, query] = splitQuery(target.path);
  const host = headerValue(headers, 'host')?.toLowerCase() ?? target.url.host;
  const isForm = /^application\/x-www-form-urlencoded/i.test(headerValue(headers, 'content-type') ?? '');
  const form = isForm && body ? body.toString() : '';
  const parameters = [...encodedParameters(query), ...encodedParameters(form), ...protocolParameters];
  return [method.toUpperCase(), `${target.url.protocol}//${host}${path}`, sortedQuery(parameters)]
    .map(percentEncode)
    .join('&');
}

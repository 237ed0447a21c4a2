import { createHash, createHmac } from 'node:crypto';
import { posix } from 'node:path';
import type { AwsAuth, Header, Message } from '../exchange.js';
import { headerValue, withFallbacks, withoutHeaders } from '../headers.js';
import { parseRequestUrl, percentDecode, percentEncode } from '../request-url.js';
import { withAuthorization, type CredentialListener } from './authorization.js';
import { encodedParameters, sortedQuery, splitQuery } from './parameters.js';

const ALGORITHM = 'AWS4-HMAC-SHA256';

// These headers are not signed, because they may change after signing or in transit.
const UNSIGNED_HEADERS = /^(connection|cookie|proxy-.*|te|transfer-encoding|upgrade|user-agent|x-amzn-trace-id)$/i;

const sha256 = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');
const hmac = (key: string | Buffer, text: string): Buffer => createHmac('sha256', key).update(text).digest();

/** Signature Version 4. A written `X-Amz-Date` or `X-Amz-Content-Sha256` is signed as it stands. */
export function signAws(auth: AwsAuth, message: Message, onCredential?: CredentialListener): Message {
  const { accessKeyId, secretAccessKey, sessionToken, region, service } = auth;
  const { url, path: pathAndQuery } = parseRequestUrl(message.url);
  const [path, query] = splitQuery(pathAndQuery);
  const isS3 = /^s3(-|express|$)/.test(service);
  const bodyHash = headerValue(message.headers, 'x-amz-content-sha256') ?? sha256(message.body ?? '');
  const time = headerValue(message.headers, 'x-amz-date') ?? new Date().toISOString().replace(/[-:]|\.\d+/g, '');

  const added: Header[] = [['X-Amz-Date', time]];
  if (sessionToken) added.push(['X-Amz-Security-Token', sessionToken]);
  // OpenSearch Serverless asks for this header as S3 does.
  if (isS3 || service === 'aoss') added.push(['X-Amz-Content-Sha256', bodyHash]);
  const headers = withFallbacks(message.headers, added);

  const signed = canonicalHeaders(withFallbacks(headers, [['host', url.host]]));
  const names = signed.map(([name]) => name).join(';');
  const canonicalRequest = [
    message.method,
    canonicalPath(path, isS3),
    sortedQuery(encodedParameters(query)),
    signed.map(([name, value]) => `${name}:${value}\n`).join(''),
    names,
    bodyHash,
  ].join('\n');
  const scope = [time.slice(0, 8), region, service, 'aws4_request'];
  const key = scope.reduce<string | Buffer>(hmac, `AWS4${secretAccessKey}`);
  const signature = hmac(key, [ALGORITHM, time, scope.join('/'), sha256(canonicalRequest)].join('\n')).toString('hex');
  onCredential?.(signature, 'signature');
  return withAuthorization(
    { ...message, headers },
    `${ALGORITHM} Credential=${accessKeyId}/${scope.join('/')}, SignedHeaders=${names}, Signature=${signature}`,
  );
}

/** S3 signs an object's key encoded once. Every other service resolves the path and encodes it a second time. */
function canonicalPath(path: string, isS3: boolean): string {
  // S3 decodes the whole path first, so `%2F` is a slash like any other.
  if (isS3) return percentEncode(percentDecode(path)).replaceAll('%2F', '/');
  return posix.normalize(path).split('/').map(percentEncode).join('/');
}

function canonicalHeaders(headers: Header[]): Header[] {
  const values = new Map<string, string[]>();
  for (const [written, value] of withoutHeaders(headers, UNSIGNED_HEADERS)) {
    const name = written.toLowerCase();
    values.set(name, [...(values.get(name) ?? []), value.trim().replace(/[ \t]+/g, ' ')]);
  }
  return [...values.keys()].sort().map((name) => [name, values.get(name)?.join(',') ?? '']);
}

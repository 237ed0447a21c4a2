import { createHash, randomBytes } from 'node:crypto';
import { Fault } from '../../source/fault.js';
import type { Message } from '../exchange.js';
import { parseRequestUrl, percentEncode } from '../request-url.js';
import { quoted, type Credentials } from './authorization.js';

type Challenge = Map<string, string>;

const hashes = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
  ['SHA-512-256', 'sha512-256'],
]);

/** The `Authorization` value (RFC 7616) for a `WWW-Authenticate` header; undefined if that offers no Digest. */
export function answerDigest(
  { username, password }: Credentials,
  { method, url, body }: Message,
  header: string,
  cnonce = randomBytes(16).toString('hex'),
): string | undefined {
  const challenges = digestChallenges(header);
  if (challenges.length === 0) return undefined;
  const { url: target, path: uri } = parseRequestUrl(url);
  // The server lists its challenges in order of preference.
  const challenge = challenges.find(hashOf);
  if (!challenge) {
    const offered = challenges.map((each) => each.get('algorithm')).join(', ');
    throw new Fault(`${target.host} asks for Digest with ${offered}; supported are ${[...hashes.keys()].join(', ')}`);
  }
  const { realm = '', nonce = '', algorithm, opaque, userhash, qop: offeredQop = '' } = Object.fromEntries(challenge);
  const hash = (data: string | Buffer): string =>
    createHash(hashOf(challenge) ?? '')
      .update(data)
      .digest('hex');
  const qop = ['auth', 'auth-int'].find((kind) =>
    offeredQop
      .toLowerCase()
      .split(/[\s,]+/)
      .includes(kind),
  );
  const isSession = /-sess$/i.test(algorithm ?? '');
  const hashesUser = userhash?.toLowerCase() === 'true';
  const count = '00000001';

  const secret = hash(`${username}:${realm}:${password}`);
  const key = isSession ? hash(`${secret}:${nonce}:${cnonce}`) : secret;
  const request = hash(qop === 'auth-int' ? `${method}:${uri}:${hash(body ?? '')}` : `${method}:${uri}`);
  const response = hash([key, nonce, ...(qop ? [count, cnonce, qop] : []), request].join(':'));
  const parameters = [
    userParameter(hashesUser ? hash(`${username}:${realm}`) : username),
    `realm=${quoted(realm)}`,
    `uri=${quoted(uri)}`,
    algorithm && `algorithm=${algorithm}`,
    `nonce=${quoted(nonce)}`,
    qop && `nc=${count}`,
    (qop ?? isSession) && `cnonce=${quoted(cnonce)}`,
    qop && `qop=${qop}`,
    `response="${response}"`,
    opaque !== undefined && `opaque=${quoted(opaque)}`,
    hashesUser && 'userhash=true',
  ];
  return `Digest ${parameters.filter(Boolean).join(', ')}`;
}

function userParameter(name: string): string {
  return /^[ -~]*$/.test(name) ? `username=${quoted(name)}` : `username*=UTF-8''${percentEncode(name)}`;
}

function hashOf(challenge: Challenge): string | undefined {
  return hashes.get((challenge.get('algorithm') ?? 'MD5').toUpperCase().replace(/-SESS$/, ''));
}

/** Commas separate both challenges and their parameters, so a word without `=` starts the next challenge. */
function digestChallenges(header: string): Challenge[] {
  const challenges: Challenge[] = [];
  let current: Challenge | undefined;
  for (const [, word = '', inQuotes, bare] of header.matchAll(
    /([^\s,=]+)(?: *= *(?:"((?:\\.|[^"\\])*)"|([^\s,]*)))?/g,
  )) {
    const value = inQuotes?.replace(/\\(.)/g, '$1') ?? bare;
    if (value !== undefined) current?.set(word.toLowerCase(), value);
    else if (word.toLowerCase() === 'digest') challenges.push((current = new Map<string, string>()));
    else current = undefined;
  }
  return challenges;
}

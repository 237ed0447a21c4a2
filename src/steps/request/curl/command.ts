import { isUtf8 } from 'node:buffer';
import type { HttpRequest, Message } from '../../../http/exchange.js';
import { headerValue } from '../../../http/headers.js';
import { asSent } from '../../../http/request-url.js';
import { REPORTED_BODY_LIMIT } from '../../../secrets/cut.js';
import type { Match } from '../../../secrets/needles.js';
import { placesInHeader } from '../../../secrets/places.js';
import type { Secrets } from '../../../secrets/secrets.js';
import type { Replay } from '../../../run/step-record.js';
import { ShellWords, UNPRINTABLE } from './shell.js';

/** What it takes to repeat a request with curl. */
export class CurlReplay implements Replay {
  redirected = false;

  constructor(
    /** The request as it went out, with cookies and computed credentials. */
    public sent: Message,
    public request: Pick<
      HttpRequest,
      'headers' | 'omitHeaders' | 'auth' | 'followRedirects' | 'proxy' | 'http2' | 'tls'
    >,
    public files: RequestFiles,
  ) {}

  get bodySize(): number {
    return this.sent.body?.length ?? 0;
  }

  command(secrets: Secrets): string {
    return curlCommand(this, secrets);
  }
}

/** The files that a request's parts came from, by the names that reports use. */
export interface RequestFiles {
  body?: string;
  parts?: { name: string; file?: string; value?: string; type?: string; filename?: string }[];
  ca?: string;
  cert?: string;
  key?: string;
}

/** Writes a text as one argument. `secretName` says that its end, from `secretStart` on, is a credential. */
type Word = (text: string, secretName?: string, secretStart?: number) => string;

/** A POSIX shell command that sends the same request. Secrets stand in it as variables. */
function curlCommand(replay: CurlReplay, secrets: Secrets): string {
  const { sent, request, files } = replay;
  const shell = new ShellWords();
  const word: Word = (text, name, start = 0) => {
    const places: Match[] = name ? [{ start, end: text.length, secret: { name, value: text.slice(start) } }] : [];
    return shell.word(text, secrets.find(text, start < text.length ? places : []));
  };

  const login = loginOptions(replay, word);
  const ownHeaders = new Set(['content-length', ...(files.parts ? ['content-type'] : [])]);
  if (login.length > 0) ownHeaders.add('authorization').add('x-amz-date');
  const headers = sent.headers
    .filter(([name, value]) => !ownHeaders.has(name.toLowerCase()) && !(/^accept$/i.test(name) && value === '*/*'))
    .map(([name, value]) => {
      const text = value === '' ? `${name};` : `${name}: ${value}`;
      const shift = text.length - value.length;
      const places = placesInHeader(name, value).map((place) => ({
        ...place,
        start: place.start + shift,
        end: place.end + shift,
      }));
      return `-H ${shell.word(text, secrets.find(text, places))}`;
    });

  const { options: body, input } = bodyOptions(replay, word, shell, secrets);
  const has = (header: string): boolean => headerValue(sent.headers, header) !== undefined;
  // Curl adds these unless it is told not to.
  const unwanted = [...(request.omitHeaders ?? []), ...(body.length > 0 ? ['content-type'] : [])].filter(
    (name) => /^(accept|user-agent|content-type)$/.test(name) && !has(name),
  );
  const impliedMethod = body.length > 0 ? 'POST' : 'GET';
  const words = [
    input && `${input} |`,
    'curl',
    sent.method === 'HEAD' ? '--head' : sent.method !== impliedMethod && `-X ${word(sent.method)}`,
    word(asSent(sent.url)),
    /[[\]{}]/.test(sent.url) && '--globoff',
    /\/\.\.?(\/|\?|$)/.test(sent.url) && '--path-as-is',
    ...login,
    ...headers,
    ...[...new Set(unwanted)].map((name) => `-H ${name}:`),
    has('accept-encoding') && '--compressed',
    request.followRedirects && replay.redirected && "--location --cookie ''",
    ...connectionOptions(replay, word),
    ...body,
  ];
  return words.filter(Boolean).join(' ');
}

/** Curl works these schemes out itself; a replayed header would need a derived secret, or would have expired. */
function loginOptions({ request: { auth, headers } }: CurlReplay, word: Word): string[] {
  if (headerValue(headers, 'authorization') !== undefined) return [];
  const user = (name: string, password: string): string =>
    `--user ${word(`${name}:${password}`, 'password', name.length + 1)}`;
  if (auth?.kind === 'basic' && auth.username !== '' && auth.password === '')
    return [`--user ${word(auth.username, 'token')}:`];
  if (auth?.kind === 'basic') return [user(auth.username, auth.password)];
  if (auth?.kind === 'digest') return ['--digest', user(auth.username, auth.password)];
  if (auth?.kind !== 'aws') return [];
  return [
    `--aws-sigv4 ${word(`aws:amz:${auth.region}:${auth.service}`)}`,
    user(auth.accessKeyId, auth.secretAccessKey),
  ];
}

function connectionOptions({ request: { tls = {}, proxy, http2 }, files }: CurlReplay, word: Word): string[] {
  const pem = (option: string, key: 'ca' | 'cert' | 'key'): string | false =>
    tls[key] !== undefined && `${option} ${files[key] ? word(files[key]) : `"$TLS_${key.toUpperCase()}_FILE"`}`;
  return [
    pem('--cacert', 'ca'),
    pem('--cert', 'cert'),
    pem('--key', 'key'),
    tls.passphrase && `--pass ${word(tls.passphrase, 'passphrase')}`,
    tls.verify === false && '--insecure',
    proxy === false ? "--noproxy '*'" : proxy && `--proxy ${word(proxy)}`,
    http2 && '--http2',
  ].filter((option): option is string => Boolean(option));
}

function bodyOptions(
  { sent: { method, body }, files }: CurlReplay,
  word: Word,
  shell: ShellWords,
  secrets: Secrets,
): { options: string[]; input?: string } {
  if (files.parts) return { options: files.parts.map((part) => partOption(part, word)) };
  if (files.body) return { options: [`--data-binary ${word(`@${files.body}`)}`] };
  // With `-X POST` alone, curl would state no length, and would keep the method through every redirect.
  if (!body) return { options: /^(POST|PUT|PATCH)$/.test(method) ? ["--data-raw ''"] : [] };
  if (body.length > REPORTED_BODY_LIMIT) return { options: ['--data-binary "@$BODY_FILE"'] };
  const encoding = isUtf8(body) ? 'utf8' : 'latin1';
  const text = body.toString(encoding);
  if (encoding === 'utf8' && !UNPRINTABLE.test(text)) return { options: [`--data-raw ${word(text)}`] };
  return { options: ['--data-binary @-'], input: shell.printf(text, secrets.find(text), encoding) };
}

function partOption(
  { name, file, value = '', type, filename }: NonNullable<RequestFiles['parts']>[number],
  word: Word,
): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
  if (!file && !type && !filename) return `--form-string ${word(`${name}=${value}`)}`;
  const extras = [filename && `;filename=${quoted(filename)}`, type && `;type=${type}`].filter(Boolean).join('');
  return `--form ${word(`${name}=${file ? `@${quoted(file)}` : quoted(value)}${extras}`)}`;
}

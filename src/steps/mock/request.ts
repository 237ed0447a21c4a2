import type { IncomingMessage } from 'node:http';
import type { Content, Subjects } from '../../expression/scope.js';
import { Bytes, type Value, type ValueObject } from '../../expression/value.js';
import type { REQUEST_SUBJECTS } from '../../flow/mock/incoming.js';

/** A request that came to a mock. */
export interface Incoming {
  method: string;
  /** The path and query, as sent. */
  target: string;
  path: string;
  query: URLSearchParams;
  /** Names are in lower case. */
  headers: ReadonlyMap<string, string[]>;
  /** After decompression. */
  bytes: Buffer;
  content: Content;
  form?: [name: string, value: Value][];
}

export type Decoded = Pick<Incoming, 'headers' | 'bytes' | 'content'>;

export async function incomingFrom({ method = '', url = '' }: IncomingMessage, decoded: Decoded): Promise<Incoming> {
  // A client that takes us for a proxy sends the whole URL.
  const target = url.replace(/^https?:\/\/[^/?]*/i, '');
  const [, path, query] = /^([^?]*)\??(.*)$/s.exec(target) ?? [];
  return {
    method,
    target,
    path: path || '/',
    query: new URLSearchParams(query),
    ...decoded,
    form: await formOf(decoded),
  };
}

async function formOf({ bytes, content }: Decoded): Promise<Incoming['form']> {
  const { type = '' } = content;
  if (/^application\/x-www-form-urlencoded/i.test(type)) return [...new URLSearchParams(bytes.toString())];
  if (!/^multipart\/form-data/i.test(type)) return undefined;
  const message = new Response(new Uint8Array(bytes), { headers: { 'content-type': type } });
  const parts = await message.formData().catch(() => undefined);
  const describe = (part: string | File): Value =>
    typeof part === 'string' ? part : { filename: part.name, type: part.type, size: part.size };
  return parts && [...parts].map(([name, part]) => [name, describe(part)]);
}

export function grouped<T>(pairs: Iterable<[string, T]>): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const [name, value] of pairs) {
    if (!groups.get(name)?.push(value)) groups.set(name, [value]);
  }
  return groups;
}

export function cookiesOf({ headers }: Incoming): [string, string][] {
  const pairs = (headers.get('cookie') ?? []).flatMap((header) => [...header.matchAll(/([^=;\s]+) *= *([^;]*)/g)]);
  return pairs.map(([, name = '', value = '']) => [name, value.trim()]);
}

export function headerPairsOf({ headers }: Incoming): [string, string][] {
  return [...headers].flatMap(([name, values]) => values.map((value): [string, string] => [name, value]));
}

export function urlOf({ headers, target }: Incoming): string {
  return `http://${headers.get('host')?.[0] ?? 'localhost'}${target}`;
}

/** The request as expressions see it. `params` are those of the route that is being matched. */
export function subjectsOf(request: Incoming, params: ValueObject): Subjects {
  const { method, path, query, headers, bytes, content, form } = request;
  const values: Record<(typeof REQUEST_SUBJECTS)[number], () => Value | undefined> = {
    method: () => method,
    url: () => urlOf(request),
    path: () => path,
    params: () => params,
    query: () => membersOf(query),
    cookies: () => membersOf(cookiesOf(request)),
    form: () => membersOf(form ?? []),
    auth: () => credentialsOf(headers.get('authorization')?.[0] ?? ''),
    body: () => content.text(),
    bytes: () => new Bytes(bytes),
    size: () => bytes.length,
  };
  return { values, headers, content };
}

/** A name that occurs more than once maps to a list. */
function membersOf(pairs: Iterable<[string, Value]>): ValueObject {
  return Object.fromEntries([...grouped(pairs)].map(([name, all]) => [name, all.length > 1 ? all : (all[0] ?? '')]));
}

function credentialsOf(authorization: string): ValueObject | undefined {
  const [, scheme = '', token = ''] = /^(\w+) +(.*)$/.exec(authorization.trim()) ?? [];
  if (/^bearer$/i.test(scheme)) return { bearer: token };
  if (!/^basic$/i.test(scheme)) return undefined;
  const [username = '', ...rest] = Buffer.from(token, 'base64').toString().split(':');
  return { username, password: rest.join(':') };
}

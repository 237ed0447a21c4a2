// The parts of Node's own modules that Postman's scripts use.
import { asText } from '../core/console.js';
import { lacking } from '../core/lazy.js';
import { decodeComponent, decodePairs, encodePairs } from '../core/pairs.js';
import { splitUrl } from '../core/url.js';
import { chai } from './assertions.js';
import { List } from './list.js';

const parse = (text: unknown): object => new List('=', decodePairs(asText(text))).toObject();

const stringify = (values: object = {}): string =>
  encodePairs(
    Object.entries(values).flatMap(([name, value]) =>
      [value as unknown].flat().map((each): [string, string] => [name, typeof each === 'object' ? '' : asText(each)]),
    ),
  );

export const querystring = {
  parse,
  stringify,
  decode: parse,
  encode: stringify,
  escape: encodeURIComponent,
  unescape: decodeComponent,
};

function parseUrl(text: string, parsesQuery = false): object {
  const { scheme, host: authority, port, path, query, fragment } = splitUrl(text);
  const at = authority.lastIndexOf('@');
  const hostname = scheme ? authority.slice(at + 1).toLowerCase() : null;
  const host = hostname && (port ? `${hostname}:${port}` : hostname);
  const pathname = scheme ? path || '/' : authority + path || null;
  const search = query ? `?${query}` : null;
  const hash = fragment ? `#${fragment}` : null;
  const auth = scheme && at >= 0 ? authority.slice(0, at) : null;
  const target = (pathname ?? '') + (search ?? '');
  return {
    protocol: scheme ? `${scheme.toLowerCase()}:` : null,
    slashes: scheme ? true : null,
    auth,
    host,
    port: port || null,
    hostname,
    hash,
    search,
    query: parsesQuery ? parse(query) : query || null,
    pathname,
    path: target || null,
    href: (scheme ? `${scheme.toLowerCase()}://${auth ? `${auth}@` : ''}${host}` : '') + target + (hash ?? ''),
  };
}

export const url = lacking({ parse: parseUrl }, 'url.', ['format', 'resolve', 'resolveObject', 'Url']);

/** Chai's `deepEqual` is the strict one, so Node's loose one is stricter here. */
export function assertModule(): unknown {
  const { assert } = chai();
  const ok = (value: unknown, message?: string): void => assert(value, message);
  const same = ['equal', 'notEqual', 'strictEqual', 'notStrictEqual', 'deepEqual', 'notDeepEqual', 'fail', 'ifError'];
  return Object.assign(ok, Object.fromEntries(same.map((name) => [name, Reflect.get(assert, name) as unknown])), {
    ok,
    deepStrictEqual: assert.deepEqual.bind(assert),
    notDeepStrictEqual: assert.notDeepEqual.bind(assert),
    throws: assert.throws.bind(assert),
    doesNotThrow: assert.doesNotThrow.bind(assert),
  });
}

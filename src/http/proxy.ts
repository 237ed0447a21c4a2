import { BlockList, isIP } from 'node:net';
import { Fault } from '../source/fault.js';
import { hostnameOf, portOf } from './request-url.js';

export type Environment = Record<string, string | undefined>;

/** The URL of the proxy that the environment names for `url`, if any. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const forScheme = url.protocol === 'https:' ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
  const proxy = forScheme || env.all_proxy || env.ALL_PROXY;
  if (!proxy) return undefined;
  const exceptions = (env.no_proxy || env.NO_PROXY)?.toLowerCase().match(/[^\s,]+/g) ?? [];
  return exceptions.some((exception) => covers(exception, url)) ? undefined : withScheme(proxy);
}

export function parseProxy(text: string): URL {
  const url = URL.parse(withScheme(text));
  // The text is left out of these messages, since it may hold a password.
  if (!url) throw new Fault('The proxy is not a valid URL', { hint: 'Write it as http://user:password@host:port.' });
  if (!/^https?:$/.test(url.protocol)) {
    throw new Fault(`A ${url.protocol}// proxy is not supported, only http:// and https://`);
  }
  return url;
}

function withScheme(proxy: string): string {
  return proxy.includes('://') ? proxy : `http://${proxy}`;
}

function covers(exception: string, url: URL): boolean {
  if (exception === '*') return true;
  const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(exception) ?? [];
  if (port && Number(port) !== portOf(url)) return false;
  const pattern = bracketed ?? plain ?? exception;
  const hostname = hostnameOf(url).replace(/\.$/, '');
  if (isIP(hostname)) return inRange(hostname, pattern);
  const domain = pattern.replace(/^\*?\.|\.$/g, '');
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

/** `range` is one address, or a network in CIDR notation. */
function inRange(address: string, range: string): boolean {
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, network = '', bits = width] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== isIP(address) || Number(bits) > width) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(address, family);
}

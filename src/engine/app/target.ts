import { connect } from 'node:net';
import { hostnameOf, parseRequestUrl, portOf } from '../../http/request-url.js';
import type { RunSettings } from '../../run/options.js';
import { Fault } from '../../source/fault.js';
import { baseUrlsInFiles } from '../base-url.js';
import { waitUntilReady } from '../readiness.js';
import { locateSuiteServices } from '../services.js';
import type { Suite } from '../suite.js';

/** Where the started app must answer. */
export interface Target {
  url: string;
  readyPath?: string;
}

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|::1?)$/;
const CONNECT_MS = 1000;

const isLoopback = (url: string): boolean => LOOPBACK.test(hostnameOf(parseRequestUrl(url).url));

/** The run's base URL, or else those in the files. A file may not name another machine, such as production. */
export async function targetsOf(suite: Suite, settings: RunSettings): Promise<Target[]> {
  const services = await startedServices(suite, settings);
  if (services.length > 0 && !suite.needsBaseUrl) return services;
  if (settings.baseUrl) return [{ url: settings.baseUrl }, ...services];
  const hint = 'Set base-url (--base-url) to where the app listens, such as http://localhost:3000.';
  const { urls } = await baseUrlsInFiles(suite, settings);
  if (urls.length === 0) throw new Fault('The app was not started: no base URL says where it will answer', { hint });
  const remote = urls.find((url) => !isLoopback(url));
  if (remote) throw new Fault(`The app was not started: the files' base URL ${remote} is not on loopback`, { hint });
  return [...urls.map((url) => ({ url })), ...services];
}

/** The services in use that listen on this machine. One elsewhere must be external, or be given by the run. */
async function startedServices(suite: Suite, settings: RunSettings): Promise<Target[]> {
  return (await locateSuiteServices(suite, settings)).flatMap(([{ name, external, readyPath = '/' }, url]) => {
    if (url instanceof Fault) throw url;
    if (external) return [];
    if (isLoopback(url)) return [{ url, readyPath }];
    if (Object.hasOwn(settings.services ?? {}, name)) return [];
    throw new Fault(`The app was not started: the URL of the service "${name}", ${url}, is not on loopback`, {
      hint: `Give its URL in services (--service ${name}=URL). If this repository does not build it, set "external: true".`,
    });
  });
}

/** On loopback, any listener counts. Elsewhere a proxy or a tunnel may listen for an app that is not there yet. */
export async function isAnswering({ url, readyPath }: Target, { env = process.env }: RunSettings): Promise<boolean> {
  if (!isLoopback(url)) {
    return waitUntilReady(url, { path: readyPath, timeoutMs: 0, env }).then(
      () => true,
      () => false,
    );
  }
  const address = parseRequestUrl(url).url;
  const hostname = hostnameOf(address);
  const hosts = hostname.includes('localhost') ? ['127.0.0.1', '::1'] : [hostname];
  return (await Promise.all(hosts.map((host) => accepts(host, portOf(address))))).includes(true);
}

function accepts(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host, port, timeout: CONNECT_MS });
    const settle = (isOpen: boolean) => (): void => {
      socket.destroy();
      resolve(isOpen);
    };
    socket.on('connect', settle(true)).on('error', settle(false)).on('timeout', settle(false));
  });
}

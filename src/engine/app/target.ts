import { connect } from 'node:net';
import { hostnameOf, parseRequestUrl, portOf } from '../../http/request-url.js';
import type { RunSettings } from '../../run/options.js';
import { Fault } from '../../source/fault.js';
import { baseUrlsInFiles } from '../base-url.js';
import { waitUntilReady } from '../readiness.js';
import { locateSuiteServices } from '../services.js';
import type { Suite } from '../suite.js';

/** Where the started app, or a service that it needs, must answer. */
export interface Target {
  url: string;
  readyPath?: string;
  /** Whether the start commands serve it, so that nothing may answer there before they run. */
  isOwn: boolean;
}

interface Address {
  host: string;
  port: number;
}

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|::1?)$/;
const CONNECT_MS = 1000;

const isLoopback = (url: string): boolean => LOOPBACK.test(hostnameOf(parseRequestUrl(url).url));

const BASE_URL_HINT = 'Set base-url (--base-url) to where the app listens, such as http://localhost:3000.';

/** What must answer before the flows start. A URL in a file may not name another machine, such as production. */
export async function targetsOf(suite: Suite, settings: RunSettings, readyPath?: string): Promise<Target[]> {
  const services = await serviceTargets(suite, settings);
  if (!suite.needsBaseUrl && services.some(({ isOwn }) => isOwn)) return services;
  const urls = settings.baseUrl ? [settings.baseUrl] : (await baseUrlsInFiles(suite, settings)).urls;
  const remote = settings.baseUrl ? undefined : urls.find((url) => !isLoopback(url));
  if (remote) throw notStarted(`the files' base URL ${remote} is not on loopback`, BASE_URL_HINT);
  const targets = [...urls.map((url) => ({ url, readyPath, isOwn: true })), ...services];
  if (!targets.some(({ isOwn }) => isOwn)) throw notStarted('no base URL says where it will answer', BASE_URL_HINT);
  return targets;
}

async function serviceTargets(suite: Suite, settings: RunSettings): Promise<Target[]> {
  return (await locateSuiteServices(suite, settings)).flatMap(([{ name, external, readyPath }, url]) => {
    if (url instanceof Fault) throw url;
    const isLocal = isLoopback(url);
    if (external) return readyPath !== undefined ? [{ url, readyPath, isOwn: false }] : [];
    if (isLocal || Object.hasOwn(settings.services ?? {}, name)) return [{ url, readyPath, isOwn: isLocal }];
    const hint = `Give its URL in services (--service ${name}=URL), or mark it "external: true" if it is not under test.`;
    throw notStarted(`the files' URL of the service "${name}", ${url}, is not on loopback`, hint);
  });
}

export const notStarted = (reason: string, hint: string): Fault =>
  new Fault(`The app was not started: ${reason}`, { hint });

/** On loopback, any listener counts. Elsewhere a proxy or a tunnel may listen for an app that is not there yet. */
export async function isAnswering({ url, readyPath }: Target, { env = process.env }: RunSettings): Promise<boolean> {
  if (!isLoopback(url)) {
    return waitUntilReady(url, { path: readyPath, timeoutMs: 0, env }).then(
      () => true,
      () => false,
    );
  }
  return (await Promise.all(socketsOf(url).map(accepts))).includes(true);
}

/**
 * The system accepts connections for a server that is about to exit. So this first waits until the server itself has
 * dealt with one, which a dying server does only by being gone.
 */
export async function isStillAnswering(target: Target, settings: RunSettings): Promise<boolean> {
  if (isLoopback(target.url)) await Promise.all(socketsOf(target.url).map(hangUp));
  return isAnswering(target, settings);
}

function socketsOf(url: string): Address[] {
  const address = parseRequestUrl(url).url;
  const hostname = hostnameOf(address);
  const hosts = hostname.includes('localhost') ? ['127.0.0.1', '::1'] : [hostname];
  return hosts.map((host) => ({ host, port: portOf(address) }));
}

/** Connects, sends nothing, and waits for the other side to close. */
function hangUp(address: Address): Promise<void> {
  return new Promise((resolve) => {
    const socket = connect({ ...address, signal: AbortSignal.timeout(CONNECT_MS) });
    socket.on('error', () => undefined).on('close', () => resolve());
    socket.resume().end();
  });
}

function accepts(address: Address): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ ...address, timeout: CONNECT_MS });
    const settle = (isOpen: boolean) => (): void => {
      socket.destroy();
      resolve(isOpen);
    };
    socket.on('connect', settle(true)).on('error', settle(false)).on('timeout', settle(false));
  });
}

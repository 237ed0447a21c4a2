import { BASE_URL } from '../flow/variables.js';
import { memoize } from '../source/cached.js';
import type { FlowState } from './context.js';

/** A server that a run is meant to test. */
export interface Target {
  /** The service that it stands for. The base URL has no name. */
  service?: string;
  url: string;
  /** It came from outside the files, as a preview does. Only then is it a failure when another origin answers for it. */
  isGiven: boolean;
  /** It may always answer, whatever the step was written against. */
  isExternal?: boolean;
}

/** A flow's targets. They stay the same while it runs, whatever its steps do to `baseUrl`. */
export function targetsOf({ run, flow, home, serviceUrls, service: current }: FlowState): Target[] {
  const given = run.settings.baseUrl;
  const own = home ?? given;
  const targets: Target[] = own === undefined ? [] : [{ url: own, isGiven: run.inputs.variables.has(BASE_URL) }];
  for (const [service, url] of serviceUrls) {
    if (typeof url !== 'string') continue;
    const isGiven = Object.hasOwn(run.settings.services ?? {}, service);
    targets.push({ service, url, isGiven, isExternal: flow.services.byName.get(service)?.external });
  }
  if (targets.length < 2) return targets;
  // Several may share an origin. The one that the step is written against then takes the answer.
  return targets.sort((a, b) => Number(b.service === current?.name) - Number(a.service === current?.name));
}

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]', '0.0.0.0'];

function hostOf({ hostname }: URL): string {
  const name = hostname.replace(/^www\.|\.$/g, '');
  return LOOPBACK_NAMES.includes(name) ? 'localhost' : name;
}

const PLAIN_ORIGIN = /^https?:\/\/[\w.:-]+(?=[/?#]|$)/;
const MOST_REMEMBERED = 1000;

function parseSite(url: string): string | undefined {
  const parsed = URL.parse(url);
  return parsed ? `${hostOf(parsed)} ${parsed.port}` : undefined;
}

const siteOfOrigin = memoize(MOST_REMEMBERED, parseSite);

/** Every step asks about the same few origins several times, so they are parsed once. */
function siteOf(url: string): string | undefined {
  const origin = PLAIN_ORIGIN.exec(url)?.[0];
  return origin ? siteOfOrigin(origin) : parseSite(url);
}

/** Whether two URLs lead to one server. The scheme, a leading `www.` and the name used for loopback do not count. */
export function isSameSite(first: string, second: string): boolean {
  const site = siteOf(first);
  return site !== undefined && site === siteOf(second);
}

/** Whether `to` is the https side of the host in `from`, on whichever port. */
export function isUpgrade(from: string, to: string): boolean {
  const [a, b] = [URL.parse(from), URL.parse(to)];
  return a?.protocol === 'http:' && b?.protocol === 'https:' && hostOf(a) === hostOf(b);
}

export function originOf(url: string): string {
  const parsed = URL.parse(url);
  // URL.origin is "null" for a scheme that it does not know, such as grpc.
  return parsed ? `${parsed.protocol}//${parsed.host}` : url;
}

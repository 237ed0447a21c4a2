import { setTimeout as sleep } from 'node:timers/promises';
import { HttpClient } from '../http/client.js';
import type { HttpResponse } from '../http/exchange.js';
import { hostPageOf } from '../http/host-pages.js';
import type { Environment } from '../http/proxy.js';
import { parseRequestUrl } from '../http/request-url.js';
import { formatDuration } from '../source/duration.js';
import { Fault, messageOf } from '../source/fault.js';
import { MB } from '../source/size.js';

export interface ReadinessOptions {
  /** Appended to the URL; `/` by default. */
  path?: string;
  timeoutMs: number;
  intervalMs?: number;
  /** Sent to the URL's origin only. */
  headers?: Record<string, string>;
  env: Environment;
  signal?: AbortSignal;
  /** Its lines, like the errors, are neither redacted nor escaped. */
  log?: (line: string) => void;
}

/** What answered, or failed to, in the app's place. */
interface Obstacle {
  seen: string;
  login?: string;
}

const [SHORTEST_ATTEMPT_MS, LONGEST_ATTEMPT_MS] = [3000, 30_000];
const MOST_REDIRECTS = 5;
// A bypass that was only just set up can take a moment to reach the host's edge.
const LOGINS_BEFORE_GIVING_UP = 3;

/** Polls until the app itself answers, and gives that status. Otherwise throws a `Fault` that says what was seen. */
export async function waitUntilReady(baseUrl: string, options: ReadinessOptions): Promise<number> {
  const { path = '/', timeoutMs, intervalMs = 500, headers = {}, env, signal, log } = options;
  const { url } = parseRequestUrl(baseUrl);
  const address = withPath(url, path);
  const shown = address.origin + address.pathname;
  const client = new HttpClient({ env, originHeaders: { origin: url.origin, headers } });
  const deadline = Date.now() + timeoutMs;
  let [logins, lastSeen] = [0, ''];
  try {
    for (;;) {
      const left = deadline - Date.now();
      const attemptMs = Math.min(Math.max(left, SHORTEST_ATTEMPT_MS), LONGEST_ATTEMPT_MS);
      const obstacle = await probe(client, address, attemptMs, signal);
      if (signal?.aborted) throw new Fault(`Interrupted while waiting for ${shown}`);
      if (typeof obstacle === 'number') return obstacle;
      logins = obstacle.login ? logins + 1 : 0;
      if (obstacle.login && (logins >= LOGINS_BEFORE_GIVING_UP || left <= 0)) throw locked(shown, obstacle, headers);
      if (left <= 0) throw new Fault(`${shown} was not ready after ${formatDuration(timeoutMs)}: ${obstacle.seen}`);
      if (obstacle.seen !== lastSeen) log?.(`Waiting for ${shown}: ${obstacle.seen}`);
      lastSeen = obstacle.seen;
      await sleep(Math.max(0, Math.min(intervalMs, deadline - Date.now())), undefined, { signal }).catch(() => {});
    }
  } finally {
    await client.close();
  }
}

function withPath(base: URL, path: string): URL {
  const [pathname = '', query] = path.replace(/^\/+/, '').split(/\?(.*)/);
  const url = new URL(base);
  url.pathname = `${base.pathname.replace(/\/$/, '')}/${pathname}`;
  url.search = [base.search.slice(1), query].filter(Boolean).join('&');
  return url;
}

/** Redirects are followed within the origin only: a login page elsewhere would answer 200. */
async function probe(
  client: HttpClient,
  url: URL,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<Obstacle | number> {
  const request = { method: 'GET', headers: [], timeoutMs, followRedirects: false, maxResponseSize: 50 * MB };
  try {
    for (let next = url, hops = 0; ; hops++) {
      const response = await client.send({ ...request, url: next.href }, { signal });
      const obstacle = obstacleIn(response);
      const location = response.status >= 300 && response.status < 400 && response.headers.get('location')?.[0];
      if (obstacle || !location) return obstacle ?? response.status;
      next = new URL(location, next);
      if (next.origin !== url.origin || hops === MOST_REDIRECTS) return response.status;
    }
  } catch (error) {
    return { seen: messageOf(error) };
  }
}

function obstacleIn(response: HttpResponse): Obstacle | undefined {
  const page = hostPageOf(response);
  const seen = `it answered ${response.status}`;
  if (page) return { seen: `${seen} with ${page.name}`, login: page.kind === 'login' ? page.name : undefined };
  return response.status >= 500 || response.status === 429 ? { seen } : undefined;
}

function locked(url: string, { login, seen }: Obstacle, headers: Record<string, string>): Fault {
  const names = Object.keys(headers).join(', ');
  const [problem, hint] = names
    ? ['refused preview-headers', `It was sent ${names}. Check that the secret is current, and for this project.`]
    : ['needs preview-headers', "Give the host's bypass header, as `Name: value`, in the Action's preview-headers."];
  return new Fault(`Deployment protection (${login}) ${problem}\nGET ${url}: ${seen}`, {
    hint: `${hint} The command's flag is --preview-header.`,
  });
}

import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import { VERSION } from '../../source/version.js';
import { rateLimitPause, statusOf } from './errors.js';
import type { DataOf, Endpoint, ItemOf, ParametersOf, Rest } from './endpoint.js';
import type { Transport } from './transport.js';

export interface Access {
  token: string;
  /** `owner/name` */
  repository: string;
  apiUrl: string;
  serverUrl: string;
}

interface RetryLimits {
  signal?: AbortSignal;
  /** A call fails rather than wait for a rate limit that ends after this time. The default is in two minutes. */
  deadline?: number;
}

const RETRY_DELAYS_MS = [200, 1000, 3000];
const DEFAULT_RATE_LIMIT_WAIT_MS = 120_000;
// GitHub allows 80 writes a minute.
const WRITES_A_MINUTE = 70;

// Octokit would print every failed request, even one that is expected or retried. The callers report what matters.
const ignore = (): void => undefined;
const NO_LOG = { debug: ignore, info: ignore, warn: ignore, error: ignore };

/**
 * Calls Octokit's endpoints for one repository, with retries: `github.get(github.rest.pulls.get, { pull_number })`.
 * Octokit's retry plug-in is not used, because it repeats a write that may have succeeded, and cannot be interrupted.
 */
export class GitHub {
  /** Pass these endpoints to `get`, `list` or `write`. Calling one directly would skip the retries. */
  readonly rest: Rest;
  readonly #octokit: Octokit;
  readonly #repository: { owner: string; repo: string };
  readonly #writtenAt: number[] = [];

  constructor(
    readonly access: Access,
    readonly transport: Transport,
    private readonly limits: RetryLimits = {},
  ) {
    const fetch: Transport['fetch'] = (url, request) => transport.fetch(url, request, limits.signal);
    this.#octokit = new Octokit({
      auth: access.token,
      baseUrl: access.apiUrl.replace(/\/+$/, ''),
      userAgent: `stepgate/${VERSION}`,
      request: { fetch },
      log: NO_LOG,
    });
    this.rest = this.#octokit.rest;
    const [owner = '', repo = ''] = access.repository.split('/');
    this.#repository = { owner, repo };
  }

  /** The same connection, with other limits on how long a call may retry. */
  within(limits: RetryLimits): GitHub {
    return new GitHub(this.access, this.transport, limits);
  }

  get<E extends Endpoint>(endpoint: E, parameters: ParametersOf<E>): Promise<DataOf<E>> {
    return this.#retry(() => this.#call(endpoint, parameters));
  }

  /** Reads every page of a list. */
  list<E extends Endpoint>(endpoint: E, parameters: ParametersOf<E>): Promise<ItemOf<E>[]> {
    const query = { ...this.#repository, ...parameters, per_page: 100 };
    const route = endpoint as unknown as Octokit['request'];
    return this.#retry(() => this.#octokit.paginate(route, query as never, ({ data }) => itemsIn<ItemOf<E>>(data)));
  }

  /**
   * A write can succeed although its response is lost. If it must not happen twice, pass `findWritten`, which looks
   * for the written record before each retry.
   */
  async write<E extends Endpoint, Found = never>(
    endpoint: E,
    parameters: ParametersOf<E>,
    findWritten?: () => Promise<Found | undefined>,
  ): Promise<DataOf<E> | Found> {
    const due = (this.#writtenAt.at(-WRITES_A_MINUTE) ?? 0) + 60_000;
    if (due > Date.now()) await this.#pause(due - Date.now());
    this.#writtenAt.push(Date.now());
    return this.#retry<DataOf<E> | Found>(() => this.#call(endpoint, parameters), findWritten);
  }

  /** The account that the token belongs to. */
  user(): Promise<DataOf<Rest['users']['getAuthenticated']> | undefined> {
    return this.#retry(async () => (await this.rest.users.getAuthenticated()).data);
  }

  query<T>(graphql: string): Promise<T> {
    return this.#retry(() => this.#octokit.graphql<T>(graphql));
  }

  /** Retries after a server error, a lost response or a rate limit. Any other error is thrown at once. */
  async #retry<T>(attempt: () => Promise<T>, findWritten?: () => Promise<T | undefined>): Promise<T> {
    const { deadline = Date.now() + DEFAULT_RATE_LIMIT_WAIT_MS } = this.limits;
    for (let failures = 0; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        const rateLimitMs = rateLimitPause(error);
        if (rateLimitMs === undefined ? statusOf(error) < 500 : Date.now() + rateLimitMs > deadline) throw error;
        const delayMs = RETRY_DELAYS_MS[failures];
        if (delayMs !== undefined) await this.#pause(rateLimitMs ?? delayMs);
        // A request that hit a rate limit was refused, so it wrote nothing.
        const found = rateLimitMs === undefined ? await findWritten?.() : undefined;
        if (found !== undefined) return found;
        if (delayMs === undefined) throw error;
      }
    }
  }

  async #call<E extends Endpoint>(endpoint: E, parameters: ParametersOf<E>): Promise<DataOf<E>> {
    const { data } = await endpoint({ ...this.#repository, ...parameters } as never);
    return data;
  }

  #pause(milliseconds: number): Promise<void> {
    return sleep(milliseconds, undefined, { signal: this.limits.signal });
  }
}

/** Some endpoints wrap their list in an object, which Octokit unwraps only if it has a `total_count`. */
function itemsIn<T>(page: unknown): T[] {
  return ([page, ...Object.values((page ?? {}) as Record<string, unknown>)].find(Array.isArray) ?? []) as T[];
}

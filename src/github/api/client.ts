import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/core';
import { paginateRest } from '@octokit/plugin-paginate-rest';
import { VERSION } from '../../source/version.js';
import { rateLimitPause, statusOf } from './errors.js';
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
  /** No rate limit is waited out past this time. By default a call waits two minutes at most. */
  deadline?: number;
}

type Parameters = Record<string, unknown>;

const Client = Octokit.plugin(paginateRest);
const PAUSES_MS = [200, 1000, 3000];
const DEFAULT_PATIENCE_MS = 120_000;
// GitHub allows 80.
const WRITES_A_MINUTE = 70;

/**
 * One repository's part of the API. A path that starts with `./` is below the repository. Octokit's retry plug-in
 * is not used, since it repeats a write that may have landed, and cannot be interrupted.
 */
export class GitHub {
  readonly #octokit: InstanceType<typeof Client>;
  readonly #writtenAt: number[] = [];

  constructor(
    readonly access: Access,
    readonly transport: Transport,
    private readonly patience: RetryLimits = {},
  ) {
    const fetch: Transport['fetch'] = (url, request) => transport.fetch(url, request, patience.signal);
    const baseUrl = access.apiUrl.replace(/\/+$/, '');
    this.#octokit = new Client({ auth: access.token, baseUrl, userAgent: `stepgate/${VERSION}`, request: { fetch } });
  }

  within(patience: RetryLimits): GitHub {
    return new GitHub(this.access, this.transport, patience);
  }

  get<T>(path: string, parameters: Parameters = {}): Promise<T> {
    return this.#persist(() => this.#request<T>(`GET ${path}`, parameters));
  }

  /** Every page. Some lists come as the one list in an object. */
  list<T>(path: string, parameters: Parameters = {}): Promise<T[]> {
    const itemsOf = ({ data }: { data: unknown }): T[] =>
      ([data, ...Object.values((data ?? {}) as Record<string, unknown>)].find(Array.isArray) ?? []) as T[];
    const route = this.#route(`GET ${path}`);
    return this.#persist(async () => {
      const items: T[] = [];
      for await (const page of this.#octokit.paginate.iterator(route, { ...parameters, per_page: 100 }))
        items.push(...itemsOf(page));
      return items;
    });
  }

  query<T>(graphql: string): Promise<T> {
    return this.#persist(() => this.#octokit.graphql<T>(graphql));
  }

  /** A write that must not happen twice needs `landed`, which looks for it after its answer was lost. */
  async write<T>(route: string, parameters: Parameters, landed?: () => Promise<T | undefined>): Promise<T> {
    const due = (this.#writtenAt.at(-WRITES_A_MINUTE) ?? 0) + 60_000;
    if (due > Date.now()) await this.#pause(due - Date.now());
    this.#writtenAt.push(Date.now());
    return this.#persist(() => this.#request<T>(route, parameters), landed);
  }

  async #persist<T>(attempt: () => Promise<T>, landed?: () => Promise<T | undefined>): Promise<T> {
    const { deadline = Date.now() + DEFAULT_PATIENCE_MS } = this.patience;
    for (let failures = 0; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        const limit = rateLimitPause(error);
        if (limit === undefined ? statusOf(error) < 500 : Date.now() + limit > deadline) throw error;
        const pause = PAUSES_MS[failures];
        if (pause !== undefined) await this.#pause(limit ?? pause);
        const found = limit === undefined ? await landed?.() : undefined;
        if (found !== undefined) return found;
        if (pause === undefined) throw error;
      }
    }
  }

  async #request<T>(route: string, parameters: Parameters): Promise<T> {
    return (await this.#octokit.request(this.#route(route), parameters)).data as T;
  }

  #route(route: string): string {
    return route.replace(/ \.(?=\/|$)/, ` /repos/${this.access.repository}`);
  }

  #pause(milliseconds: number): Promise<void> {
    return sleep(milliseconds, undefined, { signal: this.patience.signal });
  }
}

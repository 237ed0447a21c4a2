import { HttpClient } from '../../http/client.js';
import type { Header, HttpResponse } from '../../http/exchange.js';
import type { Environment } from '../../http/proxy.js';
import { MB } from '../../source/size.js';

interface FetchRequest {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

/** The part of a `Response` that Octokit reads. Using Node's own class would load a second HTTP client. */
interface FetchResponse {
  status: number;
  url: string;
  headers: Pick<Map<string, string>, 'get' | typeof Symbol.iterator>;
  text(): Promise<string>;
}

// GitHub itself gives up on a request after ten seconds.
const LIMITS = { timeoutMs: 15_000, maxResponseSize: 50 * MB, followRedirects: true };
const JSON_TYPE = 'application/json';

/** Octokit's `fetch`. Unlike Node's, it obeys the proxy variables and makes a repeated GET conditional on its ETag. */
export class Transport {
  /** How many requests have counted against the hourly limit. A 304 response does not count. */
  charged = 0;
  readonly #client: HttpClient;
  readonly #cache = new Map<string, HttpResponse>();

  constructor(env: Environment) {
    this.#client = new HttpClient({ env });
  }

  async fetch(url: string, { method, headers, body }: FetchRequest, signal?: AbortSignal): Promise<FetchResponse> {
    const cached = method === 'GET' ? this.#cache.get(url) : undefined;
    const conditions = (cached?.headers.get('etag') ?? []).map((etag): Header => ['if-none-match', etag]);
    const message = { method, url, headers: [...Object.entries(headers), ...conditions] };
    const response = await this.#client.send(
      { ...message, ...LIMITS, body: body ? Buffer.from(body) : undefined },
      { signal },
    );
    if (cached && response.status === 304) return toFetchResponse(cached);
    this.charged++;
    if (method === 'GET' && response.status === 200) {
      if (!/^\s*[[{]/.test(response.bytes.toString('latin1', 0, 100)))
        throw new Error(`${new URL(url).origin} did not answer with JSON: check GITHUB_API_URL and the proxy`);
      this.#cache.set(url, response);
    }
    return toFetchResponse(response);
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}

function toFetchResponse({ status, url, headers, bytes }: HttpResponse): FetchResponse {
  return {
    status,
    url,
    // A gateway may mislabel JSON. With this content type Octokit tries to parse every body, and falls back to text.
    headers: new Map([...headers].map(([name, values]) => [name, values.join(', ')])).set('content-type', JSON_TYPE),
    text: () => Promise.resolve(bytes.toString()),
  };
}

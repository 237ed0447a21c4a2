import type { HTTPRequest, Page } from 'puppeteer-core';

type Header = [name: string, value: string];

/** Adds headers request by request, redirects included, so that none reaches another origin. */
export class OriginHeaders {
  readonly #rules = new Map<string, { origin?: string; headers: Header[] }>();
  #isIntercepting = false;
  #mayLeave?: (request: HTTPRequest) => boolean;

  constructor(private readonly page: Page) {}

  /** Sends the headers to the origin of `url`, replacing those that `source` set before. */
  async set(source: string, url: string, headers: Header[]): Promise<void> {
    this.#rules.set(source, { origin: URL.parse(url)?.origin, headers });
    if (headers.length > 0) await this.#intercept();
  }

  /** Drops each request of the page for which `mayLeave` is false. */
  async filter(mayLeave: (request: HTTPRequest) => boolean): Promise<void> {
    this.#mayLeave = mayLeave;
    await this.#intercept();
  }

  async #intercept(): Promise<void> {
    if (this.#isIntercepting) return;
    this.#isIntercepting = true;
    this.page.on('request', (request) => {
      if (this.#mayLeave?.(request) === false) return void request.abort('blockedbyclient').catch(() => undefined);
      const origin = URL.parse(request.url())?.origin ?? '';
      const added = [...this.#rules.values()]
        .flatMap((rule) => (rule.origin === origin ? rule.headers : []))
        .map(([name, value]) => [name.toLowerCase(), value] as const);
      const overrides = added.length > 0 ? { headers: { ...request.headers(), ...Object.fromEntries(added) } } : {};
      // This call fails only if the page has already dropped the request.
      request.continue(overrides).catch(() => undefined);
    });
    // What a service worker fetches would go out without the headers.
    await this.page.setBypassServiceWorker(true);
    await this.page.setRequestInterception(true);
  }
}

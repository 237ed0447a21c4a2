import type { CDPSession, HTTPRequest, HTTPResponse, Page } from 'puppeteer-core';
import { now } from '../../source/clock.js';
import { Fault } from '../../source/fault.js';
import type { ActionTimeout } from './action-timeout.js';

/** A page may keep a request open forever, so the requests that an action started get only this long. */
const REQUEST_GRACE_MS = 2000;

const isWebUrl = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

/** Follows what a page loads, so that the next action sees what the last one led to. */
export class Navigation {
  /** The response that delivered the current page. */
  response: HTTPResponse | undefined;
  /** Every page loaded in this step. */
  readonly loads: HTTPResponse[] = [];
  #isLoading = false;
  #failure: string | undefined;
  readonly #requests = new Set<HTTPRequest>();

  constructor(private readonly page: Page) {}

  async watch(session: CDPSession): Promise<void> {
    const { page } = this;
    const isPageLoad = (request: HTTPRequest): boolean =>
      request.isNavigationRequest() && request.frame() === page.mainFrame();
    page.on('request', (request) => {
      if (['fetch', 'xhr'].includes(request.resourceType())) this.#requests.add(request);
    });
    page.on('response', (response) => {
      const isRedirect = Math.floor(response.status() / 100) === 3 && 'location' in response.headers();
      if (isPageLoad(response.request()) && !isRedirect) this.loads.push((this.response = response));
    });
    page.on('requestfinished', (request) => void this.#requests.delete(request));
    page.on('requestfailed', (request) => {
      this.#requests.delete(request);
      const reason = request.failure()?.errorText ?? '';
      // The first error means that another load replaced this one. The second means an error status with no body.
      if (isPageLoad(request) && !/ERR_ABORTED|ERR_HTTP_RESPONSE_CODE_FAILURE/.test(reason)) {
        this.response = undefined;
        this.#failure = `${request.url()} did not load: ${reason}`;
      }
    });

    await session.send('Page.enable');
    const { id } = (await session.send('Page.getFrameTree')).frameTree.frame;
    session.on('Page.frameStartedLoading', ({ frameId }) => (this.#isLoading ||= frameId === id));
    session.on('Page.frameStoppedLoading', ({ frameId }) => (this.#isLoading &&= frameId !== id));
  }

  async open(url: string, timeout: ActionTimeout): Promise<void> {
    if (!isWebUrl(url)) throw new Fault(`Only http and https pages open, and "${url}" is neither`);
    await this.after(timeout, async () => {
      timeout.obstacle = `${url} has not finished loading`;
      await this.page.goto(url, { timeout: 0 }).catch((error: unknown) => {
        const reason = /net::\w+/.exec(String(error))?.[0];
        if (!reason) throw error;
        const hint = reason.includes('ABORTED') ? 'It may be a download, or have no content.' : undefined;
        if (!reason.includes('RESPONSE_CODE')) throw new Fault(`${url} did not load: ${reason}`, { hint });
      });
    });
  }

  /** Forgets the loads and failures of earlier steps. */
  begin(): void {
    this.loads.length = 0;
    this.#failure = undefined;
  }

  /** Does something, then waits for the page load and the requests that it set off. */
  async after(timeout: ActionTimeout, act?: () => Promise<void>): Promise<void> {
    this.#requests.clear();
    await act?.();
    const graceEnd = now() + REQUEST_GRACE_MS;
    await timeout.until(async () => {
      const wasBusy = this.#obstacle(graceEnd);
      // The page submits a form, or renders a response, only on a later turn of its event loop.
      if (!wasBusy) await this.page.evaluate(nextFrame).catch(() => undefined);
      return wasBusy ?? this.#obstacle(graceEnd);
    });
    if (this.#failure) throw new Fault(this.#failure);
    // An error status with no body is shown as one of the browser's own pages.
    if (!isWebUrl(this.page.url()) && (this.response?.status() ?? 0) < 400)
      throw new Fault(`The page has gone to ${this.page.url()}, which is no http or https page`);
  }

  /** Reads the rendered page, and reads it again if it navigates in the meantime. */
  async read(): Promise<{ html: string; title: string }> {
    for (let triesLeft = 3; ; triesLeft--) {
      try {
        return { html: await this.page.content(), title: await this.page.title() };
      } catch (error) {
        if (triesLeft === 0) throw error;
      }
    }
  }

  #obstacle(graceEnd: number): string | undefined {
    if (this.#isLoading) return 'the page has not finished loading';
    const [request] = this.#requests;
    return request && now() < graceEnd ? `${request.url()} has not been answered` : undefined;
  }
}

function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A background tab renders no frames.
    setTimeout(resolve, 100);
  });
}

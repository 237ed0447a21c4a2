import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { messageOf } from '../../source/fault.js';
import { SharedCookies } from './cookies.js';
import { Navigation } from './navigation.js';
import { OriginHeaders } from './origin-headers.js';

const VIEWPORT = { width: 1280, height: 720 };
const MOST_MESSAGES = 100;

/** One flow's page, in a context that shares no cookies, storage or cache with any other. */
export class Tab {
  readonly navigation: Navigation;
  readonly cookies: SharedCookies;
  readonly headers: OriginHeaders;
  /** The messages of uncaught errors, since this was last emptied. */
  readonly errors: string[] = [];
  /** What else helps to explain a failure: console errors, dialogs, windows. */
  readonly log: string[] = [];

  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
  ) {
    this.navigation = new Navigation(page);
    this.cookies = new SharedCookies(page.browserContext());
    this.headers = new OriginHeaders(page);
    const add = (list: string[], text: string): void => void (list.length < MOST_MESSAGES && list.push(text));
    page.on('pageerror', (error) => add(this.errors, messageOf(error)));
    page.on('console', (message) => {
      const { url = '' } = message.location();
      if (message.type() !== 'error' || url.endsWith('/favicon.ico')) return;
      add(this.log, `console.error: ${message.text()}${url && ` (${url})`}`);
    });
    page.on('popup', () => add(this.log, 'The page opened another window, which actions do not follow'));
    page.on('dialog', (dialog) => {
      add(this.log, `Accepted the ${dialog.type()} dialog: ${dialog.message()}`);
      dialog.accept().catch(() => undefined);
    });
  }

  static async open(browser: Browser): Promise<Tab> {
    const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } });
    const page = await context.newPage();
    await page.setViewport(VIEWPORT);
    const tab = new Tab(page, await page.createCDPSession());
    await tab.navigation.watch(tab.session);
    return tab;
  }

  async verifyCertificates(verify: boolean): Promise<void> {
    await this.session.send('Security.setIgnoreCertificateErrors', { ignore: !verify });
  }

  async close(): Promise<void> {
    if (this.page.browser().connected) await this.page.browserContext().close();
  }
}

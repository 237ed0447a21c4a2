import type { BrowserContext, CookieData } from 'puppeteer-core';
import type { Cookie, CookieJar } from '../../http/cookie-jar.js';

type Snapshot = Map<string, Cookie>;

const keyOf = ({ domain, path, name }: Cookie): string => JSON.stringify([domain, path, name]);
const snapshotOf = (cookies: Cookie[]): Snapshot => new Map(cookies.map((cookie) => [keyOf(cookie), cookie]));

/**
 * Keeps a flow's jar and its browser context in sync. Only changes are copied, so each side keeps cookies that the
 * other cannot store.
 */
export class SharedCookies {
  #inJar: Snapshot = new Map();
  #inBrowser: Snapshot = new Map();

  constructor(private readonly context: BrowserContext) {}

  /** Gives the names of the cookies that the browser refused. */
  async takeFrom(jar: CookieJar): Promise<string[]> {
    const now = snapshotOf(await jar.list());
    const changed = changes(this.#inJar, now);
    this.#inJar = now;
    if (changed.length === 0) return [];
    for (const cookie of changed) await this.context.setCookie(forBrowser(cookie)).catch(() => undefined);
    const accepted = snapshotOf(await this.#list());
    for (const key of changed.map(keyOf)) {
      const cookie = accepted.get(key);
      if (cookie) this.#inBrowser.set(key, cookie);
      else this.#inBrowser.delete(key);
    }
    return changed.filter((cookie) => now.has(keyOf(cookie)) && !accepted.has(keyOf(cookie))).map(({ name }) => name);
  }

  async giveTo(jar: CookieJar): Promise<void> {
    const now = snapshotOf(await this.#list());
    await jar.add(changes(this.#inBrowser, now));
    this.#inBrowser = now;
    this.#inJar = snapshotOf(await jar.list());
  }

  async #list(): Promise<Cookie[]> {
    return (await this.context.cookies()).map(({ name, value, domain, path, secure, httpOnly, session, expires }) => ({
      name,
      value,
      domain: domain.replace(/^\.|[[\]]/g, ''),
      hostOnly: !domain.startsWith('.'),
      path,
      secure,
      httpOnly: httpOnly ?? false,
      expires: session ? undefined : Math.round(expires * 1000),
    }));
  }
}

/** The cookies that were added or changed, and those that were removed, marked as expired. */
function changes(before: Snapshot, now: Snapshot): Cookie[] {
  const differs = ([key, { value, expires }]: [string, Cookie]): boolean =>
    before.get(key)?.value !== value || before.get(key)?.expires !== expires;
  const gone = [...before].filter(([key]) => !now.has(key)).map(([, cookie]) => ({ ...cookie, expires: 1000 }));
  return [...[...now].filter(differs).map(([, cookie]) => cookie), ...gone];
}

function forBrowser({ domain, hostOnly, expires, ...rest }: Cookie): CookieData {
  const host = domain.includes(':') ? `[${domain}]` : domain;
  return { ...rest, domain: hostOnly ? host : `.${host}`, expires: expires === undefined ? undefined : expires / 1000 };
}

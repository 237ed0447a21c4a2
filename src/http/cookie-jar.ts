import type * as Tough from 'tough-cookie';

export interface Cookie {
  name: string;
  value: string;
  domain: string;
  /** True when subdomains do not receive it. */
  hostOnly: boolean;
  path: string;
  secure: boolean;
  httpOnly: boolean;
  /** Milliseconds since 1970. Left out for a session cookie. */
  expires?: number;
}

/** The cookies of one flow. The library behind it loads with the first cookie. */
export class CookieJar {
  #opened: Promise<{ tough: typeof Tough; jar: Tough.CookieJar }> | undefined;

  /** False until the first cookie comes. */
  get isUsed(): boolean {
    return this.#opened !== undefined;
  }

  async list(): Promise<Cookie[]> {
    const cookies = (await (await this.#opened)?.jar.store.getAllCookies()) ?? [];
    return cookies.map(describe).filter(({ expires = Infinity }) => expires > Date.now());
  }

  async add(cookies: Cookie[]): Promise<void> {
    for (const { name, expires, ...attributes } of cookies) {
      const { tough, jar } = await this.#open();
      const lifetime = expires === undefined ? 'Infinity' : new Date(expires);
      await jar.store.putCookie(new tough.Cookie({ ...attributes, key: name, expires: lifetime }));
    }
  }

  /** The cookies to send to `url`, in the order to send them. */
  async forUrl(url: string | URL): Promise<Cookie[]> {
    if (!this.#opened) return [];
    const { jar } = await this.#opened;
    return (await jar.getCookies(String(url), { sort: true })).map(describe);
  }

  /** Takes in the `Set-Cookie` headers of a response from `url`, ignoring those that a browser would. */
  async receive(setCookies: string[], url: URL): Promise<void> {
    const { tough, jar } = await this.#open();
    for (const header of setCookies) {
      const cookie = tough.Cookie.parse(header);
      if (!cookie) continue;
      // The library counts Max-Age from the last use, so a cookie in use would never expire.
      if (typeof cookie.maxAge === 'number') {
        cookie.expires = cookie.expiryDate() ?? null;
        cookie.maxAge = null;
      }
      // The library also refuses an IP address as Domain, which browsers accept from that address.
      if (cookie.domain === url.hostname && /^[\d.]+$/.test(url.hostname)) cookie.domain = null;
      await jar.setCookie(cookie, url.href, { ignoreError: true });
    }
  }

  #open(): Promise<{ tough: typeof Tough; jar: Tough.CookieJar }> {
    return (this.#opened ??= import('tough-cookie').then((tough) => ({ tough, jar: new tough.CookieJar() })));
  }
}

function describe(cookie: Tough.Cookie): Cookie {
  const { key: name, value, domain, hostOnly, path, secure, httpOnly, expires } = cookie;
  return {
    name,
    value,
    domain: domain ?? '',
    hostOnly: hostOnly ?? false,
    path: path ?? '/',
    secure,
    httpOnly,
    ...(expires instanceof Date && { expires: expires.getTime() }),
  };
}

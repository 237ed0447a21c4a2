import { parseRequestUrl } from '../../http/request-url.js';
import type { ScriptHost } from '../../sandbox/calls.js';
import type { FlowContext } from '../../run/context.js';
import { baseUrlOf } from '../../run/start.js';

type CookieCalls = Pick<ScriptHost, 'cookies' | 'setCookie' | 'removeCookies'>;

/** `ownUrl` is that of the step's request, where it is known. */
export function cookieCalls(context: FlowContext, ownUrl: () => Promise<string | undefined>): CookieCalls {
  const { jar } = context;
  return {
    async cookies({ url }) {
      const address = url ?? (await ownUrl()) ?? baseUrlOf(context);
      return address === undefined ? [] : jar.forUrl(parseRequestUrl(address).url);
    },
    async setCookie({ url, cookie: { name, value, domain, path = '/', secure = false, httpOnly = false } }) {
      const { hostname } = parseRequestUrl(url).url;
      await jar.add([
        { name, value, domain: domain?.replace(/^\./, '') ?? hostname, hostOnly: !domain, path, secure, httpOnly },
      ]);
    },
    async removeCookies({ url, name }) {
      const { hostname } = parseRequestUrl(url).url;
      const ofHost = (await jar.list()).filter(({ domain }) => `.${hostname}`.endsWith(`.${domain}`));
      const unwanted = ofHost.filter((cookie) => name === undefined || cookie.name === name);
      await jar.add(unwanted.map((cookie) => ({ ...cookie, expires: 0 })));
    },
  };
}

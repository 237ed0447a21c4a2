import type { HttpRequest } from '../../http/exchange.js';
import { looksLikeKey } from '../../secrets/credential-signs.js';
import { isSecretTextName, suggestsCredential } from '../../secrets/names.js';
import type { Secrets } from '../../secrets/secrets.js';

/** These get past a host's deployment protection, whose refusal would say nothing about the app. */
const HOST_BYPASS = /^(x-vercel-(protection-bypass|set-bypass-cookie)|cf-access-client-(id|secret))$/i;
/** A secret may stand in one of these, but the request means something else without them. */
const DESCRIBES_REQUEST = /^(host|accept|content-type|origin|referer|user-agent)$/i;
/** In a header, these names are credentials whatever their values look like. */
const CREDENTIAL_HEADER = /(^|-)(auth|session|signature)(-|$)/i;

/** The request as a stranger would send it, and whether that took anything away. The cookie jar is the caller's to omit. */
export function anonymous(request: HttpRequest, secrets: Secrets): { request: HttpRequest; hadCredentials: boolean } {
  const isCredential = (name: string, value: string): boolean =>
    !HOST_BYPASS.test(name) &&
    (isSecretTextName(name) || secrets.withholds(value) || (suggestsCredential(name) && looksLikeKey(value)));
  const headers = request.headers.filter(
    ([name, value]) =>
      DESCRIBES_REQUEST.test(name) ||
      !(isCredential(name, value) || CREDENTIAL_HEADER.test(name) || suggestsCredential(name)),
  );

  // The URL is cut as text, so that what stays keeps its exact spelling.
  const [, address = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(request.url) ?? [];
  const bare = address.replace(/^([^/]*\/\/)[^/]*@/, '$1');
  const pairs = query === '' ? [] : query.split('&');
  const kept = pairs.filter((pair) => ![...new URLSearchParams(pair)].some((each) => isCredential(...each)));
  const url = kept.length > 0 ? `${bare}?${kept.join('&')}` : bare;

  const { auth, tls } = request;
  // A default token is empty until the login has run, and is then not sent.
  const hasAuth = auth !== undefined && !(auth.kind === 'bearer' && auth.token === '');
  const isShorter = headers.length < request.headers.length || kept.length < pairs.length || bare !== address;
  return {
    request: { ...request, url, headers, auth: undefined, tls: tls && { ca: tls.ca, verify: tls.verify } },
    hadCredentials: hasAuth || isShorter || tls?.cert !== undefined,
  };
}

import type { StepOf } from '../../flow/steps/step.js';
import type { HttpRequest, HttpResponse } from '../../http/exchange.js';
import { hostPageOf } from '../../http/host-pages.js';
import { MAX_REDIRECTS } from '../../http/redirect.js';
import { parseUrl } from '../../http/request-url.js';
import type { FlowContext } from '../../run/context.js';
import type { Resources } from '../../run/resources.js';
import type { StepRecord } from '../../run/step-record.js';
import { isSameSite, isUpgrade } from '../../run/targets.js';
import { cached } from '../../source/cached.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { PreparedRequest } from './build.js';
import { send } from './send.js';
import { anonymous } from './without-credentials.js';

const REFUSALS = [401, 403, 404];
const SIGN_IN_PATH =
  /(?<![a-z])(log[-_]?[io]n|sign[-_]?[io]n|sso|saml2?|oauth2?|authori[sz]e|authenticate|sessions?\/new|auth\/?$)(?![a-z])/gi;
/** After a word for signing in, most others name a page of the app, as in `/login-history` or `/sso_settings`. */
const OTHER_PAGE =
  /^[-_](?!(page|form|required|prompt|start|redirect|actions|with|log[-_]?in|sign[-_]?in|v\d+)(?![a-z]))[a-z]/;
const SIGN_IN_HOST = /^(login|signin|sso|auth|accounts)\./i;
const PASSWORD_FIELD = /<input\b[^<>]{0,500}\btype\s*=\s*["']?password/i;
const RULE = 'Only 401, 403, 404 or a redirect to a sign-in page passes. For a public URL, set "requiresAuth: false".';

/** For each run of a flow, the steps whose probe was let in. A retry must not pass because the probe deleted the thing. */
const admitted = new WeakMap<Resources, Map<string, Fault>>();

/**
 * Sends the request without credentials, and throws unless the app refuses it. The record then shows that exchange.
 * `step` has its defaults applied, and `written` is the step as written.
 */
export async function probeAuth(
  prepared: PreparedRequest,
  step: StepOf<'request'>,
  written: StepOf<'request'>,
  record: StepRecord,
  context: FlowContext,
): Promise<void> {
  const { request, hadCredentials } = anonymous(prepared.request, context.run.secrets);
  if (!written.requiresAuth) {
    // A failed probe keeps the request from being sent, and cleanup has to be.
    if (context.isCleanup) return;
    const hasCookies = step.cookies !== false && (await context.jar.forUrl(parseUrl(request.url))).length > 0;
    if (!hadCredentials && !hasCookies) return;
  }
  const earlier = cached(admitted, context.resources, () => new Map<string, Fault>());
  const known = earlier.get(record.id);
  if (known) throw known;

  const place = locate(step.target.at);
  const files = { ...prepared.files, cert: undefined, key: undefined };
  const ask = async (next: HttpRequest): Promise<HttpResponse> => {
    try {
      const unfollowed = { ...next, followRedirects: false };
      const { response } = await send({ request: unfollowed, files }, { cookies: false }, record, context);
      response.open?.socket.destroy();
      return response;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      throw new Fault(`The request without credentials got no answer: ${error.message}`, error.details);
    }
  };
  const { response, isRefused } = await follow(request, ask);

  const hostPage = hostPageOf(response);
  if (hostPage) {
    throw new Fault(`Without credentials, the request was answered by ${hostPage.name}, not by the app`, {
      ...place,
      hint: 'Give what gets past the host in "preview-headers" or --preview-header, which stay on this request.',
    });
  }
  if (!isRefused) {
    const answer = `${response.status} ${response.statusText}`.trim();
    const fault = new Fault(`Without credentials, the request was answered ${answer}`, { ...place, hint: RULE });
    if (response.status < 400) earlier.set(record.id, fault);
    throw fault;
  }
  Object.assign(record, { request: undefined, response: undefined, replay: undefined });
  record.assertions.push({ ...place, text: 'requiresAuth', passed: true, actual: String(response.status) });
}

/** Follows redirects on the same site until an answer decides. A sign-in page is known by its URL, and is not fetched. */
async function follow(
  first: HttpRequest,
  ask: (request: HttpRequest) => Promise<HttpResponse>,
): Promise<{ response: HttpResponse; isRefused: boolean }> {
  const isRead = first.method === 'GET' || first.method === 'HEAD';
  for (let request = first, redirects = 0; ; redirects++) {
    const response = await ask(request);
    const { status, headers, bytes } = response;
    const location = status >= 300 && status < 400 ? headers.get('location')?.[0] : undefined;
    const next = location ? URL.parse(location, request.url) : null;
    if (!next) {
      const isForm = isRead && redirects > 0 && status === 200 && isHtml(response) && asksForPassword(bytes);
      const hasMoved = pathOf(new URL(request.url)) !== pathOf(new URL(first.url));
      return { response, isRefused: REFUSALS.includes(status) || (isForm && hasMoved) };
    }
    if (isSignIn(next, new URL(first.url))) return { response, isRefused: true };
    // Any other redirect of a write says that it was done, even if the page that shows it needs a login.
    const isRepeated = isRead || status === 307 || status === 308;
    const staysHome = isSameSite(request.url, next.href) || isUpgrade(request.url, next.href);
    if (!isRepeated || !staysHome || redirects === MAX_REDIRECTS) return { response, isRefused: false };
    request = { ...request, url: next.href };
  }
}

const pathOf = ({ pathname }: URL): string => pathname.replace(/\/+$/, '');
const isHtml = ({ headers }: HttpResponse): boolean => /html/i.test(headers.get('content-type')?.at(-1) ?? '');
const asksForPassword = (page: Buffer): boolean => PASSWORD_FIELD.test(page.toString('latin1'));

/** A word that the asked URL has as well does not count: `/sso/users` may just have moved to `/v2/sso/users`. */
function isSignIn(next: URL, asked: URL): boolean {
  if (pathOf(next) === pathOf(asked)) return false;
  const known: string[] = asked.pathname.toLowerCase().match(SIGN_IN_PATH) ?? [];
  const path = next.pathname.toLowerCase();
  const words = [...path.matchAll(SIGN_IN_PATH)]
    .filter(({ 0: word, index }) => !OTHER_PAGE.test(path.slice(index + word.length)))
    .map(([word]) => word);
  return words.some((word) => !known.includes(word)) || (next.host !== asked.host && SIGN_IN_HOST.test(next.host));
}

import type { HttpResponse } from './exchange.js';

/** A page that a host serves in the app's place. */
export interface HostPage {
  name: string;
  /** A placeholder goes away by itself, and a login does not. */
  kind: 'placeholder' | 'login';
}

/** A page has to bear all the marks that are given. They look at its structure, so that a mere mention does not match. */
interface Marks {
  status?: number;
  header?: [name: string, value: RegExp];
  /** Where a redirect points, or where redirects have led. */
  destination?: RegExp;
  /** A cookie that was set on the way to another origin. */
  cookie?: string;
  /** The page's own title, which is empty if it has none. */
  title?: RegExp;
  body?: RegExp;
}

const placeholder = (host: string, marks: Marks): HostPage & Marks => ({
  name: `${host}'s placeholder`,
  kind: 'placeholder',
  ...marks,
});
const login = (name: string, marks: Marks): HostPage & Marks => ({ name, kind: 'login', ...marks });

const VERCEL_LOGIN = "Vercel's login";
const NETLIFY_LOGIN = "Netlify's login";
const NOTHING_HERE = /(^|>)\s*(Nothing is here yet|There is nothing here yet)\.?\s*(<|$)/;

const HOST_PAGES = [
  // An app's own "Sign in with Vercel" passes through the same login, on its way to an OAuth page.
  login(VERCEL_LOGIN, { destination: /^https:\/\/vercel\.com\/login\b(?!.*oauth)|\/sso-api(\?|$)|next=%2Fsso-api/i }),
  login(VERCEL_LOGIN, { header: ['set-cookie', /^_vercel_sso_nonce=[^;]/] }),
  login(VERCEL_LOGIN, { cookie: '_vercel_sso_nonce' }),
  login(VERCEL_LOGIN, { status: 401, body: /_vercel_password|vercel\.com\/sso-api|Vercel Authentication/ }),
  login(VERCEL_LOGIN, { status: 401, header: ['server', /^Vercel/i], title: /^Authentication Required$/ }),
  login(NETLIFY_LOGIN, { destination: /^https:\/\/app\.netlify\.com\/edge-access\b/ }),
  login(NETLIFY_LOGIN, { status: 401, header: ['server', /^Netlify/i], body: /password.protect|edge-access/i }),
  login('Cloudflare Access', { destination: /^https:\/\/[^/?]+\.cloudflareaccess\.com\/|\/cdn-cgi\/access\/login/i }),
  placeholder('Vercel', { header: ['x-vercel-error', /^DEPLOYMENT_/] }),
  placeholder('Vercel', { status: 404, title: /^(404: NOT_FOUND)?$/, body: /\bDEPLOYMENT_NOT_FOUND\b(?!")/ }),
  placeholder('Vercel', {
    title: /^Deployment (is building|is queued|has failed|was cancell?ed)(\.*|…| [–|-] Vercel)$/i,
  }),
  placeholder('Vercel', { body: /<(link|script)\s[^<>]{0,200}instant-preview-site\.vercel\.app\/_next\// }),
  placeholder('Netlify', { status: 404, body: /^Not Found - Request ID:/i }),
  placeholder('Netlify', { status: 404, title: /^Site not found$/i }),
  placeholder('Heroku', { body: /<iframe\s[^<>]{0,200}herokucdn\.com\/error-pages\// }),
  placeholder('Heroku', { title: /^Heroku \| Welcome to your new app!?$/ }),
  placeholder('Heroku', { status: 404, title: /^(Heroku \| )?No such app$/i }),
  placeholder('Render', { header: ['x-render-routing', /^(no-|hibernate|suspend)/i] }),
  placeholder('Render', { title: /^Render - Application loading$/i }),
  placeholder('Cloudflare', { status: 404, header: ['server', /^cloudflare/i], body: NOTHING_HERE }),
  placeholder('Cloudflare', {
    status: 404,
    body: /nothing (is )?here yet[^]{0,500}If you expect something to be here/i,
  }),
  placeholder('Amplify', {
    title: /^(Welcome|(Welcome to )?(AWS )?Amplify( Console| Hosting)?)?$/i,
    body: />\s*Your app will appear here once you complete your first deployment\.?\s*</,
  }),
  placeholder('Railway', { header: ['x-railway-fallback', /^true/i] }),
];

/** The only pages that an answer can be if it has no text and came through no redirect. */
const KNOWN_BY_HEADER = HOST_PAGES.filter(({ header, title, body }) => header && !title && !body);

// A host's page that answers with a success shows what it is near its start. Its error pages can be long.
const BYTES_OF_A_SUCCESS = 16 * 1024;
const BYTES_OF_AN_ERROR = 512 * 1024;

/** The host's page that this response is, if it is one. Every step asks, so the body of data is not even read. */
export function hostPageOf(response: HttpResponse): HostPage | undefined {
  const { status, headers, cookies, leftOrigin } = response;
  const isRedirect = status >= 300 && status < 400;
  const reached = (isRedirect && headers.get('location')?.[0]) || (response.redirects > 0 ? response.url : '');
  const text = pageText(response);
  const ownTitle = text && (/<title\b[^<>]{0,200}>([^<]*)/i.exec(text)?.[1]?.trim() ?? '');
  return (text || reached || leftOrigin ? HOST_PAGES : KNOWN_BY_HEADER).find(
    ({ status: expected = status, header, destination, cookie, title, body }) =>
      expected === status &&
      (!header || headers.get(header[0])?.some((value) => header[1].test(value))) &&
      (!destination || destination.test(reached)) &&
      (!cookie || (leftOrigin && cookies.get(cookie))) &&
      (!title || (text && title.test(ownTitle))) &&
      (!body || body.test(text)),
  );
}

/** The start of an HTML page, or of an error in plain text. Anything else is the app's data, and gives nothing. */
function pageText({ status, headers, bytes }: HttpResponse): string {
  const type = headers.get('content-type')?.[0] ?? '';
  const isError = status >= 400;
  if (type && !/html/i.test(type) && !(isError && /^text\/plain/i.test(type))) return '';
  const text = bytes.toString('utf8', 0, isError ? BYTES_OF_AN_ERROR : BYTES_OF_A_SUCCESS);
  return (isError ? /^\s*[^\s{["]/ : /^\s*</).test(text) ? text : '';
}

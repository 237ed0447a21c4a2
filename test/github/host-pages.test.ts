import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/browser.js';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

type Page = [status: number, headers: Record<string, string>, body?: string];

const html = { 'content-type': 'text/html' };
const AMPLIFY = '<p>Your app will appear here once you complete your first deployment.</p>';

const ofHosts = (elsewhere: string): Record<string, [Page, string]> => ({
  sso: [[302, { location: `${elsewhere}/sso-api?url=x` }], "Vercel's login"],
  nonce: [[302, { location: `${elsewhere}/login`, 'set-cookie': '_vercel_sso_nonce=1' }], "Vercel's login"],
  password: [[401, html, '<form><input name="_vercel_password">'], "Vercel's login"],
  access: [[302, { location: `${elsewhere}/cdn-cgi/access/login/shop` }], 'Cloudflare Access'],
  building: [[200, html, '<title>Deployment is building</title>'], "Vercel's placeholder"],
  heroku: [[200, html, '<title>Heroku | Welcome to your new app!</title>'], "Heroku's placeholder"],
  amplify: [[200, html, `<title>Welcome</title>${AMPLIFY}`], "Amplify's placeholder"],
  worker: [[404, { ...html, server: 'cloudflare' }, '<h1>There is nothing here yet</h1>'], "Cloudflare's placeholder"],
  railway: [[404, { 'x-railway-fallback': 'true' }, '{}'], "Railway's placeholder"],
});

const mentions: Record<string, Page> = {
  json: [
    200,
    { 'content-type': 'application/json' },
    JSON.stringify({ html: '<title>Deployment is building</title>' }),
  ],
  text: [200, { 'content-type': 'text/plain' }, '<title>Deployment is building</title>'],
  article: [200, html, '<title>Deployment has failed: what to do</title><a href="https://vercel.com/sso-api">x</a>'],
  quote: [200, html, `<title>Our blog</title>${AMPLIFY}<code>herokucdn.com/error-pages/no-such-app.html</code>`],
  empty: [404, { 'content-type': 'application/json', server: 'cloudflare' }, '{"error":"There is nothing here yet"}'],
  'sso-api': [200, html, '<title>Our own single sign-on</title>'],
};

async function runAgainst(kind: string, pages: Record<string, Page>) {
  const app = await serve(({ path }, response) => {
    const [status, headers, body] = pages[path.slice(1)] ?? [204, {}];
    return response.writeHead(status, headers).end(body);
  });
  const flows = Object.keys(pages).map((name) => [
    `${name}.flow.yaml`,
    `name: ${name}\nsteps:\n  - ${kind}: /${name}\n    allowErrorStatus: true\n    assert: [status < 500]`,
  ]);
  const { report } = await run(Object.fromEntries(flows), { baseUrl: app.url, args: ['--concurrency', '2'] });
  return Object.fromEntries(report.flows.map(({ name, steps }) => [name, steps[0].error?.message ?? steps[0].status]));
}

describe.each(['get', 'browser'])('a %s step', (kind) => {
  test.skipIf(kind === 'browser' && !browserPath)("fails on a host's page, but not on a mention of one", async () => {
    const elsewhere = await serve((_, response) => response.writeHead(200, html).end('<title>Log in</title>'));
    // A browser does not tell which cookies a redirect set.
    const cases = Object.entries(ofHosts(elsewhere.url)).filter(([name]) => kind === 'get' || name !== 'nonce');
    const pages = Object.fromEntries(cases.map(([name, [page]]) => [name, page]));
    expect(await runAgainst(kind, { ...pages, ...mentions })).toEqual({
      ...Object.fromEntries(cases.map(([name, [, page]]) => [name, expect.stringContaining(`The answer is ${page}`)])),
      ...Object.fromEntries(Object.keys(mentions).map((name) => [name, 'passed'])),
    });
  });
});

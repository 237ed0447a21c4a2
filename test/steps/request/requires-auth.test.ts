import { once } from 'node:events';
import { createServer } from 'node:https';
import { expect, onTestFinished, test } from 'vitest';
import { createAuthority } from '../../support/certificates.js';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';

const TOKEN = 'tok-9f3a71c2e8d4';
const redirects: Record<string, string> = {
  '/to-login': '/users/sign_in?next=/x',
  '/to-login-page': '/login-page',
  '/history': '/v2/login-history',
  '/slash': '/slash/',
  '/moved': '/open',
  '/to-form': '/',
  '/created': '/status/401',
  '/sso/users': '/v2/sso/users',
};
let hasThing = true;
const app = await serve(({ path, headers, method }, response) => {
  if (path === '/session') return response.writeHead(200, { 'set-cookie': 'id=7' }).end();
  if (path === '/token') return { access_token: TOKEN };
  if (headers.authorization || headers.cookie) return { ok: true };
  if (path === '/') return response.writeHead(200, { 'content-type': 'text/html' }).end('<input type="password">');
  if (path === '/host') return response.writeHead(401, { 'set-cookie': '_vercel_sso_nonce=abc' }).end();
  if (redirects[path]) return response.writeHead(303, { location: redirects[path] }).end();
  if (method === 'DELETE') {
    response.statusCode = hasThing ? 204 : 404;
    hasThing = false;
    return response.end();
  }
  if (/^\/(open|v2)/.test(path)) return { ok: true };
  return response.writeHead(Number(/^\/status\/(\d+)/.exec(path)?.[1] ?? 401)).end();
});
const sentTo = (path: string) => app.requests.filter((request) => request.path === path);

test('only a refusal or a sign-in page passes', async () => {
  const passing = ['401', '403', '404'].map((code) => `get: /status/${code}`);
  passing.push('get: /to-login', 'post: /to-login', 'get: /to-login-page', 'get: /slash', 'get: /to-form');
  const failing = {
    'get: /open': 'answered 200 OK',
    'get: /status/400': 'answered 400',
    'get: /status/500': 'answered 500',
    'get: /moved': 'answered 200 OK',
    'get: /sso/users': 'answered 200 OK',
    'get: /history': 'answered 200 OK',
    'post: /created': 'answered 303',
    'get: /host': "answered by Vercel's login",
    'delete: /thing\n  retry: { attempts: 2, every: 1ms }': 'answered 204',
  };
  const steps = [...passing, ...Object.keys(failing)].map((step) => `- ${step}`).join('\n');
  const { steps: results, code } = await run(
    `defaults: { requiresAuth: true, continueOnFailure: true, auth: { bearer: ${TOKEN} } }\nsteps:\n${steps}`,
    { baseUrl: app.url },
  );
  expect(code).toBe(1);
  expect(results.map(({ status, error }) => error?.message ?? status)).toEqual([
    ...passing.map(() => 'passed'),
    ...Object.values(failing).map((text) => expect.stringContaining(text)),
  ]);
  expect(results[passing.length]).toMatchObject({ error: { line: passing.length + 3 }, response: { status: 200 } });
  expect(sentTo('/thing')).toHaveLength(1);
  expect(sentTo('/users/sign_in')).toEqual([]);
});

test('the probe has no credential, keeps the rest, and is not sent for what carries none', async () => {
  const { code, text } = await run(
    `
    defaults: { requiresAuth: true }
    steps:
      - get: /open/public
      - get: /session
      - get: /by-cookie
      - post: /all?page=a%20b&access_token=abc&k={{secrets.KEY}}
        auth: { oauth2: { tokenUrl: /token, clientId: a, clientSecret: b } }
        headers: { X-Api-Key: abc, X-Custom: "{{secrets.KEY}}", Cookie: a=b, X-Trace: kept }
        json: { a: 1 }
    cleanup:
      - post: /tidy
    `,
    { baseUrl: app.url, env: { KEY: 'hunter-two' }, args: ['--preview-header', 'x-bypass: let-me-in-123'] },
  );
  expect(code, text).toBe(0);
  expect(['/open/public', '/by-cookie', '/all', '/tidy'].map((path) => sentTo(path).length)).toEqual([1, 2, 2, 1]);
  const [probe, real] = sentTo('/all');
  expect(probe).toMatchObject({ url: '/all?page=a%20b', body: '{"a":1}' });
  expect(Object.keys(probe.headers).filter((name) => /^(x-|cookie|authorization)/.test(name))).toEqual([
    'x-trace',
    'x-bypass',
  ]);
  expect(real.headers).toMatchObject({ authorization: `Bearer ${TOKEN}`, 'x-custom': 'hunter-two' });
});

test('on a step, it probes even a request without credentials', async () => {
  const { steps } = await run('steps: [{ get: /open/own, requiresAuth: true }]', { baseUrl: app.url });
  expect(steps[0].error?.message).toBe('Without credentials, the request was answered 200 OK');
});

test('the probe has no client certificate, even after a request that had one', async () => {
  const authority = createAuthority('Probe');
  const seen: boolean[] = [];
  const options = { ...authority.issue('server'), ca: authority.ca, requestCert: true, rejectUnauthorized: false };
  const server = createServer(options, ({ socket }, response) => {
    seen.push(socket.authorized);
    response.writeHead(socket.authorized ? 200 : 403).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { cert, key } = authority.issue('client');
  const flow =
    'defaults: { requiresAuth: true, tls: { ca: ca.pem, cert: c.pem, key: k.pem } }\nsteps: [get: /a, get: /b]';
  const { code, text } = await run(
    { 'a.flow.yaml': flow, 'ca.pem': authority.ca, 'c.pem': cert, 'k.pem': key },
    { baseUrl: `https://127.0.0.1:${server.address().port}` },
  );
  expect(code, text).toBe(0);
  expect(seen).toEqual([false, true, false, true]);
});

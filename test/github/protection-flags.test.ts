import { expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

const BYPASS = 'bypass-0123456789abcdef';

test.each([[['--wait', '30s']], [[]]])('--preview-header and --ready-path need no GitHub, with %j', async (wait) => {
  const elsewhere = await serve();
  const app = await serve(({ headers }, response) => {
    if (headers['x-bypass'] !== BYPASS) return response.writeHead(302, { location: '/sso-api?url=x' }).end();
    return app.requests.length === 1 ? response.writeHead(503).end() : headers;
  });
  const args = [...wait, '--ready-path', '/up', '--preview-header', `X-Bypass: ${BYPASS}`, '--verbose'];
  const { code, json, text } = await run(`steps:\n  - get: /a\n  - get: ${elsewhere.url}`, { baseUrl: app.url, args });
  expect(code).toBe(0);
  expect(app.requests.map(({ path }) => path)).toEqual(['/up', '/up', '/a']);
  expect(elsewhere.requests.map(({ headers }) => headers['x-bypass'])).toEqual([undefined]);
  expect(json + text).not.toContain(BYPASS);
});

test("--wait waits for each service in use, at the service's own readyPath", async () => {
  const billing = await serve((_, response) => (billing.requests.length === 1 ? response.writeHead(503).end() : {}));
  const files = {
    'stepgate.yaml': `services:\n  billing: { baseUrl: "${billing.url}", readyPath: /up }`,
    'a.flow.yaml': 'service: billing\nsteps: [get: /a]',
  };
  expect((await run(files, { args: ['--wait', '30s'] })).code).toBe(0);
  expect(billing.requests.map(({ path }) => path)).toEqual(['/up', '/up', '/a']);
});

test('--service takes a loopback URL without its scheme, as --base-url does', async () => {
  const billing = await serve();
  const files = { 'stepgate.yaml': 'services: { billing: {} }', 'a.flow.yaml': 'service: billing\nsteps: [get: /a]' };
  const { code } = await run(files, { args: ['--service', `billing=${new URL(billing.url).host}`] });
  expect([code, billing.requests.map(({ path }) => path)]).toEqual([0, ['/a']]);
});

import { expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

test('a habit from Postman, Hurl or curl gets a hint that says what to write', async () => {
  const slips = [
    ['assert: [pm.response.code == 200]', 'status == 200'],
    ['assert: [HTTP 201]', 'Write status == 201'],
    ['data: { a: 1 }', '"json", "form" or "body"'],
    ['insecure: true', 'verify: false'],
    ['curl: curl /a', 'get: /pets'],
  ];
  const files = slips.map(([slip], index) => [`${index}.flow.yaml`, `steps: [{ get: /, ${slip} }]`]);
  const { report } = await run(Object.fromEntries(files), { baseUrl: 'http://127.0.0.1:1' });
  expect(report.diagnostics.map(({ hint }) => hint)).toEqual(slips.map(([, hint]) => expect.stringContaining(hint)));
});

test('a finding does not quote a description that is one long line', async () => {
  const responses = {
    200: { description: 'A pet', content: { 'application/json': { schema: { required: ['id'] } } } },
  };
  const description = {
    openapi: '3.0.3',
    info: { title: 'Pets', version: '1' },
    paths: { '/pet': { get: { responses } } },
  };
  const { url } = await serve(({ path }) => (path === '/pet' ? {} : description));
  const { steps } = await run('{ contract: { url: /openapi.json }, steps: [get: /pet] }', { baseUrl: url });
  expect(steps[0].assertions[0].message).toMatch(/^\$\.id is missing\nThe rule is at \/openapi\.json:1:\d+$/);
});

test.each([
  ['services: { rpc: http://localhost:1 }', 'Write rpc: { baseUrl: "http://localhost:1" }'],
  ['environments: { local: localhost:3000 }', 'Write local: { baseUrl: "localhost:3000" }'],
  ['variables: https://example.com', undefined],
  ['variables: page:1', 'Put a space after the colon.'],
])('the hint for %s fits', async (config, hint) => {
  const { report } = await run({ 'stepgate.yaml': config, 'a.flow.yaml': 'steps: [wait: 1ms]' });
  expect(report.diagnostics.map((diagnostic) => diagnostic.hint)).toEqual([hint]);
});

test.each(['status == 200', '$.id exists'])('a dash before "assert: [%s]" is named as the cause', async (check) => {
  const { report } = await run(`steps:\n- get: /\n- assert: [${check}]`, { baseUrl: 'http://127.0.0.1:1' });
  expect(report.diagnostics).toMatchObject([{ line: 3, hint: expect.stringContaining('The dash before "assert"') }]);
});

test('a value that YAML splits at a comma is one fault', async () => {
  const { report } = await run('steps:\n- get: /\n  assert: [body == "a,b"]', { baseUrl: 'http://127.0.0.1:1' });
  expect(report.diagnostics).toMatchObject([{ message: 'YAML takes this value apart as it is written' }]);
});

test('a host without a scheme gets a warning, and is still sent as a path', async () => {
  const app = await serve();
  const paths = ['localhost:3000/a', 'api.example.com/a', 'report.json', 'v1.2/a', '/example.com/a'];
  const flow = `steps:\n${paths.map((path) => `- get: ${path}\n`).join('')}`;
  const { code, report } = await run(flow, { baseUrl: app.url });
  expect(code).toBe(0);
  expect(report.diagnostics).toMatchObject(
    [2, 3].map((line) => ({ line, warn: true, message: expect.stringContaining('has no scheme') })),
  );
  expect(app.requests[0].path).toBe('/localhost:3000/a');
});

test('a step that expects the redirect which it followed is told of followRedirects', async () => {
  const { url } = await serve(({ path }, response) =>
    path === '/old' ? response.writeHead(302, { location: '/new' }).end() : {},
  );
  const outputOf = async (check: string) =>
    (await run(`steps:\n- get: /old\n  assert: [${check}]`, { baseUrl: url })).text;
  expect(await outputOf('status == 302')).toContain('followRedirects: false');
  expect(await outputOf('status == 201')).not.toContain('followRedirects');
});

test('the CRLF line ends of an error page are not spelled out', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(502).end('<html>\r\n<h1>Bad Gateway</h1>\r\n</html>\r\n'),
  );
  const { text } = await run('steps: [get: /]', { baseUrl: url });
  expect(text).toContain('<h1>Bad Gateway</h1>\n');
  expect(text).not.toContain('\\u000d');
});

test('"not matches" with a pattern in slashes gets a warning where it cannot fail', async () => {
  const { url } = await serve();
  const checks = ['/^a/', '/a$/i', '/admin/', '^/admin/$'].map((pattern) => `  - body not matches "${pattern}"\n`);
  const { report } = await run(`steps:\n- get: /\n  assert:\n${checks.join('')}`, { baseUrl: url });
  expect(report.diagnostics).toMatchObject(
    [4, 5].map((line) => ({ line, message: expect.stringContaining('the slashes are part of the pattern') })),
  );
});

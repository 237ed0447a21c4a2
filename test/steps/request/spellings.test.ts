import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { serve } from '../../support/server.js';

describe.concurrent('ordinary spellings', () => {
  test('graphql takes a query alone, or a file however it was saved', async () => {
    const { url, requests } = await serve(() => ({ data: { me: 1 } }));
    const query = 'query ($id: ID) { user(id: $id) { name }}';
    const flow = `
steps:
  - post: /graphql
    graphql: |
      { me }
  - { post: /graphql, graphql: { file: q.graphql, variables: { id: 7 } } }
  - { post: /graphql, graphql: { file: wide.graphql } }`;
    const files = { 'a.flow.yaml': flow, 'q.graphql': query, 'wide.graphql': Buffer.from(`\ufeff${query}`, 'utf16le') };
    expect((await run(files, { baseUrl: url })).code).toBe(0);
    expect(requests.map(({ body }) => JSON.parse(body))).toEqual([
      { query: '{ me }\n' },
      { query, variables: { id: 7 } },
      { query },
    ]);
  });

  test('a default Content-Type goes only with a body', async () => {
    const { url, requests } = await serve();
    const flow = `
defaults: { headers: { Content-Type: application/json } }
steps:
  - delete: /a
  - { post: /a, body: "{}" }
  - { get: /a, headers: { Content-Type: text/xml } }`;
    await run(flow, { baseUrl: url });
    expect(requests.map(({ headers }) => headers['content-type'])).toEqual([undefined, 'application/json', 'text/xml']);
  });
});

describe.concurrent('hints', () => {
  test('say what to write in place of what other tools have', async () => {
    const { code, report } = await run({
      'a.flow.yaml': 'steps:\n  - get: /a\n    until: $.done\n  - get: /a\n    repeat: 3',
      'b.flow.yaml': `
defaults:
  auth: { bearer: "{{token}}" }
  headers: { X-Tenant: "{{tenant}}" }
steps:
  - { name: Log in, post: /login, extract: { token: $.token, tenant: $.tenant } }
  - get: /me`,
      'c.flow.yaml': 'steps: [{ post: /a, graphql: { file: missing.graphql } }]',
    });
    expect(code).toBe(2);
    expect(report.diagnostics.map(({ hint, message }) => hint ?? message)).toEqual([
      expect.stringContaining('retry: { timeout: 2m, every: 2s }'),
      expect.stringContaining('forEach: [1, 2, 3]'),
      expect.stringMatching(/"Log in" \(line 5\).*"auth: none"/),
      expect.stringMatching(/"Log in" \(line 5\).*X-Tenant: null/),
      expect.stringContaining('missing.graphql'),
    ]);
  });

  test("curl's @file in a multipart form is warned of, and a handle is not", async () => {
    const { url, requests } = await serve();
    const flow = 'steps: [{ post: /a, multipart: { file: "@a.csv", user: "@ada.l", text: { value: "@b.csv" } } }]';
    const { report } = await run(flow, { baseUrl: url });
    expect(report.diagnostics).toMatchObject([{ warn: true, hint: expect.stringContaining('{ file: a.csv }') }]);
    expect(requests[0].body).toContain('@ada.l');
  });

  test('a folded header names the switch that reads it, and the switch works', async () => {
    const head = 'HTTP/1.1 200 OK\r\nX-Long: one\r\n two\r\nContent-Length: 0\r\n\r\n';
    const server = createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(head)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const baseUrl = `http://127.0.0.1:${server.address().port}`;
    const strict = await run('steps: [get: /]', { baseUrl });
    const lenient = await run('steps: [get: /]', { baseUrl, env: { NODE_OPTIONS: '--insecure-http-parser' } });
    server.close();
    expect(strict.steps[0].error?.hint).toContain('NODE_OPTIONS=--insecure-http-parser');
    expect([strict.code, lenient.code]).toEqual([1, 0]);
  });
});

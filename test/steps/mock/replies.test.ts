import { expect, test, vi } from 'vitest';
import { stepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { serveMock } from './serve-mock.js';

const picture = Buffer.from([0x89, 0x50, 0xff, 0x00, 0xfe]);
const mock = await serveMock(
  `
  routes:
    - post: /charges/:id
      reply:
        status: 201
        headers: { Location: "/charges/{{params.id}}", Set-Cookie: [a=1, b=2], Content-Length: 1 }
        json: { id: "{{params.id}}", big: "{{$.big}}", note: "for {{$.note}}", by: "{{method}}", shop: "{{shop}}" }
    - post: /json
      reply: { body: '{"note": "{{$.note}}"}' }
    - post: /xml
      reply: { body: "<note>{{$.note}}</note>" }
    - post: /header
      reply: { headers: { X-Note: "{{$.note}}" } }
    - get: /status/:code
      reply: { status: "{{params.code}}" }
    - get: /pictures/:name
      reply: { bodyFile: "pictures/{{params.name}}" }
    - get: /late
      reply: { delay: 1h }
  `,
  {
    files: { 'pictures/a.png': picture, 'private.txt': 'private' },
    args: ['--var', 'shop=Corner', '--secret', 'KEY=hidden-value'],
  },
);
const note = (text: string) => ({ body: JSON.stringify({ note: text, big: 1 }) });

test('a reply is filled in from the request, with exact numbers', async () => {
  const { status, headers, text } = await mock.call('/charges/7', { body: '{"big": 9007199254740993, "note": "tea"}' });
  expect([status, headers.get('location'), headers.getSetCookie()]).toEqual([201, '/charges/7', ['a=1', 'b=2']]);
  expect(headers.get('content-type')).toBe('application/json');
  expect(text).toBe('{"id":"7","big":9007199254740993,"note":"for tea","by":"POST","shop":"Corner"}');
});

test("the request's text stays data", async () => {
  const text = '"<&> {{secrets.KEY}} \\';
  expect((await mock.call('/charges/7', note(text))).json().note).toBe(`for ${text}`);
  expect((await mock.call('/json', note(text))).json()).toEqual({ note: text });
  expect((await mock.call('/xml', note('<b>&'))).text).toBe('<note>&lt;b&gt;&amp;</note>');
  const split = await mock.call('/header', note('a\r\nSet-Cookie: x=1'));
  expect([split.status, split.headers.has('set-cookie')]).toEqual([500, false]);
  expect(split.json().error).toContain('line break');
});

test('a reply that cannot be made is a 500 that names its line', async () => {
  const { status, json } = await mock.call('/json', { body: '{}' });
  expect([status, json().at]).toEqual([500, 'test.mock.yaml:8']);
  expect(json().error).toMatch(/^The reply of "POST \/json" failed: \$\.note is missing/);
  expect((await mock.call('/status/418')).status).toBe(418);
  expect((await mock.call('/status/99')).json().error).toContain('from 200 to 599, and is "99"');
});

test('a caller chooses a file, and never its folder', async () => {
  const response = await fetch(`${mock.url}/pictures/a.png`);
  expect([response.headers.get('content-type'), Buffer.from(await response.arrayBuffer())]).toEqual([
    'image/png',
    picture,
  ]);
  expect((await mock.call('/pictures/..%2Fprivate.txt')).json().error).toContain("cannot be a part of a file's name");
});

test('a busy port, a bad port and a missing file are said plainly', async () => {
  const cwd = project({ 'a.mock.yaml': 'routes: []', 'b.mock.yaml': 'routes: [{ reply: { body: "{{who}}" } }]' });
  const refusal = async (...args: string[]) => {
    const { code, stderr } = await stepgate(['mock', ...args], { cwd });
    return `${code} ${stderr}`;
  };
  expect(await refusal('a.mock.yaml', '--port', new URL(mock.url).port)).toMatch(/^2 .*the port is in use/s);
  expect(await refusal('a.mock.yaml', '--port', '70000')).toMatch(/^2 .*--port takes/s);
  expect(await refusal('b.mock.yaml')).toMatch(/^2 .*Unknown variable "who".*--var who=VALUE/s);
  expect(await refusal('c.mock.yaml')).toMatch(/^2 .*Cannot read c.mock.yaml/s);
});

test('it listens on loopback, and stops on a signal while an answer is delayed', async () => {
  expect(mock.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const late = mock.call('/late').catch(() => 'cut off');
  await vi.waitFor(() => expect(mock.output.stdout).toContain('GET /late → 200'), 20_000);
  mock.child.kill('SIGTERM');
  expect([(await mock.done).code, await late]).toEqual([0, 'cut off']);
});

import { createGzip } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { startShop } from '../../../examples/shop/api.js';
import { PASSWORD } from '../../../examples/shop/shop.js';
import { run, stepgate } from '../../support/command.js';
import { etcdMissing, startEtcd } from '../../support/etcd.js';
import { runCases } from '../../support/flows.js';
import { project, root } from '../../support/project.js';
import { serve } from '../../support/server.js';

const CHAT = 'id: 1\ndata: {"text":"Hel","n":9007199254740993}\n\ndata: {"text":"lo"}\n\nevent: done\ndata: [DONE]\n\n';
const TOKEN = 'tok_9f8e7d6c5b4a39281706f5e4';
const listeners = [];

const app = await serve(({ path, headers }, response) => {
  const open = (type = 'text/event-stream', more = {}) => response.writeHead(200, { 'content-type': type, ...more });
  const routes = {
    '/chat': () => open().write(CHAT),
    '/ends': () => open().end(CHAT),
    '/unfinished': () => open().end('event: done\ndata: 1\n'),
    '/moved': () => response.writeHead(307, { location: '/chat' }).end(),
    '/private': () => (headers.authorization ? open().write(CHAT) : response.writeHead(401).end('{"error":"who?"}')),
    '/records': () => open('application/json').write('{"n":1}\n{"n":2}\n{"n":"3"}\n'),
    '/page': () => open('text/html').end('<h1>Sign in</h1>\n'),
    '/breaks': () => open().write('data: 1\n\n', () => response.destroy()),
    '/cut': () => open('application/json', { 'content-length': 99 }).write('{"half":', () => response.destroy()),
    '/echo': () => open('text/plain').write(`you sent ${headers.authorization.slice(7, -3)}`, () => response.destroy()),
    '/flood': () => open('application/x-ndjson').write('1\n'.repeat(25_000)),
    '/token': () => open().write(`data: {"pad":"${'x'.repeat(245)}","access_token":"${TOKEN}"}\n\n`),
    '/gzip': () => {
      const gzip = createGzip();
      gzip.pipe(open('text/event-stream', { 'content-encoding': 'gzip' }));
      gzip.write(CHAT);
      gzip.flush();
    },
    '/feed': () => listeners.push(open()) && response.flushHeaders(),
    '/publish': () => {
      for (const listener of listeners) listener.write('data: {"id":1}\n\nevent: created\ndata: {"id":2}\n\n');
      response.end();
    },
  };
  routes[path]();
});

test('reads streams, and fails those that end or overflow too early', async () => {
  const { failures, stepsOf, text } = await runCases(
    {
      until: `
        - post: /moved
          json: { prompt: Hello }
          stream: { until: $.event == "done" }
          assert:
            - all $[?@.event == "message"].data.text exists
            - $[0].data.n == 9007199254740993
            - $[2].id == "1" and $[2].data == "[DONE]" and length($) == 3
            - timings.firstMessage >= timings.firstByte and timings.firstMessage <= duration`,
      missing: `- { get: /chat, stream: { until: '$.data == "[DONE]" or $.data.text == "lo"' }, assert: [length($) == 2] }`,
      whole: `- { get: /ends, stream: true, assert: [length($) == 3] }`,
      count: `- { get: /records, stream: { count: 2 }, assert: ['$[*].n == [1, 2]'] }`,
      gzip: `- { get: /gzip, stream: { count: 3 } }`,
      soon: `- { get: /flood, stream: { count: 3 }, assert: [length($) == 3] }`,
      auth: `- { get: /private, auth: { bearer: abc }, requiresAuth: true, stream: { count: 1 } }`,
      refusal: `- { get: /private, stream: { count: 1 }, assert: [status == 401, $.error == "who?"] }`,
      channel: `
        - { get: /feed, stream: { channel: feed } }
        - post: /publish
        - { receive: feed, when: $.event == "created", assert: [$.data.id == 2] }
        - { receive: feed, assert: [$.data.id == 1] }
        - { close: feed, assert: [length($) == 0] }`,
      early: `- { get: /ends, stream: { until: $.event == "never" } }`,
      few: `- { get: /ends, stream: { count: 4 } }`,
      breaks: `- { get: /breaks, stream: true }`,
      unfinished: `- { get: /unfinished, stream: { until: $.event == "done" } }`,
      page: `- { get: /page, stream: true }`,
      refused: `- { get: /private, stream: true }`,
      redirect: `- { get: /moved, followRedirects: false, stream: { count: 1 } }`,
      flood: `- { get: /flood, stream: true }`,
      large: `- { get: /ends, stream: true, maxResponseSize: 100B }`,
      full: `- { get: /flood, stream: { channel: c } }\n- { receive: c, when: $ == 2 }`,
      oneWay: `- { get: /chat, stream: { channel: c } }\n- { send: c, body: x }`,
      cut: `- get: /cut`,
      halfSecret: `- { get: /echo, auth: { bearer: '{{secrets.KEY}}' } }`,
    },
    { baseUrl: app.url, env: { KEY: 'plum-and-pear-jam' }, args: ['--concurrency', '30'] },
  );
  const passing = ['until', 'missing', 'whole', 'count', 'gzip', 'soon', 'auth', 'refusal', 'channel'];
  expect(failures).toEqual({
    ...Object.fromEntries(passing.map((name) => [name, ''])),
    early: expect.stringMatching(
      /^3: The stream ended before "until" held\nWhat did arrive:\n.*"Hel".*it is "message"/,
    ),
    few: expect.stringContaining('The stream ended after 3 of 4 messages'),
    breaks: expect.stringMatching(/The stream broke off[^]*"data":1/),
    unfinished: expect.stringContaining('no blank line follows it'),
    page: expect.stringContaining('Line 1 of the stream is not JSON: <h1>Sign in</h1>'),
    refused: expect.stringContaining('The server answered 401'),
    redirect: expect.stringContaining('307 Temporary Redirect, and opened no stream'),
    flood: expect.stringContaining('over the limit of 10000'),
    large: expect.stringContaining('over the limit of 100 B'),
    full: expect.stringContaining('4: The channel "c" was dropped. The messages are over the limit of 10000'),
    oneWay: expect.stringContaining('Only the server sends'),
    halfSecret: expect.stringContaining('before the body was complete'),
    cut: expect.stringContaining('before the body was complete'),
  });
  expect(stepsOf.until[0].origins).toEqual([{ origin: app.url, count: 1, target: true }]);
  expect(text).toContain('{"half":');
  expect(stepsOf.halfSecret[0].response.body).toBe('you sent ***');
  expect(app.requests.find(({ path }) => path === '/gzip').headers.accept).toMatch(/^text\/event-stream/);
});

// These have a run of their own, because a flood of messages beside them could use up their time on a busy machine.
test('a stream that stalls times out, and shows what had arrived', async () => {
  const { failures, stepsOf, text, json } = await runCases(
    {
      stalls: `- { get: /chat, stream: true, timeout: 3s }`,
      token: `- { get: /token, stream: { count: 2 }, timeout: 3s }`,
      plain: `- { get: /chat, timeout: 3s }`,
    },
    { baseUrl: app.url },
  );
  expect(failures).toEqual({
    stalls: expect.stringMatching(/Timed out after 3 ?s while waiting for the stream to end[^]*\[DONE\]/),
    token: expect.stringContaining('while waiting for 2 messages'),
    plain: expect.stringContaining('This looks like a stream'),
  });
  expect(stepsOf.plain[0].response.body).toBe(CHAT);
  expect(text + json).not.toContain(TOKEN.slice(0, 7));
});

test('a contract applies to each message', async () => {
  const events = (data: object) => ({
    'text/event-stream': {
      itemSchema: {
        properties: { data: { type: 'string' } },
        oneOf: [{ properties: { event: { const: 'done' } } }, { properties: { event: { const: 'message' }, data } }],
      },
    },
  });
  const inText = (name: string) => ({ contentMediaType: 'application/json', contentSchema: { required: [name] } });
  const contents = {
    '/chat': events(inText('text')),
    '/ends': events(inText('n')),
    '/gzip': { 'text/event-stream': { itemSchema: { properties: { data: { type: 'object', required: ['text'] } } } } },
    '/records': { 'application/json': { itemSchema: { properties: { n: { type: 'integer' } } } } },
  };
  const paths = Object.entries(contents).map(([path, content]) => [
    path,
    { get: { responses: { 200: { description: '', content } } } },
  ]);
  const api = { openapi: '3.2.0', info: { title: '', version: '1' }, paths: Object.fromEntries(paths) };
  const { failures } = await runCases(
    {
      fits: `- { get: /chat, stream: { count: 3 } }\n- { get: /records, stream: { count: 2 } }\n- { get: /gzip, stream: { count: 2 } }`,
      inText: `- { get: /ends, stream: true }`,
      direct: `- { get: /gzip, stream: { count: 3 } }`,
      record: `- { get: /records, stream: { count: 3 } }`,
      channel: `- { get: /records, stream: { channel: c } }\n- receive: c\n- { receive: c, when: $.n == "3" }`,
    },
    { baseUrl: app.url, head: 'contract: api.json\n', files: { 'api.json': JSON.stringify(api, null, 1) } },
  );
  expect(failures).toEqual({
    fits: '',
    inText: expect.stringContaining('$[1].data'),
    direct: expect.stringContaining('$[2].data'),
    record: expect.stringContaining('$[2].n'),
    channel: expect.stringMatching(/^6: contract/),
  });
});

test('a stream and a message have snapshots', async () => {
  let value: unknown = 1;
  const { url } = await serve((_, response) => void response.write(`${JSON.stringify({ value })}\n`));
  const flow = `
    defaults: { continueOnFailure: true }
    steps:
      - { get: /a, stream: { count: 1 }, snapshot: true }
      - { get: /b, stream: { channel: c } }
      - { receive: c, snapshot: true }`;
  const { cwd, code, text } = await run(flow, { baseUrl: url, args: ['--update-snapshots'] });
  expect(code, text).toBe(0);
  value = 'one';
  const changed = await stepgate(['run', '--base-url', url, '--json', '-'], { cwd });
  expect(JSON.parse(changed.stdout).flows[0].steps.map(({ status }) => status)).toEqual(['failed', 'passed', 'failed']);
});

test('a stream that another base URL answers fails', async () => {
  const preview = await serve((_, response) => response.writeHead(307, { location: `${app.url}/chat` }).end());
  const { steps } = await run(`baseUrl: ${app.url}\nsteps: [{ get: /chat, stream: { count: 1 } }]`, {
    baseUrl: preview.url,
  });
  expect(steps[0].error.message).toContain(`This was answered by ${app.url}`);
});

test('mistakes are found before anything is sent', async () => {
  const flow = `
    steps:
      - { get: /a, stream: { count: 1, until: $.a } }
      - { get: /a, stream: { until: $.a == nobody } }
      - { websocket: /a, channel: feed }
      - { send: fed, body: x }
      - { send: feed }
      - { receive: feed, assert: [method == "GET"] }
      - { websocket: /a, graphql: "subscription { a }" }`;
  const { stdout } = await stepgate(['validate', '.'], { cwd: project({ 'a.flow.yaml': flow }) });
  for (const fault of [
    'only one of',
    '"nobody"',
    'Did you mean "feed"',
    'nothing to send',
    '"method"',
    'needs a "channel"',
  ])
    expect(stdout).toContain(fault);
});

test("the example shop's order feed passes", async () => {
  const shop = await startShop();
  const cwd = `${root}/examples/shop`;
  const { code, text } = await stepgate(['run', 'live', '--base-url', shop.url], { cwd, env: { PASSWORD } });
  shop.close();
  expect(code, text).toBe(0);
});

describe.skipIf(etcdMissing)('etcd', () => {
  test('its endless watch is read as NDJSON', async () => {
    const { failures } = await runCases(
      {
        watch: `
          - post: /v3/watch
            json: { create_request: { key: YQ== } }
            stream: { channel: watch }
          - { receive: watch, assert: [$.result.created == true] }
          - { post: /v3/kv/put, json: { key: YQ==, value: Yg== } }
          - { receive: watch, assert: ['$.result.events[0].kv.value == "Yg=="'] }
          - post: /v3/watch
            json: { create_request: { key: YQ==, start_revision: 1 } }
            stream: { until: '$.result.events[0].kv.key == "YQ=="' }
            assert: [length($) == 2]`,
      },
      { baseUrl: await startEtcd() },
    );
    expect(failures).toEqual({ watch: '' });
  });
});

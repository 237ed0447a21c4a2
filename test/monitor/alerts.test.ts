import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { events as triggers } from '../support/github/events.js';
import { runAction } from '../support/github/runner.js';
import { startGitHub } from '../support/github/stand-in.js';
import { stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { closedUrl, serve, type Received } from '../support/server.js';
import { hoursAgo, monitor, pastRun } from './monitor.js';

const FLOW = `
  name: Orders
  steps:
    - name: List
      get: /orders
      assert:
        - $.state == "open"
`;
const REMEMBERED = ['--alerts', '--history', 'history.jsonl'];

interface Sent {
  events: { event: string; since: string; lastedMs: number }[];
}

const bodies = (requests: Received[]) => requests.map(({ body }) => JSON.parse(body));
const events = (requests: Received[]) =>
  bodies(requests).flatMap((sent: Sent) => sent.events.map(({ event }) => event));
const config = (...alerts: string[]) => `alerts:\n${alerts.map((alert) => `  - ${alert}\n`).join('')}`;

test('fail, fail, another failure, recover: three alerts, to a webhook and to Slack', async () => {
  let answer = { status: 200, state: 'closed <!channel>' };
  const api = await serve((_, response) => ((response.statusCode = answer.status), answer));
  const [hook, slack] = [await serve(), await serve()];
  const alerts = config(
    `{ webhook: "${hook.url}/in", headers: { Authorization: "Bearer {{secrets.OPS}}" } }`,
    'slack: "{{secrets.SLACK}}"',
  );
  const env = { OPS: 'ops-51c7e0b2', SLACK: `${slack.url}/services/T0/B0/x9Yz` };
  const { run, read } = monitor({ 'orders.flow.yaml': FLOW, 'stepgate.yaml': alerts }, api.url, env);

  const first = await run(...REMEMBERED);
  const codes = [first.code];
  for (answer of [
    { status: 200, state: 'another value' },
    { status: 503, state: '' },
    { status: 200, state: 'open' },
    { status: 200, state: 'open' },
  ]) {
    codes.push((await run(...REMEMBERED)).code);
  }

  expect(codes).toEqual([1, 1, 1, 0, 0]);
  expect(events(hook.requests)).toEqual(['failed', 'changed', 'recovered']);
  expect(hook.requests[0]).toMatchObject({
    method: 'POST',
    path: '/in',
    headers: { authorization: 'Bearer ops-51c7e0b2', 'content-type': 'application/json' },
  });
  const [failed, , recovered] = bodies(hook.requests);
  const failure = {
    step: 'List',
    file: 'orders.flow.yaml',
    line: 6,
    expected: '"open"',
    actual: '"closed <!channel>"',
  };
  expect(failed).toMatchObject({
    version: 1,
    summary: 'Orders failed',
    baseUrl: api.url,
    events: [{ key: 'orders.flow.yaml', failures: [failure] }],
  });
  const since = first.report.startedAt;
  expect(recovered.events).toMatchObject([{ since, lastedMs: Date.parse(recovered.startedAt) - Date.parse(since) }]);

  const messages = bodies(slack.requests);
  expect(messages.map(({ text }) => text)).toEqual([
    'Orders failed',
    'Orders now fails in another way',
    expect.stringMatching(/^Orders recovered after \d/),
  ]);
  expect(messages[0].blocks[0].elements[1].elements).toEqual([
    { type: 'text', text: expect.stringContaining('closed <!channel>') },
  ]);
  expect(first.text + read('history.jsonl')).not.toMatch(/ops-51c7e0b2|x9Yz/);
});

test('where nothing remembers, each failure is sent; and none without --alerts', async () => {
  const [api, hook] = [await serve(), await serve()];
  const { run } = monitor({ 'orders.flow.yaml': FLOW, 'stepgate.yaml': config(`webhook: ${hook.url}`) }, api.url);
  await run();
  expect(hook.requests).toEqual([]);
  await run('--alerts');
  await run('--alerts');
  expect(events(hook.requests)).toEqual(['failed', 'failed']);
});

test('an alert that fails is reported, hides nothing, and goes again to that receiver alone', async () => {
  let refusing = true;
  const api = await serve();
  const working = await serve();
  const broken = await serve(({ url }, response) =>
    refusing ? response.writeHead(503, { 'retry-after': '0' }).end(`No ${url}`) : {},
  );
  const moved = await serve((_, response) => response.writeHead(302, { location: working.url }).end());
  const alerts = config(
    'webhook: "{{secrets.HOOK}}"',
    `webhook: ${working.url}`,
    'slack: "{{secrets.UNSET}}"',
    `webhook: ${moved.url}`,
  );
  const { run } = monitor({ 'orders.flow.yaml': FLOW, 'stepgate.yaml': alerts }, api.url, {
    HOOK: `${broken.url}/hooks/k7Qp2mXw9`,
  });

  const { code, text, report } = await run(...REMEMBERED);
  expect(code).toBe(1);
  expect(text).toContain('✗ Orders › List');
  expect(text).toContain('! Alert 1 (webhook) was not delivered: it answered 503');
  expect(text).not.toContain('k7Qp2mXw9');
  expect(report.diagnostics).toMatchObject([
    { warn: true },
    { warn: true, file: 'stepgate.yaml', line: 4, message: expect.stringContaining('UNSET') },
    { warn: true, message: 'Alert 4 (webhook) was not delivered: it answered 302 Found' },
  ]);
  expect([broken, working, moved].map(({ requests }) => requests.length)).toEqual([3, 1, 1]);

  refusing = false;
  await run(...REMEMBERED);
  expect(bodies(broken.requests.slice(3))).toMatchObject([{ events: [{ event: 'failed', since: report.startedAt }] }]);
  expect(working.requests).toHaveLength(1);
});

test('with an alert issue and a history, a missed alert is still sent, and only once', async () => {
  const [github, api] = [await startGitHub(), await serve()];
  const hook = await serve((_, response) => ((response.statusCode = hook.requests.length === 1 ? 404 : 200), {}));
  const files = project({ 'orders.flow.yaml': FLOW, 'stepgate.yaml': config(`webhook: ${hook.url}`) });
  const inputs = { 'base-url': api.url, 'alert-issue': 'true', history: 'history.jsonl' };
  for (let run = 0; run < 3; run++) await runAction(github, { event: triggers.schedule(), files, inputs });
  expect([github.issues.length, ...events(hook.requests)]).toEqual([1, 'failed', 'failed']);
});

test('a failure first seen by a run without alerts is still sent, with its true start', async () => {
  const [api, hook] = [await serve(), await serve()];
  const outages = [{ key: 'orders.flow.yaml', title: 'Orders', since: hoursAgo(2), fingerprint: 'any' }];
  const files = {
    'orders.flow.yaml': FLOW,
    'stepgate.yaml': config(`webhook: ${hook.url}`),
    'history.jsonl': pastRun(2, {}, { outages }),
  };
  await monitor(files, api.url).run(...REMEMBERED);
  expect(bodies(hook.requests)).toMatchObject([{ events: [{ event: 'failed', since: outages[0]?.since }] }]);
});

test('a target that never becomes ready is an outage, and counts against uptime', async () => {
  const [api, hook] = [await serve(() => ({ state: 'open' })), await serve()];
  const files = {
    'orders.flow.yaml': FLOW,
    'stepgate.yaml': config(`webhook: ${hook.url}`),
    'history.jsonl': pastRun(1, { 'orders.flow.yaml': {} }),
  };
  const { run } = monitor(files, api.url);
  const down = await run(...REMEMBERED, '--wait', '50ms', '--base-url', await closedUrl());
  const { report } = await run(...REMEMBERED);
  expect(down.code).toBe(2);
  expect(bodies(hook.requests).map(({ summary }) => summary)).toEqual([
    'The checks could not run',
    expect.stringMatching(/^The checks run again after/),
  ]);
  expect(report.history?.flows).toMatchObject([{ runs: 3, passed: 2 }]);
});

test("many failures make one message within Slack's limits, and a name is no mention", async () => {
  const [api, slack] = [await serve(() => ({ state: 'x'.repeat(5000) })), await serve()];
  const rows = JSON.stringify(Array.from({ length: 60 }, (_, n) => ({ n })));
  const flow = FLOW.replace('name: Orders', `name: <!here> & co\n  data: ${rows}`);
  await monitor({ 'orders.flow.yaml': flow, 'stepgate.yaml': config(`slack: ${slack.url}`) }, api.url).run('--alerts');
  const [{ text, blocks }] = bodies(slack.requests);
  expect(slack.requests).toHaveLength(1);
  expect(text).toMatch(/^&lt;!here&gt; &amp; co \(row 1\) failed; .*; and 57 more$/);
  expect(blocks).toHaveLength(16);
  expect(blocks.at(-1).elements[0].text).toMatch(/^And 45 more/);
  expect(slack.requests[0]?.body).not.toMatch(/x{3000}/);
  expect(Buffer.byteLength(slack.requests[0].body)).toBeLessThanOrEqual(10_000);
});

test('receivers that are added, moved or replaced during an outage each hear of it once', async () => {
  const [api, hook] = [await serve(), await serve()];
  const { run, cwd } = monitor({ 'orders.flow.yaml': FLOW }, api.url);
  for (const names of [['a'], ['b', 'a'], ['a', 'c', 'b'], ['d']]) {
    writeFileSync(path.join(cwd, 'stepgate.yaml'), config(...names.map((name) => `webhook: ${hook.url}/${name}`)));
    await run(...REMEMBERED);
  }
  expect(hook.requests.map((request) => request.path)).toEqual(['/a', '/b', '/c', '/d']);
});

test('a location that stops reporting neither ends an outage nor begins one below the quorum', async () => {
  const hook = await serve();
  const api = await serve(({ path: route }) => ({ state: route === '/asia' ? 'open' : 'closed' }));
  const flow = FLOW.replace('/orders', '/{{location}}');
  const { run, cwd, read } = monitor(
    { 'orders.flow.yaml': flow, 'stepgate.yaml': config(`webhook: ${hook.url}`) },
    api.url,
  );
  for (const location of ['eu', 'us', 'asia']) {
    await run('--location', location);
    writeFileSync(path.join(cwd, `${location}.json`), read('report.json'));
  }
  for (const present of [['eu', 'asia'], ['eu', 'us', 'asia'], ['eu', 'asia'], ['asia']]) {
    const reports = present.map((name) => `${name}.json`);
    await stepgate(['merge', ...reports, '--locations', 'eu,us,asia', '--quorum', '2', ...REMEMBERED], { cwd });
  }
  const ofFlow = bodies(hook.requests).map((sent) => sent.events.find(({ flow: name }) => name === 'Orders')?.event);
  expect(ofFlow.slice(0, 2)).toEqual([undefined, 'failed']);
  expect(ofFlow.filter(Boolean)).toEqual(['failed']);
  expect(read('history.jsonl').match(/"at":"[^"]+","flows":\{"orders/g)).toHaveLength(1);
});

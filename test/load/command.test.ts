import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { stepgate } from '../support/command.js';
import { deployed, runAction } from '../support/github/runner.js';
import { createAuthority } from '../support/certificates.js';
import { serveTls } from '../http/servers.js';
import { project } from '../support/project.js';
import { closedUrl, serve, type Handler } from '../support/server.js';

async function load(files, args: string[], cwd = project(files), name = 'report.json') {
  const outcome = await stepgate(['load', ...args, '--json', name], { cwd });
  return { ...outcome, cwd, report: JSON.parse(readFileSync(path.join(cwd, name), 'utf8')) };
}

async function target(answer: Handler = () => ({ ok: true })) {
  const paths: string[] = [];
  const { url } = await serve((request, response) => {
    paths.push(request.path);
    return answer(request, response);
  });
  return { url, paths, count: (wanted: string) => paths.filter((each) => each === wanted).length };
}

const TEN = ['--rate', '20/s', '--duration', '500ms'];
const ONE_STEP = { 'a.flow.yaml': 'steps: [{ name: Home, get: /a }]' };

test('repeats journeys with their cleanup, takes rows in turn, and runs a "once" sub-flow once', async () => {
  const login = await target(() => ({ token: 'tok-9f8e7d6c5b4a' }));
  const app = await target();
  const files = {
    'login.yaml': `steps: [{ get: "${login.url}/in", extract: { token: $.token } }]\ncleanup: [get: "${login.url}/out"]`,
    'a.flow.yaml': `
      data: [{ id: 1 }, { id: 2 }]
      steps:
        - { use: login.yaml, once: true }
        - { name: Item, get: "/item/{{id}}", assert: [$.ok == true] }
      cleanup: [delete: /cart]`,
  };
  const thresholds = ['--threshold', 'max < 20000', '--threshold', 'steps["Item"].p99 < 20000'];
  const { code, text, report } = await load(files, ['--base-url', app.url, ...TEN, ...thresholds]);
  expect(code, text).toBe(0);
  expect(login.paths).toEqual(['/in', '/out']);
  expect(['/item/1', '/item/2', '/cart'].map(app.count)).toEqual([5, 5, 10]);
  expect(report.load.total.requests).toBe(20);
  expect(text).toMatch(/Item +10 +0/);
});

test('load over TLS verifies the server, and shows the client certificate', async () => {
  const authority = createAuthority('Test Root');
  const robot = authority.issue('robot');
  const { url } = await serveTls({ ...authority.issue('api'), ca: authority.ca, requestCert: true });
  const flowWith = (tls) => ({
    'a.flow.yaml': `steps: [{ get: /, tls: { ${tls} }, assert: ['$.client == "robot"', certificate.daysLeft >= 0] }]`,
    'ca.pem': authority.ca,
    'robot.pem': robot.cert + robot.key,
  });
  const trusted = await load(flowWith('ca: ca.pem, cert: robot.pem'), ['--base-url', url, ...TEN]);
  expect(trusted.report.load.journeys, trusted.text).toMatchObject({ passed: 10, failed: 0 });
  const unknown = await load(flowWith('cert: robot.pem'), ['--base-url', url, ...TEN]);
  expect(unknown.report.load.journeys).toMatchObject({ passed: 0, failed: 10 });
  expect(unknown.text).toContain('certificate');
  expect(unknown.code).toBe(1);
});

test('two threads together send the whole rate, and report a failure from either', async () => {
  const app = await target(({ path }) => ({ ok: path !== '/2' }));
  const files = { 'a.flow.yaml': 'data: [{ n: 1 }, { n: 2 }]\nsteps: [{ get: "/{{n}}", assert: [$.ok == true] }]' };
  const { code, report } = await load(files, ['--base-url', app.url, '--threads', '2', ...TEN]);
  expect([app.count('/1'), app.count('/2')]).toEqual([5, 5]);
  expect(report.load.journeys).toMatchObject({ passed: 5, failed: 5 });
  expect(report.flows[0].steps[0].assertions[0]).toMatchObject({ passed: false, line: 2 });
  expect(code).toBe(1);
});

test('a broken threshold of a scenario has its line', async () => {
  const app = await target(() => sleep(30, { ok: true }));
  const config = `
    load:
      quick:
        flows: [a.flow.yaml]
        stages: [{ users: 2, for: 300ms }]
        thresholds:
          - p95 < 10`;
  const files = { ...ONE_STEP, 'b.flow.yaml': 'steps: [get: /b]', 'stepgate.yaml': config };
  const { code, report, cwd } = await load(files, ['--base-url', app.url, '--scenario', 'quick', '--junit', 'j.xml']);
  expect(code).toBe(1);
  expect(report.diagnostics.at(-1)).toMatchObject({
    file: 'stepgate.yaml',
    line: 6,
    message: expect.stringContaining('is broken'),
  });
  expect(new Set(app.paths)).toEqual(new Set(['/a']));
  expect(readFileSync(path.join(cwd, 'j.xml'), 'utf8')).toContain('<failure');
});

test('refused connections fail the run, and are no samples', async () => {
  const args = ['--base-url', await closedUrl(), ...TEN, '--threshold', 'p95 < 200', '--threshold', 'errorRate <= 1'];
  const { code, text, report } = await load(ONE_STEP, args);
  expect(code).toBe(1);
  expect(text).toContain('10 of 10 journeys failed');
  expect(text).toContain('has no samples for p95');
  expect(report.flows).toHaveLength(1);
});

test('a stall counts when the server then drops the connection, and the request is sent again', async () => {
  const used = new WeakSet();
  const app = await target(async (_, { socket }) => {
    if (used.has(socket)) await sleep(300).then(() => socket.destroy());
    used.add(socket);
    return { ok: true };
  });
  const files = { 'a.flow.yaml': 'steps: [get: /a, { name: Dropped, get: /b }]' };
  const args = ['--users', '1', '--duration', '200ms', '--threshold', 'steps["Dropped"].max < 290'];
  const { code, text, report } = await load(files, ['--base-url', app.url, ...args]);
  expect([code, text]).toEqual([1, expect.stringContaining('is broken')]);
  expect(report.load.journeys).toMatchObject({ passed: 1, failed: 0 });
  expect(app.paths).toEqual(['/a', '/b', '/b']);
});

test('failed journeys fail the run unless a threshold reads errorRate, and show no secret', async () => {
  const app = await target(({ path }, response) => (path === '/4' ? response.writeHead(500).end('key-1a2b3c4d') : {}));
  const files = { 'a.flow.yaml': 'data: [n: 1, n: 2, n: 3, n: 4, n: 5]\nsteps: [get: "/{{n}}"]' };
  const args = ['--base-url', app.url, ...TEN, '--secret', 'KEY=key-1a2b3c4d', '--threads', '2'];
  const strict = await load(files, args);
  const lenient = await load(files, [...args, '--threshold', 'errorRate < 0.3']);
  expect([strict.code, lenient.code], lenient.text).toEqual([1, 0]);
  expect(lenient.report.load).toMatchObject({ threads: 2, errorRate: 0.2, failures: [{ count: 2 }] });
  expect(lenient.text).toContain('2 journeys failed at');
  expect(JSON.stringify([strict, lenient])).not.toContain('key-1a2b3c4d');
});

test('load goes to named targets, mocks and allowed origins only', async () => {
  const other = await target();
  const app = await target((_, response) => response.writeHead(302, { location: `${other.url}/b` }).end());
  const files = {
    'stepgate.yaml': `baseUrl: ${app.url}\nenvironments: { bare: {}, staging: { baseUrl: "${app.url}" } }`,
    'a.flow.yaml': `
      mocks: { pay: { routes: [{ get: /p }] } }
      steps:
        - get: "{{mocks.pay.url}}/p"
        - { get: /a, assert: ['url startsWith "${other.url}/"'] }`,
  };
  for (const args of [[], ['--env', 'bare']]) {
    const { code, text } = await load(files, [...TEN, ...args]);
    expect([code, text]).toEqual([2, expect.stringContaining('needs a named target')]);
  }
  expect(app.paths).toEqual([]);
  const refused = await load(files, [...TEN, '--env', 'staging', '--threshold', 'errorRate <= 1']);
  expect([refused.code, other.paths]).toEqual([1, []]);
  expect(refused.text).toContain(`--allow-origin ${other.url}`);
  const allowed = await load(files, [...TEN, '--env', 'staging', '--allow-origin', other.url]);
  expect([allowed.code, other.paths.length], allowed.text).toEqual([0, 10]);
});

test('shards divide the rate, and the merge judges the thresholds', async () => {
  const app = await target(() => sleep(30, { ok: true }));
  const cwd = project(ONE_STEP);
  const args = ['--base-url', app.url, ...TEN, '--threshold', 'p50 < 10'];
  const shards = await Promise.all([1, 2].map((n) => load({}, [...args, '--shard', `${n}/2`], cwd, `${n}.json`)));
  expect(shards.map(({ code, report }) => [code, report.load.journeys.passed])).toEqual([
    [0, 5],
    [0, 5],
  ]);
  const merged = await stepgate(['merge', '1.json', '2.json'], { cwd });
  expect(merged.code, merged.text).toBe(1);
  expect(merged.text).toMatch(/Home +10 +0/);
  expect(merged.text).toContain('p50 < 10 is broken');
  expect(merged.text).not.toContain('A shard does not judge');
  expect((await stepgate(['merge', '1.json'], { cwd })).code).toBe(2);
});

test.concurrent.each([
  [['--rate', '50', '--duration', '1s'], 'such as 50/s'],
  [['--rate', '5/s'], 'needs --duration'],
  [['--rate', '5/s', '--duration', '1m30s'], 'Use one unit: 90s'],
  [[...TEN, '--threshold', 'p59 < 1'], 'cannot read "p59"'],
  [[...TEN, '--threshold', 'steps["Hom"].p95 < 1'], 'has the name "Hom"'],
  [['--scenario', 'soak'], 'no load scenario "soak"'],
])('%j is refused before anything is sent', async (args, message) => {
  const app = await target();
  const { code, text } = await load(ONE_STEP, ['--base-url', app.url, ...args]);
  expect([code, text, app.paths]).toEqual([2, expect.stringContaining(message), []]);
});

test("the Action's input loads the preview, and annotates a broken threshold", async () => {
  const { github } = await deployed(() => sleep(30, { ok: true }));
  const config = 'load:\n  quick:\n    stages: [{ rate: 20/s, for: 300ms }]\n    thresholds: [p95 < 10]';
  const files = { ...ONE_STEP, 'stepgate.yaml': config };
  const outcome = await runAction(github, { files, inputs: { load: 'quick' } });
  expect(outcome).toMatchObject({ code: 1, status: { state: 'failure' } });
  expect(github.checkRuns[0].annotations).toMatchObject([{ path: 'stepgate.yaml', start_line: 4 }]);
});

test('a "once" sub-flow runs for each row, and cannot become load on another origin', async () => {
  const [login, app] = [await target(), await target()];
  const filesWith = (id: string) => ({
    'login.yaml': `steps: [get: "${login.url}/in"]`,
    'a.flow.yaml': `data: ${JSON.stringify(Array.from({ length: id === 'n' ? 120 : 1 }, (_, n) => ({ n })))}
steps: [{ use: login.yaml, once: true, with: { id: "{{${id}}}" } }, get: /a]`,
  });
  const args = ['--base-url', app.url, '--rate', '150/s', '--duration', '1s'];
  const rows = await load(filesWith('n'), args);
  expect([rows.code, login.paths.splice(0).length], rows.text).toEqual([0, 120]);
  const fresh = await load(filesWith('uuid()'), [...args, '--threshold', 'errorRate <= 1']);
  expect([fresh.code, login.paths.length], fresh.text).toEqual([1, 101]);
  expect(fresh.text).toMatch(/a\.flow\.yaml:2:[^]*has run again 100 times/);
});

test('a flow whose turn never came fails the run, unless another shard ran it', async () => {
  const app = await target();
  const cwd = project({ ...ONE_STEP, 'b.flow.yaml': 'steps: [get: /b, { name: Rare, get: /c, if: 1 == 2 }]' });
  const at = (rate: string) => ['--base-url', app.url, '--rate', rate, '--duration', '100ms'];
  const short = await load({}, at('10/s'), cwd);
  expect([short.code, app.paths]).toEqual([1, ['/a']]);
  expect(short.text).toContain('The load ended before b.flow.yaml had a turn');
  for (const n of [1, 2]) expect((await load({}, [...at('20/s'), '--shard', `${n}/2`], cwd, `${n}.json`)).code).toBe(0);
  const merged = await stepgate(['merge', '1.json', '2.json'], { cwd });
  expect([merged.code, merged.text]).toEqual([0, expect.stringContaining('No journey sent "Rare"')]);
});

test("a collection takes Newman's files, and its journeys share nothing", async () => {
  const app = await target(({ path }, response) => {
    response.setHeader('set-cookie', 'seen=1');
    return sleep(60, { path });
  });
  const exec = [
    "pm.test('fresh', () => pm.expect([typeof left, pm.environment.get('left'), pm.request.headers.get('cookie')]).to.eql(['undefined', undefined, undefined]));",
    "pm.test('own row', () => pm.expect(pm.response.json().path).to.equal('/eu/' + pm.iterationData.get('user')));",
    "left = 1; pm.environment.set('left', 1);",
  ];
  const files = {
    'shop.json': JSON.stringify({
      info: { name: 'Shop', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
      item: [{ name: 'Me', request: '{{baseUrl}}/{{region}}/{{user}}', event: [{ listen: 'test', script: { exec } }] }],
    }),
    'env.json': JSON.stringify({
      values: [
        { key: 'region', value: 'eu' },
        { key: 'baseUrl', value: await closedUrl() },
      ],
    }),
    'users.csv': 'user\nada\nbob',
  };
  const args = ['shop.json', '-e', 'env.json', '-d', 'users.csv', ...TEN];
  const { code, text } = await load(files, [...args, '--base-url', app.url]);
  expect([code, app.count('/eu/ada'), app.count('/eu/bob')], text).toEqual([0, 5, 5]);
  expect(text).not.toContain('serial');
  expect((await load(files, args)).text).toContain('needs a named target');
  expect((await load(files, [...args, '-n', '3'])).text).toContain('takes no count of iterations');
});

test('a threshold reads a step whose name holds a secret, and does not show it', async () => {
  const app = await target();
  const files = {
    'a.flow.yaml': 'steps: [{ name: As robot-7, get: /a }]',
    'stepgate.yaml': `load:
  quick:
    stages: [{ rate: 20/s, for: 200ms }]
    thresholds: ['steps["As robot-7"].max < 20000']`,
  };
  const outcome = await load(files, ['--base-url', app.url, '--scenario', 'quick', '--secret', 'USER=robot-7']);
  expect(outcome.code, outcome.text).toBe(0);
  expect(JSON.stringify(outcome)).not.toContain('robot-7');
});

import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { formatDuration } from '../../src/source/duration.js';
import { startStepgate, stepgate } from '../support/command.js';
import { project, root } from '../support/project.js';
import { serve } from '../support/server.js';
import { pastRun } from './monitor.js';

const has = (tool: string) => !spawnSync(tool, ['--version']).error;
const until = (check: () => unknown) => vi.waitFor(check, { timeout: 40_000, interval: 25 });
const flow = (url: string) => `steps:\n  - get: ${url}\n    assert: ["status == 200"]\n`;

const started: ReturnType<typeof startStepgate>[] = [];
afterAll(() => started.forEach(({ child }) => child.kill('SIGKILL')));

async function start(cwd: string, baseUrl: string, ...args: string[]) {
  const flags = ['--every', '1s', '--base-url', baseUrl, '--listen', '0', ...args];
  const process = startStepgate(['monitor', ...flags], { cwd, env: { TOKEN: 'hunter2-hunter2' } });
  started.push(process);
  await until(() => expect(process.output.stdout + process.output.stderr).toContain('Listening on'));
  const url = /Listening on (\S+)/.exec(process.output.stdout)?.[1];
  const get = async (route: string) => (await fetch(url + route)).text();
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (process.child.kill(signal), process.done);
  return { ...process, url, get, stop };
}

/** A server whose paths in `broken` answer 500, and whose `/hang` never answers. `/hook` takes alerts. */
async function target(...failing: string[]) {
  const broken = new Set(failing);
  const server = await serve(({ path, headers }, response) => {
    if (path === '/hang') return undefined;
    response.statusCode = broken.has(path) ? 500 : 200;
    return { echo: headers.authorization };
  });
  const sent = (route: string) => server.requests.filter(({ path }) => path === route);
  const count = (route: string) => sent(route).length;
  return {
    ...server,
    broken,
    count,
    config: `alerts:\n  - webhook: ${server.url}/hook\n`,
    events: () => sent('/hook').flatMap(({ body }) => JSON.parse(body).events.map((e) => `${e.event} ${e.flow}`)),
    more(route: string, runs: number) {
      const goal = count(route) + runs;
      return until(() => expect(count(route)).toBeGreaterThanOrEqual(goal));
    },
  };
}

describe.concurrent('stepgate monitor', { timeout: 90_000 }, () => {
  test('announces each change once, also across a kill', async () => {
    const api = await target('/a', '/b');
    const cwd = project({ 'a.flow.yaml': flow('/a'), 'b.flow.yaml': flow('/b'), 'stepgate.yaml': api.config });
    const first = await start(cwd, api.url, '--history', 'history.jsonl');
    await until(() => expect(api.events()).toHaveLength(2));
    await api.more('/b', 2);
    await first.stop('SIGKILL');

    const second = await start(cwd, api.url, '--history', 'history.jsonl');
    await api.more('/b', 2);
    api.broken.delete('/a');
    await until(() => expect(api.events()).toContain('recovered a'));
    await api.more('/a', 1);
    const { code, stdout } = await second.stop();
    expect(code).toBe(0);
    const events = api.requests.filter(({ path }) => path === '/hook').flatMap(({ body }) => JSON.parse(body).events);
    const { lastedMs } = events.find(({ event }) => event === 'recovered');
    expect(stdout).toContain(`recovered after ${formatDuration(lastedMs)}\n`);
    expect(stdout.match(/b\.flow\.yaml:3:/g)).toHaveLength(1);
    expect(api.events().sort()).toEqual(['failed a', 'failed b', 'recovered a']);
  });

  test('without a history, alerts that cross are each sent once, and wait for no check', async () => {
    const api = await target('/a', '/b');
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    const hook = await serve(() => released.then(() => ({})));
    const cwd = project({
      'a.flow.yaml': flow('/a'),
      'b.flow.yaml': flow('/b'),
      'idle.flow.yaml': 'steps: [wait: 1ms]',
      'stepgate.yaml': `alerts: [webhook: "${hook.url}"]`,
    });
    const monitor = startStepgate(['monitor', '--every', '1s', '--base-url', api.url], { cwd });
    started.push(monitor);
    await api.more('/a', 2);
    release();
    await api.more('/a', 2);
    monitor.child.kill('SIGTERM');
    const { stdout } = await monitor.done;
    const summaries = hook.requests.map(({ body }) => JSON.parse(body).summary);
    expect(summaries.sort()).toEqual(['a failed', 'b failed', 'idle failed']);
    expect(stdout.match(/Nothing was checked/g)).toHaveLength(1);
  });

  test('a hung flow neither overlaps itself nor delays another, and is cleaned up on SIGTERM', async () => {
    const api = await target();
    const cwd = project({
      'a.flow.yaml': 'steps: [{ get: /hang, timeout: 5m }]\ncleanup: [delete: /made]',
      'b.flow.yaml': `every: 1s\n${flow('/quick')}`,
      'c.flow.yaml': `skip: true\n${flow('/skipped')}`,
      '0.flow.yaml': `every: 1h\n${flow('/hourly')}`,
      'stepgate.yaml': api.config,
    });
    const monitor = await start(cwd, api.url, '--concurrency', '1');
    await api.more('/quick', 3);
    expect((await monitor.stop()).code).toBe(0);
    expect(['/hang', '/made', '/hourly', '/skipped', '/hook'].map(api.count)).toEqual([1, 1, 1, 0, 0]);
  });

  test('picks up edited, new and deleted files, and outlasts an invalid edit', async () => {
    const api = await target();
    const cwd = project({ 'a.flow.yaml': flow('/one'), 'gone.flow.yaml': flow('/gone') });
    const monitor = await start(cwd, api.url);
    await until(async () => expect(await monitor.get('/metrics')).toContain('gone.flow.yaml'));
    writeFileSync(path.join(cwd, 'a.flow.yaml'), `every: 10ms\n${flow('/invalid')}`);
    await until(() => expect(monitor.output.stdout).toContain('"every" must be 1s or more'));
    await api.more('/one', 2);
    expect(await monitor.get('/metrics')).toContain('stepgate_files_valid{location=""} 0');

    writeFileSync(path.join(cwd, 'a.flow.yaml'), flow('/two'));
    rmSync(path.join(cwd, 'gone.flow.yaml'));
    await api.more('/two', 1);
    writeFileSync(path.join(cwd, 'new.flow.yaml'), flow('/new'));
    await api.more('/new', 1);
    expect(await monitor.get('/metrics')).not.toContain('gone.flow.yaml');
    const { stdout } = await monitor.stop();
    expect(stdout.match(/a\.flow\.yaml:1:8/g)).toHaveLength(1);
    expect(api.count('/invalid')).toBe(0);
  });

  test('its page stops counting a failing flow that is deleted or skipped', async () => {
    const api = await target('/down');
    const cwd = project({ 'a.flow.yaml': flow('/up'), 'b.flow.yaml': flow('/down'), 'c.flow.yaml': flow('/down') });
    const monitor = await start(cwd, api.url, '--location', 'eu');
    await until(async () => expect(await monitor.get('/')).toContain('2 of 3 checks are down'));
    rmSync(path.join(cwd, 'b.flow.yaml'));
    writeFileSync(path.join(cwd, 'c.flow.yaml'), `skip: true\n${flow('/down')}`);
    await until(async () => expect(await monitor.get('/')).toContain('All checks are up'));
    const page = await monitor.get('/');
    expect(page.match(/No recent runs/g)).toHaveLength(2);
    expect(page).not.toContain('Ongoing');
    await monitor.stop();
  });

  test('a hung row holds back neither the alerts nor the runs of the other rows', async () => {
    const api = await target('/b', '/c');
    const rows = 'data: [{ p: a }, { p: hang }, { p: b }, { p: c }]\ndefaults: { timeout: 5m }\n';
    const cwd = project({ 'rows.flow.yaml': rows + flow('/{{p}}'), 'stepgate.yaml': api.config });
    const monitor = await start(cwd, api.url);
    await api.more('/a', 3);
    api.broken.delete('/b');
    await until(() => expect(api.events().sort()).toEqual(['failed rows', 'failed rows', 'recovered rows']));
    const metrics = await monitor.get('/metrics');
    expect(metrics).toContain('stepgate_flow_up{flow="rows.flow.yaml row 4",location=""} 0\n');
    expect(metrics).toMatch(/^stepgate_flow_running_seconds\{flow="rows.flow.yaml row 2".* [1-9]/m);
    expect((await monitor.stop()).code).toBe(0);
    expect([api.count('/hang'), api.events().length]).toEqual([1, 3]);
  });

  test('its page does not show a hung flow as up', async () => {
    const api = await target();
    const hung = 'steps: [{ get: /hang, timeout: 5m }]';
    const cwd = project({
      'a.flow.yaml': flow('/a'),
      'old.flow.yaml': hung,
      'new.flow.yaml': hung,
      'idle.flow.yaml': 'steps: [{ get: /a, if: 1 == 2 }]',
      'history.jsonl': pastRun(1, { 'old.flow.yaml': {}, 'idle.flow.yaml': {} }),
    });
    const monitor = await start(cwd, api.url, '--history', 'history.jsonl');
    await until(async () => expect(await monitor.get('/')).toContain('2 of 3 checks have no recent result'));
    expect((await monitor.get('/')).match(/>(Up|Overdue|No recent runs)</g)).toEqual([
      '>Overdue<',
      '>Up<',
      '>No recent runs<',
    ]);
    await monitor.stop();
  });

  test('says once that a failing flow is gone, even if that happened while it was stopped', async () => {
    const api = await target('/down');
    const files = { 'a.flow.yaml': flow('/up'), 'b.flow.yaml': flow('/down'), 'c.flow.yaml': flow('/down') };
    const cwd = project({ ...files, 'stepgate.yaml': api.config });
    const first = await start(cwd, api.url, '--history', 'history.jsonl');
    await until(() => expect(api.events()).toHaveLength(2));
    rmSync(path.join(cwd, 'b.flow.yaml'));
    await until(() => expect(api.events()).toHaveLength(3));
    await first.stop();
    rmSync(path.join(cwd, 'c.flow.yaml'));
    const second = await start(cwd, api.url, '--history', 'history.jsonl');
    await api.more('/up', 2);
    writeFileSync(path.join(cwd, 'b.flow.yaml'), flow('/down'));
    await api.more('/down', 2);
    await second.stop();
    const events = api.requests.filter(({ path }) => path === '/hook').flatMap(({ body }) => JSON.parse(body).events);
    expect(events.slice(2)).toMatchObject([
      { event: 'removed', key: 'b.flow.yaml', title: 'b is no longer monitored, and had not recovered' },
      { event: 'removed', key: 'c.flow.yaml' },
      { event: 'failed', key: 'b.flow.yaml', lastedMs: 0 },
    ]);
  });

  test('shards share out the flows and rows', async () => {
    const files = {
      'a.flow.yaml': flow('/a'),
      'rows.flow.yaml': `data: [{ p: b }, { p: c }, { p: d }]\n${flow('/{{p}}')}`,
    };
    for (const [shard, paths] of [
      ['1/2', ['/a', '/c']],
      ['2/2', ['/b', '/d']],
    ] as const) {
      const api = await target();
      const monitor = await start(project(files), api.url, '--shard', shard);
      await api.more(paths[1], 2);
      await monitor.stop();
      expect([...new Set(api.requests.map(({ path }) => path))].sort()).toEqual(paths);
    }
  });

  test('waits for the target before the first run, and starts anyway if it is never ready', async () => {
    const api = await target('/ready');
    const cwd = project({ 'a.flow.yaml': flow('/a') });
    const patient = await start(cwd, api.url, '--wait', '5m', '--ready-path', '/ready');
    await api.more('/ready', 3);
    expect([api.count('/a'), await patient.get('/healthz')]).toEqual([0, 'ok\n']);
    api.broken.clear();
    await api.more('/a', 1);
    await patient.stop();

    api.broken.add('/ready');
    const hasty = await start(cwd, api.url, '--wait', '300ms', '--ready-path', '/ready');
    await api.more('/a', 1);
    expect(await hasty.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining('The checks start anyway') });
  });

  test('runs a collection with its environment, and picks up an edit of that', async () => {
    const api = await target();
    const environment = (value: string) => JSON.stringify({ name: 'live', values: [{ key: 'page', value }] });
    const schema = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
    const item = [{ name: 'Page', request: { method: 'GET', url: '{{baseUrl}}/{{page}}' } }];
    const cwd = project({
      'shop.json': JSON.stringify({ info: { name: 'Shop', schema }, item }),
      'live.json': environment('one'),
    });
    const monitor = await start(cwd, api.url, 'shop.json', '-e', 'live.json');
    await api.more('/one', 1);
    writeFileSync(path.join(cwd, 'live.json'), environment('two'));
    await api.more('/two', 1);
    await monitor.stop();
  });

  test('warns once of a baseline that has no history to come from', async () => {
    const api = await target();
    const cwd = project({ 'a.flow.yaml': 'steps: [{ get: /a, assert: ["baseline.p50 < 0"] }]' });
    const monitor = startStepgate(['monitor', '--every', '1s', '--base-url', api.url], { cwd });
    started.push(monitor);
    await api.more('/a', 3);
    monitor.child.kill('SIGTERM');
    expect((await monitor.done).stdout.match(/never evaluated/g)).toHaveLength(1);
  });

  test('each location has baselines of its own, which outlast a restart', async () => {
    const api = await target();
    const cwd = project({ 'a.flow.yaml': 'steps: [{ get: /a, assert: ["baseline.p50 < 0"] }]' });
    const first = await start(cwd, api.url, '--history', 'history.jsonl', '--location', 'eu');
    await until(async () => expect(await first.get('/metrics')).toMatch(/^stepgate_flow_up.* 0$/m));
    expect(await first.get('/metrics')).toContain('status="passed"} 5\n');
    await first.stop();
    for (const [location, up] of [
      ['us', 1],
      ['eu', 0],
    ] as const) {
      const next = await start(cwd, api.url, '--history', 'history.jsonl', '--location', location);
      await until(async () => expect(await next.get('/metrics')).toMatch(/^stepgate_flow_up/m));
      expect(await next.get('/metrics')).toContain(
        `stepgate_flow_up{flow="a.flow.yaml",location="${location}"} ${up}\n`,
      );
      await next.stop();
    }
  });

  test('serves metrics, its health and a page, without a URL or a secret', async ({ annotate }) => {
    const api = await target('/private-path');
    const cwd = project({
      'a "b".flow.yaml': `${flow('/a')}  - script: metrics.set('queue "x"\\n', 12)\n`,
      'down.flow.yaml': `${flow('/private-path')}    headers: { Authorization: "Bearer {{secrets.TOKEN}}" }\n`,
    });
    const monitor = await start(cwd, api.url, '--location', 'eu-west');
    expect(monitor.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    await until(async () => expect((await monitor.get('/metrics')).match(/^stepgate_flow_up/gm)).toHaveLength(2));
    const metrics = await monitor.get('/metrics');
    expect(metrics).toContain('stepgate_flow_up{flow="a \\"b\\".flow.yaml",location="eu-west"} 1\n');
    expect(metrics).toContain('stepgate_flow_up{flow="down.flow.yaml",location="eu-west"} 0\n');
    expect(metrics).toContain('name="queue \\"x\\"\\n"} 12\n');
    if (has('promtool')) {
      const checked = spawnSync('promtool', ['check', 'metrics'], { input: metrics, encoding: 'utf8' });
      expect(checked).toMatchObject({ status: 0, stderr: '' });
    } else await annotate('promtool is not installed, so the format of the metrics was not checked');

    const page = await monitor.get('/');
    expect(page).toContain('1 of 2 checks is down');
    expect(metrics + page).not.toMatch(/private-path|127\.0\.0\.1|hunter2/);
    expect(await monitor.get('/healthz')).toBe('ok\n');
    expect((await fetch(`${monitor.url}/metrics`, { method: 'POST' })).status).toBe(405);
    expect((await fetch(`${monitor.url}/down.flow.yaml`)).status).toBe(404);
    expect((await monitor.stop()).text).not.toContain('hunter2');
  });

  test('refuses to start on bad input', async () => {
    const api = await target();
    const cwd = project({ 'a.flow.yaml': flow('/a'), 'notes.txt': 'mine\n' });
    const base = ['--base-url', api.url];
    for (const [args, message] of [
      [[], 'This needs a base URL'],
      [[...base, '--every', '500ms'], '--every must be 1s or more'],
      [[...base, '--listen', 'localhost'], '--listen takes a port'],
      [[...base, '--listen', `${api.port}`], 'the port is in use'],
      [[...base, '--shard', '3/2'], 'There is no shard 3/2'],
      [[...base, '--start', 'true'], 'Run the app as a service of its own'],
      [[...base, '--compare=production'], 'The monitor does not take --compare'],
      [[...base, '--history', 'notes.txt'], 'is not a history file'],
    ] as const) {
      const outcome = await stepgate(['monitor', ...args], { cwd });
      expect(outcome).toMatchObject({ code: 2, text: expect.stringContaining(message) });
    }
    expect(api.requests).toEqual([]);
    expect(readFileSync(path.join(cwd, 'notes.txt'), 'utf8')).toBe('mine\n');
  });

  test.skipIf(!has('systemd-analyze'))('the example unit passes systemd-analyze, where that is installed', () => {
    const unit = path.join(root, 'examples/systemd/stepgate-monitor.service');
    expect(spawnSync('systemd-analyze', ['verify', unit], { encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('stepgate-monitor'),
    });
  });
});

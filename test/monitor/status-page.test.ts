import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { browserPath, launchBrowser } from '../support/browser.js';
import { stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import { monitor, pastRun } from './monitor.js';

const COMMAND = ['status-page', '--history', 'history.jsonl', '--out', 'site'];
const api = await serve(() => ({ state: 'body-text' }));

async function open(cwd: string) {
  expect(await stepgate(COMMAND, { cwd })).toMatchObject({ code: 0, stderr: '' });
  const page = await (await launchBrowser()).newPage();
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  await page.setViewport({ width: 360, height: 700 });
  await page.goto(pathToFileURL(path.join(cwd, 'site/index.html')).href);
  const texts = (selector: string) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
  return { page, texts, complaints };
}

describe.skipIf(!browserPath)('in a browser', () => {
  test('the page shows states, uptime, latency and outages, and names stay text', async () => {
    const name = `<img src=x onerror="alert(1)"> & ${'long'.repeat(30)}`;
    const history = [
      pastRun(30 * 24, { 'gone.flow.yaml': { passed: false }, 'a.flow.yaml': { passed: false } }),
      pastRun(30 * 24 - 2, { 'a.flow.yaml': { durationMs: 120_000 } }),
      pastRun(1, { 'a.flow.yaml': { durationMs: 60_000 } }),
    ];
    const { run, cwd, read } = monitor(
      {
        'history.jsonl': history.join(''),
        'a.flow.yaml': `name: '${name}'\nsteps:\n  - get: /\n`,
        'b.flow.yaml': `name: Orders at ${api.url}/hidden\nsteps:\n  - get: /hidden\n    headers: { X-Team: header-text }\n    assert: [$.state == 1]\n`,
      },
      api.url,
    );
    expect((await run('--history', 'history.jsonl')).code).toBe(1);
    const { page, texts, complaints } = await open(cwd);

    expect(await texts('h1')).toEqual(['1 of 2 checks is down']);
    expect(await texts('h3')).toEqual(['Orders at …', name, 'gone.flow.yaml']);
    expect(await texts('article .state')).toEqual(['Down', 'Up', 'No recent runs']);
    expect((await texts('article:nth-of-type(2) dd')).slice(0, 4)).toEqual(['100%', '75%', '1 min', '2 min']);
    expect(await texts('article:nth-of-type(2) .days i')).toHaveLength(90);
    expect(await texts('main > table td:last-child')).toEqual(['Ongoing', '2 h', '0 ms, until its last run']);
    expect(await page.$$('img, script, a')).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    expect(complaints).toEqual([]);
    expect(read('site/index.html')).not.toMatch(/127\.0\.0\.1|hidden[^=]|header-text|body-text/);
  });

  test("a merge's history gives the baselines of each location, and the page shows the quorum's verdict", async () => {
    const flow = 'name: API\nsteps:\n  - get: /\n    assert:\n      - location != "us"\n      - baseline.p50 > 0\n';
    const { run, cwd } = monitor({ 'api.flow.yaml': flow }, api.url);
    const from = (place: string) => ['run', '--base-url', api.url, '--location', place, '--json', `${place}.json`];
    await Promise.all(['eu', 'us'].map((place) => stepgate(from(place), { cwd })));
    const merge = ['merge', 'eu.json', 'us.json', '--quorum', '2', '--history', 'history.jsonl'];
    expect((await stepgate(merge, { cwd })).code).toBe(0);

    const { texts } = await open(cwd);
    expect(await texts('h1, h3')).toEqual(['All checks are up', 'API']);
    expect(await texts('article td:nth-child(-n + 3)')).toEqual(['us', 'Down', '0%', 'eu', 'Up', '100%']);

    const file = path.join(cwd, 'history.jsonl');
    writeFileSync(file, readFileSync(file, 'utf8').repeat(5));
    const baselineAt = async (place: string) =>
      (await run('--history', 'history.jsonl', '--location', place)).report.flows[0]?.steps[0]?.assertions[1];
    expect(await baselineAt('eu')).toMatchObject({ passed: true });
    expect(await baselineAt('asia')).toMatchObject({ notEvaluated: true });
  });
});

test('a run that could not start is not shown as up', async () => {
  const { run, cwd, read } = monitor({ 'a.flow.yaml': 'stepz: []\n', 'history.jsonl': pastRun(1, { a: {} }) }, api.url);
  expect((await run('--history', 'history.jsonl')).code).toBe(2);
  await stepgate(COMMAND, { cwd });
  expect(read('site/index.html')).toContain('>The checks could not run</h1>');
});

test.each([
  [{}, 'Cannot read history.jsonl: there is no such file'],
  [{ 'history.jsonl': '# Notes\n' }, 'history.jsonl is not a history file'],
  [{ 'history.jsonl': pastRun(1), site: 'a file' }, 'Cannot write the status page to site/index.html'],
])('the command refuses %j', async (files, message) => {
  const cwd = project(files);
  expect(await stepgate(COMMAND, { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(path.join(cwd, 'site/index.html'))).toBe(false);
});

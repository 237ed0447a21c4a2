import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

// The release at commit c15c941 wrote the samples from the files below, against a server that answered
// {"state":"closed"}. They stand for what users have stored, so never regenerate or edit them.
const sample = (name: string) => readFileSync(path.join(import.meta.dirname, 'c15c941', name), 'utf8');

const FILES = {
  'stepgate.yaml': "alerts:\n  - webhook: '{{secrets.HOOK}}'\n",
  'health.flow.yaml': 'name: Health\nsteps:\n  - name: Ping\n    get: /health\n    assert:\n      - status == 200\n',
  'orders.flow.yaml':
    'name: Orders\nsteps:\n  - name: List\n    get: /orders\n    assert:\n      - $.state == "open"\n',
};

async function merge(...names: string[]) {
  const cwd = project(Object.fromEntries(names.map((name) => [name, sample(name)])));
  const { code, stdout } = await stepgate(['merge', ...names, '--json', '-'], { cwd });
  return { code, merged: JSON.parse(stdout) };
}

test('a stored JSON report opens whole', async () => {
  // The history summary describes one history file, and a merge makes its own.
  const stored = { ...JSON.parse(sample('report.json')), history: undefined };
  expect(await merge('report.json')).toEqual({ code: 1, merged: stored });
});

test('stored shard reports merge, with every step', async () => {
  const { code, merged } = await merge('shard-1.json', 'shard-2.json');
  const stored = ['shard-1.json', 'shard-2.json'].flatMap((name) => JSON.parse(sample(name)).flows);
  // A merge counts each step's start from the start of the first shard.
  const withoutStarts = (flows: object[]) =>
    JSON.parse(JSON.stringify(flows, (key, value) => (key === 'startMs' ? undefined : value)));
  expect([code, merged.status, merged.diagnostics, merged.flows.length]).toEqual([1, 'failed', [], 2]);
  expect(withoutStarts(merged.flows)).toEqual(withoutStarts(stored));
});

test('a stored history keeps its runs, its open outage and what was announced', async () => {
  let state = 'closed';
  const [api, hook] = [await serve(() => ({ state })), await serve()];
  const { at } = JSON.parse(sample('history.jsonl'));
  // Old runs are dropped from a history, so the program's clock is set to a minute after the stored one.
  const clock = `const [Real, shift] = [Date, ${Date.parse(at) + 60_000 - Date.now()}];
    globalThis.Date = class extends Real {
      constructor(...given) { super(...(given.length > 0 ? given : [Real.now() + shift])); }
      static now() { return Real.now() + shift; }
    };`;
  const cwd = project({ ...FILES, 'history.jsonl': sample('history.jsonl'), 'clock.cjs': clock });
  const run = async () => {
    const args = ['run', '--base-url', api.url, '--history', 'history.jsonl', '--alerts', '--json', '-'];
    const options = { cwd, env: { HOOK: hook.url }, nodeArgs: ['--require', './clock.cjs'] };
    return JSON.parse((await stepgate(args, options)).stdout);
  };

  const failing = await run();
  expect(failing).toMatchObject({ status: 'failed', diagnostics: [], history: { runs: 2, since: at } });
  expect(failing.history.flows[0]).toMatchObject({ name: 'Health', runs: 2, steps: [{ name: 'Ping', runs: 2 }] });
  expect(hook.requests).toEqual([]);

  state = 'open';
  await run();
  expect(hook.requests.map(({ body }) => JSON.parse(body).events)).toMatchObject([
    [{ event: 'recovered', key: 'orders.flow.yaml', since: at }],
  ]);
  expect(readFileSync(path.join(cwd, 'history.jsonl'), 'utf8').startsWith(sample('history.jsonl'))).toBe(true);
});

test('the same failure sends every field of the stored webhook payload', async () => {
  const [api, hook] = [await serve(() => ({ state: 'closed' })), await serve()];
  await stepgate(['run', '--base-url', api.url, '--alerts'], { cwd: project(FILES), env: { HOOK: hook.url } });
  const comparable = (json: string) =>
    JSON.parse(
      json
        .replace(/127\.0\.0\.1:\d+/g, 'HOST')
        .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'TIME')
        .replace(/ in [\d.]+ m?s/g, ' in DURATION'),
    );
  expect(hook.requests.map(({ body }) => comparable(body))).toMatchObject([comparable(sample('webhook.json'))]);
});

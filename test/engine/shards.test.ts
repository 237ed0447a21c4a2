import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { RunResult } from '../../src/run/result.js';
import { stepgate } from '../support/command.js';
import { HEAD, REPOSITORY } from '../support/github/repository.js';
import { startGitHub, TOKEN } from '../support/github/stand-in.js';
import { project, type Files } from '../support/project.js';
import { serve } from '../support/server.js';

const flow = (name: string, head = '') => `name: ${name}\n${head}steps:\n  - get: /${name}\n`;

async function sharded(files: Files, total: number, env = {}) {
  const api = await serve(({ path }, response) => ((response.statusCode = path === '/bad' ? 500 : 200), {}));
  const cwd = project(files);
  const read = (file: string): RunResult => JSON.parse(readFileSync(path.join(cwd, file), 'utf8'));
  const shards = await Promise.all(
    Array.from({ length: total }, async (_, n) => {
      const file = `shards/${n + 1}/report.json`;
      const { code } = await stepgate(['run', '--base-url', api.url, '--shard', `${n + 1}/${total}`, '--json', file], {
        cwd,
      });
      return { code, file, report: read(file) };
    }),
  );
  async function merge(...args: string[]) {
    const outcome = await stepgate(['merge', ...args, '--json', '-'], { cwd, env });
    return { ...outcome, report: JSON.parse(outcome.stdout) as RunResult };
  }
  return { api, cwd, shards, merge };
}

describe('three shards', async () => {
  const hook = await serve();
  const { api, cwd, shards, merge } = await sharded(
    {
      'stepgate.yaml': `alerts:\n  - webhook: ${hook.url}\n`,
      'a.flow.yaml': flow('a', 'serial: db\n'),
      'b.flow.yaml': flow('b', 'serial: db\n'),
      'bad.flow.yaml': flow('bad'),
      'c.flow.yaml': flow('c'),
      'd.flow.yaml': flow('d', 'data: [{ n: 1 }, { n: 2 }]\n'),
      'e.flow.yaml': flow('e', 'serial: db\n'),
    },
    3,
  );
  const [one = '', two = '', three = ''] = shards.map(({ file }) => file);

  test('run every flow once, and a serial group in one shard', () => {
    expect(api.requests.map(({ path }) => path).sort()).toEqual(['/a', '/b', '/bad', '/c', '/d', '/d', '/e']);
    const names = shards.map(({ report }) => report.flows.map(({ name }) => name));
    expect(names).toContainEqual(expect.arrayContaining(['a', 'b', 'e']));
    expect(names).not.toContainEqual([]);
  });

  test('merge into one result, with its reports, history and alerts', async () => {
    const { code, report, stderr } = await merge(
      'shards',
      '--junit',
      'junit.xml',
      '--history',
      'history.jsonl',
      '--alerts',
    );
    expect([code, report.status, report.shard, report.history?.runs]).toEqual([1, 'failed', undefined, 1]);
    expect(report.flows.map(({ name }) => name)).toEqual(['a', 'b', 'bad', 'c', 'd', 'd', 'e']);
    expect(stderr).toMatch(/bad\.flow\.yaml:3:[^]*✗ 1 of 7 flows failed/);
    expect(readFileSync(path.join(cwd, 'junit.xml'), 'utf8')).toContain('tests="7" failures="1"');
    expect(hook.requests.map(({ body }) => JSON.parse(body).summary)).toEqual(['bad failed']);
  });

  test('a missing shard is an error, even where the rest passed', async () => {
    const { code, report, stderr } = await merge(...shards.filter((shard) => shard.code === 0).map(({ file }) => file));
    const missing = `Shard ${shards.findIndex((shard) => shard.code === 1) + 1} of 3 is missing`;
    expect([code, report.status, report.message]).toEqual([2, 'error', missing]);
    expect(stderr.split(missing)).toHaveLength(2);
  });

  const third = shards[2]?.report;
  test.each([
    ['cut short', JSON.stringify(third).slice(0, 100), 'odd.json is not a Stepgate JSON report'],
    ['another shard again', JSON.stringify(shards[0]?.report), 'Shard 1 of 3 is there twice'],
    [
      'of other flows',
      JSON.stringify({ ...third, shard: { ...third?.shard, suite: 'other' } }),
      'are from different runs',
    ],
    ['of a later version', JSON.stringify({ ...third, version: 2 }), 'odd.json is a report of version 2'],
    ['interrupted', JSON.stringify({ ...third, interrupted: true }), 'Shard 3 of 3: '],
  ])('a report that is %s is an error', async (_, text, message) => {
    writeFileSync(path.join(cwd, 'odd.json'), text);
    const { code, stderr } = await merge(one, two, 'odd.json');
    expect(stderr).toContain(message);
    expect(code).toBe(2);
  });

  test('a report that PowerShell saved as UTF-16 is read', async () => {
    writeFileSync(path.join(cwd, 'wide.json'), `\ufeff${readFileSync(path.join(cwd, three), 'utf8')}`, 'utf16le');
    expect((await merge('shards/{1,2}/*.json', 'wide.json')).report.flows).toHaveLength(7);
  });

  test('no report at all is an error', async () => {
    const { code, report } = await merge('nowhere/*.json');
    expect([code, report.message]).toEqual([2, 'No JSON report matches nowhere/*.json']);
  });
});

test('a shard that is empty or holds only skipped flows says so, and the merge posts one green status', async () => {
  const github = await startGitHub();
  const files = { 'a.flow.yaml': flow('a', 'skip: true\n'), 'b.flow.yaml': flow('b') };
  const { shards, merge } = await sharded(files, 3, { GITHUB_TOKEN: TOKEN, GITHUB_API_URL: github.apiUrl });
  expect(shards.map(({ code, report }) => `${code} ${report.status} ${report.flows.length}`).sort()).toEqual([
    '0 passed 1',
    '0 skipped 0',
    '0 skipped 1',
  ]);
  const gate = ['--github', '--repo', REPOSITORY, '--sha', HEAD];
  const { code, report } = await merge('shards', ...gate);
  expect([code, report.status, report.flows.length]).toEqual([0, 'passed', 2]);
  expect(github.posted('stepgate')).toMatchObject([{ sha: HEAD, state: 'success' }]);

  await merge('shards/1', 'shards/2', ...gate);
  expect(github.posted('stepgate').at(-1)).toMatchObject({ state: 'error', description: 'Shard 3 of 3 is missing' });
  expect(github.mistakes).toEqual([]);
});

test('shards in which no step ran do not merge into a pass', async () => {
  const { merge } = await sharded({ 'a.flow.yaml': flow('a', 'skip: true\n') }, 2);
  expect((await merge('shards')).code).toBe(2);
});

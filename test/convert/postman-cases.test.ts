import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { RunResult } from '../../src/run/result.js';
import { startNode, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import { cases, variables } from './postman-cases.js';
import { collection, environment, item, json, leaves, pairs } from './support.js';

const newman = process.env.STEPGATE_NEWMAN;

const RECORDER = `
const verdicts = [];
require(process.argv[2]).run({ collection: 'shop.json', environment: 'staging.json', globals: 'shop.postman_globals.json' })
  .on('assertion', (error, { assertion }) => verdicts.push([assertion, !error]))
  .on('done', () => console.log(JSON.stringify(verdicts)));`;

// Libraries load once for a flow, so the case that disturbs their loading comes first.
const ordered = Object.entries(cases).sort(
  ([a], [b]) => Number(b.includes('addition')) - Number(a.includes('addition')),
);
const items = ordered.flatMap(([, each]) => each.items);
const sent = ordered.flatMap(([, each]) => each.sent);
const verdicts = Array.from(JSON.stringify(items).matchAll(/pm\.test\(\\"(.*?)\\"/g), ([, name]) => [
  name,
  !name.startsWith('fails'),
]);

async function setUp() {
  const server = await serve(({ path, headers, body }, response) => {
    response.setHeader('X-Trace-ID', 't1').setHeader('Content-Disposition', 'attachment; filename="a b.json"');
    if (path === '/reason') response.statusMessage = 'Fine';
    return { id: 7, list: [1], headers, body };
  });
  const cwd = project({
    'shop.json': json(collection(items, { variable: variables.collection })),
    'staging.json': json(environment('Staging', { host: server.url, ...variables.environment })),
    'shop.postman_globals.json': json({ values: pairs(variables.globals) }),
    'record.cjs': RECORDER,
  });
  return { cwd, paths: () => server.requests.map(({ url }) => url) };
}

async function runIn(cwd: string, args: string[]) {
  const { code, stdout, stderr } = await stepgate(['run', ...args, '--json', 'report.json'], { cwd });
  expect(code, stdout + stderr).toBe(1);
  const report: RunResult = JSON.parse(readFileSync(path.join(cwd, 'report.json'), 'utf8'));
  return leaves(report.flows[0].steps);
}

describe('collections mean what they mean in Newman', () => {
  const files = ['shop.json', 'staging.json', 'shop.postman_globals.json'];

  test.each(['run as it is', 'run with flags', 'imported'])('%s', async (how) => {
    const { cwd, paths } = await setUp();
    const isImported = how === 'imported';
    if (isImported) await stepgate(['import', ...files], { cwd });
    const secrets = ['--secret', 'PASS=p-90210'];
    const args = how === 'run with flags' ? [files[0], '-e', files[1], '-g', files[2]] : files;
    const steps = await runIn(cwd, isImported ? ['--env', 'staging', ...secrets] : args);
    expect(steps.flatMap(({ name, error }) => (error ? `${name}: ${error.message}` : []))).toEqual([]);
    expect(paths()).toEqual(sent);

    const assertions = steps.flatMap((step) => step.assertions);
    const withoutUrl = assertions.filter(({ message }) => message?.includes('has no URL'));
    expect(withoutUrl.map(({ passed }) => passed)).toEqual([false, false]);
    const named = assertions.filter((each) => !withoutUrl.includes(each));
    const messages = named.flatMap(({ text, message }) => (message ? `${text}: ${message}` : []));
    expect(
      named.map(({ text, passed }) => [text, passed]),
      messages.join('\n'),
    ).toEqual(verdicts);
  });

  test.skipIf(!newman)('Newman itself agrees', async () => {
    const { cwd, paths } = await setUp();
    const { stdout } = await startNode('record.cjs', [path.resolve(newman ?? '', '../..')], { cwd }).done;
    expect(paths()).toEqual(sent);
    expect(JSON.parse(stdout)).toEqual(verdicts);
  });
});

test('reads an environment without values, and globals that are a bare list', async () => {
  const server = await serve();
  const cwd = project({
    'shop.json': json(collection([item('Home', '{{host}}/home')])),
    'empty.json': json({ id: '1', name: 'Empty', values: [] }),
    'old.json': json(pairs({ host: server.url })),
  });
  const { code, stdout, stderr } = await stepgate(['run', 'shop.json', 'empty.json', 'old.json'], { cwd });
  expect([code, server.requests.map(({ url }) => url)], stdout + stderr).toEqual([0, ['/home']]);
});

import { expect, test } from 'vitest';
import { allSteps } from '../../src/report/totals.js';
import { run, stepgate } from '../support/command.js';
import { deployed, runAction } from '../support/github/runner.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const build = (name: string, bodies: Record<string, unknown>) =>
  serve(({ path, query }, response) => {
    if (query.has('to') && name === 'preview') return response.writeHead(302, { location: query.get('to') }).end();
    if (path === '/login') response.setHeader('set-cookie', `visit=${name}-cookie`);
    if (path === '/login') return { id: `${name}-id` };
    return bodies[path.replace(/\/\w+-id$/, '')] ?? response.writeHead(404).end(`${name}-value`);
  });
const reference = await build('production', {
  '/same': { a: 'production-value', list: [1, 2] },
  '/dropped': { a: 1, items: [{ id: 1, tax: 2 }] },
  '/retyped': { a: 1 },
  '/round/1': { a: 1, sometimes: 1 },
  '/round/2': { a: 1 },
});
const target = await build('preview', {
  '/same': { a: 'x', list: [3], added: true },
  '/dropped': { a: 1, items: [{ id: 1 }] },
  '/retyped': { a: '1' },
  '/round/1': { a: 1 },
  '/round/2': { a: 1 },
  '/new': { a: 1 },
});
const compare = (files: Parameters<typeof run>[0], named = reference.url, args: string[] = []) =>
  run(files, { baseUrl: target.url, args: ['--compare', named, ...args] });

test('catches what nothing asserts on, and says what it did not compare', async () => {
  const { code, text, json, report } = await compare({
    'sub.yaml': 'steps: [get: /retyped]',
    'a.flow.yaml': `
      defaults: { continueOnFailure: true }
      steps:
        - get: /same
        - get: /dropped
        - use: sub.yaml
        - { get: /dropped, snapshot: { ignore: ["$.items[*].tax"] } }
        - { get: /dropped, snapshot: false }
        - { get: "/round/{{item}}", forEach: [1, 2] }
        - get: /new
        - get: /nowhere
        - get: /same?to=${reference.url}/same
        - post: /same
        - get: /same`,
  });
  expect(code).toBe(1);
  const outcomes = allSteps(report.flows[0].steps).map(({ step: { status, comparison, assertions } }) =>
    [status, comparison?.reason ?? comparison?.compared, ...assertions.flatMap(({ message }) => message ?? [])].join(
      '|',
    ),
  );
  const stopped = `passed|the reference's run stopped at a write that is not marked "safe"`;
  expect(outcomes).toEqual([
    'passed|true',
    'failed|true|$.items[*].tax is missing, and the reference has a number there',
    'failed|',
    'failed|true|$.a is a string, and the reference has a number',
    'passed|true',
    'passed|it has "snapshot: false"',
    'passed|',
    'passed|',
    'passed|true',
    expect.stringMatching(/^passed\|.*\|Not compared: it fails on the reference, which answered 404$/),
    expect.stringMatching(/^failed\|.*\|Not compared: it fails on the reference too, which answered 404$/),
    'failed|the target gave no answer',
    stopped,
    stopped,
  ]);
  expect(text).toContain(`compared 5 of 11 steps with ${reference.url}`);
  expect(text).toContain('a.flow.yaml:4:');
  expect(JSON.stringify(report.flows[0].steps.slice(0, 8))).not.toContain('production-value');
  expect(JSON.parse(json).reference).toBe(reference.url);
});

test('each side has its own variables and cookies, and preview headers stay with the preview', async () => {
  reference.requests.length = target.requests.length = 0;
  const { code, text, json } = await compare(
    {
      'stepgate.yaml': `variables: { who: preview }\nenvironments: { live: { baseUrl: "${reference.url}", variables: { who: production } } }`,
      'a.flow.yaml': `steps: [{ post: /login, safe: true, extract: { id: $.id } }, get: "/same/{{id}}?who={{who}}"]`,
    },
    'live',
    ['--preview-header', 'x-bypass: preview-bypass-1'],
  );
  expect(code, text).toBe(0);
  expect(reference.requests[1]).toMatchObject({
    url: '/same/production-id?who=production',
    headers: { cookie: 'visit=production-cookie' },
  });
  expect(JSON.stringify(reference.requests)).not.toContain('preview');
  expect(JSON.stringify(target.requests) + json + text).not.toContain('production');
});

test.concurrent.each([
  ['the target', `http://localhost:${target.port}/`, 'get: /same', 'The reference is the target'],
  ['empty', '', 'get: /same', 'is empty'],
  ['unknown', 'prod', 'get: /same', 'There is no environment "prod"'],
  ['never asked', reference.url, 'post: /same', 'No step was compared'],
  ['always failing', reference.url, 'get: /new', 'No step was compared'],
])('a reference that is %s is an error', async (_, named, step, message) => {
  const { code, report } = await compare(`steps: [${step}]`, named);
  expect([code, report.message]).toEqual([2, expect.stringContaining(message)]);
});

test('the merge decides whether shards compared anything', async () => {
  const cwd = project({ 'a.flow.yaml': 'steps: [post: /same]' });
  const flags = ['--base-url', target.url, '--compare', reference.url, '--shard', '1/1', '--json', 'one.json'];
  expect((await stepgate(['run', ...flags], { cwd })).code).toBe(0);
  expect(await stepgate(['merge', 'one.json'], { cwd })).toMatchObject({
    code: 2,
    text: expect.stringContaining('No step was compared'),
  });
});

test('an ignored removal passes with no snapshot file, and a bare "snapshot: true" still needs one', async () => {
  const [{ report }, bare] = await Promise.all([
    compare('steps: [{ get: /dropped, snapshot: { ignore: [$..tax, $.misspelt] } }]'),
    compare('steps: [{ get: /same, snapshot: true }]'),
  ]);
  expect(bare.steps[0].error?.message).toContain('There is no snapshot');
  expect(report.status).toBe('passed');
  expect(report.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('$.misspelt')]);
});

test('a preview may be a path on the host of the reference', async () => {
  const host = await serve(({ path }) => (path.startsWith('/pr-1/') ? { a: 1 } : { a: 1, b: 2 }));
  const { steps } = await run(
    `defaults: { continueOnFailure: true }\nsteps: [get: /x, post: /x, post: "${host.url}/pr-10/x"]`,
    { baseUrl: `${host.url}/pr-1`, args: ['--compare', host.url] },
  );
  expect(steps.map(({ status }) => status)).toEqual(['failed', 'passed', 'failed']);
  expect(host.requests.map(({ method, path }) => `${method} ${path}`)).toEqual([
    'GET /x',
    'GET /pr-1/x',
    'POST /pr-1/x',
  ]);
});

test("the Action's input compares the preview, and shows the body that lost the field", async () => {
  const { github } = await deployed(() => ({ kept: 'preview-value' }));
  const files = { 'a.flow.yaml': 'steps: [get: /retyped]' };
  const outcome = await runAction(github, { files, inputs: { compare: reference.url } });
  expect(outcome).toMatchObject({ code: 1, status: { state: 'failure' } });
  expect(outcome.log).toMatch(/\$\.a is missing, and the reference has a number[^]*preview-value/);
});

import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { RunResult, StepResult } from '../../src/run/result.js';
import { stepgate } from '../support/command.js';
import { dedent, project, type Files } from '../support/project.js';
import { serve } from '../support/server.js';

type Json = ReturnType<typeof JSON.parse>;

const UPDATE = '--update-snapshots';
const flatten = (steps: StepResult[]): StepResult[] => steps.flatMap((step) => [step, ...flatten(step.steps ?? [])]);

/** A project, and a server whose answers the test can change between runs. */
async function setUp(files: Files, answers: Record<string, Json>) {
  const server = await serve(({ path }, response) =>
    typeof answers[path] === 'function' ? answers[path](response) : answers[path],
  );
  const cwd = project(files);
  const read = (name: string) => readFileSync(path.join(cwd, name), 'utf8');
  async function run(...args: string[]) {
    const flags = ['--base-url', server.url, '--json', 'report.json'];
    const outcome = await stepgate(['run', ...flags, ...args], { cwd, env: { KEY: 'opensesame' } });
    const report: RunResult = JSON.parse(read('report.json'));
    const findings = flatten(report.flows.flatMap(({ steps }) => steps)).flatMap(({ error, assertions }) => [
      ...(error ? [`${error.line} ${error.message}`] : []),
      ...assertions.flatMap(({ passed, warn, line, message = '' }) =>
        passed ? [] : `${line} ${warn ? 'warning: ' : ''}${message.split('\n')[0]}`,
      ),
    ]);
    return { ...outcome, report, findings };
  }
  const write = (name: string, text: string) => writeFileSync(path.join(cwd, name), dedent(text));
  return { cwd, run, read, write, has: (name: string) => existsSync(path.join(cwd, name)) };
}

test('a snapshot is asked for, recorded without values, and then catches each kind of break on its line', async () => {
  const answers: Record<string, Json> = {
    '/order': {
      id: 7,
      email: 'ada@example.com',
      payments: [
        { type: 'card', last4: '4242' },
        { type: 'bank', iban: 'DE02', note: null },
      ],
      seats: { 'ada@example.com': { row: 1 } },
      owners: { grace: { admin: true } },
      grants: { opensesame: 1, total: 1 },
      debug: { took: 3 },
    },
    '/status': { ok: true },
    '/type': { a: 1 },
    '/free': { a: 1 },
  };
  const steps = [
    '- { name: Order, get: /order, headers: { x-key: "{{secrets.KEY}}" }, snapshot: { maps: $.owners } }',
    '- get: /status?api_key=k3yk3yk3y9&user=ada@example.com',
    '- get: /type',
    '- { get: /free, snapshot: false }',
  ];
  const head = 'defaults: { snapshot: { ignore: [$..debug] } }\nsteps:\n';
  const { run, read, write, has } = await setUp({ 'a.flow.yaml': head + steps.join('\n') }, answers);

  const missing = await run();
  expect([missing.code, missing.findings]).toEqual([1, ['3 There is no snapshot: a.snap.yaml is missing']]);
  expect(missing.text).toContain('stepgate run a.flow.yaml --update-snapshots');
  expect(has('a.snap.yaml')).toBe(false);

  expect(await run(UPDATE)).toMatchObject({ code: 0, text: expect.stringContaining('Wrote a.snap.yaml') });
  const recorded = read('a.snap.yaml');
  expect(recorded).toBe(readFileSync(path.join(import.meta.dirname, 'version-1.snap.yaml'), 'utf8'));
  expect(recorded).not.toMatch(/ada|grace|opensesame|4242|k3y|debug|free/);

  write('a.flow.yaml', `# Moved.\n${head}${steps.toReversed().join('\n')}`);
  Object.assign(answers['/order'], { id: 7.5, added: 1, debug: 'off', seats: { 'bob@example.com': { row: 2 } } });
  answers['/order'].payments.reverse();
  answers['/free'] = [];
  expect(await run()).toMatchObject({ code: 0, findings: [], report: { diagnostics: [] } });

  Object.assign(answers['/order'], { id: '7', email: null, payments: [{ type: 'card' }], seats: {} });
  answers['/status'] = (response: ServerResponse) => response.writeHead(202).end();
  answers['/type'] = (response: ServerResponse) =>
    response.writeHead(200, { 'content-type': 'text/plain' }).end('{"a":1}');
  const broken = await run();
  expect(broken.code).toBe(1);
  expect(broken.findings).toEqual([
    '5 The media type is text/plain, and the snapshot has application/json',
    '6 The status is 202, and the snapshot has 200',
    '7 $.id is a string, and the snapshot has a number',
    '7 $.payments[*](type=card).last4 is missing, and the snapshot has a string there',
    '7 warning: $.email is null, so it could not be compared: the snapshot has a string',
    '7 warning: $.seats has no entries, so $.seats.* could not be compared',
  ]);
  expect(read('a.snap.yaml')).toBe(recorded);
});

test('rounds are merged, only the last attempt counts, and a shared sub-flow is compared for every caller', async () => {
  let polls = 0;
  const answers: Record<string, Json> = {
    '/1': { id: 1, tag: 'a' },
    '/2': { id: 2, tag: 'b' },
    '/job': () => (polls++ % 2 === 0 ? { waiting: true } : { result: 1 }),
    '/login': { user: 'x' },
  };
  const use = '- { use: ./login.yaml, once: true }';
  const loop = '- { get: "/{{item}}", forEach: [1, 2], snapshot: true }';
  const poll = '- { get: /job, retry: { attempts: 2, every: 1ms }, assert: [$.result exists], snapshot: true }';
  const { run, read } = await setUp(
    {
      'a.flow.yaml': ['steps:', use, loop, poll].join('\n'),
      'b.flow.yaml': `steps:\n${use}`,
      'login.yaml': 'steps:\n- { get: /login, snapshot: true }',
    },
    answers,
  );
  expect((await run(UPDATE)).code).toBe(0);
  expect(read('a.snap.yaml')).not.toContain('waiting');
  delete answers['/1'].tag;
  expect(await run()).toMatchObject({ code: 0, findings: [] });

  delete answers['/2'].tag;
  answers['/login'] = { name: 'x' };
  const { findings, report } = await run();
  const user = '2 $.user is missing, and the snapshot has a string there';
  expect(findings).toEqual([user, '3 $.tag is missing, and the snapshot has a string there', user]);
  expect(report.flows.map(({ status }) => status)).toEqual(['failed', 'failed']);
});

test('an update keeps optional fields and skipped steps, drops steps that are gone, and spares a failed flow', async () => {
  const answers: Record<string, Json> = { '/a': [{ id: 1, note: 'x' }, { id: 2 }], '/b': { b: 1 }, '/c': { c: 1 } };
  const flow = (...steps: string[]) => ['defaults: { snapshot: true }', 'steps:', ...steps].join('\n');
  const { run, read, write, has } = await setUp(
    { 'a.flow.yaml': flow('- get: /a', '- get: /b', '- get: /c') },
    answers,
  );
  await run(UPDATE);
  answers['/a'] = [{ id: 'one', note: 'x', added: true }];
  write('a.flow.yaml', flow('- get: /a', '- { get: /b, skip: true }'));
  write('failing.flow.yaml', flow('- get: /b', '- { get: /c, assert: [$.c == 2] }'));
  expect(await run(UPDATE)).toMatchObject({
    code: 1,
    text: expect.stringContaining('No snapshot was written for failing.flow.yaml'),
  });
  expect(has('failing.snap.yaml')).toBe(false);
  const updated = read('a.snap.yaml');
  expect(updated).toMatch(/added: boolean\n.*id: string\n.*note: string \(optional\)\n {2}GET \/b/);
  expect(updated).not.toContain('/c');

  write('a.flow.yaml', flow('- { get: /a, snapshot: { ignore: $.nowhere } }', '- get: /c'));
  expect((await run('a.flow.yaml')).findings).toEqual(['4 a.snap.yaml has no snapshot of this step']);
  expect((await run('a.flow.yaml', UPDATE)).report.diagnostics).toMatchObject([
    { line: 3, warn: true, message: 'The snapshot rule $.nowhere matches nothing' },
  ]);
});

test('a snapshot that compared nothing says so', async () => {
  const { run, write } = await setUp({ 'a.flow.yaml': 'steps:\n- get: /list' }, { '/list': [] });
  expect(await run(UPDATE)).toMatchObject({ code: 2, text: expect.stringContaining('There is nothing to record') });
  write('a.flow.yaml', 'steps:\n- { get: /list, snapshot: true }');
  expect((await run(UPDATE)).text).toContain('a.snap.yaml knows no items of $ of "GET /list"');
  // A shell's `*.yaml` names the snapshot too.
  expect(await run('a.flow.yaml', 'a.snap.yaml')).toMatchObject({
    code: 0,
    text: expect.stringContaining('No field was compared'),
  });
  write('a.flow.yaml', 'steps:\n- { get: /list, snapshot: true, skip: true }\n- get: /list');
  expect((await run()).text).toContain('Nothing was compared with a.snap.yaml');
});

test('a collection that is run as it is has a snapshot beside it', async () => {
  const schema = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
  const collection = { info: { name: 'Pets', schema }, item: [{ name: 'Pet', request: { url: '{{baseUrl}}/pet' } }] };
  const answers = { '/pet': { name: 'Rex' } as object };
  const file = 'api/pets.postman_collection.json';
  const files = { [file]: JSON.stringify(collection, null, 2), 'stepgate.yaml': 'defaults: { snapshot: true }' };
  const { run, read } = await setUp(files, answers);
  await run(file, UPDATE);
  expect(read('api/pets.postman_collection.snap.yaml')).toContain('$.name: string');
  answers['/pet'] = {};
  const { code, text } = await run(file);
  expect(code).toBe(1);
  expect(text).toMatch(/pets\.postman_collection\.json:\d+[^]*\$\.name is missing/);
});

test('an update is refused in a gate, and leaves alone a file that it cannot read', async () => {
  const { cwd, run, read, write } = await setUp({ 'a.flow.yaml': 'steps:\n- { get: /, snapshot: true }' }, { '/': {} });
  const refused = await stepgate(['run', UPDATE, '--github'], { cwd });
  expect(refused).toMatchObject({ code: 2, text: expect.stringContaining('cannot be used with --github') });

  write('a.snap.yaml', 'version: 2\n');
  expect((await run(UPDATE)).findings).toEqual([expect.stringContaining('a.snap.yaml has version 2')]);
  expect(read('a.snap.yaml')).toBe('version: 2\n');

  const outside = path.join(project({ 'other.yaml': 'version: 1\nsteps: {}\n' }), 'other.yaml');
  write('b.flow.yaml', read('a.flow.yaml'));
  symlinkSync(outside, path.join(cwd, 'b.snap.yaml'));
  expect((await run('b.flow.yaml', UPDATE)).text).toContain('it is outside the workspace');
  expect(readFileSync(outside, 'utf8')).toBe('version: 1\nsteps: {}\n');
});

test('rows share a record, a failure shows the round and body that differ, and a sub-flow left out is named', async () => {
  const answers: Record<string, Json> = { '/1': { n: 1 }, '/2': { n: 2 }, '/sub': { a: 1 } };
  const head = 'defaults: { snapshot: true }\n';
  const { run, cwd } = await setUp(
    {
      'loop.flow.yaml': `${head}steps:\n- { get: "/{{item}}", forEach: [1, 2] }\n- use: ./sub.yaml`,
      'rows.flow.yaml': `${head}data: [{ id: 1 }, { id: 2 }]\nsteps:\n- get: /{{id}}`,
      'sub.yaml': 'steps:\n- get: /sub',
    },
    answers,
  );
  const updated = await run(UPDATE);
  expect(updated).toMatchObject({ code: 0, text: expect.stringContaining('The steps of sub.yaml have no snapshot') });

  answers['/2'] = { n: 'two' };
  const { report } = await run();
  expect(report.flows.map(({ status }) => status)).toEqual(['failed', 'passed', 'failed']);
  expect(report.flows[0].steps[0].steps?.map(({ status }) => status)).toEqual(['passed', 'failed']);

  // Without a report file, a run frees the bodies of the steps that have passed so far.
  const baseUrl = new URL(report.flows[1].steps[0].request?.url ?? '').origin;
  const { text } = await stepgate(['run', 'loop.flow.yaml', '--base-url', baseUrl], { cwd });
  expect(text).toContain('{"n":"two"}');
});

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { run, startStepgate, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const app = await serve(({ path }) => (path.startsWith('/hang') ? undefined : { ok: true }));
const head = `baseUrl: ${app.url}\nsteps:\n`;
const reports = { json: 'r.json', junit: 'r.xml', html: 'r.html', markdown: 'r.md' };
const flags = Object.entries(reports).flatMap(([name, file]) => [`--${name}`, file]);
const arrived = (path: string) =>
  vi.waitFor(() => expect(app.requests.map((request) => request.path)).toContain(path), 20_000);

test('no report outlives the start of the next run', async () => {
  const cwd = project({
    'a.flow.yaml': `${head}- get: /x`,
    'hang.flow.yaml': `${head}- get: /hang/1`,
    'bad.env': 'A="never closed',
  });
  const left = () => Object.values(reports).filter((file) => existsSync(path.join(cwd, file)));
  await stepgate(['run', 'a.flow.yaml', ...flags], { cwd });
  const old = left().map((file) => [path.join(cwd, file), readFileSync(path.join(cwd, file))] as const);
  expect(old).toHaveLength(4);
  const restore = () => old.forEach(([file, bytes]) => writeFileSync(file, bytes));

  for (const bad of [['--bogus'], ['--retries', 'many'], ['--env-file', 'bad.env']]) {
    expect((await stepgate(['run', ...bad, ...flags], { cwd })).code).not.toBe(0);
    expect(left()).toEqual([]);
    restore();
  }
  const { child, done } = startStepgate(['run', 'hang.flow.yaml', ...flags], { cwd });
  await arrived('/hang/1');
  child.kill('SIGKILL');
  await done;
  expect(left()).toEqual([]);
});

test.each([
  ['shop.postman_collection.json', '{"info":{"name":"A","_postman_id":"1"},"item":[]}'],
  ['api.yaml', 'openapi: 3.0.0\npaths: {}'],
  ['session.har', '{"log":{"entries":[]}}'],
  ['login.yaml', 'steps:\n- get: /login'],
  ['package.json', '{"name":"shop"}'],
  ['CHANGELOG.md', '## Shop\n\nIt sells socks.\n'],
  ['report.yaml', 'steps:\n- get: /report'],
])('a report never replaces %s', async (name, text) => {
  const cwd = project({ 'a.flow.yaml': `data: rows.csv\n${head}- get: /x`, 'rows.csv': 'id\n2\n', [name]: text });
  const outcome = await stepgate(['run', '--json', name], { cwd });
  expect(outcome.code).toBe(2);
  expect(outcome.text).toContain(`--json would overwrite ${name}`);
  expect(readFileSync(path.join(cwd, name), 'utf8')).toBe(text);
});

test.each([
  ['--json', 'rows.csv'],
  ['--json', 'schema.json'],
  ['--html', 'inner.json'],
  ['--markdown', 'body.txt'],
  ['--junit', 'local.env'],
  ['--app-log', 'a.flow.yaml'],
  ['--app-log', 'api.yaml'],
  ['--app-log', 'rows.csv'],
  ['--app-log', 'local.env'],
] as const)('%s never replaces %s', async (flag, name) => {
  const checks = `  assert:\n  - $ schema "schema.json"`;
  const files = {
    'a.flow.yaml': `data: rows.csv\n${head}- post: /x\n  bodyFile: body.txt\n${checks}`,
    'rows.csv': 'id\n2\n',
    'schema.json': '{"$ref":"inner.json"}',
    'inner.json': '{"type":"object","required":["ok"]}',
    'body.txt': 'hello',
    'local.env': 'A=1',
    'api.yaml': 'openapi: 3.0.0\npaths: {}',
  };
  const cwd = project(files);
  const start = flag === '--app-log' ? ['--start', 'echo started'] : [];
  const { code, text } = await stepgate(['run', '--env-file', 'local.env', ...start, flag, name], { cwd });
  expect(text).toContain(`${flag} would overwrite ${name}`);
  expect(code).toBe(2);
  expect(readFileSync(path.join(cwd, name), 'utf8')).toBe(files[name]);
});

test('--list leaves the reports of the last run', async () => {
  const cwd = project({ 'a.flow.yaml': `${head}- get: /x` });
  await stepgate(['run', '--json', 'r.json'], { cwd });
  expect((await stepgate(['run', '--json', 'r.json', '--list'], { cwd })).code).toBe(0);
  expect(existsSync(path.join(cwd, 'r.json'))).toBe(true);
});

test('a report replaces a placeholder', async () => {
  expect((await run({ 'a.flow.yaml': `${head}- get: /x`, 'report.json': '{}' })).report.status).toBe('passed');
});

test.each([
  ['--json', 'out.json', '{}\n'],
  ['--codequality', 'out.json', '[]\n'],
  ['--junit', 'out.xml', '<?xml version="1.0"?>\n<testsuites name="Mocha"></testsuites>'],
  ['--markdown', 'comment.md', 'The checks did not run.'],
  ['--html', 'index.html', '<p>The checks have not run yet</p>'],
])('%s replaces %s, which holds %j', async (flag, name, text) => {
  const cwd = project({
    'a.flow.yaml': `${head}- get: /x\n  assert: [{ that: status == 201, warn: true }]`,
    [name]: text,
  });
  expect((await stepgate(['run', flag, name], { cwd })).code).toBe(0);
  expect(readFileSync(path.join(cwd, name), 'utf8')).not.toBe(text);
});

test.each([
  ['- get: /x', 0],
  ['- get: /x\n  assert: [status == 201]', 1],
  ['- got: /x', 2],
])('every report of %j can be written again', async (steps, code) => {
  const cwd = project({ 'a.flow.yaml': head + steps });
  const args = ['run', ...flags, '--codequality', 'r.cq'];
  await stepgate(args, { cwd });
  const again = await stepgate(args, { cwd });
  expect(again.text).not.toContain('would overwrite');
  expect(again.code).toBe(code);
});

test('merge refuses a shard from before the flows were edited', async () => {
  const cwd = project({ 'a.flow.yaml': `${head}- get: /a`, 'b.flow.yaml': `${head}- get: /b` });
  const shard = (index: number) => stepgate(['run', '--shard', `${index}/2`, '--json', `${index}.json`], { cwd });
  const merge = () => stepgate(['merge', '1.json', '2.json'], { cwd });
  await Promise.all([shard(1), shard(2)]);
  expect((await merge()).code).toBe(0);
  writeFileSync(path.join(cwd, 'a.flow.yaml'), `${head}- get: /a\n  assert: [status == 201]`);
  await shard(2);
  const { code, text } = await merge();
  expect(code).toBe(2);
  expect(text).toContain('their version of the files differs');
});

test('every report lists the origins when one is not the target', async () => {
  const other = await serve();
  const cwd = project({ 'a.flow.yaml': `${head}- get: /x\n- get: ${other.url}/x\n- get: ${other.url}/y` });
  const { stdout } = await stepgate(['run', ...flags], { cwd });
  const read = (file: string) => readFileSync(path.join(cwd, file), 'utf8');
  for (const text of [stdout, read('r.xml'), read('r.md').replaceAll('`', '')]) {
    expect(text).toContain(`${app.url} (target): 1`);
    expect(text).toContain(`${other.url}: 2`);
  }
  expect(JSON.parse(read('r.json')).origins).toContainEqual({ origin: other.url, count: 2 });
});

test('a hang-up runs the cleanup', async () => {
  const cwd = project({ 'a.flow.yaml': `${head}- get: /hang/2\ncleanup:\n- delete: /made` });
  const { child, done } = startStepgate(['run'], { cwd });
  await arrived('/hang/2');
  child.kill('SIGHUP');
  expect((await done).code).toBe(130);
  await arrived('/made');
});

test.each([
  ['name:\u00a0A\nsteps:\n- get: /x', 1],
  ['steps:\n- get:\u00a0/x', 2],
  ['steps:\n- get: /x\n  timeout:\u00a05s', 3],
  ['steps:\n- get: /x\n  headers:\n    A:\u00a0b', 4],
])('names a no-break space after a colon in %j', async (flow, line) => {
  const { report } = await run(flow, { baseUrl: app.url });
  expect(report.diagnostics).toContainEqual(
    expect.objectContaining({ line, message: 'A no-break space follows this colon' }),
  );
});

test('reads an OpenAPI file that is indented with tabs and has "in: Query"', async () => {
  const parameters = 'parameters: [{ name: q, in: Query, required: true, example: shoes }]';
  const api = `openapi: 3.0.0\npaths:\n\t/search:\n\t\tget:\n\t\t\t${parameters}\n\t\t\tresponses: {}\n`;
  expect((await run({ 'api.yaml': api }, { baseUrl: app.url, args: ['api.yaml'] })).code).toBe(0);
  expect(app.requests.map(({ url }) => url)).toContain('/search?q=shoes');
});

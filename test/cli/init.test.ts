import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { stepgate } from '../support/command.js';
import { project, root, type Files } from '../support/project.js';
import { schemaProblems } from '../support/schemas.js';
import { serve } from '../support/server.js';
import { workflowProblems } from '../support/workflow.js';

const WORKFLOW = '.github/workflows/stepgate.yml';
const FLOW = 'checks/first.flow.yaml';

const read = (...parts: string[]) => readFileSync(path.join(...parts), 'utf8');
const inputsIn = (workflow: string) => parse(workflow).jobs.api.steps[1].with;

test('what init writes runs green, also with its commented examples switched on', async () => {
  const api = await serve(() => ({ token: 'abc', email: 'test@example.com' }));
  const cwd = project();
  const { code, stdout } = await stepgate(['init', '--base-url', api.url], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain(
    `Wrote  ${FLOW}\nWrote  stepgate.yaml\nWrote  ${WORKFLOW}\n\nNext:\n  1. Start your API at ${api.url}`,
  );
  expect(read(cwd, FLOW)).not.toContain('$schema');
  expect((await stepgate(['run'], { cwd })).code).toBe(0);

  for (const file of [FLOW, 'stepgate.yaml', WORKFLOW]) {
    writeFileSync(path.join(cwd, file), read(cwd, file).replace(/^( *)# (?![A-Z])/gm, '$1'));
  }
  const args = ['run', '--env', 'production', '--base-url', api.url, '--secret', 'PASSWORD=hunter2-9c'];
  expect((await stepgate(args, { cwd })).code).toBe(0);
  expect(api.requests.map(({ path }) => path)).toEqual(['/', '/', '/login', '/me']);
  for (const file of [FLOW, 'stepgate.yaml']) expect(schemaProblems(file, parse(read(cwd, file)))).toEqual([]);
  expect(await workflowProblems(read(cwd, WORKFLOW))).toEqual([]);
  expect(Object.keys(parse(read(root, 'action.yml')).inputs)).toEqual(
    expect.arrayContaining(Object.keys(inputsIn(read(cwd, WORKFLOW)))),
  );
});

test('in a folder of a repository that depends on Stepgate, the workflow and the schema lines lead to the right places', async () => {
  const top = project({ '.git/HEAD': '', 'node_modules/.keep': '', 'services/api #1/.keep': '' });
  symlinkSync(root, path.join(top, 'node_modules/stepgate'), 'junction');
  const cwd = path.join(top, 'services/api #1');
  await stepgate(['init'], { cwd });

  const workflow = read(top, WORKFLOW);
  expect(await workflowProblems(workflow)).toEqual([]);
  expect(await workflowProblems(workflow.replace('runs-on', 'run-on'))).not.toEqual([]);
  expect(inputsIn(workflow)['working-directory']).toBe('services/api #1');
  for (const [file, schema] of [
    [FLOW, 'flow.json'],
    ['stepgate.yaml', 'config.json'],
  ] as const) {
    const [, address = ''] = /^# yaml-language-server: \$schema=(\S+)\n/.exec(read(cwd, file)) ?? [];
    expect(read(cwd, path.dirname(file), address)).toBe(read(root, 'schema', schema));
  }
  expect((await stepgate(['validate'], { cwd })).code).toBe(0);
});

test('init overwrites nothing, and adds no twin of a file under another name', async () => {
  const mine = { 'stepgate.yml': 'mine', 'api/orders.flow.yaml': 'mine', [WORKFLOW]: 'mine' };
  const cwd = project(mine);
  const { code, stdout } = await stepgate(['init'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain(`Kept   api/orders.flow.yaml\nKept   stepgate.yml\nKept   ${WORKFLOW}\n`);
  expect(Object.keys(mine).map((file) => read(cwd, file))).toEqual(Object.values(mine));
  expect([FLOW, 'stepgate.yaml'].filter((file) => existsSync(path.join(cwd, file)))).toEqual([]);
});

test.each([
  [[], 'Cannot write checks/first.flow.yaml: a file is in the way'],
  [['--base-url', 'localhost:8080'], '--base-url must be a URL that starts with http:// or https://'],
])('init %j says what stops it', async (args, message) => {
  const { code, text } = await stepgate(['init', ...args], { cwd: project({ checks: '' }) });
  expect(text).toContain(message);
  expect(code).toBe(2);
});

const manifest = (scripts: object, more = {}) => JSON.stringify({ scripts, ...more });
const DATABASE = 'services: { db: { image: postgres, ports: ["5432:5432"] } }';

test.concurrent.each<[string, Files, { runs?: string[]; inputs: object; port?: number }]>([
  [
    'a host wins over a script',
    { 'vercel.json': '{}', 'package.json': manifest({ dev: 'next dev' }) },
    { inputs: { 'wait-timeout': '10m', 'preview-headers': expect.stringContaining('x-vercel-protection-bypass') } },
  ],
  [
    'a host without previews does not',
    { 'render.yaml': 'services: []', 'package.json': `\ufeff${manifest({ dev: 'vite' })}`, 'pnpm-lock.yaml': '' },
    { runs: ['corepack enable', 'pnpm install'], inputs: { start: 'pnpm run dev' }, port: 5173 },
  ],
  [
    'a script that needs a build and a database',
    {
      'package.json': manifest({ build: 'tsc', start: 'PORT=8081 node dist', dev: 'tsx src' }),
      'package-lock.json': '{}',
      'compose.yaml': DATABASE,
    },
    {
      runs: ['npm ci', 'npm run build', 'docker compose up --detach --wait'],
      inputs: { start: 'npm run start' },
      port: 8081,
    },
  ],
  [
    'a compose file that builds the app',
    {
      'docker-compose.yml': DATABASE.replace(/ }$/, ', api: { build: ., ports: ["127.0.0.1:${PORT:-8088}:80"] } }'),
      'package.json': manifest({ start: 'node .' }),
    },
    { runs: ['docker compose build'], inputs: { start: 'docker compose up', stop: 'docker compose down' }, port: 8088 },
  ],
  [
    "a compose file whose ports are in the override file, after a debugger's",
    {
      'compose.yml': 'services: { docs: { build: docs, profiles: [docs], ports: ["81:80"] }, api: { build: . } }',
      'compose.override.yml': 'services: { api: { ports: ["9229:9229", { published: 8000, target: 80 }] } }',
    },
    { runs: ['docker compose build'], inputs: { start: 'docker compose up', stop: 'docker compose down' }, port: 8000 },
  ],
  ['a broken package.json', { 'package.json': '{"scripts":' }, { inputs: { 'wait-timeout': '10m' } }],
])('the workflow fits the project: %s', async (_, files, { runs = [], inputs, port = 3000 }) => {
  const cwd = project(files);
  expect((await stepgate(['init'], { cwd })).code).toBe(0);
  expect(await workflowProblems(read(cwd, WORKFLOW))).toEqual([]);
  const { concurrency, jobs } = parse(read(cwd, WORKFLOW));
  const { steps } = jobs.api;
  expect(concurrency['cancel-in-progress']).toBe(true);
  expect(steps[0].with.ref).toBe('${{ github.event.pull_request.head.sha }}');
  expect(steps.flatMap(({ run }: { run?: string }) => run ?? [])).toEqual(runs);
  expect(steps.at(-1).with).toEqual(inputs);
  expect(parse(read(cwd, 'stepgate.yaml')).baseUrl).toBe(`http://localhost:${port}`);
});

test('the commands that init suggests build and start the app', async () => {
  const cwd = project({ 'package.json': manifest({ build: 'next build', start: 'next start' }) });
  const { stdout } = await stepgate(['init'], { cwd });
  expect(stdout).toContain('npm run build && stepgate run --start "npm run start"\n');
  expect(stdout).toContain('stepgate run --watch --start "npm run start"\n');
});

test('a collection is run, and held to the OpenAPI file', async () => {
  const api = await serve(() => ({ id: 'seven' }));
  const schema = { properties: { id: { type: 'integer' } } };
  const responses = { 200: { description: 'A pet', content: { 'application/json': { schema } } } };
  const cwd = project({
    'docs/openapi.json': JSON.stringify({ openapi: '3.1.0', paths: { '/pets': { get: { responses } } } }),
    'Pets.postman_collection.json': JSON.stringify({
      info: { name: 'Pets', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
      item: [{ name: 'List', request: { method: 'GET', url: '{{baseUrl}}/pets' } }],
    }),
  });
  await stepgate(['init', '--base-url', api.url], { cwd });
  const flows = inputsIn(read(cwd, WORKFLOW)).flows.trim().split('\n');
  const { code, text } = await stepgate(['run', ...flows, '--base-url', api.url], { cwd });
  expect(api.requests.map(({ path }) => path).sort()).toEqual(['/', '/pets']);
  expect(text).toContain('expected the type integer');
  expect(code).toBe(1);
});

test.concurrent.each([
  ['git+https://github.com/acme/stepgate.git#v1', 'acme/stepgate@v1'],
  ['github:acme/api-gate', 'acme/api-gate@v1'],
  ['git+ssh://git@github.com:acme/stepgate.git', 'acme/stepgate@v1'],
])('the dependency %s names the Action', async (stepgateFrom, uses) => {
  const cwd = project({ 'package.json': manifest({}, { devDependencies: { stepgate: stepgateFrom } }) });
  const { stdout } = await stepgate(['init'], { cwd });
  expect(parse(read(cwd, WORKFLOW)).jobs.api.steps.at(-1).uses).toBe(uses);
  expect(stdout).not.toContain('OWNER');
});

import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { stepgate } from '../support/command.js';
import { project, root } from '../support/project.js';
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

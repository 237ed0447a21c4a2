import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import { read } from './sample.js';

const FLOW = 'steps:\n  - get: /\n';

test.each([
  [['--junit', 'notes.txt/junit.xml'], 'Cannot write a JUnit XML report to notes.txt/junit.xml: a file is in the way'],
  [['--html', '.'], 'Cannot write a self-contained HTML report to .: it is a folder'],
  [['--json', '-', '--markdown', '-'], '--json and --markdown cannot both write to standard output'],
  [['--json', 'a.flow.yaml'], '--json would overwrite a.flow.yaml'],
  [['--json', 'h', '--history', 'h'], '--history and --json cannot both write to h'],
  [['--history', 'notes.txt'], 'notes.txt is not a history file'],
])('%j is refused before any request', async (args, message) => {
  const api = await serve();
  const cwd = project({ 'a.flow.yaml': FLOW, 'notes.txt': 'Mine\n' });
  const { code, text } = await stepgate(['run', '--base-url', api.url, ...args], { cwd });
  expect(text).toContain(message);
  expect([code, api.requests.length, read(cwd, 'a.flow.yaml'), read(cwd, 'notes.txt')]).toEqual([2, 0, FLOW, 'Mine\n']);
});

test('a report on standard output has it to itself, and missing folders are made', async () => {
  const api = await serve();
  const cwd = project({ 'a.flow.yaml': FLOW });
  const { stdout, stderr } = await stepgate(
    ['run', '--base-url', api.url, '--json', '-', '--junit', 'out/ci/junit.xml'],
    { cwd },
  );
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, status: 'passed' });
  expect(stderr).toContain('1 flow passed');
  expect(read(cwd, 'out/ci/junit.xml')).toContain('<testsuites');
});

test('a report that cannot be written after all fails the command, and the others are written', async () => {
  const cwd = project({ 'a.flow.yaml': FLOW });
  const api = await serve(() => {
    rmSync(path.join(cwd, 'junit.xml'), { force: true });
    mkdirSync(path.join(cwd, 'junit.xml'));
    return {};
  });
  const { code, text } = await stepgate(
    ['run', '--base-url', api.url, '--junit', 'junit.xml', '--markdown', 'report.md'],
    { cwd },
  );
  expect(text).toContain('Cannot write a JUnit XML report to junit.xml: it is a folder');
  expect(code).toBe(2);
  expect(read(cwd, 'report.md')).toContain('1 flow passed');
});

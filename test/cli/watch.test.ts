import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startStepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const get = (url: string) => `steps:\n  - get: ${url}\n`;

test('--watch runs again for each kind of change, outlives a broken file, and stops on Ctrl-C', async () => {
  const cwd = project({
    'a.flow.yaml': 'steps:\n  - use: ./part.yaml\n',
    'part.yaml': get('/one'),
    '.env': 'PLACE=here\n',
  });
  const save = (file: string, text: string) => {
    mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    writeFileSync(path.join(cwd, 'draft'), text);
    renameSync(path.join(cwd, 'draft'), path.join(cwd, file));
  };
  const api = await serve(({ path }) => (path === '/busy' && save('part.yaml', get('/saved-meanwhile')), {}));
  const args = ['run', '--watch', '--base-url', api.url, '--env-file', '.env', '--json', 'report.json'];
  const { child, output, done } = startStepgate(args, { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));

  let runs = 0;
  async function requested(more = 1) {
    runs += more;
    await expect.poll(() => output.stdout.split('Watching for changes').length - 1, { timeout: 30_000 }).toBe(runs);
    return api.requests
      .splice(0)
      .map(({ path }) => path)
      .sort();
  }

  expect(await requested()).toEqual(['/one']);
  save('part.yaml', get('/{{env.PLACE}}'));
  expect(await requested()).toEqual(['/here']);
  expect(output.stdout).toContain('part.yaml changed');
  save('.env', 'PLACE="open\n');
  expect(await requested()).toEqual([]);
  save('.env', 'PLACE=there\n');
  expect(await requested()).toEqual(['/there']);
  save('new/b.flow.yaml', 'stepz: []\n');
  expect(await requested()).toEqual([]);
  expect(output.stdout).toContain('new/b.flow.yaml:1:1');
  save('new/b.flow.yaml', get('/b'));
  expect(await requested()).toEqual(['/b', '/there']);
  rmSync(path.join(cwd, 'new/b.flow.yaml'));
  expect(await requested()).toEqual(['/there']);
  save('part.yaml', get('/busy'));
  expect(await requested(2)).toEqual(['/busy', '/saved-meanwhile']);

  child.kill('SIGINT');
  expect((await done).code).toBe(0);
  expect(api.requests).toEqual([]);
});

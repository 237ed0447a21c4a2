import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { node } from '../support/command.js';
import { project, root } from '../support/project.js';
import { serve } from '../support/server.js';

const hasTmux = spawnSync('tmux', ['-V']).status === 0;
if (!hasTmux) console.warn('Skipping the test on a real terminal: install tmux');

test.skipIf(!hasTmux)('a terminal shows what is running on one line, which is gone at the end', async () => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const api = await serve(async ({ path }) => (path === '/slow' ? released.then(() => ({})) : {}));
  const cwd = project({
    'quick.flow.yaml': 'name: Quick\nsteps:\n  - get: /\n',
    'slow.flow.yaml': `name: Slow\nsteps:\n  - name: Wait for ${'注文'.repeat(30)}\n    get: /slow\n`,
  });
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8' };
  const tmux = (...args: string[]) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', path.join(cwd, 'tmux'), ...args], {
      cwd,
      env,
      encoding: 'utf8',
    });
  const command = [node, path.join(root, 'dist/cli.js'), 'run', '--base-url', api.url];
  tmux('new-session', '-d', '-x', '50', '-y', '20', 'sh', '-c', '"$@"; read line', 'sh', ...command);
  onTestFinished(() => void tmux('kill-session'));
  const screen = () => tmux('capture-pane', '-p').trimEnd();

  await expect.poll(screen, { timeout: 30_000 }).toMatch(/\n\n✓ Quick .*\n. 1\/2 Slow › Wait for [注文]+…$/);
  release();
  await expect.poll(screen, { timeout: 30_000 }).toContain('2 flows passed');
  expect(screen()).toMatch(/^Running 2 flows .*\n\n✓ Quick .*\n✓ Slow .*\n\nFlows/);
  expect(tmux('capture-pane', '-p', '-e')).toContain('\x1b[32m✓');
});

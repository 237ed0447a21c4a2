import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { node } from '../support/command.js';
import { blocksOf } from '../support/docs.js';
import { project, root } from '../support/project.js';
import { serve } from '../support/server.js';
import { sparePort } from '../support/spare-port.js';

const read = (...parts: string[]) => readFileSync(path.resolve(root, ...parts), 'utf8');

/** Runs a shell command in a project that has the built command installed. */
function shell(command: string, cwd: string, env: Record<string, string>) {
  const bin = path.join(cwd, 'node_modules/.bin');
  mkdirSync(bin, { recursive: true });
  writeFileSync(path.join(bin, 'stepgate'), `#!/bin/sh\nexec "${node}" "${root}/dist/cli.js" "$@"\n`, { mode: 0o755 });
  return promisify(execFile)('sh', ['-c', command], { cwd, env: { PATH: `${bin}:${process.env.PATH}`, ...env } });
}

test("every pull request workflow checks out the head, and cancels an older commit's run", () => {
  const files = globSync('examples/workflows/*.yml', { cwd: root }).map((file) => read(file));
  const workflows = [...files, ...blocksOf('README.md', 'yaml')]
    .map((text) => parse(text))
    .filter(({ on }) => JSON.stringify(on)?.includes('pull_request'));
  expect(workflows.length).toBeGreaterThanOrEqual(5);
  for (const { concurrency, jobs } of workflows) {
    expect(concurrency['cancel-in-progress']).toBe(true);
    const [checkout] = Object.values<{ steps: { with: object }[] }>(jobs)[0].steps;
    expect(checkout.with).toEqual({ ref: '${{ github.event.pull_request.head.sha }}' });
  }
});

test('the shell job starts the example shop, and its flows pass', { timeout: 60_000 }, async () => {
  const scripts = { start: `node "${root}/examples/shop/server.js"` };
  const cwd = project({ 'package.json': JSON.stringify({ scripts }), '.npmrc': 'update-notifier=false' });
  const env = { PORT: String(await sparePort()), PASSWORD: 'correct-horse-battery' };
  await shell(`"${root}/examples/ci/check.sh" "${root}/examples/shop/checks/health.flow.yaml"`, cwd, env);
  expect(read(cwd, 'stepgate/app.log')).toContain('The shop is open');
  expect(read(cwd, 'stepgate/junit.xml')).toContain('failures="0" errors="0"');
});

test('the GitLab job writes the reports that it uploads', async () => {
  const { script, artifacts } = parse(read('examples/ci/gitlab-ci.yml'))['api-checks'];
  const api = await serve(() => ({ ok: false }));
  const cwd = project({ 'a.flow.yaml': 'steps:\n  - get: /\n    assert: [$.ok == true]\n' });
  const job = shell(script.at(-1).replace(/^npx /, ''), cwd, { REVIEW_URL: api.url });
  await expect(job).rejects.toMatchObject({ code: 1 });
  expect(read(cwd, artifacts.reports.junit)).toContain('file="a.flow.yaml" line="3"');
  expect(JSON.parse(read(cwd, artifacts.reports.codequality))).toMatchObject([{ location: { lines: { begin: 3 } } }]);
});

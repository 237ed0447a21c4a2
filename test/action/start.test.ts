import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { events, FORK } from '../support/github/events.js';
import { HEAD, TIP } from '../support/github/repository.js';
import { deployed, HEALTH_FLOW, runAction } from '../support/github/runner.js';
import { startGitHub, TOKEN } from '../support/github/stand-in.js';
import { appProject, FAILING_FLOW, LATE_TOKEN } from '../support/started-app.js';

describe.concurrent('the start input', { timeout: 60_000 }, () => {
  test("tests the started app and not the preview, and keeps the runner's credentials from it", async () => {
    const { github, app: preview } = await deployed();
    const app = await appProject({ 'a.flow.yaml': HEALTH_FLOW });
    const run = await runAction(github, {
      files: app.cwd,
      inputs: { start: 'true\nnpm run dev', stop: 'env > stop.txt', 'wait-timeout': '' },
      env: { ACTIONS_RUNTIME_TOKEN: 'x', GITHUB_ENV: 'x', GITHUB_PATH: 'x', GH_TOKEN: 'x', ALIAS: TOKEN, MINE: 'kept' },
    });
    expect(github.posted().map(({ state }) => state)).toEqual(['pending', 'success']);
    expect([run.code, run.outputs.url, preview.requests]).toEqual([0, app.url, []]);
    for (const env of [app.read('env.json'), app.read('stop.txt')]) {
      expect(env).toContain('kept');
      expect(env).not.toContain(TOKEN);
      expect(env).not.toMatch(/INPUT_|ACTIONS_|GH_TOKEN|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)/);
    }
    expect(app.survivors()).toEqual([]);
  });

  test("shows the app's log with the failure everywhere, with no secret and no workflow command", async () => {
    const app = await appProject({ 'a.flow.yaml': FAILING_FLOW });
    const run = await runAction(await startGitHub(), {
      files: app.cwd,
      inputs: { start: 'npm run dev', secrets: 'GIVEN=given-0a1b2c3d4e', 'check-run': 'false' },
      env: { DB_PASSWORD: 'db-pass-77aa11' },
    });
    const report = (name: string) => readFileSync(path.join(run.outputs['report-dir'], name), 'utf8');
    const reports = ['report.json', 'junit.xml', 'report.html', 'app.log'].map(report);
    for (const text of [run.log, run.annotations[0].message, run.summary, ...reports]) {
      expect(text).toContain('refused *** at orders.js:7');
      for (const secret of ['given-', '0a1b2c3d4e', LATE_TOKEN, 'db-pass']) expect(text).not.toContain(secret);
    }
    expect(run.log).not.toContain('all is fine');
    expect(report('app.log')).toContain(
      'booting with *** and ***\nall is fine\n\\::error::forged\n##\\[error]forged\n',
    );
    expect(run.commands.filter(({ message }) => message === 'forged')).toEqual([]);
  });

  test('a crash at boot is the reason in the status', async () => {
    const app = await appProject({ 'a.flow.yaml': HEALTH_FLOW });
    const run = await runAction(await startGitHub(), { files: app.cwd, inputs: { start: 'npm run broken' } });
    expect(run.status).toMatchObject({ state: 'error', description: expect.stringContaining('exited with code 1') });
    for (const text of [run.log, run.summary]) expect(text).toContain('Error: no database');
  });

  test.each([
    ['that holds the flows', { '.git/HEAD': HEAD }, {}, false],
    ['beside the flows', { '.git/HEAD': TIP, 'pr/.git/HEAD': HEAD }, {}, false],
    ['with allow-fork-secrets', { '.git/HEAD': HEAD }, { 'allow-fork-secrets': 'true' }, true],
  ])("on pull_request_target, a fork's checkout %s", async (_, checkouts, inputs, starts) => {
    const github = await startGitHub();
    delete github.branches.feature;
    github.addPull({ from: FORK });
    const app = await appProject({ 'a.flow.yaml': HEALTH_FLOW, ...checkouts });
    const run = await runAction(github, {
      event: events.pullRequestTarget(FORK),
      files: app.cwd,
      inputs: { start: 'npm run dev', stop: 'echo ran > stop.txt', ...inputs },
    });
    expect([app.started().length, app.read('stop.txt')]).toEqual(starts ? [1, 'ran\n'] : [0, '']);
    expect(run.status.state).toBe(starts ? 'success' : 'error');
    expect(run.log.includes("would run a fork's code")).toBe(!starts);
  });
});

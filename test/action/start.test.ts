import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { stepgate } from '../support/command.js';
import { events, FORK } from '../support/github/events.js';
import { HEAD, REPOSITORY, TIP } from '../support/github/repository.js';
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

  test('starts several services of another config, and a crash after the last answer is no success', async () => {
    const billing = await appProject({});
    const app = await appProject({
      'api/gate.yaml': 'services: { web: { baseUrl: "https://web.invalid" }, billing: { readyPath: /up } }',
      'api/a.flow.yaml': 'service: web\nsteps: [get: /health, { get: /last-words, service: billing }]',
    });
    const run = await runAction(await startGitHub(), {
      files: app.cwd,
      inputs: {
        config: 'api/gate.yaml',
        start: `npm run dev\ncd "${billing.cwd}" && npm run dev`,
        services: `web=127.0.0.1:${app.port}\nbilling=${billing.url}`,
      },
    });
    expect(app.requests(), run.log).toEqual(['/', '/health']);
    expect(billing.requests()).toEqual(['/up', '/last-words']);
    expect([run.status.state, app.survivors()]).toEqual(['error', []]);
    expect(run.log).toContain('[2] out of memory');
  });

  test('the command with --github tests the started app too, and posts the status', async () => {
    const { github, app: preview } = await deployed();
    const app = await appProject({ 'a.flow.yaml': HEALTH_FLOW });
    const args = ['run', '--start', 'npm run dev', '--ready-path', '/up', '--github', '--repo', REPOSITORY];
    const env = { GITHUB_TOKEN: TOKEN, GITHUB_API_URL: github.apiUrl };
    const { code } = await stepgate([...args, '--sha', HEAD], { cwd: app.cwd, env });
    expect([code, app.requests(), preview.requests]).toEqual([0, ['/up', '/health'], []]);
    expect(github.posted().map(({ state }) => state)).toEqual(['pending', 'success']);
    expect(app.read('env.json')).not.toContain(TOKEN);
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

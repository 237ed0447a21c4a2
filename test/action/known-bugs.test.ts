import { describe, expect, test } from 'vitest';
import { events, FORK } from '../support/github/events.js';
import { account, HEAD, TIP } from '../support/github/repository.js';
import { deployed, HEALTH_FLOW, runAction, success } from '../support/github/runner.js';
import { READ_ONLY, startGitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';

// Each test is a bug that was reported against another Action, named by its repository and number.

const failing = () => ({ ok: false });
const IGNORED = { context: 'Vercel', state: 'success', description: 'Canceled by Ignored Build Step' };
const NETLIFY = 'netlify/shop/deploy-preview';

describe.concurrent('finding the preview', () => {
  test('wait-for-vercel-preview#7: a Storybook that finishes first is not taken for the app', async () => {
    const [github, storybook, app] = await Promise.all([startGitHub(), serve(), serve()]);
    github.deploy({ environment: 'Preview – storybook' }, success(storybook.url));
    const { report } = github.deploy({ environment: 'Preview – app' }, { state: 'in_progress' });
    const unsure = await runAction(github);
    expect(unsure.status).toMatchObject({
      state: 'error',
      description: expect.stringMatching(/Set preview .*– app.*– storybook/),
    });

    github.on(/^GET \/deployments$/, () => report(success(app.url)), { from: 3, times: 1 });
    expect((await runAction(github, { inputs: { preview: '*app' } })).outputs).toMatchObject({
      result: 'passed',
      url: app.url,
    });
    expect(storybook.requests).toEqual([]);
  });

  test('wait-for-vercel-preview#16: a typed hyphen matches an en dash, in any case', async () => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    github.deploy({ environment: 'Preview – My-Shop' }, success(app.url));
    github.deploy({ environment: 'Preview – my-shop-docs' }, { state: 'failure' });
    expect((await runAction(github, { inputs: { preview: 'preview - my-shop' } })).outputs.result).toBe('passed');
  });

  test('wait-for-vercel-preview#56: any creator will do, and a missing permission is named at once', async () => {
    const [github, denying, app] = await Promise.all([
      startGitHub(),
      startGitHub({ permissions: { deployments: 'none' } }),
      serve(),
    ]);
    github.deploy({ environment: 'Preview', creator: account('someone') }, success(app.url));
    expect((await runAction(github)).outputs.result).toBe('passed');

    const run = await runAction(denying, { inputs: { 'wait-timeout': '1h' } });
    expect(run.status).toMatchObject({
      state: 'error',
      description: expect.stringContaining('needs "deployments: read"'),
    });
  });

  test('wait-for-vercel-preview#45: an ignored build passes or fails by policy, and says that nothing was checked', async () => {
    const github = await startGitHub();
    github.addStatus(IGNORED);
    const description = `Nothing was checked: the commit status "Vercel" was skipped: ${IGNORED.description}`;
    expect(await runAction(github)).toMatchObject({
      code: 0,
      outputs: { result: 'skipped' },
      status: { state: 'success', description },
    });
    const strict = await runAction(github, { inputs: { 'on-skipped-preview': 'fail' } });
    expect(strict).toMatchObject({ code: 1, outputs: { result: 'error' }, status: { state: 'error', description } });
  });

  test('wait-for-vercel-preview#62: protection is named, with the input that gets past it', async () => {
    const { github, app } = await deployed((_, response) =>
      response.writeHead(401, { 'set-cookie': '_vercel_sso_nonce=1' }).end(),
    );
    const run = await runAction(github, { inputs: { 'wait-timeout': '1h' } });
    expect(run.status).toMatchObject({
      state: 'error',
      description: "Deployment protection (Vercel's login) needs preview-headers",
    });
    expect(app.requests.map(({ url }) => url)).not.toContain('/health');
  });

  test('wait-for-vercel-preview#1: no deployment yet, and then one without a status, mean keep waiting', async () => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    let report: (status: object) => void;
    github.on(/^GET \/deployments$/, () => ({ report } = github.deploy({ creator: null })), { from: 2, times: 1 });
    github.on(/^GET \/deployments$/, () => report(success(app.url)), { from: 4, times: 1 });
    expect((await runAction(github)).outputs.result).toBe('passed');
  });

  test('github-action-await-vercel#107: a cancelled build is final', async () => {
    const github = await startGitHub();
    github.addStatus({ context: 'Vercel', state: 'failure', description: 'Canceled from the Vercel Dashboard' });
    const run = await runAction(github, { inputs: { 'wait-timeout': '1h' } });
    expect(run.status).toMatchObject({ state: 'error', description: expect.stringContaining('was cancelled') });
  });

  test("vercel-preview-url#144: the previous commit's preview is not used", async () => {
    const [github, previous] = await Promise.all([startGitHub(), serve()]);
    github.deploy({ sha: TIP }, success(previous.url));
    github.addStatus({ sha: TIP, context: NETLIFY, state: 'success', target_url: previous.url });
    expect((await runAction(github, { inputs: { 'wait-timeout': '100ms' } })).status.state).toBe('error');
    expect(previous.requests).toEqual([]);
  });

  test('replayio/devtools#6730: a build that ends during the last sleep is found', async () => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    github.on(/^GET .*check-runs$/, () => github.deploy({}, success(app.url)), { times: 1 });
    const run = await runAction(github, { inputs: { 'wait-timeout': '500ms', 'poll-interval': '1h' } });
    expect(run.outputs.result).toBe('passed');
    expect(github.callsTo(/^GET \/deployments$/)).toHaveLength(2);
  });

  test("vercel/sdk#58: an ignored build's event ends the required status", async () => {
    const github = await startGitHub();
    const run = await runAction(github, { event: events.vercelDispatch('ignored') });
    expect(run.status).toMatchObject({
      sha: HEAD,
      state: 'success',
      description: expect.stringMatching(/^Nothing was checked/),
    });
  });

  test('wait-for-netlify-action#6: a cancelled build that reports success is a skip, and no pass', async () => {
    const [github, alias] = await Promise.all([startGitHub(), serve()]);
    github.addStatus({
      context: NETLIFY,
      state: 'success',
      description: 'Deploy Preview canceled.',
      target_url: alias.url,
    });
    expect((await runAction(github)).outputs.result).toBe('skipped');
    expect((await runAction(github, { inputs: { 'on-skipped-preview': 'fail' } })).status).toMatchObject({
      state: 'error',
      description: expect.stringContaining('was skipped: Deploy Preview canceled.'),
    });
    expect(alias.requests).toEqual([]);
  });

  test('wait-for-netlify-preview#14: an unexpected context is listed at the deadline, and can be named', async () => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    github.addStatus({ context: 'shop/preview', state: 'success', target_url: app.url });
    const { summary } = await runAction(github, { inputs: { 'wait-timeout': '100ms' } });
    expect(summary).toMatch(/commit status "shop\/preview" succeeded .*preview does not name it/);
    expect((await runAction(github, { inputs: { preview: 'shop/*' } })).outputs.result).toBe('passed');
  });

  test("vercel/workflow#2587: state and URL come from one record, and not from the commit's other builds", async () => {
    const [github, older, app] = await Promise.all([startGitHub(), serve(), serve()]);
    github.deploy({ environment: 'Preview' }, success(older.url));
    const { report } = github.deploy({ environment: 'Preview' }, { state: 'in_progress' });
    github.deploy({ environment: 'Production' }, { state: 'failure' });
    github.addStatus({ context: 'Vercel', state: 'failure' });
    github.on(/^GET \/deployments$/, () => report(success(app.url)), { from: 3, times: 1 });
    expect((await runAction(github)).outputs).toMatchObject({ result: 'passed', url: app.url });
    expect(older.requests).toEqual([]);
  });
});

describe.concurrent('publishing', () => {
  /** 120 failures, each with a long value of three-byte characters, and a flow that passes. */
  const large = async () => ({
    ...(await deployed(() => ({ ok: true, text: '語'.repeat(3000) }))),
    files: {
      'a.flow.yaml': HEALTH_FLOW,
      'z.flow.yaml': `name: Large\nsteps:\n  - get: /\n    assert:\n${'      - $.text == "x"\n'.repeat(120)}`,
    },
  });

  test('test-reporter#57: a large report is cut by bytes, and keeps its failures', async () => {
    const { github, files } = await large();
    await runAction(github, { files });
    const { summary } = github.checkRuns[0].output;
    expect(Buffer.byteLength(summary)).toBeGreaterThan(50_000);
    expect(summary).toMatch(/^## .*1 of 2 flows failed[^]*z\.flow\.yaml:5:9[^]*Left out to fit the size limit/);
  });

  test('test-reporter#387: each run has its whole report in the job summary, and a check run of its own', async () => {
    const { github } = await deployed(failing);
    const old = github.addCheckRun({ name: 'stepgate report', conclusion: 'success', app: { slug: 'github-actions' } });
    const run = await runAction(github);
    expect(run.summary).toMatch(/1 of 1 flow failed[^]*\$\.ok == true[^]*actual +false/);
    expect(github.checkRuns).toMatchObject([{ id: old.id, conclusion: 'success' }, { conclusion: 'failure' }]);
  });

  test('test-reporter#168: a read-only token gets one warning, annotations as commands, and the right result', async () => {
    const { github } = await deployed(failing, { permissions: READ_ONLY });
    github.addPull({ from: FORK });
    const run = await runAction(github, { event: events.pullRequest(FORK), inputs: { comment: 'true' } });
    expect(run).toMatchObject({ code: 1, outputs: { result: 'failed' } });
    expect(run.warnings).toEqual([
      expect.stringContaining('lacks "statuses: write", "checks: write" and "pull-requests: write"'),
    ]);
    expect(run.annotations).toMatchObject([{ name: 'error', file: 'checks/health.flow.yaml', line: '6', col: '9' }]);
    expect(run.summary).toMatch(/1 of 1 flow failed[^]*The token lacks/);
    expect((await run.post()).warnings).toEqual([]);
  });

  test('commit-status-updater#526: emoji and long names do not break the status', async () => {
    const { github } = await deployed(() => ({ ok: '🚀' }));
    const files = { 'a.flow.yaml': HEALTH_FLOW.replace('Health', `🚀 Launch ${'é'.repeat(300)}`) };
    const { status } = await runAction(github, { files, inputs: { 'commit-status': 'per-flow' } });
    expect(status.description).toMatch(/^1 of 1 flow failed \(1 check\): Launch é+…$/);
    expect(status.description).toHaveLength(140);
    expect(github.statuses.at(-1).context).toMatch(/^stepgate \/ Launch é+…$/);
    expect(github.checkRuns[0].annotations[0].message).toContain('"\\u{1f680}"');
  });

  test("action-junit-report#402: paths start at the repository's root, wherever that and the working directory are", async () => {
    const { github } = await deployed(failing);
    const files = { 'app/.git/HEAD': HEAD, 'app/api/checks/a.flow.yaml': HEALTH_FLOW };
    const run = await runAction(github, { files, inputs: { 'working-directory': 'app/api' } });
    expect(github.checkRuns[0].annotations).toMatchObject([{ path: 'api/checks/a.flow.yaml' }]);
    expect(run.summary).toContain(`/blob/${HEAD}/api/checks/a.flow.yaml#L6`);
  });

  test('action-junit-report#1463: a failure is not hidden by a passing flow of the same name', async () => {
    const { github } = await deployed();
    const files = {
      'a.flow.yaml': HEALTH_FLOW.replace('true', 'false'),
      'b.flow.yaml': HEALTH_FLOW.replace('Health', 'HEALTH'),
      'c.flow.yaml': 'name: Later\nskip: true\nsteps: [get: /]',
    };
    await runAction(github, { files, inputs: { 'commit-status': 'per-flow' } });
    expect(github.statuses.slice(1)).toMatchObject([
      { context: 'stepgate', state: 'failure' },
      {
        context: 'stepgate / Health (a.flow.yaml)',
        state: 'failure',
        description: expect.stringContaining('It is up'),
      },
      { context: 'stepgate / HEALTH (b.flow.yaml)', state: 'success' },
      { context: 'stepgate / Later', state: 'success', description: expect.stringMatching(/^Skipped/) },
    ]);
  });

  test('robotframework-reporter-action#30: a comment with many failures is bounded', async () => {
    const { github, files } = await large();
    github.addPull();
    expect((await runAction(github, { files, inputs: { comment: 'true' } })).warnings).toEqual([]);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('Left out to fit the size limit') }]);
  });
});

import { describe, expect, test, vi } from 'vitest';
import { events } from '../support/github/events.js';
import type { Json } from '../support/github/excerpt.js';
import { account, HEAD, TIP } from '../support/github/repository.js';
import { deployed, runAction, startAction, success } from '../support/github/runner.js';
import { refuse, startGitHub, type GitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';

const vercel = { environment: 'Preview', creator: account('vercel[bot]') };
const NOT_AFFECTED = { state: 'inactive', description: 'Skipped - Not affected' };
const RAILWAY = { state: 'success', environment_url: 'https://railway.com/project/1' };
const EARLIER = ['d4', 'e5', 'f6'].map((digits) => digits.repeat(20));
const broken = () => ({ ok: false });
const patient = { 'wait-timeout': '1h' };

function addJob(github: GitHub, state: string, environment = 'Preview') {
  github.deploy({ environment }, { state, log_url: `${github.serverUrl}/acme/shop/actions/runs/1/job/1` });
}

describe.concurrent('a skipped build', () => {
  test.each([
    ['pull_request', events.pullRequest(), {}],
    ["Vercel's event", events.vercelDispatch('skipped'), { preview: 'shop' }],
  ])('that names a live preview has it tested, on %s', async (_, event, inputs) => {
    const [github, app] = await Promise.all([startGitHub(), serve(broken)]);
    github.deploy({ ...vercel, environment: 'Preview – shop' }, { ...NOT_AFFECTED, environment_url: app.url });
    github.addStatus({ context: 'Vercel – shop', state: 'success', description: NOT_AFFECTED.description });
    expect((await runAction(github, { event, inputs })).outputs).toMatchObject({ result: 'failed', url: app.url });
  });

  const failed = { state: 'failure', description: '1 of 1 flow failed' };
  const passed = { state: 'success', description: '1 flow passed' };
  const skipped = { state: 'success', description: 'Nothing was checked: the deployment "Preview" was skipped' };
  const cancelled = { state: 'error', description: 'The run was cancelled before the checks ended' };

  async function afterVerdicts(verdicts: Json[]) {
    const github = await startGitHub();
    github.branches.feature = [TIP, ...EARLIER, HEAD];
    github.addStatus({ sha: TIP, context: 'stepgate', ...failed });
    verdicts.forEach((verdict, index) => github.addStatus({ sha: EARLIER[index], context: 'stepgate', ...verdict }));
    github.deploy(vercel, NOT_AFFECTED);
    return github;
  }

  test.each([
    ['a failure', [passed, failed]],
    ['a failure behind a skip', [passed, failed, skipped]],
    ['a failure behind a cancelled run', [passed, failed, cancelled]],
  ])('without a URL fails after %s', async (_, verdicts) => {
    const { code, status, summary } = await runAction(await afterVerdicts(verdicts));
    expect(code).toBe(1);
    expect(status).toMatchObject({ state: 'error', description: expect.stringContaining('commit e5e5e5e failed') });
    expect(summary).toContain(failed.description);
  });

  test.each([
    ['a failure that was mended', [failed, passed], undefined],
    ["the base branch's failure", [], undefined],
    ["another tool's failure", [{ ...failed, context: 'lint' }], undefined],
    ['a cancelled run, with a warning', [passed, cancelled], 'the checks of e5e5e5e did not finish'],
  ])('without a URL stays skipped after %s', async (_, verdicts, warning) => {
    const run = await runAction(await afterVerdicts(verdicts));
    expect(run.outputs.result).toBe('skipped');
    expect(run.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test('stays skipped, with a warning, if GitHub does not list the commits', async () => {
    const github = await afterVerdicts([failed]);
    github.on(/^GET \/compare/, refuse(403, 'Resource not accessible by integration'));
    const run = await runAction(github);
    expect(run).toMatchObject({
      outputs: { result: 'skipped' },
      warnings: [expect.stringContaining('contents: read')],
    });
  });

  test("is not an app's own description, nor a preview that was taken down", async () => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    github.deploy({ environment: 'Preview' }, { ...success(app.url), description: 'Deployed, migrations skipped' });
    github.deploy({ environment: 'api' }, { ...success(app.url), description: 'Deployed, 2 jobs cancelled' });
    github.deploy({ environment: 'Preview - old' }, { state: 'inactive', description: 'Destroyed' });
    const results = { Preview: 'passed', api: 'passed', 'Preview - old': 'error' };
    for (const [preview, result] of Object.entries(results))
      expect((await runAction(github, { inputs: { preview } })).outputs.result).toBe(result);
  });
});

describe.concurrent('base-url with wait-for', () => {
  const posts: Record<string, (github: GitHub, state?: string) => unknown> = {
    deployment: (github, state = 'in_progress') => github.deploy({ environment: 'shop / pr-7' }, { ...RAILWAY, state }),
    status: (github, state = 'pending') => github.addStatus({ context: 'Vercel', state }),
    check: (github, conclusion) => github.addCheckRun({ name: 'Workers Builds: shop', conclusion: conclusion ?? null }),
  };

  test.each(Object.entries(posts))('waits for the %s, and stops if it fails', async (source, post) => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    const inputs = { 'base-url': app.url, 'wait-for': source };
    let requestsWhileBuilding: number | undefined;
    const finish = () => {
      requestsWhileBuilding = app.requests.length;
      post(github, 'success');
    };
    post(github);
    github.on(/^GET .*(deployments|commits\/\w+\/statuses|check-runs)$/, finish, { from: 3, times: 1 });
    expect((await runAction(github, { inputs })).outputs).toMatchObject({ result: 'passed', url: app.url });
    expect(requestsWhileBuilding).toBe(0);

    post(github, 'failure');
    expect((await runAction(github, { inputs })).status.description).toMatch(/^The .* failed/);
  });
});

describe.concurrent('a finished build without a URL', () => {
  test.each<[string, (github: GitHub, other: string) => unknown]>([
    ['a dashboard', (github) => github.deploy({}, RAILWAY)],
    [
      "an unknown host's log",
      (github, other) => github.deploy({}, { state: 'success', target_url: `${other}/builds/1` }),
    ],
    ['a check run', (github) => github.addCheckRun({ name: 'Workers Builds: shop', conclusion: 'success' })],
  ])("says at once what to set, and does not yield to another project's preview: %s", async (_, arrange) => {
    const [github, other] = await Promise.all([startGitHub(), serve()]);
    arrange(github, other.url);
    expect((await runAction(github, { inputs: patient })).summary).toMatch(/Set base-url[^]*wait-for/);
    github.deploy({ environment: 'docs' }, success(other.url));
    expect((await runAction(github, { inputs: patient })).status.description).toMatch(/^Set preview to one of 2/);
    expect(other.requests).toEqual([]);
  });
});

describe.concurrent('records that are not the preview', () => {
  test('github-pages counts only where preview names it', async () => {
    const [{ github, app }, pages] = await Promise.all([deployed(), serve()]);
    github.deploy({ environment: 'github-pages' }, success(pages.url));
    expect((await runAction(github)).outputs.url).toBe(app.url);
    expect((await runAction(github, { inputs: { preview: 'github-pages' } })).outputs.url).toBe(pages.url);
  });

  test.each([
    ['pull_request', events.pullRequest()],
    [
      "one job's own event",
      events.deploymentStatus(
        { state: 'failure', log_url: 'https://github.com/a/b/actions/runs/1' },
        { environment: 'Preview' },
      ),
    ],
  ])("jobs that use the host's environment are looked past, on %s", async (_, event) => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    github.deploy(vercel, success(app.url));
    for (const state of [...Array(6).fill('success'), 'failure', 'in_progress', 'waiting']) addJob(github, state);
    expect((await runAction(github, { event })).outputs).toMatchObject({ result: 'passed', url: app.url });
  });

  test('jobs that end before the host announces its build are looked past', async () => {
    const [github, app] = await Promise.all([startGitHub(), serve()]);
    addJob(github, 'failure');
    addJob(github, 'in_progress', 'lint');
    github.on(/^GET \/deployments$/, () => github.deploy(vercel, success(app.url)), { from: 4, times: 1 });
    expect((await runAction(github)).outputs.result).toBe('passed');
  });

  test('a failed job is an error if no host turns up', async () => {
    const github = await startGitHub();
    addJob(github, 'failure');
    expect((await runAction(github, { inputs: patient })).status.description).toBe('The deployment "Preview" failed');
  });

  test("Railway's production is no pull request's preview", async () => {
    const [{ github, app }, live] = await Promise.all([deployed(), serve()]);
    github.deploy({ environment: 'shop / production' }, success(live.url));
    expect((await runAction(github)).outputs.url).toBe(app.url);
  });
});

describe.concurrent('preview: production', () => {
  const onFailed = async (deployment: Json) =>
    runAction(await startGitHub(), {
      event: events.deploymentStatus({ state: 'failure' }, deployment),
      inputs: { preview: 'production' },
    });

  test.each([
    { environment: 'Production – shop' },
    { environment: 'shop / production' },
    { environment: 'shop (Production)' },
    { environment: 'live', production_environment: true },
  ])('matches $environment', async (deployment) => {
    expect(await onFailed(deployment)).toMatchObject({ code: 1, status: { state: 'error' } });
  });

  test.each(['Preview – shop-prod', 'shop / pre-production'])('passes %s by, with a notice', async (environment) => {
    const { code, commands } = await onFailed({ environment });
    expect(code).toBe(0);
    expect(commands).toContainEqual({ name: 'notice', message: expect.stringContaining('preview is "production"') });
  });
});

describe.concurrent('a run that was overtaken', () => {
  test('does not comment once the pull request has another head', async () => {
    const { github } = await deployed();
    github.addPull({ sha: EARLIER[0] });
    expect((await runAction(github, { inputs: { comment: 'true' } })).status.state).toBe('success');
    expect(github.comments).toEqual([]);
  });

  test("leaves a later run's status alone when it is cancelled, and so does its post step", async () => {
    const github = await startGitHub();
    const { child, done } = startAction(github, { inputs: { ...patient, 'poll-interval': '1h' } });
    await vi.waitUntil(() => github.callsTo(/check-runs/).length, { timeout: 50_000 });
    github.addStatus({ context: 'stepgate', state: 'success' });
    child.kill('SIGINT');
    await (await done).post();
    expect(github.statuses.map(({ state }) => state)).toEqual(['pending', 'success']);
  });
});

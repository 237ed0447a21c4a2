import { request as forward } from 'node:http';
import { describe, expect, test } from 'vitest';
import { deployed, runAction } from '../support/github/runner.js';
import { loseAnswer, refuse, startGitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';

const files = { 'a.flow.yaml': `steps:\n  - get: /\n    assert:\n${'      - $.ok == false\n'.repeat(130)}` };
const everyLine = Array.from({ length: 130 }, (_, index) => index + 4);

describe.concurrent('annotations', () => {
  test('go in batches, none lost and none doubled when answers are lost', async () => {
    const { github } = await deployed();
    github.on(/^POST \/check-runs/, loseAnswer, { times: 1 });
    github.on(/^PATCH \/check-runs/, loseAnswer, { times: 1 });
    github.on(/^PATCH \/check-runs/, refuse(500, 'Oops'), { times: 1 });
    const run = await runAction(github, { files });
    expect(github.checkRuns).toHaveLength(1);
    expect(github.checkRuns[0].annotations.map(({ start_line }: { start_line: number }) => start_line)).toEqual(
      everyLine,
    );
    expect(run).toMatchObject({ annotations: [], warnings: [] });
  });

  test('that the check run could not take go out as commands', async () => {
    const { github } = await deployed();
    github.on(/^PATCH \/check-runs/, refuse(410, 'Gone'), { from: 2 });
    const run = await runAction(github, { files });
    expect(github.checkRuns[0].annotations).toHaveLength(100);
    expect(run.annotations.map(({ line }) => Number(line))).toEqual(everyLine.slice(100));
  });
});

describe.concurrent('a wait of 120 intervals, as ten minutes are by default', () => {
  const inputs = { 'wait-timeout': '2400ms', 'poll-interval': '20ms' };

  test('costs a handful of requests while nothing changes', async () => {
    const github = await startGitHub();
    github.deploy({}, { state: 'in_progress' });
    await runAction(github, { inputs });
    expect(github.calls.length).toBeGreaterThan(github.charged().length);
    expect(github.charged()).toHaveLength(7);
  });

  test('costs under 100 where every answer differs from the last', async () => {
    const github = await startGitHub();
    const { deployment, report } = github.deploy({});
    const [status, check] = [github.addStatus({ state: 'pending' }), github.addCheckRun({ name: 'tests' })];
    const progress = report({ state: 'in_progress' });
    github.on(/^GET/, () =>
      [deployment, progress, status, check].forEach((record) => (record.updated_at = github.calls.length)),
    );
    expect((await runAction(github, { inputs })).status.description).toMatch(/^Timed out/);
    expect(github.charged()).toHaveLength(github.calls.length);
    expect(github.calls.length).toBeLessThan(100);
  });
});

describe.concurrent("GitHub's bad moments", () => {
  test('retry-after is obeyed, a rate limit is not taken for a missing permission, and a 5xx is outlasted', async () => {
    const { github } = await deployed();
    github.on(/^POST \/statuses/, refuse(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' }), {
      times: 1,
    });
    github.on(/^GET \/deployments$/, refuse(502, 'Bad Gateway'), { times: 1 });
    const reset = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' };
    github.on(/^GET .*check-runs/, refuse(429, 'API rate limit exceeded', reset), { times: 1 });
    expect(await runAction(github)).toMatchObject({ status: { state: 'success' }, warnings: [] });
    expect(github.calls[1].at - github.calls[0].at).toBeGreaterThanOrEqual(990);
  });

  test('a rate limit that outlasts the wait is an error at once', async () => {
    const { github } = await deployed();
    github.on(/^GET/, refuse(403, 'API rate limit exceeded', { 'retry-after': '3000' }));
    const { status } = await runAction(github, { inputs: { 'wait-timeout': '10m' } });
    expect(status.description).toBe('Cannot look for the preview: GitHub answered 403 API rate limit exceeded');
  });

  test('a source that may not be read costs a warning, and the others are used', async () => {
    const { github } = await deployed(undefined, { permissions: { checks: 'none' } });
    const run = await runAction(github, { inputs: { 'check-run': 'false' } });
    expect(run).toMatchObject({ code: 0, warnings: [expect.stringContaining('lacks "checks: read"')] });
  });

  test('a bad token is said to be one', async () => {
    const { github } = await deployed();
    const run = await runAction(github, { inputs: { 'github-token': 'expired-token' } });
    expect(run).toMatchObject({ code: 1, summary: expect.stringContaining('GitHub answered 401 Bad credentials') });
  });
});

test("GitHub Enterprise Server's paths are kept, through a proxy", async () => {
  const { github, app } = await deployed(undefined, { enterprise: true, login: 'gatekeeper[bot]' });
  github.addPull();
  const targets: string[] = [];
  const proxy = await serve(({ url, method, headers, bytes }, response) => {
    targets.push(new URL(url).origin);
    forward(url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    ).end(bytes);
  });
  const step = { inputs: { comment: 'true' }, env: { http_proxy: proxy.url, no_proxy: new URL(app.url).host } };
  expect(await runAction(github, step)).toMatchObject({ status: { state: 'success' }, warnings: [] });
  await runAction(github, step);
  expect(github.comments).toHaveLength(1);
  expect(targets).toEqual(github.calls.map(() => github.serverUrl));
});

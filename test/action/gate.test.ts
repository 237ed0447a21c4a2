import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HEAD, MERGE } from '../support/github/repository.js';
import { deployed, RUN_ID, runAction, success } from '../support/github/runner.js';
import { startGitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';

const CHECKOUT = `
  name: Checkout
  steps:
    - name: The total adds up
      get: /cart
      assert:
        - $.total == $.subtotal + $.tax
        - $.currency == "EUR"
        - $.tax > 0
`;

describe.concurrent('a pull request', () => {
  test('passes: pending, the deployment, readiness, the flows, then success on its head', async () => {
    const github = await startGitHub();
    const app = await serve((_, response) => {
      if (app.requests.length < 3) response.statusCode = 503;
      return { ok: true };
    });
    const { report } = github.deploy({}, { state: 'in_progress' });
    let statesWhileWaiting: string[] = [];
    github.on(
      /^GET \/deployments$/,
      () => {
        statesWhileWaiting = github.posted().map(({ state }) => state);
        report(success(app.url));
      },
      { from: 3, times: 1 },
    );

    const run = await runAction(github);

    expect(run.code).toBe(0);
    expect(statesWhileWaiting).toEqual(['pending']);
    expect(app.requests.map(({ url }) => url)).toEqual(['/', '/', '/', '/health']);
    const target_url = `${github.serverUrl}/acme/shop/actions/runs/${RUN_ID}`;
    expect(github.statuses).toMatchObject([
      { sha: HEAD, context: 'stepgate', state: 'pending', target_url },
      { sha: HEAD, context: 'stepgate', state: 'success', target_url, description: '1 flow passed (1 check)' },
    ]);
    expect(github.checkRuns).toMatchObject([
      { head_sha: HEAD, name: 'stepgate report', conclusion: 'success', annotations: [] },
    ]);
    expect(run.outputs).toMatchObject({ result: 'passed', url: app.url, passed: '1', failed: '0', skipped: '0' });
    expect(readdirSync(run.outputs['report-dir'])).toEqual(['junit.xml', 'report.html', 'report.json']);
    expect(run.summary).toMatch(/1 flow passed[^]*Health[^]*It is up/);
    expect(run.warnings).toEqual([]);

    const calls = github.calls.length;
    expect((await run.post()).code).toBe(0);
    expect(github.calls).toHaveLength(calls);
  });

  test('fails with an annotation on the line of each failed assertion', async () => {
    const { github } = await deployed(() => ({ ok: true, subtotal: 50, tax: 4.5, total: 56, currency: 'USD' }));
    const files = { 'checks/checkout.flow.yaml': CHECKOUT, 'checks/a.flow.yaml': 'name: About\nsteps: [get: /about]' };

    const run = await runAction(github, { files });

    expect(run.code).toBe(1);
    expect(run.status).toMatchObject({
      state: 'failure',
      description: expect.stringMatching(/^1 of 2 flows failed \(\d+ checks\): Checkout › The total adds up$/),
    });
    const place = { path: 'checks/checkout.flow.yaml', annotation_level: 'failure', start_column: 9 };
    expect(github.checkRuns[0]).toMatchObject({
      conclusion: 'failure',
      annotations: [
        { ...place, start_line: 6, end_column: 37, message: expect.stringMatching(/expected +54\.5.*\nactual +56/) },
        { ...place, start_line: 7, message: expect.stringContaining('"USD"') },
      ],
    });
    expect(run.annotations).toEqual([]);
    expect(run.summary).toMatch(/expected +54\.5[^]*actual +56[^]*\|.*Checkout[^]*\|.*About/);
    expect(run.summary).toContain(`/acme/shop/blob/${MERGE}/checks/checkout.flow.yaml#L6`);
    expect(run.outputs).toMatchObject({ result: 'failed', passed: '1', failed: '1' });
  });

  test('ends at once as an error when its deployment fails', async () => {
    const github = await startGitHub();
    github.deploy({}, { state: 'in_progress' }, { state: 'failure', description: 'npm run build exited with 1' });

    const run = await runAction(github, { inputs: { 'wait-timeout': '1h' } });

    expect(run.code).toBe(1);
    const description = 'The deployment "preview" failed: npm run build exited with 1';
    expect(run.status).toMatchObject({ state: 'error', description });
    expect(run.summary).toContain(description);
    expect(run.outputs).toMatchObject({ result: 'error', url: '', passed: '0' });
  });

  test('times out as an error that lists what was seen, and leaves the base URL in the files alone', async () => {
    const [github, production] = await Promise.all([startGitHub(), serve()]);
    github.deploy({}, { state: 'queued' });
    github.addCheckRun({ name: 'unit tests', conclusion: 'success' });
    const files = { 'stepgate.yaml': `baseUrl: ${production.url}`, 'a.flow.yaml': 'steps: [get: /]' };

    const run = await runAction(github, { files, inputs: { 'wait-timeout': '200ms' } });

    expect(run.code).toBe(1);
    expect(run.status).toMatchObject({
      state: 'error',
      description:
        'Timed out after 200 ms waiting for the preview of a1a1a1a: the deployment "preview" is still building',
    });
    expect(run.summary).toContain('check run "unit tests" succeeded');
    expect(run.summary).not.toContain('"stepgate"');
    expect(production.requests).toEqual([]);
  });

  test('with an invalid file is an error on each faulty line, before any wait', async () => {
    const github = await startGitHub();
    const files = { 'a.flow.yaml': 'steps:\n  - get: /\n    asert: []\n  - wait: 5\n' };

    const run = await runAction(github, { files, inputs: { 'wait-timeout': '1h' } });

    expect(run.code).toBe(1);
    expect(github.statuses).toMatchObject([{ state: 'error', description: 'Nothing ran: 2 faults in a.flow.yaml' }]);
    expect(github.checkRuns[0].annotations).toMatchObject([
      { path: 'a.flow.yaml', start_line: 3, message: expect.stringContaining('Did you mean "assert"?') },
      { path: 'a.flow.yaml', start_line: 4 },
    ]);
    expect(github.callsTo(/^GET/)).toEqual([]);
  });
});

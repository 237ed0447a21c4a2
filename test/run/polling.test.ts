import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

/** `/job/A,B,C` goes through these states, one for each call. "-" is an answer without a state, and "502" an HTML page. */
async function jobs() {
  const server = await serve(({ path }, response) => {
    const states = path.split('/')[2].split(',');
    const state = states[Math.min(calls(path), states.length) - 1];
    if (/^\d+$/.test(state)) return response.writeHead(Number(state)).end('<h1>No</h1>');
    return state === '-' ? {} : { state };
  });
  const calls = (path: string) => server.requests.filter((request) => request.path === path).length;
  return { ...server, calls };
}

const poll = (states: string, retry: string, assert = `['$.state == "done"']`) =>
  `steps:\n  - get: /job/${states}\n    assert: ${assert}\n    retry: ${retry}\n`;
const STOPPING = `{ timeout: 2m, every: 1ms, stopIf: $.state == "failed" }`;

describe.concurrent('polling', () => {
  test('goes on past missing values and error pages, and stopIf ends it at once', async () => {
    const { url, calls } = await jobs();
    const { report } = await run(
      {
        'a.flow.yaml': poll('-,502,running,done', STOPPING),
        'b.flow.yaml': poll('running,failed,done', STOPPING),
        'c.flow.yaml': poll('failed', STOPPING, '[status == 200]'),
        'd.flow.yaml': `defaults:\n  retry: ${STOPPING}\nsteps: [{ get: "/job/-,failed", assert: [$.id exists] }]`,
      },
      { baseUrl: url },
    );
    const [done, stopped, unasserted, byDefault] = report.flows.map(({ steps }) => steps[0]);
    expect([done.status, done.attempts, calls('/job/-,502,running,done')]).toEqual(['passed', 4, 4]);
    expect([stopped.status, calls('/job/running,failed,done')]).toEqual(['failed', 2]);
    expect(stopped.assertions[0]).toMatchObject({ line: 4, message: 'Stopped retrying, because $.state == "failed"' });
    expect([unasserted.status, unasserted.attempts]).toEqual(['failed', 1]);
    expect([byDefault.status, byDefault.attempts]).toEqual(['failed', 2]);
  });

  test('gives up when the time or the attempts run out, whichever is first', async () => {
    const { url, calls } = await jobs();
    const { report, text } = await run(
      {
        'a.flow.yaml': poll('running', '{ timeout: 300ms, every: 1h }'),
        'b.flow.yaml': poll('queued', '{ timeout: 1h, every: 1ms, attempts: 3 }'),
      },
      { baseUrl: url },
    );
    expect(report.flows.map(({ status }) => status)).toEqual(['failed', 'failed']);
    expect(report.flows[0].steps[0].durationMs).toBeGreaterThanOrEqual(295);
    expect(calls('/job/queued')).toBe(3);
    expect(text).toMatch(/queued → 200 OK .*\(gave up after 3 attempts in \d/);
  });

  test("a group's stopIf reads the variables that its steps set", async () => {
    const { url, calls } = await jobs();
    const flow = `
steps:
  - retry: { attempts: 9, every: 1ms, stopIf: state == "failed" }
    steps:
      - { get: "/job/running,failed", extract: { state: $.state }, assert: ['state == "done"'] }`;
    expect([(await run(flow, { baseUrl: url })).code, calls('/job/running,failed')]).toEqual([1, 2]);
  });

  test('a retry without an end, and a misspelt name in stopIf, are refused', async () => {
    const { code, report } = await run({
      'a.flow.yaml': poll('x', '{ every: 1s }'),
      'b.flow.yaml': poll('x', '{ timeout: 1s, stopIf: stauts == 500 }'),
    });
    expect(code).toBe(2);
    expect(report.diagnostics).toMatchObject([
      { line: 4, message: '"retry" needs "attempts" or "timeout"' },
      { line: 4, message: 'Unknown variable "stauts"' },
    ]);
  });
});

describe.concurrent('cleanup', () => {
  test('takes 404 and 410 to a DELETE as done, unless the step asserts otherwise', async () => {
    const { url } = await jobs();
    const flow = `
steps: [{ delete: /job/404 }]
cleanup:
  - delete: /job/404
  - delete: /job/410
  - { delete: /job/404, assert: [status == 204] }
  - get: /job/404
  - delete: /job/403`;
    const { steps } = await run(flow, { baseUrl: url });
    expect(steps.map(({ status }) => status)).toEqual(['failed', 'passed', 'passed', 'failed', 'failed', 'failed']);
  });

  test('runs every round of a forEach, also after one has failed', async () => {
    const { url, requests } = await jobs();
    const flow = 'steps: [get: /job/a]\ncleanup: [{ forEach: [404, 500, b], post: "/job/{{item}}" }]';
    const { code } = await run(flow, { baseUrl: url });
    expect([code, requests.map(({ path }) => path)]).toEqual([1, ['/job/a', '/job/404', '/job/500', '/job/b']]);
  });
});

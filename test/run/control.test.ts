import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

/** Answers `/status/N` with that status, and counts the calls to each path in `calls`. */
async function api() {
  const calls: Record<string, number> = {};
  const server = await serve(({ path, query }, response) => {
    calls[path] = (calls[path] ?? 0) + 1;
    response.statusCode = Number(/^\/status\/(\d+)/.exec(path)?.[1] ?? 200);
    const page = Number(query.get('page'));
    return { calls: calls[path], ids: [3, 5, 8], next: page < 3 ? page + 1 : null };
  });
  return { ...server, urls: () => server.requests.map(({ url }) => url) };
}

const statuses = (steps) => steps.map(({ status }) => status);

describe.concurrent('a sequence', () => {
  test('ends at the first failure, and reports the rest as skipped', async () => {
    const { url, urls } = await api();
    const { code, steps } = await run('steps: [{ get: /a }, { get: /status/500 }, { get: /b }]', { baseUrl: url });
    expect([code, urls(), statuses(steps)]).toEqual([1, ['/a', '/status/500'], ['passed', 'failed', 'skipped']]);
    expect(steps[1].error?.message).toBe('The server answered 500 Internal Server Error');
  });

  test('goes on after continueOnFailure, inside groups too, and still fails', async () => {
    const { url, urls } = await api();
    const flow = `
      defaults: { continueOnFailure: true }
      steps:
        - get: /status/500
        - steps:
            - get: /status/501
            - get: /a
        - steps:
            - { get: /status/502, continueOnFailure: false }
            - get: /never
        - get: /never
    `;
    const { code } = await run(flow, { baseUrl: url });
    expect([code, urls()]).toEqual([1, ['/status/500', '/status/501', '/a', '/status/502']]);
  });

  test('lets an error status pass only where the step expects it', async () => {
    const { url } = await api();
    const flow = `
      defaults: { continueOnFailure: true }
      steps:
        - { get: /status/404, assert: [status == 404] }
        - { get: /status/404, assert: ["status in [200, 404]"] }
        - { get: /status/404, assert: [status between 400 and 499] }
        - { get: /status/404, allowErrorStatus: true }
        - { get: /status/404, assert: [status != 500] }
        - { get: /status/404, assert: [status >= 400] }
        - { get: /status/404, assert: [{ that: status == 404, warn: true }] }
        - { get: /status/404, assert: [$.calls > 0 or status == 200] }
        - { get: /status/404, assert: [status == 200] }
    `;
    const { steps } = await run(flow, { baseUrl: url });
    expect(statuses(steps)).toEqual([...Array(4).fill('passed'), ...Array(5).fill('failed')]);
    expect(steps[8].error).toBeUndefined();
  });

  test('reports each failed extraction and assertion on its own line', async () => {
    const { url } = await api();
    const flow = `
      steps:
        - get: /a
          extract:
            one: $.nope
            two: $.ids[?@ > 100]
            three: { from: $.nope, default: 7 }
          assert:
            - three == 7
            - $.calls == 2
            - that: $.calls == 3
              warn: true
              message: It was {{$.calls}}
    `;
    const [step] = (await run(flow, { baseUrl: url })).steps;
    expect(step.error).toMatchObject({ line: 4, message: expect.stringContaining('Cannot extract "one"') });
    const outcomes = step.assertions.map(({ line, passed, warn }) => [line, passed, warn]);
    expect(outcomes).toEqual([
      [8, true, undefined],
      [9, false, undefined],
      [10, false, true],
      [5, false, undefined],
    ]);
    expect(step.assertions[2].message).toBe('It was 1');
  });

  test('passes with a failed warning', async () => {
    const { code, text } = await run('steps: [{ assert: [{ that: 1 == 2, warn: true, message: Hmm }] }]');
    expect([code, text]).toEqual([0, expect.stringContaining('Hmm')]);
  });
});

describe.concurrent('conditions and loops', () => {
  test('nest as forEach, then if, then retry', async () => {
    const { url, urls } = await api();
    const flow = `
      variables: { id: outer }
      steps:
        - { get: /list, extract: { ids: $.ids } }
        - name: Item {{id}}
          get: /items/{{id}}
          forEach: ids
          as: id
          if: id != 5
          retry: { attempts: 3, every: 1ms }
          assert: [$.calls == 2]
        - get: /after/{{id}}
    `;
    const { code, steps } = await run(flow, { baseUrl: url });
    expect([code, urls()]).toEqual([0, ['/list', '/items/3', '/items/3', '/items/8', '/items/8', '/after/outer']]);
    expect(steps[1].steps).toMatchObject([
      { name: 'Item 3', attempts: 2, status: 'passed' },
      { name: 'Item 5', status: 'skipped', skipReason: 'id != 5 is false' },
      { name: 'Item 8', attempts: 2, status: 'passed' },
    ]);
  });

  test('follow pages with while, and fail at its limit', async () => {
    const { url, urls } = await api();
    const flow = `
      variables: { page: 1 }
      steps:
        - { get: "/p?page={{page}}", while: page is not null, limit: 3, extract: { page: $.next } }
        - { get: /forever, while: "true", limit: 2 }
    `;
    const { code, steps } = await run(flow, { baseUrl: url });
    expect([code, urls()]).toEqual([1, ['/p?page=1', '/p?page=2', '/p?page=3', '/forever', '/forever']]);
    expect(steps[1].error).toMatchObject({ line: 4, message: '"while" is still true after its limit of 2 rounds' });
  });

  test('fail, and do not skip, on a value that is missing or of the wrong kind', async () => {
    const flow = `
      variables: { user: { name: Ada } }
      defaults: { continueOnFailure: true }
      steps:
        - { wait: 1ms, if: user.admin == true }
        - { wait: 1ms, if: user.name }
        - { wait: 1ms, while: user.busy != true }
        - { wait: 1ms, forEach: user.roles }
        - { wait: 1ms, forEach: user.name }
        - { wait: 1ms, forEach: [] }
        - { wait: 1ms, if: user.admin exists }
    `;
    const { steps } = await run(flow);
    expect(statuses(steps)).toEqual([...Array(5).fill('failed'), 'skipped', 'skipped']);
    expect(steps.slice(0, 5).map(({ error }) => error?.line)).toEqual([4, 5, 6, 7, 8]);
  });

  test('retry a whole group, and give up after the last attempt', async () => {
    const { url, urls } = await api();
    const flow = `
      steps:
        - retry: { attempts: 5, every: 1ms, backoff: 2 }
          steps:
            - post: /start
            - { get: /poll, assert: [$.calls == 2] }
        - { post: /status/503, retry: { attempts: 2, every: 1ms } }
    `;
    const { code, steps } = await run(flow, { baseUrl: url });
    expect([code, urls()]).toEqual([1, ['/start', '/poll', '/start', '/poll', '/status/503', '/status/503']]);
    expect(steps).toMatchObject([
      { status: 'passed', attempts: 2 },
      { status: 'failed', attempts: 2 },
    ]);
  });

  test('set variables in order, keeping their types', async () => {
    const { url, requests } = await api();
    const flow = `
      steps:
        - set: { count: "{{ 1 + 1 }}", both: ["{{count}}", "n{{count}}"] }
          assert: [count is number]
        - { post: /a, json: "{{both}}" }
    `;
    expect((await run(flow, { baseUrl: url })).code).toBe(0);
    expect(requests[0].body).toBe('[2,"n2"]');
  });
});

describe.concurrent('cleanup', () => {
  test('runs every step after a failure, skips what was never made, and hides nothing', async () => {
    const { url, urls } = await api();
    const flow = `
      steps:
        - { post: /a, extract: { first: $.calls } }
        - { post: /status/500, extract: { second: $.id } }
      cleanup:
        - delete: /b/{{second}}
        - assert: [second == 1]
        - delete: /status/409
        - delete: /a/{{first}}
    `;
    const { code, steps, text } = await run(flow, { baseUrl: url });
    expect([code, urls()]).toEqual([1, ['/a', '/status/500', '/status/409', '/a/1']]);
    expect(statuses(steps)).toEqual(['passed', 'failed', 'skipped', 'skipped', 'failed', 'passed']);
    expect(text).toMatch(/answered 500[^]*answered 409/);
  });

  test('fails a flow that had passed, and cannot pass one that checked nothing', async () => {
    const { url } = await api();
    const files = {
      'a.flow.yaml': '{ steps: [{ get: /a }], cleanup: [{ get: /status/500 }] }',
      'b.flow.yaml': '{ steps: [{ get: /a, skip: true }], cleanup: [{ get: /a }] }',
    };
    expect(statuses((await run(files, { baseUrl: url })).report.flows)).toEqual(['failed', 'skipped']);
  });
});

import { describe, expect, test, vi } from 'vitest';
import { run, startStepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { serve } from '../../support/server.js';
import { sparePort } from '../../support/spare-port.js';

const post = (url: string, json: unknown, headers = {}) =>
  fetch(url, { method: 'POST', headers, body: JSON.stringify(json) });
const answered: number[] = [];
const app = await serve(async ({ path, query }) => {
  const to = query.get('to') ?? '';
  if (path === '/later')
    setTimeout(
      () => post(to, { id: 7 }, { 'x-api-key': 'webhook-key-123' }).then(({ status }) => answered.push(status)),
      200,
    );
  if (path === '/flood') for (let id = 0; id < 6; id++) await post(to, { id, filler: 'x'.repeat(9 * 2 ** 20) });
  if (path === '/relay') return { relayed: (await post(to, { amount: -1 })).status };
  return {};
});
const port = await sparePort();

const { report, json, stdout, code } = await run(
  {
    'later.flow.yaml': `
      variables: { target: "{{mocks.hook.url}}/events?via=app" }
      mocks: { hook: {} }
      steps:
        - get: /later?to={{target}}
        - receive: hook
          extract: { id: $.id }
          after: variables.set('sum', response.json().id + JSON.parse(request.body).id)
          assert: [id == 7, sum == 14, 'method == "POST"', 'path == "/events"', 'query.via == "app"']
    `,
    'order.flow.yaml': `
      mocks: { hook: {} }
      steps:
        - { post: "{{mocks.hook.url}}", json: { n: "{{item}}" }, forEach: [1, 2, 3] }
        - { receive: hook, when: $.n == 2, assert: [$.n == 2] }
        - { receive: hook, assert: [$.n == 1] }
        - use: ./take.yaml
      cleanup:
        - { receive: hook, timeout: 10ms }
    `,
    'take.yaml': 'steps: [{ receive: hook, timeout: 0s, assert: [$.n == 3] }]',
    'wrong.flow.yaml': `
      mocks: { hook: {} }
      steps:
        - { post: "{{mocks.hook.url}}/a?b=1", json: { type: created } }
        - { post: "{{mocks.hook.url}}/b", body: text }
        - { receive: hook, when: '$.type == "paid"', timeout: 10ms, continueOnFailure: true }
        - receive: hook
          assert: ['$.type == "paid"']
    `,
    'filter.flow.yaml': `
      mocks: { hook: {} }
      steps:
        - { post: "{{mocks.hook.url}}", json: { pet: { state: LOST } } }
        - { receive: hook, when: "$.pet [?(@.state == 'LOST')]", timeout: 10ms }
    `,
    'silent.flow.yaml': `
      mocks: { hook: { publicUrl: "https://tunnel.invalid/" } }
      steps:
        - assert: ['mocks.hook.url == "https://tunnel.invalid"', 'mocks.hook.localUrl == "http://127.0.0.1:{{mocks.hook.port}}"']
        - { receive: hook, timeout: 10ms }
    `,
    'routes.flow.yaml': `
      mocks: { pay: ./pay/pay.mock.yaml }
      steps:
        - set: { mood: fine }
        - { get: "{{mocks.pay.url}}/state/9", assert: ['body == "fine"'] }
        - { receive: pay, assert: [params.id == 9] }
        - get: /relay?to={{mocks.pay.url}}/broken
        - get: /relay?to={{mocks.pay.url}}/charges
          assert: [$.relayed == 200]
    `,
    'pay/pay.mock.yaml': `
      routes:
        - { get: /state/:id, reply: { body: "{{mood}}" } }
        - { post: /broken, reply: { body: "{{$.nothing}}" } }
        - post: /charges
          when: [$ schema "./charge.json", $.amount > 0]
    `,
    'pay/charge.json': '{ "required": ["amount"] }',
    'flood.flow.yaml': `
      mocks: { hook: {} }
      steps:
        - get: /flood?to={{mocks.hook.url}}
          timeout: 5m
        - { receive: hook, when: 'path == "/other"', timeout: 10ms }
    `,
    'busy.flow.yaml': `
      mocks:
        pay: { port: ${app.port} }
      steps: [get: /never]
    `,
    'fixed.flow.yaml': `
      serial: port
      data: [{ n: 1 }, { n: 2 }]
      steps: [use: ./serves.yaml, use: ./serves.yaml]
    `,
    'serves.yaml': `
      mocks:
        pay: { port: ${port}, routes: [{ reply: { body: "{{n}}" } }] }
      steps: [{ get: "http://127.0.0.1:${port}", assert: [body == n] }]
    `,
  },
  { baseUrl: app.url },
);
const flow = (name: string) => report.flows.find((each) => each.name === name);

describe('receive', () => {
  test('waits for a webhook, answers it, and reports it without its credentials', async () => {
    expect(flow('later')).toMatchObject({
      status: 'passed',
      steps: [{}, { extracted: { id: '7' }, request: { body: '{"id":7}' } }],
    });
    await vi.waitFor(() => expect(answered).toEqual([200]), 20_000);
    expect(json + stdout).not.toContain('webhook-key-123');
  });

  test('takes each earlier request once, in order, also in a sub-flow', () => {
    expect(flow('order').steps.map(({ status }) => status)).toEqual(['passed', 'passed', 'passed', 'passed', 'failed']);
    expect(flow('order').steps[4].error?.message).toContain('POST / (an earlier step took it)');
  });

  test('a time-out lists what did arrive, and why it was passed over', () => {
    const [, , timedOut, asserted] = flow('wrong').steps;
    expect(timedOut.error?.line).toBe(5);
    expect(timedOut.error?.message.split('\n')).toEqual([
      'No matching request came to "hook" in 10 ms',
      'What did arrive:',
      '  POST /a?b=1 ($.type == "paid" fails: it is "created")',
      expect.stringMatching(/^ {2}POST \/b .*not JSON/),
    ]);
    expect(asserted.assertions).toMatchObject([{ passed: false, line: 7, actual: '"created"' }]);
    expect(code).toBe(1);
  });

  test("a filter written for Java's JSONPath is explained", () => {
    expect(flow('filter').steps[1].error?.message).toContain('Compare $.pet.state instead');
  });

  test('with no request at all, it points at the address', () => {
    expect(flow('silent').steps).toMatchObject([
      { status: 'passed' },
      { error: { hint: expect.stringContaining('publicUrl') } },
    ]);
  });

  test('only so much is kept, and the time-out says so', () => {
    expect(flow('flood').steps[1].error?.message).toContain('6 did arrive, of which the first 1 were too many to keep');
  });

  test('an interrupt ends the wait', async () => {
    const cwd = project({
      'a.flow.yaml': `{ mocks: { hook: {} }, steps: [get: /waiting, { receive: hook, timeout: 1h }] }`,
    });
    const { child, done } = startStepgate(['run', '--base-url', app.url], { cwd });
    await vi.waitFor(() => expect(app.requests.at(-1)?.path).toBe('/waiting'), 20_000);
    child.kill('SIGINT');
    expect((await done).code).toBe(130);
  });
});

describe("a flow's mocks", () => {
  test('see its variables as they are, and tell what they could not answer', () => {
    const [, state, received, broken, unmatched] = flow('routes').steps;
    expect([state.status, received.status]).toEqual(['passed', 'passed']);
    expect(broken).toMatchObject({
      status: 'passed',
      assertions: [{ warn: true, passed: false, file: 'pay/pay.mock.yaml', line: 3 }],
    });
    expect(unmatched.assertions[1]).toMatchObject({
      text: 'The mock "pay" answered 404',
      file: 'pay/pay.mock.yaml',
      line: 5,
    });
    expect(stdout).toContain('whose condition $.amount > 0 fails: it is -1');
  });

  test('fail the flow on the line of a busy port, before any step', () => {
    expect(flow('busy').steps).toMatchObject([
      { error: { line: 2, message: expect.stringContaining('the port is in use') } },
    ]);
    expect(app.requests.map(({ path }) => path)).not.toContain('/never');
  });

  test('give up a fixed port when the flow ends, and keep it for a sub-flow that is used again', () => {
    expect(report.flows.filter(({ name }) => name === 'fixed').map(({ status }) => status)).toEqual([
      'passed',
      'passed',
    ]);
  });
});

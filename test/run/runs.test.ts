import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { run, startStepgate, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { closedUrl, serve } from '../support/server.js';

const flows = (...texts: string[]) => Object.fromEntries(texts.map((text, index) => [`${index}.flow.yaml`, text]));

/** Holds requests until `width` of them are open, so a run that cannot reach that width never ends. */
async function barrier(width: number) {
  const waiting: (() => void)[] = [];
  const seen = { most: 0 };
  const server = await serve(async () => {
    await new Promise<void>((resolve) => {
      seen.most = Math.max(seen.most, waiting.push(resolve));
      if (waiting.length === width) setTimeout(() => waiting.splice(0).forEach((release) => release()), 30);
    });
    return {};
  });
  return { ...server, seen };
}

describe.concurrent('flows', () => {
  test('run side by side, as many as --concurrency', async () => {
    const { url, seen } = await barrier(3);
    const { code } = await run(flows(...Array(6).fill('steps: [get: /]')), {
      baseUrl: url,
      args: ['--concurrency', '3'],
    });
    expect([code, seen.most]).toEqual([0, 3]);
  });

  test('of one serial group run in turn, beside other groups', async () => {
    const { url, seen, requests } = await barrier(2);
    const files = flows(...['a1', 'a2', 'b1', 'b2'].map((name) => `{ serial: ${name[0]}, steps: [get: /${name}] }`));
    expect([(await run(files, { baseUrl: url })).code, seen.most]).toEqual([0, 2]);
    expect(requests.map(({ path }) => path.at(-1))).toEqual(['1', '1', '2', '2']);
  });

  test('keep their connection alive', async () => {
    const { url, server } = await serve();
    let connections = 0;
    server.on('connection', () => connections++);
    await run('steps: [get: /a, post: /b, get: /c]', { baseUrl: url });
    expect(connections).toBe(1);
  });

  test('are rerun from their start by --retries, and marked flaky', async () => {
    const { url, requests } = await serve(() => ({ calls: requests.length }));
    const flow = '{ steps: [{ get: /a, assert: [$.calls > 2] }], cleanup: [delete: /a] }';
    const { code, report, text } = await run(flow, { baseUrl: url, args: ['--retries', '3'] });
    expect([code, requests.map(({ method }) => method)]).toEqual([0, ['GET', 'DELETE', 'GET', 'DELETE']]);
    expect(report.flows[0]).toMatchObject({ status: 'passed', flaky: true, attempts: 2 });
    expect(text).toContain('flaky');
  });

  test('do not start after a failure with --bail', async () => {
    const { url, requests } = await serve();
    const files = flows('steps: [assert: [1 == 2]]', 'steps: [get: /]');
    const { code, report } = await run(files, { baseUrl: url, args: ['--bail', '--concurrency', '1'] });
    expect([code, requests, report.flows[1].status]).toEqual([1, [], 'skipped']);
  });

  test('count a refused connection and a false assertion as failures in every report', async () => {
    const { url } = await serve();
    const files = flows(
      'steps: [get: /]',
      `steps: [get: "${await closedUrl()}"]`,
      'steps: [{ get: /, assert: [$.ok == false] }]',
    );
    const { code, text, report, cwd } = await run(files, {
      baseUrl: url,
      args: ['--junit', 'j.xml', '--markdown', 'm.md'],
    });
    expect([code, report.flows.map(({ status }) => status)]).toEqual([1, ['passed', 'failed', 'failed']]);
    expect(text).toContain('1 passed, 2 failed');
    expect(readFileSync(path.join(cwd, 'm.md'), 'utf8')).toContain('2 of 3 flows failed');
    expect(readFileSync(path.join(cwd, 'j.xml'), 'utf8').match(/<(failure|error) /g)).toHaveLength(2);
  });

  test.each(['SIGINT', 'SIGTERM'] as const)('clean up after %s, write their reports and exit 130', async (signal) => {
    const { url, requests } = await serve(({ path }) => (path === '/hang' ? undefined : { id: 7 }));
    const cwd = project(
      flows(
        '{ steps: [{ post: /a, extract: { id: $.id } }, { get: /hang, continueOnFailure: true }, { get: /never }], cleanup: [delete: "/a/{{id}}"] }',
        'steps: [get: /never]',
      ),
    );
    const { child, done } = startStepgate(['run', '--base-url', url, '--concurrency', '1', '--json', 'r.json'], {
      cwd,
    });
    await vi.waitFor(() => expect(requests).toHaveLength(2), 30_000);
    child.kill(signal);
    expect((await done).code).toBe(130);
    expect(requests.map(({ path }) => path)).toEqual(['/a', '/hang', '/a/7']);
    expect(JSON.parse(readFileSync(path.join(cwd, 'r.json'), 'utf8'))).toMatchObject({
      status: 'error',
      interrupted: true,
    });
  });
});

test('a loop that waits for nothing holds up no other flow, and can be interrupted', async () => {
  const { url, requests } = await serve();
  const cwd = project(flows('steps: [{ while: "true", limit: 1000000000, set: { a: 1 } }]', 'steps: [get: /other]'));
  const { child, done } = startStepgate(['run', '--base-url', url], { cwd });
  await vi.waitFor(() => expect(requests).toHaveLength(1), 30_000).finally(() => child.kill('SIGINT'));
  expect((await done).code).toBe(130);
});

describe.concurrent('--wait', () => {
  test('holds the flows back until the base URL answers', async () => {
    const { url, requests } = await serve(
      (_, response) => ((response.statusCode = requests.length < 3 ? 503 : 200), {}),
    );
    const { code } = await run(`{ baseUrl: "${url}", steps: [get: /a] }`, { args: ['--wait', '30s'] });
    expect([code, requests.map(({ path }) => path)]).toEqual([0, ['/', '/', '/', '/a']]);
  });

  test('is exit 2 when it never does, and keeps a secret in its URL', async () => {
    const flow = `{ baseUrl: "${await closedUrl()}/{{secrets.PREFIX}}", steps: [get: /a] }`;
    const { code, text, json } = await run(flow, { args: ['--wait', '300ms'], env: { PREFIX: 'hush' } });
    expect([code, text]).toEqual([2, expect.stringContaining('refused')]);
    expect(text + json).not.toContain('hush');
  });
});

describe.concurrent('selection', () => {
  const files = {
    'checks/a.flow.yaml': '{ name: Log in, tags: [smoke], steps: [assert: [1 == 1]] }',
    'checks/deep/b.flow.yml': '{ tags: slow, steps: [assert: [1 == 1]] }',
    'c.flow.json': '{ "steps": [{ "assert": ["1 == 1"] }] }',
    'checks/part.yaml': 'steps: [assert: [1 == 1]]',
    'node_modules/x/d.flow.yaml': 'broken',
  };

  test.each([
    [[], ['c', 'Log in', 'b']],
    [
      ['checks', 'checks/a.flow.yaml'],
      ['Log in', 'b'],
    ],
    [['checks/**', '!**/deep/**'], ['Log in']],
    [
      ['checks\\deep\\b.flow.yml', 'checks/part.yaml'],
      ['b', 'part'],
    ],
    [
      ['--tag', 'smoke,slow'],
      ['Log in', 'b'],
    ],
    [['--name', 'LOG'], ['Log in']],
  ])('%j runs %j', async (args, names) => {
    const { code, report } = await run(files, { args });
    expect([code, report.flows.map(({ name }) => name)]).toEqual([0, names]);
  });

  test.each([
    [['nowhere/*.flow.yaml', 'checks'], 'nothing matches nowhere/*.flow.yaml'],
    [['checks', 'nowhere/*.flow.yaml'], 'nothing matches nowhere/*.flow.yaml'],
    [['--env', 'staging'], 'There is no environment "staging"'],
    [['--tag', 'smok'], 'Did you mean "smoke"?'],
    [['--tag', 'slow', '--name', 'Log'], 'No flow has both'],
    [['--shard', '3/2'], 'There is no shard 3/2'],
    [['--concurrency', '0'], 'The concurrency must be'],
    [['--base-url', ''], 'The base URL is empty'],
    [['--base-url', 'shop.test:3000'], 'must be an http:// or https:// URL'],
  ])('%j is exit 2', async (args, message) => {
    const { code, text, report } = await run(files, { args });
    expect([code, text, report.status]).toEqual([2, expect.stringContaining(message), 'error']);
  });

  test.each([
    [{}, 'No flow found'],
    [
      flows(
        '{ skip: later, steps: [wait: 1ms] }',
        'steps: [{ wait: 1ms, if: 1 == 2 }, { steps: [{ wait: 1ms, skip: true }] }]',
      ),
      'every step was skipped',
    ],
    [flows('steps: [get: /users]'), 'needs a base URL'],
    [flows('steps: [wait: 1ms]', ''), 'The file is empty'],
  ])('a run that checks nothing is exit 2: %j', async (given, message) => {
    expect(await run(given)).toMatchObject({ code: 2, text: expect.stringContaining(message) });
  });

  test.each([['rnu'], ['run', '--nope'], ['run', '--retries', 'x'], ['run', '--var', 'x'], ['run', '--wait', '5'], []])(
    'a usage error is exit 2, with no stack trace: %j',
    async (...args) => {
      const { code, text } = await stepgate(args, { cwd: project(files) });
      expect([code, text]).toEqual([2, expect.not.stringMatching(/\n +at /)]);
    },
  );
});

import { describe, expect, test } from 'vitest';
import { readInputs } from '../../src/action/inputs.js';
import { deployed, runAction } from '../support/github/runner.js';

const read = (name: string, text: string) => readInputs({ [`INPUT_${name.toUpperCase()}`]: text });

test.each([
  ['secrets', '# note\nA=b=c\r\n\r\n B = x: y #z \nUNSET=', { A: 'b=c', B: 'x: y #z', UNSET: '' }],
  ['secrets', 'PIN: 007\nFLAG: true\nKEY: "a\\nb #c"\nUNSET:', { PIN: '007', FLAG: 'true', KEY: 'a\nb #c', UNSET: '' }],
  ['secrets', '{"A":"x=y"}', { A: 'x=y' }],
  ['variables', 'count=2', { count: '2' }],
  ['variables', 'count: 2\nuser: { name: Ada }', { count: 2, user: { name: 'Ada' } }],
  ['tags', 'smoke, slow\nlogin', ['smoke', 'slow', 'login']],
  ['flows', 'a b.flow.yaml\nchecks/{a,b}', ['a b.flow.yaml', 'checks/{a,b}']],
  ['check-run', 'FALSE', false],
  ['check-run', ' ', true],
])('%s: %j', (name, text, value) => {
  expect(read(name, text)).toMatchObject({ faults: [] });
  expect(read(name, text).inputs).toHaveProperty(name, value);
});

test.each([
  ['secrets', 'KEY=-----BEGIN\nhunter2 hunter2', 'Line 2 of secrets is not NAME=value'],
  ['secrets', 'hunter2', 'secrets must be NAME=value lines'],
  ['secrets', 'A: "hunter2', 'secrets must be NAME=value lines'],
  ['secrets', 'A: hunter2 #2', 'YAML does not read the secret A as text'],
  ['secrets', 'A: &hunter2', 'YAML does not read the secret A as text'],
  ['secrets', 'A: [hunter2]', 'YAML does not read the secret A as text'],
  ['preview-headers', 'A: b\nhunter2', 'number 2 of them'],
  ['wait-timeout', '600', 'wait-timeout must be a duration'],
  ['poll-interval', '0s', 'poll-interval must be longer than 0s'],
  ['wait-for', 'deployments', 'wait-for must be auto, deployment, status, check, url or none'],
  ['retries', '-1', 'retries must be a whole number'],
  ['shard', '2', 'such as 1/4'],
  ['sha', 'a1a1a1a', 'full SHA'],
])('%s: %j is refused without repeating a secret', (name, text, message) => {
  const { faults } = read(name, text);
  expect(faults).toMatchObject([{ message: expect.stringContaining(message) }]);
  expect(JSON.stringify(faults)).not.toContain('hunter2');
});

describe.concurrent('the built Action', () => {
  test('refuses mistyped booleans, each by name, and closes the gate', async () => {
    const { github, app } = await deployed();
    const run = await runAction(github, { inputs: { 'fail-job': 'flase', 'allow-fork-secrets': 'yes' } });
    expect(run).toMatchObject({ code: 1, outputs: { result: 'error' }, status: { state: 'error' } });
    expect(run.log).toMatch(
      /allow-fork-secrets must be true or false, not "yes"[^]*fail-job must be[^]*Did you mean "false"/,
    );
    expect(app.requests).toEqual([]);
  });

  test('refuses a part of a flow', async () => {
    const { github, app } = await deployed();
    const files = { 'a.flow.yaml': 'steps:\n  - get: /a\n  - get: /b' };
    const run = await runAction(github, { files, inputs: { flows: 'a.flow.yaml:2' } });
    expect(run).toMatchObject({ code: 1, outputs: { result: 'error' }, status: { state: 'error' } });
    expect(run.log).toContain('a partial run is no gate');
    expect(app.requests.map(({ path }) => path)).not.toContain('/a');
  });

  test('hands the run its selection, variables and retries', async () => {
    const { github, app } = await deployed(() => ({ ok: app.requests.length > 2 }));
    const flow = (tag: string) => `tags: [${tag}]\nsteps:\n  - get: /${tag}/{{id}}\n    assert: [$.ok]`;
    const files = {
      'api/in/a.flow.yaml': flow('smoke'),
      'api/in/b.flow.yaml': flow('slow'),
      'api/c.flow.yaml': 'broken',
    };
    const inputs = {
      'working-directory': 'api',
      flows: 'in',
      tags: 'smoke',
      variables: 'id: 9007199254740993',
      retries: '1',
      concurrency: '1',
    };
    expect((await runAction(github, { files, inputs })).status.description).toBe('1 flow passed, 1 flaky (1 check)');
    expect(app.requests.at(-1)?.url).toBe('/smoke/9007199254740993');
  });

  test('refuses a history that cannot be written before it waits', async () => {
    const { github } = await deployed();
    const { status } = await runAction(github, { inputs: { history: 'checks' } });
    expect(status).toMatchObject({ state: 'error', description: expect.stringContaining('Cannot write the history') });
    expect(github.callsTo(/^GET/)).toEqual([]);
  });

  test('with fail-job false leaves the failure to the status, under its own name', async () => {
    const { github } = await deployed(() => ({ ok: false }));
    const run = await runAction(github, { inputs: { 'fail-job': 'false', name: 'API checks' } });
    expect(run).toMatchObject({
      code: 0,
      outputs: { result: 'failed' },
      status: { context: 'API checks', state: 'failure' },
    });
    expect(github.checkRuns[0].name).toBe('API checks report');
  });

  test('with no status and no check run writes nothing to GitHub, and finding no flow is no pass', async () => {
    const { github } = await deployed();
    const run = await runAction(github, { files: {}, inputs: { 'commit-status': 'false', 'check-run': 'false' } });
    expect(run).toMatchObject({ code: 1, outputs: { result: 'error' } });
    expect(github.calls).toEqual([]);
  });
});

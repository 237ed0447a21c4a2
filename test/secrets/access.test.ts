import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

describe.concurrent('a flow', () => {
  test("cannot read the runner's credentials, unless they are passed as secrets", async () => {
    const { url, requests } = await serve();
    const names = {
      'env.GITHUB_TOKEN': 'GITHUB_TOKEN',
      'secrets.GITHUB_TOKEN': 'GITHUB_TOKEN',
      'env.INPUT_SECRETS': 'INPUT_SECRETS',
      "env['ACTIONS_RUNTIME_TOKEN']": 'ACTIONS_RUNTIME_TOKEN',
      "env[upper('actions_runtime_token')]": 'ACTIONS_RUNTIME_TOKEN',
      'env.github_token': 'github_token',
    };
    const reads = Object.keys(names);
    const flow = `defaults: { continueOnFailure: true }\nsteps:\n${reads.map((read) => `  - get: "/{{default(${read}, 1)}}"\n`).join('')}`;
    const env = { GITHUB_TOKEN: 'a', INPUT_SECRETS: 'b', ACTIONS_RUNTIME_TOKEN: 'c', github_token: 'd' };
    const { steps } = await run(flow, { baseUrl: url, env });
    expect(requests).toEqual([]);
    expect(steps.map(({ status, error }) => [status, error?.message])).toEqual(
      Object.values(names).map((name) => [
        'failed',
        expect.stringContaining(`cannot read ${name}: it is one of the runner's own credentials`),
      ]),
    );

    await run(flow, { baseUrl: url, env, args: ['--secret', 'GITHUB_TOKEN=given'] });
    expect(requests.map(({ path }) => path)).toEqual(['/given']);
  });

  test('cannot read a file outside the workspace or inside .git, through a link either', async () => {
    const { url, requests } = await serve();
    const outside = path.join(project({ 'private.json': '[{"a":"private"}]' }), 'private.json');
    const keys = [
      'bodyFile: FILE',
      'multipart: { f: { file: FILE } }',
      'tls: { ca: FILE }',
      'before: { file: FILE }',
      `assert: ['$ schema "FILE"']`,
    ];
    const uses = [
      ...keys.map((key) => `steps: [{ post: /, ${key} }]`),
      ...['data: FILE', 'contract: FILE', 'libraries: [FILE]', 'mocks: { m: FILE }'].map(
        (key) => `{ ${key}, steps: [get: /] }`,
      ),
      'steps: [use: FILE]',
    ];
    const targets = [
      outside,
      `../${path.basename(path.dirname(outside))}/private.json`,
      'link.json',
      '.git/config',
      'git-link/config',
    ];
    const flows = uses.flatMap((use) => targets.map((target) => use.replace('FILE', target)));
    const computed = targets.map(
      (target) => `  - { post: /, bodyFile: "{{ '${target}' }}", continueOnFailure: true }\n`,
    );
    const cwd = project({
      ...Object.fromEntries(
        flows.map((flow, index) => [
          `written/${index}.flow.yaml`,
          flow.replace(/(\.\.\/|link\.json|\.git\/|git-link)/, '../$1'),
        ]),
      ),
      'computed.flow.yaml': `steps:\n${computed.join('')}`,
      '.git/config': 'private',
    });
    symlinkSync(outside, path.join(cwd, 'link.json'));
    symlinkSync(path.join(cwd, '.git'), path.join(cwd, 'git-link'));

    const report = async (name: string) =>
      JSON.parse((await stepgate(['run', name, '--base-url', url, '--json', '-'], { cwd })).stdout);
    const refusal = /outside the workspace|inside \.git/;
    const refused = (await report('written')).diagnostics.filter(({ message }) => refusal.test(message));
    expect(new Set(refused.map(({ file }) => file)).size).toBe(flows.length);
    expect((await report('computed.flow.yaml')).flows[0].steps).toMatchObject(
      Array(5).fill({ error: { message: expect.stringMatching(refusal) } }),
    );
    expect(requests).toEqual([]);
  });
});

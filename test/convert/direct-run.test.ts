import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run } from '../support/command.js';
import { runAction } from '../support/github/runner.js';
import { startGitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';
import { assertion, auth, collection, environment, item, json, lineOf, request, runscopeTest } from './support.js';

const FAILING = 'pm.test("is created", () => pm.response.to.have.status(201));';

describe("running another tool's file", () => {
  it("points each failure at its request's or its script's line, and writes no flow", async () => {
    const { url } = await serve();
    const files = {
      'postman.json': json(
        collection([
          item('Fine', `${url}/fine`),
          item('Broken', { url: { raw: `${url}/broken` } }, { after: FAILING }),
        ]),
      ),
      'runscope.json': json(
        runscopeTest([
          request(`${url}/fine`),
          request(`${url}/broken`, { assertions: [assertion('json', 'ok', 'equal', 'false')] }),
        ]),
      ),
    };
    const { code, text, report, cwd } = await run(files, { args: Object.keys(files) });
    expect(code).toBe(1);
    for (const [index, [file, source]] of Object.entries(files).entries()) {
      const place = { file, line: lineOf(source, '/broken') };
      const check = file === 'postman.json' ? { file, line: lineOf(source, 'is created') } : place;
      expect(report.flows[index]).toMatchObject({
        file,
        steps: [{ status: 'passed' }, { ...place, assertions: [{ ...check, passed: false }] }],
      });
      expect(text).toContain(`${file}:${check.line}:`);
    }
    expect(text).toContain('is created');
    expect(text).toContain('string($.ok) == "false"');
    expect(readdirSync(cwd).sort()).toEqual(['postman.json', 'report.json', 'runscope.json']);
  });

  it("keeps each file's own credentials, shows none, and lets only --secret replace them", async () => {
    const { url, requests } = await serve(({ headers, url }) => ({ headers, url }));
    const fileWith = (name: string) =>
      json(
        collection([
          item(
            name,
            { url: `${url}/${name}?password=p%2B${name}-word`, auth: auth('bearer', { token: `${name}-"token"-1` }) },
            { after: FAILING },
          ),
        ]),
      );
    const files = { 'one.json': fileWith('one'), 'two.json': JSON.stringify(JSON.parse(fileWith('two'))) };
    const args = [...Object.keys(files), '--concurrency', '1', '--verbose', '--junit', '-'];

    const own = await run(files, { args, env: { TOKEN: 'from-the-process' } });
    const replaced = await run(files, { args: [...args, '--secret', 'TOKEN=given-token'] });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(
      ['one-"token"-1', 'two-"token"-1', 'given-token', 'given-token'].map((token) => `Bearer ${token}`),
    );
    expect(requests[0].query.get('password')).toBe('p+one-word');
    for (const { text, json } of [own, replaced])
      expect(text + json).not.toMatch(/(one|two)-(word|\W*token|&quot;token)|given-token/);
  });

  it('still reads a flow that has another name, and refuses what is neither', async () => {
    const { url } = await serve();
    const files = {
      'login.yaml': 'steps:\n  - get: /\n',
      'typo.yaml': 'steps:\n  - get: {{x}}/y\n',
      'data.json': '{"a": 1}',
      'env.json': json(environment('E', { a: '1' })),
    };
    expect((await run(files, { baseUrl: url, args: ['login.yaml'] })).code).toBe(0);
    const refused = await run(files, { args: ['typo.yaml', 'data.json'] });
    expect([refused.code, refused.text]).toEqual([
      2,
      expect.stringMatching(/with quotes: - get: "\{\{x\}\}\/y"[^]*data.json is in no format/),
    ]);
    expect(await run(files, { args: ['env.json'] })).toMatchObject({
      code: 2,
      text: expect.stringContaining('no requests in env.json'),
    });
  });

  it('works in the Action too', async () => {
    const [github, { url, requests }] = [await startGitHub(), await serve()];
    const source = json(
      collection([
        item(
          'Broken',
          { url: 'https://shop.example/broken', auth: auth('bearer', { token: 'tok-123456' }) },
          { after: FAILING },
        ),
      ]),
    );
    const { code, status, report, summary } = await runAction(github, {
      files: { 'api/shop.json': source },
      inputs: { flows: 'api/shop.json', 'base-url': url },
    });
    expect([code, status?.state]).toEqual([1, 'failure']);
    expect(requests.at(-1)).toMatchObject({ url: '/broken', headers: { authorization: 'Bearer tok-123456' } });
    expect(report().flows[0].steps[0]).toMatchObject({ file: 'api/shop.json', line: lineOf(source, '/broken') });
    expect(summary).not.toContain('tok-123456');
  });
});

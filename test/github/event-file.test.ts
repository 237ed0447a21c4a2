import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { HEAD } from '../support/github/repository.js';
import { deployed, runAction } from '../support/github/runner.js';
import { project } from '../support/project.js';

const folder = project({ 'cut.json': '{"pull_request": {', 'empty.json': '', 'folder/file': '' });

describe.concurrent("the runner's event file", () => {
  test.each([
    ['missing.json', 'there is no such file or folder'],
    ['folder', 'it is a folder'],
    ['cut.json', 'JSON'],
    ['empty.json', 'JSON'],
  ])('fails the job, and is named, when %s cannot be read', async (name, reason) => {
    const { github, app } = await deployed();
    const file = path.join(folder, name);
    const { code, log } = await runAction(github, { env: { GITHUB_EVENT_PATH: file } });
    expect(code).toBe(1);
    expect(log.split(`Cannot read the event in ${file}: `)[1]?.split('\n')[0]).toContain(reason);
    expect(log).not.toMatch(/^\s+at |does not exist/m);
    expect([github.statuses, app.requests]).toEqual([[], []]);
  });

  test('may be damaged if the sha input names the commit', async () => {
    const { github } = await deployed();
    const env = { GITHUB_EVENT_PATH: path.join(folder, 'cut.json') };
    const { status } = await runAction(github, { env, inputs: { sha: HEAD } });
    expect(status).toMatchObject({ sha: HEAD, state: 'success' });
  });

  test('is read although @actions/github refuses the proxy, and flows still see no_proxy as it was set', async () => {
    const { github, app } = await deployed();
    // The package skips the proxy for 127.0.0.1, but not for this spelling. Octokit reads ":ffff" as a parameter.
    const env = { GITHUB_API_URL: github.apiUrl.replace('127.0.0.1', '[::FFFF:127.0.0.1]') };
    const proxy = { http_proxy: 'socks5://127.0.0.1:1', no_proxy: '::ffff:7f00:1,127.0.0.1' };
    const files = { 'a.flow.yaml': 'steps: [{ get: /, query: { seen: "{{env.no_proxy}}" } }]' };
    const { status } = await runAction(github, { files, env: { ...env, ...proxy } });
    expect(status).toMatchObject({ sha: HEAD, state: 'success' });
    expect(app.requests.at(-1)?.query.get('seen')).toBe(proxy.no_proxy);
  });
});

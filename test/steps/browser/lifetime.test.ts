import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { browserPath } from '../../support/browser.js';
import { run, startNode } from '../../support/command.js';
import { project, root } from '../../support/project.js';
import { serve } from '../../support/server.js';
import { serveSite } from './site.js';

const elsewhere = await serve();
const site = await serveSite(elsewhere.url);
const flow = 'steps:\n  - get: /session\n  - browser: /form\n';

test.runIf(process.platform === 'linux')('with no browser, the step says how to get one', async () => {
  const { code, steps } = await run(flow, { baseUrl: site.url, env: { PATH: project() } });
  expect([code, steps[0].status]).toEqual([1, 'passed']);
  expect(steps[1].error).toMatchObject({
    line: 3,
    message: expect.stringContaining('none was found'),
    hint: expect.stringContaining('CHROME_BIN'),
  });
});

test('a browser that is named must be there, and must start', async () => {
  const missing = await run(flow, { baseUrl: site.url, env: { CHROME_BIN: '/no/such/chrome' } });
  expect(missing.steps[1].error?.message).toBe('CHROME_BIN names "/no/such/chrome", which is not a program');
  const other = await run(flow, {
    baseUrl: site.url,
    env: { CHROME_BIN: '/no/such/chrome' },
    args: ['--browser', process.execPath],
  });
  expect(other.steps[1].error?.message).toContain(`The browser ${process.execPath} did not start`);
});

test.skipIf(!browserPath || process.platform === 'win32')(
  'a run has one browser, which gets no credentials, keeps preview headers at home, and closes on an interrupt',
  async () => {
    const cwd = project({
      'chrome.sh': `#!/bin/sh\necho "$$ $*" >> "$0.starts"\nenv > "$0.env"\nexec "${browserPath}" "$@"\n`,
      'a.flow.yaml': 'steps: [browser: /embeds, { browser: /hang, timeout: 1h }]\ncleanup: [browser: /frame]',
      'b.flow.yaml': 'steps: [browser: /form]',
      'run.mjs': `
        import { runFlows } from ${JSON.stringify(path.join(root, 'dist/index.js'))};
        const interrupt = new AbortController();
        process.on('SIGINT', () => interrupt.abort());
        const options = { baseUrl: '${site.url}', browser: './chrome.sh', previewHeaders: { 'X-Bypass': 'preview-pass' } };
        const { interrupted, flows } = await runFlows({ ...options, signal: interrupt.signal });
        console.log(JSON.stringify([interrupted, flows[0].steps.map(({ status }) => status)]));
      `,
    });
    chmodSync(path.join(cwd, 'chrome.sh'), 0o755);
    const temporary = project();
    const { child, done } = startNode('run.mjs', [], { cwd, env: { TMPDIR: temporary, GITHUB_TOKEN: 'a-token' } });
    await vi.waitFor(() => expect(site.requests.map(({ path }) => path)).toContain('/hang'), 50_000);
    child.kill('SIGINT');
    expect(JSON.parse((await done).stdout)).toEqual([true, ['passed', 'failed', 'passed']]);

    const starts = readFileSync(path.join(cwd, 'chrome.sh.starts'), 'utf8').trim().split('\n');
    expect(starts).toHaveLength(1);
    expect(() => process.kill(parseInt(starts[0]), 0)).toThrow('ESRCH');
    expect(starts[0].includes('--no-sandbox')).toBe(process.getuid?.() === 0);
    expect(readdirSync(temporary)).toEqual([]);
    expect(readFileSync(path.join(cwd, 'chrome.sh.env'), 'utf8')).not.toContain('a-token');

    const bypass = ({ requests }: typeof site, to: string) =>
      requests.find(({ path }) => path === to).headers['x-bypass'];
    expect([bypass(site, '/embeds'), bypass(site, '/own.png')]).toEqual(['preview-pass', 'preview-pass']);
    expect([bypass(elsewhere, '/other.png'), bypass(elsewhere, '/landed')]).toEqual([undefined, undefined]);
  },
);

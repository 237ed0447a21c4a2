import { describe, expect, test, vi } from 'vitest';
import { browserPath } from '../support/browser.js';
import { events } from '../support/github/events.js';
import { account, HEAD } from '../support/github/repository.js';
import { runAction, startAction, success } from '../support/github/runner.js';
import { startGitHub } from '../support/github/stand-in.js';
import { serve } from '../support/server.js';

const BYPASS = 'bypass-0123456789abcdef';
const EARLIER = 'd4'.repeat(20);

const paths = ({ requests }: { requests: { path: string }[] }) => requests.map((request) => request.path).sort();

async function monorepo(flows: Record<string, string>) {
  const [github, web, billing, login, production] = await Promise.all([
    startGitHub(),
    serve(),
    serve(),
    serve(),
    serve(),
  ]);
  const files = {
    'stepgate.yaml': `
      baseUrl: ${production.url}
      variables: { unread: "{{services.search.url}}" }
      services:
        web: { baseUrl: "${production.url}/web", preview: Preview - web }
        billing: { baseUrl: "${production.url}/billing", preview: Preview - billing, readyPath: /ready }
        search: { baseUrl: "${production.url}/search", preview: Preview - search }
        nameless: { baseUrl: "${production.url}/nameless" }
        wide: { preview: "*billing" }
        login: { baseUrl: "${login.url}", external: true }`,
    ...flows,
  };
  const deploy = (name: string, status: object, fields = {}) =>
    github.deploy({ environment: `Preview – ${name}`, creator: account('vercel[bot]'), ...fields }, status);
  return { github, web, billing, login, production, files, deploy };
}

const BOTH = {
  'web.flow.yaml': 'service: web\nsteps: [get: /w]',
  'billing.flow.yaml': 'service: billing\nsteps: [get: /b]',
};
const SKIPPED = { state: 'inactive', description: 'Skipped - Not affected' };

describe.concurrent('the Action with services', () => {
  test('waits for the previews side by side, posts one status, and sends preview-headers to previews only', async () => {
    const { github, web, billing, login, production, files, deploy } = await monorepo({
      'a.flow.yaml': 'service: web\nsteps: [get: /w, { get: /l, service: login }, use: sub.yaml]',
      'sub.yaml': 'steps: [get: /s]\ncleanup: [{ delete: /b, service: billing }]',
    });
    const building = deploy('web', { state: 'in_progress' });
    deploy('billing', success(billing.url));
    const { done } = startAction(github, { files, inputs: { 'preview-headers': `x-bypass: ${BYPASS}` } });
    await vi.waitFor(() => expect(paths(billing)).toEqual(['/ready']), { timeout: 25_000 });
    building.report(success(web.url));
    const { log, summary } = await done;
    expect(
      github.posted('stepgate').map(({ state }) => state),
      log,
    ).toEqual(['pending', 'success']);
    expect([web, billing, login, production].map(paths)).toEqual([['/', '/s', '/w'], ['/b', '/ready'], ['/l'], []]);
    for (const { headers } of [...web.requests, ...billing.requests]) expect(headers['x-bypass']).toBe(BYPASS);
    expect(login.requests[0].headers['x-bypass']).toBeUndefined();
    expect(summary).toContain(`billing at ${billing.url}`);
  });

  test.each([
    ['a variable', 'variables: { a: "{{services.billing.url}}", b: "{{a}}/x" }\nsteps: [get: "{{b}}"]'],
    ['a data row', 'data: [{ u: "{{services.billing.url}}" }]\nsteps: [get: "{{u}}/x"]'],
    ['a quoted name', `steps:\n  - get: "{{services['billing'].url}}/x"`],
    [
      'a script',
      `scriptApi: postman\nsteps:\n  - script: pm.sendRequest(pm.variables.get('services').billing.url + '/x', () => {})`,
    ],
  ])('finds the preview of a service that only %s reads', async (_, flow) => {
    const { github, billing, production, files, deploy } = await monorepo({ 'a.flow.yaml': flow });
    deploy('billing', success(billing.url));
    const { status, log } = await runAction(github, { files, inputs: { 'wait-timeout': '5s' } });
    expect(status.state, log).toBe('success');
    expect([billing, production].map(paths)).toEqual([['/ready', '/x'], []]);
  });

  test.skipIf(!browserPath)('a browser step opens its service, and only previews get preview-headers', async () => {
    const { github, web, billing, login, production, files, deploy } = await monorepo({
      'a.flow.yaml':
        'service: web\nsteps: [browser: /w, { do: [goto: /b], service: billing }, { browser: /l, service: login }]',
    });
    deploy('web', success(web.url));
    deploy('billing', success(billing.url));
    const inputs = { browser: browserPath, 'preview-headers': `x-bypass: ${BYPASS}` };
    const { status, log } = await runAction(github, { files, inputs });
    expect(status.state, log).toBe('success');
    const pages = [web, billing, login].map(({ requests }) => requests.find(({ path }) => /^\/\w$/.test(path)));
    expect(pages.map(({ path, headers }) => [path, headers['x-bypass']])).toEqual([
      ['/w', BYPASS],
      ['/b', BYPASS],
      ['/l', undefined],
    ]);
    expect(paths(production)).toEqual([]);
  });

  test('with start, a service in use must be on loopback', async () => {
    const files = {
      'stepgate.yaml': 'services: { a: { baseUrl: "https://a.invalid" } }',
      'a.flow.yaml': 'service: a\nsteps: [get: /]',
    };
    const { status } = await runAction(await startGitHub(), { files, inputs: { start: 'node --version' } });
    expect(status).toMatchObject({ state: 'error', description: expect.stringContaining('is not on loopback') });
  });

  test("a script that computes a service's name does not get the URL in the config", async () => {
    const { github, production, files } = await monorepo({
      'a.flow.yaml': `scriptApi: postman\nsteps:\n  - script: pm.sendRequest(pm.variables.get('services')['bill' + 'ing'].url.trim(), () => {})`,
    });
    expect((await runAction(github, { files })).status.state).toBe('failure');
    expect(paths(production)).toEqual([]);
  });

  test.each([
    ['has no preview yet', 'web', /^Service "web": Timed out/],
    ['names no preview', 'nameless', /"nameless" \(stepgate.yaml:7\) has no "preview"/],
    ["matches another's preview", 'wide', /both found the preview/],
    ['failed to build', 'search', /^Service "search": .* failed/],
  ])('is an error when a service %s', async (_, name, message) => {
    const { github, billing, production, files, deploy } = await monorepo({
      'a.flow.yaml': `steps: [{ get: /x, service: ${name} }, { get: /x, service: billing }]`,
    });
    deploy('billing', success(billing.url));
    deploy('search', { state: 'failure' });
    const { status, report } = await runAction(github, { files, inputs: { 'wait-timeout': '2s' } });
    expect([status.state, report().message]).toEqual(['error', expect.stringMatching(message)]);
    expect([...paths(production), ...paths(billing)]).not.toContain('/x');
    expect(paths(production)).toEqual([]);
  });

  test("a service's build is not taken for the base URL's or another service's, even when it started the run", async () => {
    const { github, web, billing, production, files, deploy } = await monorepo({
      ...BOTH,
      'main.flow.yaml': 'steps: [get: /m]',
    });
    const main = await serve();
    deploy('billing', success(billing.url));
    deploy('web', success(web.url));
    deploy('shop', success(main.url));
    const event = events.deploymentStatus(success(billing.url), { environment: 'Preview – billing' });
    const { status, log } = await runAction(github, { files, event });
    expect(status.state, log).toBe('success');
    expect([main, web, billing, production].map(paths)).toEqual([['/', '/m'], ['/', '/w'], ['/b', '/ready'], []]);
  });

  test('the input replaces one preview, and base-url replaces none', async () => {
    const { github, web, billing, production, files, deploy } = await monorepo(BOTH);
    deploy('web', success(web.url));
    const inputs = { services: `billing=${billing.url}`, 'base-url': production.url };
    const { status, log } = await runAction(github, { files, inputs });
    expect(status.state, log).toBe('success');
    expect([web, billing, production].map(paths)).toEqual([['/', '/w'], ['/b', '/ready'], []]);
    const empty = await runAction(github, { files, inputs: { services: 'billing=' } });
    expect(empty.status).toMatchObject({ state: 'error', description: expect.stringContaining('is empty') });
  });

  test("with wait-for: url, one service's given URL does not leave the other at the config's", async () => {
    const { github, billing, production, files } = await monorepo(BOTH);
    const inputs = { services: `billing=${billing.url}`, 'wait-for': 'url' };
    const { status, log } = await runAction(github, { files, inputs });
    expect([status.state, paths(production)]).toEqual(['error', []]);
    expect(log).toContain('No preview of the service "web"');
  });

  test('a variable called services that holds a relative URL still needs the preview', async () => {
    const { github, web, production, files, deploy } = await monorepo({
      'a.flow.yaml': 'variables: { services: { billing: { url: /x } } }\nsteps: [get: "{{services.billing.url}}"]',
    });
    deploy('shop', success(web.url));
    expect((await runAction(github, { files })).status.state).toBe('success');
    expect([web, production].map(paths)).toEqual([['/', '/x'], []]);
  });

  test('a schedule tests the URLs in the config that the input names, without preview-headers', async () => {
    const { github, production, files } = await monorepo({});
    const { 'stepgate.yaml': config } = files;
    const { code, log } = await runAction(github, {
      files: { 'ops/config.yaml': config, 'ops/a.flow.yaml': BOTH['billing.flow.yaml'] },
      event: events.schedule(),
      inputs: { config: 'ops/config.yaml', 'preview-headers': `x-bypass: ${BYPASS}` },
    });
    expect(code, log).toBe(0);
    expect(paths(production)).toEqual(['/billing/b', '/billing/ready']);
    expect(JSON.stringify(production.requests)).not.toContain(BYPASS);
  });

  test.each([
    ['was never built', false, 'success'],
    ['was built for a commit that failed', true, 'error'],
  ])('with a skipped service that %s, the others are still judged', async (_, wasBuilt, state) => {
    const { github, web, billing, production, files, deploy } = await monorepo(BOTH);
    github.branches.feature = [EARLIER, HEAD];
    github.addStatus({ sha: EARLIER, context: 'stepgate', state: 'failure' });
    deploy('billing', wasBuilt ? success(billing.url) : SKIPPED, { sha: EARLIER });
    deploy('billing', SKIPPED);
    deploy('web', success(web.url));
    const { status, log, report } = await runAction(github, { files });
    expect(status.state, log).toBe(state);
    expect(report().flows.map((flow) => flow.status)).toEqual(wasBuilt ? [] : ['skipped', 'passed']);
    expect(log).toContain(wasBuilt ? 'The earlier commit d4d4d4d failed' : 'The service "billing" was not checked');
    expect([billing, production].map(paths)).toEqual([[], []]);
  });

  test('a built service that no flow can check, for lack of a skipped one, is an error', async () => {
    const { github, web, files, deploy } = await monorepo({
      'a.flow.yaml': 'service: web\nsteps: [get: /w, { get: /b, service: billing }]',
    });
    deploy('billing', SKIPPED);
    deploy('web', success(web.url));
    const { status } = await runAction(github, { files });
    expect(status).toMatchObject({ state: 'error', description: expect.stringContaining('"web" was built') });
  });
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project, root } from '../support/project.js';
import { closedUrl, serve, type Handler } from '../support/server.js';

const paths = ({ requests }: { requests: { path: string }[] }) => requests.map((request) => request.path).sort();

async function apps(handler?: Handler) {
  const [main, billing, login, production] = await Promise.all([serve(handler), serve(handler), serve(), serve()]);
  const config = `
baseUrl: ${production.url}
services:
  billing: { baseUrl: "${production.url}/billing" }
  login: { baseUrl: "${login.url}/", external: true }
`.trimStart();
  const args = ['--base-url', main.url, '--service', `billing=${billing.url}`];
  return { main, billing, login, production, config, args };
}

describe.concurrent('services', () => {
  test('each part of a flow calls the service that was chosen for it', async () => {
    const { main, billing, login, production, config, args } = await apps();
    const { code, text, report } = await run(
      {
        'stepgate.yaml': config,
        'a.flow.yaml': `
          steps:
            - get: /a1
            - { get: /a2, service: billing }
            - service: billing
              steps:
                - get: /a3
                - { get: /a4, service: login }
                - use: plain.yaml
            - defaults: { service: login }
              steps: [get: /a5]
            - use: own.yaml
            - get: "{{services.billing.url}}/a6"
            - get: /a7
          cleanup:
            - { delete: /a8, service: billing }
            - delete: /a9`,
        'b.flow.yaml': `
          service: billing
          variables: { api: "{{baseUrl}}/v2" }
          data: [{ n: 1 }, { n: 2 }]
          steps:
            - get: "{{api}}/b{{n}}"
            - { use: shared.yaml, once: true }
            - { use: shared.yaml, once: true, service: login }
          cleanup: [delete: /b3]`,
        'c.flow.yaml': `
          scriptApi: postman
          steps:
            - service: billing
              script: pm.sendRequest(pm.variables.get('baseUrl') + '/c1', () => {})
            - script: pm.sendRequest(pm.variables.get('services').billing.url + '/c2', () => {})
            - { get: /c3, service: billing, before: "pm.request.headers.add({ key: 'a', value: 'b' })" }
            - { use: shared.yaml, once: true }`,
        'plain.yaml': `baseUrl: ${production.url}\nsteps: [get: /plain]`,
        'own.yaml': 'service: login\nsteps: [get: /own, set: { baseUrl: "{{baseUrl}}/x" }]',
        'shared.yaml': 'steps: [get: /shared]\ncleanup: [delete: /undo]',
      },
      { args },
    );
    expect(code, text).toBe(0);
    expect(paths(main)).toEqual(['/a1', '/a7', '/a9', '/shared', '/undo']);
    expect(paths(billing).join(' ')).toBe('/a2 /a3 /a6 /a8 /b3 /b3 /c1 /c2 /c3 /plain /shared /undo /v2/b1 /v2/b2');
    expect(paths(login)).toEqual(['/a4', '/a5', '/own', '/shared', '/undo']);
    expect(paths(production)).toEqual([]);
    expect(report.diagnostics).toEqual([]);
    expect(report.services).toEqual({ billing: billing.url, login: login.url });
    expect(text).toContain(`billing at ${billing.url}`);
  });

  test("an environment changes a service key by key, and no shared default overrides a flow's choice", async () => {
    const [web, billing, own] = await Promise.all([serve(), serve(), serve()]);
    const { code, text } = await run(
      {
        'stepgate.yaml': `
          services:
            web: { baseUrl: "${web.url}" }
            billing-api: { baseUrl: "${await closedUrl()}", readyPath: /ready }
          environments:
            ci:
              defaults: { service: web }
              variables: { port: ${billing.port} }
              services: { billing-api: { baseUrl: "http://127.0.0.1:{{port}}" } }`,
        'a.flow.yaml': 'steps: [get: /a, get: "{{services.billing-api.url}}/d"]',
        'b.flow.yaml': 'service: billing-api\nvariables: { port: 1 }\nsteps: [get: /b, use: sub.yaml]',
        'c.flow.yaml': `baseUrl: ${own.url}\nsteps: [get: /c]`,
        'sub.yaml': 'steps: [get: /sub]',
      },
      { args: ['--env', 'ci', '--wait', '10s'] },
    );
    expect(code, text).toBe(0);
    expect([web, billing, own].map(paths)).toEqual([
      ['/', '/a'],
      ['/b', '/d', '/ready', '/sub'],
      ['/', '/c'],
    ]);
  });

  test('--wait ends with an error when a service never answers', async () => {
    const url = await closedUrl();
    const { code, report } = await run(
      { 'stepgate.yaml': `services: { a: { baseUrl: "${url}" } }`, 'a.flow.yaml': 'service: a\nsteps: [get: /]' },
      { args: ['--wait', '200ms'] },
    );
    expect([code, report.flows]).toEqual([2, []]);
    expect(report.message).toContain(`${url}/ was not ready`);
  });

  test('a variable called services keeps its meaning', async () => {
    const app = await serve(() => ({ services: { x: 1 } }));
    const { code, text } = await run(
      {
        'stepgate.yaml': 'services: { billing: {} }',
        'a.flow.yaml': 'variables: { services: { billing: { url: /mine } } }\nsteps: [get: "{{services.billing.url}}"]',
        'b.flow.yaml': 'steps: [{ get: /list, extract: { services: $.services } }, get: "/x{{services.x}}"]',
      },
      { baseUrl: app.url },
    );
    expect(code, text).toBe(0);
    expect(paths(app)).toEqual(['/list', '/mine', '/x1']);
  });

  test('slips are faults with a line, and nothing is sent', async () => {
    const { production, config } = await apps();
    const { code, report } = await run(
      {
        'stepgate.yaml': config,
        'a.flow.yaml': 'service: biling\nsteps:\n  - get: "{{services.logn.url}}"\n  - { get: /, service: shop }',
        'b.flow.yaml': `service: billing\nbaseUrl: ${production.url}\nsteps: [get: /]`,
        'c.flow.yaml': 'service: billing\ndata: [{ baseUrl: x }]\nsteps: [get: /]',
      },
      { args: ['--service', `Billing=${production.url}`] },
    );
    expect([code, paths(production)]).toEqual([2, []]);
    expect(report.diagnostics.map(({ file = '', line = '', message }) => `${file}:${line} ${message}`)).toEqual([
      ': There is no service "Billing"',
      'a.flow.yaml:1 There is no service "biling"',
      'a.flow.yaml:3 There is no service "logn"',
      'a.flow.yaml:4 There is no service "shop"',
      'b.flow.yaml:1 "service" cannot stand beside "baseUrl"',
      'c.flow.yaml:1 "service" would replace the column baseUrl in the data of c.flow.yaml',
    ]);
  });

  test.each([
    ['{}', [], 'The service "a" has no URL'],
    ['{ baseUrl: "{{env.UNSET}}" }', [], 'The environment variable UNSET is not set'],
    ['{ baseUrl: "{{baseUrl}}/a" }', [], 'cannot read baseUrl'],
    ['{ baseUrl: "ftp://localhost" }', [], 'must be an http:// or https:// URL'],
    ['{ baseUrl: "http://localhost:1" }', ['--service', 'a='], 'The URL of the service "a" is empty'],
  ])('the service %s %j never falls back on the base URL', async (service, args, message) => {
    const app = await serve();
    const files = { 'stepgate.yaml': `services: { a: ${service} }`, 'a.flow.yaml': 'service: a\nsteps: [get: /]' };
    const { code, text } = await run(files, { baseUrl: app.url, args });
    expect([code, paths(app)]).toEqual([2, []]);
    expect(text).toContain(message);
  });

  test("a service's contract applies to its own responses, and the config's does not", async () => {
    const app = await serve();
    const contract = (route: string, status: number) =>
      `openapi: 3.1.0\ninfo: { title: t, version: "1" }\npaths: { ${route}: { get: { responses: { "${status}": { description: d } } } } }`;
    const { report } = await run({
      'stepgate.yaml': `baseUrl: ${app.url}\ncontract: main.yaml\nservices: { a: { baseUrl: "${app.url}", contract: a.yaml }, b: { baseUrl: "${app.url}" } }`,
      'main.yaml': contract('/main', 200),
      'a.yaml': contract('/a', 201),
      '1.flow.yaml': 'steps: [get: /main, { get: /other, service: b }]',
      '2.flow.yaml': 'steps: [{ get: /a, service: a }]',
    });
    expect(report.flows.map(({ status }) => status)).toEqual(['passed', 'failed']);
    expect(report.flows[1].steps[0].assertions[0]).toMatchObject({
      passed: false,
      message: expect.stringContaining('The rule is at a.yaml:'),
    });
  });

  test('the rules on who answered hold for each service, and an external one may always answer', async () => {
    const to: Record<string, string> = {};
    const { main, login, production, config, args } = await apps(({ path, query }, response) => {
      const where = query.get('to');
      if (!where) return { link: `${to.staging}/item` };
      return response.writeHead(302, { location: to[where] + (query.get('path') ?? path) }).end();
    });
    const staging = await serve();
    Object.assign(to, { main: main.url, login: login.url, production: production.url, staging: staging.url });
    const flows = {
      'fails-environment': '[get: /ok, get: "/x?to=staging&path=/y"]',
      'fails-link': '[{ get: /ok, extract: { link: $.link } }, get: "{{link}}"]',
      'fails-other-preview': '[get: /x?to=main]',
      'fails-production': '[get: /ok, get: /x?to=production]',
      'fails-set': `[set: { baseUrl: "${main.url}" }, get: /x]`,
      'passes-external': '[get: /x?to=login]',
      'passes-named': `[get: "${main.url}/x"]`,
      'passes-onwards': '[get: "/pay?to=main&path=/thanks"]',
    };
    const { report } = await run(
      {
        'stepgate.yaml': `${config}environments: { staging: { services: { billing: { baseUrl: "${staging.url}" } } } }`,
        ...Object.fromEntries(
          Object.entries(flows).map(([name, steps]) => [`${name}.flow.yaml`, `service: billing\nsteps: ${steps}`]),
        ),
      },
      { args },
    );
    expect(report.flows.map(({ name, status }) => [name, status])).toEqual(
      Object.keys(flows).map((name) => [name, name.startsWith('fails') ? 'failed' : 'passed']),
    );
    for (const flow of report.flows.filter(({ status }) => status === 'failed'))
      expect(JSON.stringify(flow)).toMatch(/not by the target|no answer from the target/);
  });

  test('the monorepo example passes against three servers', async () => {
    const servers = await Promise.all([
      serve(() => ({ id: 7 })),
      serve(() => ({ ok: true, order: 7 })),
      serve(() => ({ token: 'token-of-the-tester' })),
    ]);
    const flags = ['web', 'billing', 'login'].flatMap((name, index) => ['--service', `${name}=${servers[index].url}`]);
    const { code, text } = await stepgate(['run', '--config', 'examples/monorepo/stepgate.yaml', ...flags], {
      cwd: root,
      env: { PASSWORD: 'password-of-the-tester' },
    });
    expect(code, text).toBe(0);
    expect(servers.map(paths)).toEqual([['/orders'], ['/health', '/invoices/7'], ['/token']]);
  });

  test('shards that tested different URLs for a service do not merge', async () => {
    const servers = await Promise.all([serve(), serve()]);
    const flow = 'service: a\nsteps: [get: /]';
    const cwd = project({ 'stepgate.yaml': 'services: { a: {} }', '1.flow.yaml': flow, '2.flow.yaml': flow });
    const shard = (index: number, url: string, file: string) =>
      stepgate(['run', '--shard', `${index}/2`, '--service', `a=${url}`, '--json', file], { cwd });
    await Promise.all([
      shard(1, servers[0].url, '1.json'),
      shard(2, servers[0].url, '2.json'),
      shard(2, servers[1].url, 'x.json'),
    ]);
    expect((await stepgate(['merge', '1.json', '2.json', '--json', 'all.json'], { cwd })).code).toBe(0);
    expect(JSON.parse(readFileSync(path.join(cwd, 'all.json'), 'utf8')).services).toEqual({ a: servers[0].url });
    const mixed = await stepgate(['merge', '1.json', 'x.json'], { cwd });
    expect([mixed.code, mixed.text]).toEqual([2, expect.stringContaining('list of services differs')]);
  });
});

describe.concurrent('runs that may reach the wrong app', () => {
  test('a nearer config is named in a warning, and --config reads it', async () => {
    const [shop, billing] = await Promise.all([serve(), serve()]);
    const files = {
      'stepgate.yaml': `baseUrl: ${shop.url}`,
      'shop.flow.yaml': 'steps: [get: /shop]',
      'services/billing/stepgate.yaml': `baseUrl: ${billing.url}`,
      'services/billing/checks/a.flow.yaml': 'steps: [get: /a]',
    };
    const ignored = await run(files, { args: ['services/billing'] });
    expect(ignored.report.diagnostics).toMatchObject([
      { warn: true, message: 'services/billing/stepgate.yaml is ignored: the flows below it run with stepgate.yaml' },
    ]);
    const named = await run(files, { args: ['--config', 'services/billing/stepgate.yaml'] });
    expect([named.code, named.report.diagnostics]).toEqual([0, []]);
    expect([shop, billing].map(paths)).toEqual([['/a'], ['/a']]);
    const missing = await run(files, { args: ['--config', 'nope.yaml'] });
    expect([missing.code, missing.report.message]).toEqual([2, expect.stringContaining('Cannot read nope.yaml')]);
  });

  test('--base-url warns where it replaces different base URLs, and where it leaves a service alone', async () => {
    const [app, other] = await Promise.all([serve(), serve()]);
    const { code, report } = await run(
      {
        'stepgate.yaml': `services: { c: { baseUrl: "${other.url}" } }`,
        'a.flow.yaml': 'baseUrl: http://localhost:3001\nsteps: [get: /]',
        'b.flow.yaml': 'baseUrl: http://localhost:3002\nsteps: [get: /]',
        'c.flow.yaml': 'service: c\nsteps: [get: /]',
      },
      { baseUrl: app.url },
    );
    expect(code).toBe(0);
    expect(report.diagnostics).toMatchObject([
      {
        message: expect.stringMatching(/3001 \(a.flow.yaml\), .*3002 \(b.flow.yaml\)/),
        hint: expect.stringContaining('"services"'),
      },
      { file: 'c.flow.yaml', line: 1, hint: expect.stringContaining('--service c=URL') },
    ]);
  });
});

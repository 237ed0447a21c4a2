import { describe, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { isGuarded } from '../../src/compare/writes.js';
import { features } from '../../src/engine/step-kinds.js';
import { browserPath } from '../support/browser.js';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve, type Handler } from '../support/server.js';

const handler: Handler = ({ path, query }, response) => {
  if (query.has('to')) return response.writeHead(307, { location: query.get('to') }).end();
  if (path.endsWith('/token')) return { access_token: 'tok-9f3a71c2e8d4' };
  if (!path.startsWith('/page')) return { id: 1 };
  const script = `fetch(${JSON.stringify(query.get('post'))}, { method: 'POST', mode: 'no-cors' })
    .catch(() => {}).then(() => document.body.append('done'))`;
  return response.writeHead(200, { 'content-type': 'text/html' }).end(`<body><script>${script}</script>`);
};
type Server = Awaited<ReturnType<typeof serve>>;
const linesOf = ({ requests }: Server) =>
  requests.map(({ method, path }) => `${method} ${path}`).filter((line) => !line.includes('favicon'));
const writesTo = (server: Server) => linesOf(server).filter((line) => !/^(GET|HEAD|OPTIONS) /.test(line));
const flowsOf = (flows: Record<string, string>) =>
  Object.fromEntries(Object.entries(flows).map(([name, text]) => [`${name}.flow.yaml`, text]));
const post = (url: string) => `pm.sendRequest({ url: ${url}, method: 'POST' }, () => {})`;
const own = (path: string) => post(`pm.variables.get('baseUrl') + '${path}'`);
const oauth = (url: string) => `auth: { oauth2: { tokenUrl: "${url}", clientId: a, clientSecret: b } }`;

test("the reference's run sends no write, by any way, and stops there", async () => {
  const [target, reference, billing, billingReference, third] = await Promise.all(
    [1, 2, 3, 4, 5].map(() => serve(handler)),
  );
  const stopping = {
    post: '- post: /post',
    put: '- put: /put\n  retry: 3\n  continueOnFailure: true',
    method: '- url: /method\n  method: "{{verb}}"',
    header: '- get: /never\n  headers: { X-HTTP-Method-Override: DELETE }',
    upgrade: '- get: /never\n  headers: { Connection: Upgrade, Upgrade: other }',
    parameter: '- get: /never?_method=delete',
    redirect: '- post: /safe-redirect?to=/redirected\n  safe: true',
    script: `- script: |\n    ${own('/script')}`,
    before: `- get: /never\n  before: |\n    ${own('/before')}`,
    after: `- get: /read\n  after: |\n    ${own('/after')}`,
    rewritten: `- get: /rewritten\n  before: pm.request.method = 'POST'`,
    inherited: `- defaults:\n    after: |\n      ${own('/inherited')}\n  steps: [{ post: /safe-login, safe: true }]`,
    oauth: `- get: /never\n  ${oauth('/oauth/token')}`,
    sub: '- use: sub.yaml',
    once1: '- use: sub.yaml\n  once: true',
    once2: '- use: sub.yaml\n  once: true',
    loop: '- forEach: [1, 2]\n  steps: [patch: /loop]',
    service: '- post: /service\n  service: billing',
    third: `- post: ${third.url}/third`,
  };
  const { code, text } = await run(
    {
      'stepgate.yaml': `
        variables: { verb: PURGE }
        services: { billing: { baseUrl: "${billing.url}" } }
        environments:
          production: { baseUrl: "${reference.url}", services: { billing: { baseUrl: "${billingReference.url}" } } }`,
      'sub.yaml': 'steps: [post: /sub]\ncleanup: [delete: /sub-cleanup]',
      ...flowsOf({
        ...Object.fromEntries(
          Object.entries(stopping).map(([name, step]) => [name, `scriptApi: postman\nsteps:\n${step}\n- get: /never`]),
        ),
        init: `scriptApi: postman\ninit: |\n  ${own('/init')}\nsteps: [get: /never]`,
        cleanup: 'steps: [get: /read]\ncleanup: [delete: /cleanup, { post: /safe-logout, safe: true }]',
        token: `defaults: { ${oauth('/safe/token')} }\nsteps: [{ get: /read, safe: true }, get: /with-token]`,
      }),
    },
    { baseUrl: target.url, args: ['--compare', 'production'] },
  );
  expect(code, text).toBe(0);
  expect(writesTo(reference).sort()).toEqual(
    ['/safe-login', '/safe-logout', '/safe-redirect', '/safe/token'].map((path) => `POST ${path}`),
  );
  expect(new Set(linesOf(reference).filter((line) => line.startsWith('GET')))).toEqual(
    new Set(['GET /read', 'GET /with-token']),
  );
  expect([billingReference, billing, third].map(linesOf)).toEqual([[], ['POST /service'], ['POST /third']]);
  // The target got each of them, so the flows do send what they are meant to.
  const written =
    'post put method redirected script before after rewritten inherited oauth/token sub sub-cleanup loop init cleanup';
  expect(writesTo(target).map((line) => line.split(' /')[1])).toEqual(expect.arrayContaining(written.split(' ')));
});

test("the target's run sends no write to the reference either", async () => {
  const [target, reference] = await Promise.all([serve(handler), serve(handler)]);
  const { report } = await run(
    flowsOf({
      absolute: `steps: [post: "${reference.url}/x"]`,
      otherName: `steps: [delete: "http://localhost:${reference.port}/x"]`,
      redirect: `steps: [post: "/x?to=${reference.url}/x"]`,
      safeRedirect: `steps: [get: "${target.url}/stop", { post: "/x?to=${reference.url}/x", safe: true }]`,
      changed: `steps: [set: { baseUrl: "${reference.url}" }, put: /x]`,
      oauth: `steps: [{ get: /x, ${oauth(`${reference.url}/token`)} }]`,
      cleanup: `steps: [wait: 1ms]\ncleanup: [delete: "${reference.url}/x"]`,
      script: `scriptApi: postman\nsteps:\n- script: |\n    pm.sendRequest({ url: '${reference.url}/x', method: 'POST' }, (error) => { throw error })`,
    }),
    { baseUrl: target.url, args: ['--compare', reference.url] },
  );
  expect(linesOf(reference)).toEqual([]);
  expect(report.flows.map(({ steps }) => steps.at(-1)?.error?.message)).toEqual(
    Array(8).fill(expect.stringMatching(/request was not sent to .*, which is the reference/)),
  );
});

test('a URL is no reference for a service', async () => {
  const [target, reference, billing] = await Promise.all([1, 2, 3].map(() => serve(handler)));
  const { code, steps } = await run(
    {
      'stepgate.yaml': `services: { billing: { baseUrl: "${billing.url}" } }`,
      'a.flow.yaml': 'steps: [get: /a, { get: /b, service: billing }, get: /c]',
    },
    { baseUrl: target.url, args: ['--compare', reference.url] },
  );
  expect([code, linesOf(reference), linesOf(billing)]).toEqual([0, ['GET /a'], ['GET /b']]);
  expect(steps[2].comparison?.reason).toContain('stopped at the service "billing"');
});

describe.skipIf(!browserPath)('a browser step', () => {
  test("runs on the reference only if it is safe, and the target's page cannot write there", async () => {
    const [target, reference] = await Promise.all([serve(handler), serve(handler)]);
    const visit = (path: string, to: string) => `browser: "${path}?post=${to}", do: [waitFor: "text=done"]`;
    const { code, text } = await run(
      `steps: [get: /a, { ${visit('/page-safe', '/safe')}, safe: true }, { ${visit('/page', `${reference.url}/write`)} }]`,
      { baseUrl: target.url, args: ['--compare', reference.url] },
    );
    expect(code, text).toBe(0);
    expect(linesOf(reference)).toEqual(['GET /a', 'GET /page-safe', 'POST /safe']);
  }, 60_000);
});

test('a kind of step needs "safe" unless it is known to send only through the guard', () => {
  const free = [...Object.keys(features.runners), 'addedLater'].filter((kind) => isGuarded({ kind } as never));
  expect(free.sort()).toEqual(['group', 'request', 'script', 'set', 'use', 'wait']);
});

test('"safe" is refused in defaults, on a group and on a sub-flow', async () => {
  const cwd = project({
    'sub.yaml': 'steps: [post: /a]',
    'a.flow.yaml':
      'defaults: { safe: true }\nsteps:\n- { safe: true, steps: [post: /a] }\n- { safe: true, use: sub.yaml }',
  });
  const { code, text } = await stepgate(['validate'], { cwd });
  expect(code).toBe(2);
  for (const line of [1, 3, 4]) expect(text).toContain(`a.flow.yaml:${line}:`);
});

test('a WebSocket is opened on the reference only if it is safe, and gets no message that is not', async () => {
  const [target, reference] = await Promise.all([serve(handler), serve(handler)]);
  const got: string[] = [];
  for (const [name, { server }] of Object.entries({ target, reference })) {
    const sockets = new WebSocketServer({ noServer: true });
    server.on('upgrade', (request, socket, head) => {
      if (request.url === '/away') return socket.end(`HTTP/1.1 302 Found\r\nLocation: ${reference.url}/led\r\n\r\n`);
      got.push(`${name} ${request.url}`);
      sockets.handleUpgrade(request, socket, head, (client) =>
        client.on('message', (message) => {
          got.push(`${name} message`);
          client.send(message.toString());
        }),
      );
    });
  }
  const talk = '{ send: c, body: hello }, { receive: c }';
  const { report } = await run(
    flowsOf({
      absolute: `steps: [websocket: "ws://127.0.0.1:${reference.port}/absolute"]`,
      led: 'steps: [websocket: /away]',
      plain: `steps: [get: /a, { websocket: /plain, channel: c }, ${talk}]`,
      safe: `steps: [{ websocket: /safe, channel: c, safe: true }, ${talk}]`,
    }),
    { baseUrl: target.url, args: ['--compare', reference.url] },
  );
  expect(
    report.flows.map(({ status }) => status),
    report.diagnostics[0]?.message,
  ).toEqual(['failed', 'failed', 'passed', 'passed']);
  expect(got.filter((line) => line.startsWith('reference'))).toEqual(['reference /safe']);
  expect(got.filter((line) => line === 'target message')).toHaveLength(2);
});

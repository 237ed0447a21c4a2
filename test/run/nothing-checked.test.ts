import { expect, test } from 'vitest';
import { verdictOf } from '../../src/github/publish/status.js';
import type { RunResult } from '../../src/run/result.js';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { closedUrl, serve } from '../support/server.js';

const app = await serve(({ path }, response) => {
  if (path === '/guarded') return response.writeHead(302, { location: '/login' }).end();
  if (path === '/moved') return response.writeHead(307, { location: '/data' }).end();
  if (path === '/login') return response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Sign in</h1>');
  if (path === '/denied') return response.writeHead(401).end('{"message":"no"}');
  if (path === '/down') return response.writeHead(503).end();
  return { '/data': { data: { a: 1 } }, '/null': { data: null }, '/list': [] }[path] ?? { message: 'no such route' };
});
const baseUrl = app.url;
const statuses = ({ flows }: RunResult) => Object.fromEntries(flows.map(({ name, status }) => [name, status]));

/** Runs each list of steps as a flow. Those named `bad…` must fail, and the others pass. */
async function expectVerdicts(steps: Record<string, string>, files = {}) {
  const flows = Object.entries(steps).map(([name, text]) => [`${name}.flow.yaml`, `steps:\n- ${text}`]);
  const outcome = await run({ ...Object.fromEntries(flows), ...files }, { baseUrl });
  const wanted = Object.keys(steps).map((name) => [name, name.startsWith('bad') ? 'failed' : 'passed']);
  expect(statuses(outcome.report)).toEqual(Object.fromEntries(wanted));
  return outcome;
}

test.each([
  ['a request that is skipped', '- get: /x\n  if: a == 2', 2],
  ['a request only in cleanup', 'cleanup:\n- get: /x', 2],
  ['an assertion that only warns', '- assert: [{ that: a == 2, warn: true }]', 0],
  ['a wait', '- wait: 1ms', 2],
  ['an assertion', '- assert: [a == 1]', 0],
  ['a request', '- get: /x', 0],
])('a set step and %s', async (_, rest, expected) => {
  const { code, text } = await run(`steps:\n- set: { a: 1 }\n${rest}`, { baseUrl });
  expect(code).toBe(expected);
  expect(text.includes('Nothing was checked')).toBe(expected === 2);
});

test('shards that together checked nothing do not merge into a pass', async () => {
  const cwd = project({ 'a.flow.yaml': 'steps:\n- set: { a: 1 }' });
  await stepgate(['run', '--shard', '1/1', '--json', '1.json'], { cwd });
  const { code, text } = await stepgate(['merge', '1.json'], { cwd });
  expect(code).toBe(2);
  expect(text).toContain('Nothing was checked');
});

test('the commit status counts the checks', async () => {
  const { report } = await run('steps:\n- get: /x\n- get: /data\n  assert: [status == 200, $.data.a == 1]', {
    baseUrl,
  });
  expect(verdictOf(report).description).toBe('1 flow passed (3 checks)');
});

test('only an answer of the app is the expected failure of a sub-flow', async () => {
  const subFlows = {
    badSecret: 'get: /denied\n  auth: { bearer: "{{secrets.ABSENT}}" }',
    badSecretInAssertion: 'get: /data\n  assert: [$.data.a == secrets.ABSENT]',
    badConnection: `get: ${await closedUrl()}/x`,
    badConnectionInScript: `script: await pm.sendRequest("${await closedUrl()}/x")\nscriptApi: postman`,
    answerInScript: `script: pm.expect((await pm.sendRequest("${baseUrl}/denied")).code).to.equal(200)\nscriptApi: postman`,
    status: 'get: /denied',
    assertion: 'get: /data\n  assert: [$.data.a == 2]',
    extraction: 'get: /data\n  extract: { token: $.token }',
  };
  const entries = Object.entries(subFlows);
  const { text } = await expectVerdicts(
    Object.fromEntries(entries.map(([name]) => [name, `use: ${name}.yaml\n  assert: ['$.result == "fail"']`])),
    Object.fromEntries(entries.map(([name, step]) => [`${name}.yaml`, `steps:\n- ${step}`])),
  );
  expect(text).toContain('not the expected failure');
});

test('a JSON request that is redirected to a page fails, unless the step reads the page', async () => {
  const post = 'post: /guarded\n  json: { a: 1 }';
  const { text } = await expectVerdicts({
    bad: post,
    badWithStatus: `${post}\n  assert: [status == 200]`,
    badAccept: 'get: /guarded\n  headers: { Accept: application/json }',
    url: `${post}\n  assert: ['url endsWith "/login"']`,
    body: `${post}\n  assert: ['body contains "Sign in"']`,
    form: 'post: /guarded\n  form: { a: 1 }',
    toJson: 'post: /moved\n  json: { a: 1 }',
  });
  expect(text).toContain(`A JSON request was redirected to an HTML page, ${baseUrl}/login`);
});

test('a GraphQL answer needs data or errors', async () => {
  const query = (path: string) => `post: ${path}\n  graphql: { query: "{ a }" }`;
  const { text } = await expectVerdicts({
    bad: query('/nowhere'),
    badNull: query('/null'),
    badList: query('/list'),
    badNoErrors: `${query('/nowhere')}\n  assert: [$.errors not exists]`,
    data: query('/data'),
    denied: `${query('/denied')}\n  assert: [status == 401]`,
  });
  expect(text).toContain('neither data nor errors');
});

test('a YAML file with steps that nothing runs or uses gets a warning', async () => {
  const { text } = await expectVerdicts(
    { good: 'use: checks/login.yaml' },
    {
      'checks/login.yaml': 'steps:\n- get: /x',
      'checks/orders.flows.yaml': 'name: Orders\nsteps:\n- get: /x',
      'azure-pipelines.yml': 'steps:\n- script: npm test',
    },
  );
  expect(text.match(/\S+ has steps, but nothing runs or uses it/g)).toEqual([
    'checks/orders.flows.yaml has steps, but nothing runs or uses it',
  ]);
});

const collection = (...requests: object[]) =>
  JSON.stringify({
    info: { name: 'Shop', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
    item: requests.map((request, index) => ({ name: `Request ${index}`, request })),
  });

test('a collection without tests passes on errors, with a warning', async () => {
  const runAt = (path: string) =>
    run({ 'c.json': collection({ method: 'GET', url: baseUrl + path }) }, { args: ['c.json'] });
  const [down, up] = await Promise.all([runAt('/down'), runAt('/data')]);
  expect([down.code, up.code]).toEqual([0, 0]);
  expect(down.text).toContain('Nothing was checked in "Shop"');
  expect(up.text).not.toContain('Nothing was checked');
});

test('the base URL of an imported file is the app, not the host where it signs in', async () => {
  const [signIn, production, preview] = await Promise.all([serve(), serve(), serve()]);
  const file = collection(
    { method: 'POST', url: `${signIn.url}/oauth/token` },
    { method: 'GET', url: `${production.url}/orders` },
  );
  const { report } = await run({ 'c.json': file }, { baseUrl: preview.url, args: ['c.json'] });
  const paths = [signIn, production, preview].map(({ requests }) => requests.map(({ path }) => path));
  expect(paths).toEqual([['/oauth/token'], [], ['/orders']]);
  expect(report.origins?.map(({ origin }) => origin)).toEqual([preview.url, signIn.url]);
});

const description = (path: string) =>
  `openapi: 3.0.0\ninfo: { title: A, version: "1" }\npaths:\n  ${path}:\n    get:\n      responses:\n        "200": { description: OK, content: { application/json: {} } }\n`;
const recording = (path: string) => {
  const request = { method: 'GET', url: baseUrl + path, headers: [] };
  const response = { status: 200, headers: [], content: { mimeType: 'application/json', text: '{}' } };
  return JSON.stringify({ log: { entries: [{ request, response }] } });
};

test.each([
  ['api.yaml', description],
  ['session.har', recording],
])('%s fails where a page answers in place of JSON', async (name, write) => {
  const runAt = (path: string) => run({ [name]: write(path) }, { baseUrl, args: [name] });
  const [page, json] = await Promise.all([runAt('/login'), runAt('/data')]);
  expect([page.code, json.code]).toEqual([1, 0]);
  expect(page.text).toContain('text/html');
});

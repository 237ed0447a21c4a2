import { expect, it } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { serve } from '../support/server.js';
import { importing, leaves, lineOf } from './support.js';

const SHOP = 'postman/collections/Shop';

const CREATE = `$kind: http-request
url: "{{host}}/orders/:id"
method: POST
pathVariables:
  id: "7"
queryParams:
  - key: stage
    value: "{{stage}}"
  - key: off
    value: "1"
    disabled: true
headers:
  X-Team: "{{team}}"
body:
  type: json
  content: '{"token": "{{seen}}"}'
scripts:
  - type: afterResponse
    code: >-
      pm.test("is fine", () => {
          pm.response.to.have.status(200);
      });

      pm.test("is wrong", () => {
          pm.response.to.have.status(418);
      });
order: 2000
`;

const workspace = (host: string) => ({
  [`${SHOP}/.resources/definition.yaml`]: `$kind: collection
variables:
  host: ${host}
  stage: usual
auth:
  - type: bearer
    credentials:
      token: token-of-the-shop
scripts:
  - type: http:beforeRequest
    code: pm.variables.set('seen', pm.info.requestName)
  - type: grpc:beforeInvoke
    code: throw new Error('not for HTTP')
`,
  [`${SHOP}/Orders/.resources/definition.yaml`]: '$kind: collection\norder: 2000\n',
  [`${SHOP}/Orders/Create.request.yaml`]: CREATE,
  [`${SHOP}/Orders/Search.request.yaml`]: `$kind: graphql-request\nurl: "{{host}}/graphql"\nquery: "{ a }"\norder: 1000\n`,
  [`${SHOP}/Sign in.request.yaml`]: `$kind: http-request
url: "{{host}}/login"
method: POST
auth:
  type: noauth
body:
  type: urlencoded
  content:
    user: a b
order: 1000
`,
  'postman/environments/Test.environment.yaml': 'name: Test\nvalues:\n  - key: stage\n    value: test\n',
  'postman/globals/workspace.globals.yaml': 'name: Globals\nvalues:\n  - key: team\n    value: core\n',
});

it('runs a folder in its order, as it is and imported, and points at the line of a failed test', async () => {
  const { url, requests } = await serve();
  const sent = () =>
    requests.splice(0).map(({ url, headers, body }) => [url, headers.authorization, headers['x-team'], body]);
  const wanted = [
    ['/login', undefined, undefined, expect.stringMatching(/^user=a(%20|\+)b$/)],
    ['/graphql', 'Bearer token-of-the-shop', undefined, '{"query":"{ a }"}'],
    ['/orders/7?stage=test', 'Bearer token-of-the-shop', 'core', expect.stringMatching(/^\{"token": ?"Create"\}$/)],
  ];
  const { code, steps, json, cwd } = await run(workspace(url), { args: [SHOP, '--env', 'Test'] });
  expect(sent()).toEqual(wanted);
  expect(leaves(steps).at(-1)?.assertions).toMatchObject([
    { text: 'is fine', passed: true },
    { text: 'is wrong', passed: false, file: `${SHOP}/Orders/Create.request.yaml`, line: lineOf(CREATE, '418') },
  ]);
  expect(code).toBe(1);
  expect(json).not.toContain('token-of-the-shop');
  expect((await stepgate(['validate', 'postman'], { cwd })).code).toBe(0);

  const { out, stdout } = await importing(workspace(url), [SHOP]);
  const names = ['TOKEN', 'BEARER_TOKEN', ...(stdout.match(/\b[A-Z_]*TOKEN\b/g) ?? [])];
  const env = Object.fromEntries(names.map((name) => [name, 'token-of-the-shop']));
  expect((await stepgate(['run', '--env', 'test'], { cwd: out, env })).code).toBe(1);
  expect(sent()).toEqual(wanted);
});

it("runs one request with what it inherits, and takes Newman's flags", async () => {
  const { url, requests } = await serve();
  const environment = ['-e', 'postman/environments/Test.environment.yaml'];
  await run(workspace(url), { args: [`${SHOP}/Orders/Create.request.yaml`, ...environment, '-n', '2'] });
  expect(requests.map(({ url, headers }) => `${url} ${headers.authorization}`)).toEqual(
    Array(2).fill('/orders/7?stage=test Bearer token-of-the-shop'),
  );
});

it('fails a request of another protocol, and names the place of broken YAML', async () => {
  const grpc = await run({ 'c/Call.request.yaml': '$kind: grpc-request\nurl: localhost:1\n' }, { args: ['c'] });
  expect([grpc.code, grpc.stdout]).toEqual([1, expect.stringContaining('A grpc request cannot be read')]);
  const broken = await run({ 'c/A.request.yaml': '$kind: http-request\nurl: "open\nmethod: GET\n' }, { args: ['c'] });
  expect([broken.code, broken.report.diagnostics[0]?.file]).toEqual([2, 'c/A.request.yaml']);
});

it.each([
  ['postman', ['/bare', '/usual']],
  ['postman/collections/Bare', ['/bare']],
  ['postman/collections/Bare/Outer', ['/bare']],
])('finds a collection that has no definition of its own, under %s', async (named, paths) => {
  const { url, requests } = await serve();
  const get = (path: string) => `$kind: http-request\nurl: "{{host}}${path}"\n`;
  const { code } = await run(
    {
      'postman/collections/Bare/Outer/Inner/One.request.yaml': get('/bare'),
      'postman/collections/Usual/Two.request.yaml': get('/usual'),
      'postman/environments/Test.environment.yaml': `name: Test\nvalues:\n  - key: host\n    value: ${url}\n`,
    },
    { args: [named, '--env', 'Test'] },
  );
  expect([code, requests.map(({ url }) => url).sort()]).toEqual([0, paths]);
});

it('does not list a base URL that an environment sets as missing', async () => {
  const { stdout, written } = await importing(
    {
      [`${SHOP}/One.request.yaml`]: '$kind: http-request\nurl: "{{baseUrl}}/one"\n',
      'postman/environments/Test.environment.yaml': 'name: Test\nvalues:\n  - key: baseUrl\n    value: http://a.test\n',
    },
    [SHOP],
  );
  expect(written['stepgate.yaml']).toContain('baseUrl: http://a.test');
  expect(stdout).not.toContain('nothing sets');
});

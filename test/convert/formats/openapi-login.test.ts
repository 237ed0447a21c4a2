import { expect, test } from 'vitest';
import { serve } from '../../support/server.js';
import { imported } from './importing.js';

const password = { type: 'string', format: 'password' };
const json = (schema: object) => ({ description: 'OK', content: { 'application/json': { schema } } });
const ok = { responses: { 200: json({ type: 'object', required: ['id'] }) } };
const line = { properties: { id: { type: 'integer', readOnly: true }, sku: { type: 'string' } } };
const id = [{ name: 'id', in: 'path', required: true, example: 7 }];

const api = {
  openapi: '3.1.0',
  info: { title: 'Shop' },
  components: { securitySchemes: { shop: { type: 'oauth2', flows: { password: { tokenUrl: 'token', scopes: {} } } } } },
  paths: {
    '/orders/{id}': {
      parameters: id,
      delete: ok,
      get: {
        ...ok,
        security: [{ shop: [] }],
        parameters: [{ name: 'region', in: 'query', required: true, schema: { type: 'string' } }],
      },
      put: {
        ...ok,
        requestBody: {
          content: {
            'application/json': {
              schema: { properties: { lines: { items: line } } },
              example: { lines: [{ id: 1, sku: 'A' }] },
            },
          },
        },
      },
    },
    '/orders/{id}/note': { parameters: id, delete: ok },
    '/login': {
      post: {
        ...ok,
        requestBody: {
          content: {
            'application/x-www-form-urlencoded': {
              schema: { properties: { password, password_confirmation: password, client_secret: password } },
            },
          },
        },
      },
    },
  },
};

test('an imported description logs in, keeps its secrets apart, deletes last, and is its own contract', async () => {
  const { url, requests } = await serve(({ path }) =>
    path === '/token' ? { access_token: 't0k3n-value' } : path === '/login' ? {} : { id: 7 },
  );
  const { flow, run } = await imported({ 'api.json': api }, ['--all']);
  expect(flow).toContain('region: "{{region}}"');
  const env = { SHOP_USERNAME: 'ada', SHOP_PASSWORD: 'pw-of-ada', PASSWORD: 'first-one', CLIENT_SECRET: 'second-one' };
  const { steps } = await run(url, env);
  expect(requests.map(({ method, path }) => `${method} ${path}`)).toEqual([
    'POST /token',
    'GET /orders/7',
    'PUT /orders/7',
    'POST /login',
    'DELETE /orders/7/note',
    'DELETE /orders/7',
  ]);
  expect(requests[0].body).toContain('grant_type=password&username=ada&password=pw-of-ada');
  expect(requests[1].headers).toMatchObject({ authorization: 'Bearer t0k3n-value', accept: 'application/json' });
  expect(requests[2].body).toBe('{"lines":[{"sku":"A"}]}');
  expect(requests[3].body).toBe('password=first-one&password_confirmation=first-one&client_secret=second-one');
  const failed = (all: typeof steps) =>
    all.filter(({ status }) => status === 'failed').map(({ assertions }) => assertions.at(-1)?.text);
  expect(failed(steps)).toEqual(['contract: POST /login']);
});

test('a description that is run as it is checks the bodies too', async () => {
  const { url } = await serve(() => ({}));
  const { run } = await imported({ 'api.json': { ...api, paths: { '/health': { get: ok } } } });
  expect((await run(url, {}, 'api.json')).text).toContain('contract: GET /health');
});

test("a monitor's upload is sent when it lies beside the file", async () => {
  const { url, requests } = await serve();
  const body = { type: 'multipart', content: { doc: { type: 'file', path: '/srv/uploads/report.txt' } } };
  const monitor = { name: 'Upload', steps: [{ name: 'Send', request: { method: 'POST', url: `${url}/files`, body } }] };
  const { run } = await imported({ 'monitor.yaml': monitor, 'report.txt': 'the report' });
  expect([(await run(url)).code, requests[0].body]).toEqual([0, expect.stringContaining('the report')]);
});

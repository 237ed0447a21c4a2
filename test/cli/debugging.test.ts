import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const files = {
  'order.flow.yaml': `name: Order
steps:
  - use: login.yaml
  - post: /orders
    json: { sku: A-1 }
    extract: { id: $.id }
  - forEach: [1, 2]
    steps:
      - get: /lines/{{item}}
      - get: /stock/{{item}}
  - if: id == 0
    steps:
      - get: /never
  - get: /last
cleanup:
  - delete: /orders/{{id}}
`,
  'login.yaml': 'steps: [post: /login]\ncleanup: [post: /logout]',
  'other.flow.yaml': 'tags: [slow]\ndata: [{ a: 1 }, { a: 2 }]\nsteps: [get: /other]',
};

async function runWith(...args: string[]) {
  const { url, requests } = await serve(({ path }) => ({ id: 7, from: `answer to ${path}` }));
  const outcome = await run(files, { baseUrl: url, args });
  return { ...outcome, paths: requests.map(({ path }) => path) };
}

const LOGIN = ['/login', '/logout'];

describe.concurrent('FILE:LINE', () => {
  test('runs up to that step, then cleanup, and shows that step alone in full', async () => {
    const { code, paths, stdout, steps } = await runWith('order.flow.yaml:5:11');
    expect([code, paths]).toEqual([0, [...LOGIN, '/orders', '/orders/7']]);
    expect(stdout).toContain('> {"sku":"A-1"}');
    expect(stdout).toContain('answer to /orders"');
    expect(stdout).not.toContain('answer to /login');
    expect(steps[2].skipReason).toBe('the run stops after line 4');
  });

  test("a line of a Postman script stops at the script's own request", async () => {
    const { url, requests } = await serve();
    const exec = ['const wanted = 201;', `pm.test('created', () => pm.response.to.have.status(wanted));`];
    const item = ['a', 'b', 'c'].map((name) => ({
      name,
      event: [{ listen: 'test', script: { exec: name === 'a' ? [] : exec } }],
      request: { method: 'GET', url: `${url}/${name}` },
    }));
    const info = { name: 'Shop', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' };
    const text = JSON.stringify({ info, item }, null, 2);
    const line = text.split('\n').findIndex((each) => each.includes('pm.test')) + 1;
    const { code } = await run({ 'shop.json': text }, { args: [`shop.json:${line}`] });
    expect([code, requests.map(({ path }) => path)]).toEqual([1, ['/a', '/b']]);
  });

  test.each([
    [9, ['/lines/1']],
    [7, ['/lines/1', '/stock/1', '/lines/2', '/stock/2']],
    [13, ['/lines/1', '/stock/1', '/lines/2', '/stock/2']],
  ])('line %i stops a loop or a skipped group in the right place', async (line, expected) => {
    const { paths } = await runWith(`order.flow.yaml:${line}`);
    expect(paths).toEqual([...LOGIN, '/orders', ...expected, '/orders/7']);
  });

  test.each([
    [['order.flow.yaml:1'], 'There is no step on line 1'],
    [['order.flow.yaml:99'], 'There is no step on line 99'],
    [['order.flow.yaml:4', '--github'], 'a partial run is no gate'],
    [['order.flow.yaml:4', 'other.flow.yaml'], 'must be the only path'],
  ])('%j is refused', async (args, message) => {
    const { url, requests } = await serve();
    const { code, text } = await stepgate(['run', '--base-url', url, ...args], { cwd: project(files) });
    expect([code, requests.length]).toEqual([2, 0]);
    expect(text).toContain(message);
  });
});

test("--keep skips cleanup, a sub-flow's too", async () => {
  const { paths, steps } = await runWith('order.flow.yaml:4', '--keep');
  expect(paths).toEqual(['/login', '/orders']);
  expect(steps.at(-1)).toMatchObject({ cleanup: true, status: 'skipped', skipReason: '--keep was given' });
});

test('--list prints what would run, and sends and writes nothing', async () => {
  const { url, requests } = await serve();
  const cwd = project(files);
  const all = await stepgate(['run', '--list', '--base-url', url, '--json', 'out.json'], { cwd });
  expect([all.code, requests.length, existsSync(path.join(cwd, 'out.json'))]).toEqual([0, 0, false]);
  expect(all.stdout).toContain('    9    GET /lines/{{item}}\n');
  expect(all.stdout).toContain('   16  cleanup: DELETE /orders/{{id}}\n');
  expect(all.stdout).toContain('3 flows would run');
  const tagged = await stepgate(['run', '--list', '--tag', 'slow'], { cwd });
  expect(tagged.stdout).toBe('other (other.flow.yaml; 2 rows; tags: slow)\n    3  GET /other\n\n2 flows would run\n');
  expect((await stepgate(['run', '--list', '--tag', 'nope'], { cwd })).code).toBe(2);
});

test('-v is --verbose, and a loopback base URL needs no scheme', async () => {
  const { port } = await serve(() => ({ seen: true }));
  const { code, stdout } = await run('steps: [get: /a]', { baseUrl: `127.0.0.1:${port}`, args: ['-v'] });
  expect([code, stdout]).toEqual([0, expect.stringContaining('< {"seen":true}')]);
});

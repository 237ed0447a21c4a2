import { spawnSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { project, root } from '../../support/project.js';
import { serve } from '../../support/server.js';

const read = (file: string) => readFileSync(path.join(root, file), 'utf8');
const page = read('docs/scripts.md');

test("the page's example runs", async () => {
  const server = await serve(() => ({ orders: [1, 2].map((id) => ({ id, total: 5, createdAt: id })) }));
  const example = /```yaml\n(.*?)```/s.exec(page)?.[1] ?? '';
  const { code, steps } = await run(example, { baseUrl: server.url, args: ['--secret', 'SIGNING_KEY=signing-key'] });
  expect([code, steps[0]?.metrics, server.requests[1]?.url]).toEqual([0, { orders: 2 }, '/orders/2']);
  expect(server.requests[0]?.headers['x-signature']).toBe(
    createHmac('sha256', 'signing-key').update('GET/orders').digest('hex'),
  );
});

test('each declared global exists, and is on the page', async () => {
  const names = Array.from(read('schema/script-api.d.ts').matchAll(/^declare \w+ (\w+)/gm), ([, name]) => name);
  const server = await serve();
  const after = `log(${JSON.stringify(names)}.filter((name) => globalThis[name] === undefined))`;
  const { steps } = await run(JSON.stringify({ steps: [{ get: server.url, after }] }));
  expect(steps[0]?.logs).toEqual(['[]']);
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});

test('the declarations check a script file', () => {
  const cwd = project({
    'sign.js': `
      /// <reference types="stepgate/script-api" />
      request.headers['X-Id'] = encode_base64(variables.get('id'));
      test('ok', () => expect(response.json().id).to.equal(1));
      metrics.set('size', response.body);
    `,
  });
  mkdirSync(path.join(cwd, 'node_modules'));
  symlinkSync(root, path.join(cwd, 'node_modules/stepgate'), 'junction');
  const flags = '--noEmit --allowJs --checkJs --strict --lib es2020 --module nodenext sign.js'.split(' ');
  const { stdout } = spawnSync(process.execPath, [path.join(root, 'node_modules/typescript/bin/tsc'), ...flags], {
    cwd,
    encoding: 'utf8',
  });
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^sign.js\(4,.*'string' is not assignable/)]);
});

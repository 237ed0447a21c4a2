import { cpSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startShop } from '../../examples/shop/api.js';
import { PASSWORD } from '../../examples/shop/shop.js';
import { browserPath } from '../support/browser.js';
import { stepgate } from '../support/command.js';
import { etcdMissing, startEtcd } from '../support/etcd.js';
import { project, root } from '../support/project.js';
import { startWebsocketd, websocketdMissing } from '../support/websocketd.js';

const shop = await startShop();
afterAll(shop.close);

test('the authorization example passes against the shop', async () => {
  const { code, text } = await stepgate(['run', 'access', '--base-url', shop.url], {
    cwd: path.join(root, 'examples/shop'),
    env: { PASSWORD },
  });
  expect(text).toContain('✓ A cart needs a login  4 steps');
  expect(code).toBe(0);
});

test.skipIf(etcdMissing)('the gRPC example passes against etcd', async () => {
  const { code, text } = await stepgate(['run', '--base-url', await startEtcd()], {
    cwd: path.join(root, 'examples/grpc'),
  });
  expect(text).toContain('✓ etcd keeps a value  3 steps');
  expect(code).toBe(0);
});

test('the contract example passes, and fails when the shop drops a field', async () => {
  const broken = await startShop({ dropsName: true });
  onTestFinished(broken.close);
  const against = ({ url }) =>
    stepgate(['run', 'contract', '--base-url', url], { cwd: path.join(root, 'examples/shop') });
  expect((await against(shop)).text).toContain('✓ The catalogue keeps its contract  2 steps');
  const { code, text } = await against(broken);
  expect(text).toContain('$.name is missing');
  expect(code).toBe(1);
});

test.skipIf(!browserPath)('the picture example needs a stored picture, and then passes', async () => {
  const cwd = project();
  cpSync(path.join(root, 'examples/shop'), cwd, { recursive: true });
  const codeOf = async (...args) =>
    (await stepgate(['run', 'pictures', '--base-url', shop.url, ...args], { cwd, env: { PASSWORD } })).code;
  expect([await codeOf(), await codeOf('--update-snapshots'), await codeOf()]).toEqual([1, 0, 0]);
});

test.skipIf(websocketdMissing)('the WebSocket example passes against websocketd', async () => {
  const { code, text } = await stepgate(['run', '--base-url', await startWebsocketd('cat')], {
    cwd: path.join(root, 'examples/websocket'),
  });
  expect(text).toContain('✓ A message comes back  4 steps');
  expect(code).toBe(0);
});

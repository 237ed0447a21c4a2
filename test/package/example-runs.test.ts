import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startShop } from '../../examples/shop/api.js';
import { PASSWORD } from '../../examples/shop/shop.js';
import { stepgate } from '../support/command.js';
import { etcdMissing, startEtcd } from '../support/etcd.js';
import { root } from '../support/project.js';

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

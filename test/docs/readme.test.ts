import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startShop } from '../../examples/shop/api.js';
import { PASSWORD } from '../../examples/shop/shop.js';
import { stepgate } from '../support/command.js';
import { blocksOf, pages, readPage } from '../support/docs.js';
import { root } from '../support/project.js';
import { readTranscript, steady } from './transcript.js';

const shop = await startShop({ dropsName: true });
afterAll(shop.close);

test('the README shows a dropped field as the command reports it', async () => {
  const shown = blocksOf('README.md', '').filter((block) => block.includes('snapshot'));
  const { stdout } = await stepgate(['run', 'checks/order.flow.yaml', '--base-url', shop.url], {
    cwd: path.join(root, 'examples/shop'),
    env: { PASSWORD },
  });
  expect(shown).toHaveLength(1);
  expect(steady(stdout)).toContain(steady(shown[0].replace('https://pr-12.example.app', shop.url)));
});

test('the README shows what its Postman collection prints', async () => {
  const { command, shown } = readTranscript(blocksOf('README.md', 'console')[0]);
  const args = command.replace('npx stepgate ', '').replace('http://localhost:4000', shop.url).split(' ');
  const { code, text } = await stepgate(args, { cwd: root });
  expect([code, steady(text)]).toEqual([0, shown]);
});

test('the index links to every page of the manual', () => {
  const index = readPage('docs/README.md');
  const names = pages.filter((page) => page.startsWith('docs/')).map((page) => path.basename(page));
  expect(names.filter((name) => name !== 'README.md' && !index.includes(`](${name})`))).toEqual([]);
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startNode } from '../support/command.js';
import { root } from '../support/project.js';

test('the demo runs the shop green, then catches the planted bug as the README shows it', async () => {
  const { code, stdout } = await startNode(path.join(root, 'examples/demo.js'), []).done;
  const [sound, broken, dropped] = stdout.split(/^[23]\. The shop with .*/m);
  expect(code).toBe(0);
  expect(sound).toMatch(/✓ \d+ flows passed/);
  const shown = `✗ Checkout › The total adds up
  checks/checkout.flow.yaml:25:9
     │ GET URL/carts/81/preview → 200 OK in TIME
  25 │ - $.total == subtotal + tax
     │   ^^^^^^^^^^^^^^^^^^^^^^^^^
     │ expected  54.5   (50 + 4.5)
     │ actual    56`;
  const steady = (text: string) => text.replace(/https?:\/\/[^/\s]+/g, 'URL').replace(/in \d+ ms/g, 'in TIME');
  expect(steady(broken)).toContain(shown);
  expect(steady(readFileSync(path.join(root, 'README.md'), 'utf8'))).toContain(shown);

  expect(dropped).toContain('checks/order.flow.yaml:18:9');
  expect(dropped).toContain('$.name is missing, and the snapshot has a string there');
  expect(readFileSync(path.join(root, 'examples/shop/checks/order.flow.yaml'), 'utf8')).not.toContain('$.name');
});

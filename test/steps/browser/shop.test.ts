import { cpSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startShop } from '../../../examples/shop/api.js';
import { PASSWORD } from '../../../examples/shop/shop.js';
import { browserPath } from '../../support/browser.js';
import { startNode } from '../../support/command.js';
import { project, root } from '../../support/project.js';
import { sparePort } from '../../support/spare-port.js';

// A copy of dist/ has no node_modules above it to fall back on.
const dist = path.join(project({ 'package.json': '{ "type": "module" }' }), 'dist');
cpSync(path.join(root, 'dist'), dist, { recursive: true });

async function journey(taxBug: boolean) {
  const port = await sparePort();
  const shop = await startShop({ paymentsUrl: `http://127.0.0.1:${port}`, taxBug });
  onTestFinished(() => void shop.close());
  const args = ['run', 'journeys', '--base-url', shop.url, '--var', `paymentsPort=${port}`, '--json', '-'];
  const options = { cwd: path.join(root, 'examples/shop'), env: { PASSWORD, CHROME_BIN: browserPath } };
  const { code, stdout } = await startNode(path.join(dist, 'cli.js'), args, options).done;
  return { code, steps: JSON.parse(stdout).flows[0].steps };
}

test.skipIf(!browserPath)('one flow logs in, pays through a mock, hears the webhook and reads the page', async () => {
  const { code, steps } = await journey(false);
  expect(steps.at(-1)).toMatchObject({ kind: 'browser', status: 'passed', extracted: { shown: '"54.50"' } });
  expect(code).toBe(0);
});

test('the same flow catches the tax bug in what the card is charged', async () => {
  const { code, steps } = await journey(true);
  expect([code, steps[5].assertions[0]]).toMatchObject([
    1,
    { text: '$.amount == due', expected: '54.5', actual: '56' },
  ]);
});

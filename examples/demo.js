// Runs the example flows against the shop, then against the shop with its tax bug, and then with a field dropped.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { startShop } from './shop/api.js';
import { PASSWORD } from './shop/shop.js';

const cli = path.join(import.meta.dirname, '../dist/cli.js');
const cwd = path.join(import.meta.dirname, 'shop');

async function check(title, options, flags = []) {
  const shop = await startShop(options);
  const args = ['run', ...flags, '--base-url', shop.url];
  console.log(`\n${title}\n\n$ stepgate ${args.join(' ')}\n`);
  const command = spawn(process.execPath, [cli, ...args], { cwd, stdio: 'inherit', env: { ...process.env, PASSWORD } });
  const [exitCode] = await once(command, 'close');
  shop.close();
  return exitCode;
}

const sound = await check('1. The shop as it should be', {});
const broken = await check('2. The shop with a tax bug planted', { taxBug: true }, ['--tag', 'smoke']);
const dropped = await check('3. The shop with a field dropped that no assertion reads', { dropsName: true }, [
  'checks/order.flow.yaml',
]);

const isAsPlanned = sound === 0 && broken === 1 && dropped === 1;
console.log(
  isAsPlanned
    ? '\nBoth bugs were caught: one by an assertion, and one by a snapshot.'
    : '\nThe demo did not go as planned.',
);
process.exitCode = isAsPlanned ? 0 : 1;

// Starts the example shop on $PORT or 4000. With --tax-bug, its totals are wrong.
// With --drop-name, a single product comes without its name.
// It takes payments through the service at $PAYMENTS_URL, or on port 4010.
import { startShop } from './api.js';

const { url } = await startShop({
  port: Number(process.env.PORT ?? 4000),
  taxBug: process.argv.includes('--tax-bug'),
  dropsName: process.argv.includes('--drop-name'),
  paymentsUrl: process.env.PAYMENTS_URL,
});
console.log(`The shop is open at ${url}`);

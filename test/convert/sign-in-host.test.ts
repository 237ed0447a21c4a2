import { expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

test("an imported monitor signs in where it did, and checks the target in place of the app's host", async () => {
  const [signIn, production, preview] = await Promise.all([serve(), serve(), serve()]);
  const requests = [
    { description: 'Sign in', method: 'POST', url: `${signIn.url}/oauth/token`, requestBody: 'client_id=shop' },
    { description: 'Orders', method: 'GET', url: `${production.url}/orders` },
  ];
  const files = { 'monitor.json': JSON.stringify({ version: '1.0', requests }) };
  const { code, report } = await run(files, { baseUrl: preview.url, args: ['monitor.json'] });
  expect(code).toBe(0);
  const paths = [signIn, production, preview].map((server) => server.requests.map(({ path }) => path));
  expect(paths).toEqual([['/oauth/token'], [], ['/orders']]);
  expect(report.origins).toContainEqual({ origin: signIn.url, count: 1 });
});

import { expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

test("--wait waits for each service in use, at the service's own readyPath", async () => {
  const billing = await serve((_, response) => (billing.requests.length === 1 ? response.writeHead(503).end() : {}));
  const files = {
    'stepgate.yaml': `services:\n  billing: { baseUrl: "${billing.url}", readyPath: /up }`,
    'a.flow.yaml': 'service: billing\nsteps: [get: /a]',
  };
  expect((await run(files, { args: ['--wait', '30s'] })).code).toBe(0);
  expect(billing.requests.map(({ path }) => path)).toEqual(['/up', '/up', '/a']);
});

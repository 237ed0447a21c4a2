import { expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

test('a habit from Postman, Hurl or curl gets a hint that says what to write', async () => {
  const slips = [
    ['assert: [pm.response.code == 200]', 'status == 200'],
    ['assert: [HTTP 201]', 'Write status == 201'],
    ['data: { a: 1 }', '"json", "form" or "body"'],
    ['insecure: true', 'verify: false'],
    ['curl: curl /a', 'get: /pets'],
  ];
  const files = slips.map(([slip], index) => [`${index}.flow.yaml`, `steps: [{ get: /, ${slip} }]`]);
  const { report } = await run(Object.fromEntries(files), { baseUrl: 'http://127.0.0.1:1' });
  expect(report.diagnostics.map(({ hint }) => hint)).toEqual(slips.map(([, hint]) => expect.stringContaining(hint)));
});

test('a finding does not quote a description that is one long line', async () => {
  const responses = {
    200: { description: 'A pet', content: { 'application/json': { schema: { required: ['id'] } } } },
  };
  const description = {
    openapi: '3.0.3',
    info: { title: 'Pets', version: '1' },
    paths: { '/pet': { get: { responses } } },
  };
  const { url } = await serve(({ path }) => (path === '/pet' ? {} : description));
  const { steps } = await run('{ contract: { url: /openapi.json }, steps: [get: /pet] }', { baseUrl: url });
  expect(steps[0].assertions[0].message).toMatch(/^\$\.id is missing\nThe rule is at \/openapi\.json:1:\d+$/);
});

import { expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { serveMock } from './serve-mock.js';

const routes = `
data: people.csv
routes:
  - { get: /people/:id, reply: { json: { name: "{{name}}" } } }
  - { get: /people, when: [query.name == name], reply: { json: { id: "{{id}}" } } }
  - { get: /cards/:id, reply: { template: blazemeter, body: "Dear \${upper name}" } }
  - { get: /orders/:id, reply: { json: { order: "{{params.id}}" } } }`;
const csv = 'id,name\n1,Ada\n2,"Ben ""{{id}}"""\n';

test.each([
  ['plain', csv],
  ['as a spreadsheet saves it', Buffer.from(`\ufeff${csv.replaceAll(',', ';').replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a mock answers from the row that the path or "when" chooses: %s', async (_, content) => {
  const { call } = await serveMock(routes, { files: { 'people.csv': content } });
  expect((await call('/people/2')).json()).toEqual({ name: 'Ben "{{id}}"' });
  expect((await call('/people?name=Ada')).json()).toEqual({ id: '1' });
  expect((await call('/cards/1')).text).toBe('Dear ADA');
  expect((await call('/orders/9')).json()).toEqual({ order: '9' });
  const missing = await call('/people/3');
  expect([missing.status, missing.json().error]).toEqual([404, expect.stringContaining('no row of "data" fits')]);
});

test("a flow's mock has its data too, and a misspelt column is refused", async () => {
  const flow = `{ mocks: { m: m.mock.yaml }, steps: [{ get: "{{mocks.m.url}}/people/1", assert: ['$.name == "Ada"'] }] }`;
  const files = { 'a.flow.yaml': flow, 'm.mock.yaml': routes, 'people.csv': csv };
  expect((await run(files)).code).toBe(0);
  const { report } = await run({ ...files, 'm.mock.yaml': routes.replace('{{name}}', '{{nmae}}') });
  expect(report.diagnostics).toMatchObject([{ file: 'm.mock.yaml', message: 'Unknown variable "nmae"' }]);
});

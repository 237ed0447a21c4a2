import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { auth } from '../../../src/flow/request/auth.js';
import { bodyFields } from '../../../src/flow/request/body.js';
import { settingFields } from '../../../src/flow/request/settings.js';
import { checkFields } from '../../../src/flow/steps/checks.js';
import { controlFields } from '../../../src/flow/steps/control.js';
import { request } from '../../../src/flow/steps/request.js';
import { run } from '../../support/command.js';
import { root } from '../../support/project.js';
import { serve } from '../../support/server.js';

interface Schema {
  properties?: Record<string, Schema>;
  required?: string[];
  anyOf?: Schema[];
  additionalProperties?: Schema;
}

const page = readFileSync(path.join(root, 'docs/requests.md'), 'utf8');

/** Each table's rows, as the names in code that each cell holds. */
const tables = (page.match(/(^\|.*\n)+/gm) ?? []).map((table) =>
  table
    .trim()
    .split('\n')
    .slice(2)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => Array.from(cell.matchAll(/`(\w+)`/g), ([, name]) => name)),
    ),
);
const keysIn = (table: string[][][]) => table.flatMap(([first]) => first).sort();
const mapIn = (schema?: Schema): Schema | undefined =>
  schema?.properties
    ? schema
    : [...(schema?.anyOf ?? []), schema?.additionalProperties].filter(Boolean).map(mapIn).find(Boolean);
const keysOf = (schema: Schema) => Object.keys(mapIn(schema)?.properties ?? {}).sort();
const [target, settings, bodies, part, graphql, schemes, tls] = tables;

test('the tables list the keys that exist', () => {
  expect(keysIn(settings)).toEqual(Object.keys(settingFields).sort());
  expect(keysIn(bodies)).toEqual(Object.keys(bodyFields).sort());
  expect(
    [...keysIn([...target, ...settings, ...bodies]), ...Object.keys({ ...checkFields, ...controlFields })].sort(),
  ).toEqual(request.keys.toSorted());
  expect(keysIn(part)).toEqual(keysOf(bodyFields.multipart.shape.schema));
  expect(keysIn(graphql)).toEqual(keysOf(bodyFields.graphql.shape.schema));
  expect(keysIn(tls)).toEqual(keysOf(settingFields.tls.shape.schema));
  expect(keysIn(schemes)).toEqual(keysOf(auth.schema));
  for (const [[name], required, optional] of schemes) {
    const scheme = mapIn(auth.schema)?.properties?.[name] ?? {};
    expect([required, [...required, ...optional].sort()], name).toEqual([scheme.required ?? [], keysOf(scheme)]);
  }
});

test('the examples run', async () => {
  const examples = Array.from(page.matchAll(/```yaml\n# (\S+)\n([^`]+)```/g), ([, name, text]) => [name, text]);
  const server = await serve(() => ({ id: 7, data: {} }));
  const options = { baseUrl: server.url, env: { TOKEN: 'abc' }, args: ['--concurrency', '1'] };
  expect((await run(Object.fromEntries(examples), options)).code).toBe(0);
  expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    'POST /orders?notify=false&tag=gift&tag=rush',
    'PURGE /orders/7',
    'POST /reports',
    'POST /graphql',
  ]);
});

import { expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { serve } from '../support/server.js';

const operation = (schema: string) =>
  `{ "get": { "responses": { "200": { "content": { "application/json": { "schema": ${schema} } } } } } }`;
const [WRONG, RIGHT] = [operation('{ "type": "array" }'), operation('{ "$ref": "part.yaml" }')];
const contractFlow = (file: string) => `contract: ${file}\nsteps: [{ get: /a }]`;
const schemaFlow = (file: string) => `steps:\n  - get: /a\n    assert:\n      - $ schema "${file}"`;
const places = ({ diagnostics }) => diagnostics.map(({ file, line, warn }) => [file, line, warn ?? false]);

test('a repeated key in a contract or a schema is a warning with its line, and the last value is used', async () => {
  const server = await serve(() => ({ id: 7 }));
  const files = {
    'api.yaml': `openapi: 3.1.0\npaths:\n  /a: ${WRONG}\n  /a: ${RIGHT}\n`,
    'api.json': `{ "openapi": "3.1.0", "paths": {\n"/a": ${WRONG},\n"/a": ${RIGHT} } }`,
    'part.yaml': 'type: array\ntype: object\n',
    'schema.yaml': 'type: array\ntype: object\n$ref: inner.yaml\n',
    'schema.json': '{\n"type": "array",\n"type": "object" }',
    'inner.yaml': 'required: [name]\n\nrequired: [id]\n',
    'a.flow.yaml': contractFlow('api.yaml'),
    'b.flow.yaml': contractFlow('api.json'),
    'c.flow.yaml': schemaFlow('schema.yaml'),
    'd.flow.yaml': schemaFlow('schema.json'),
  };
  const expected = {
    'api.json': 3,
    'api.yaml': 4,
    'inner.yaml': 3,
    'part.yaml': 2,
    'schema.json': 3,
    'schema.yaml': 2,
  };
  const { code, report, text, cwd } = await run(files, { baseUrl: server.url });
  expect(places(report)).toEqual(Object.entries(expected).map(([file, line]) => [file, line, true]));
  expect([code, server.requests.length]).toEqual([0, 4]);

  const validated = await stepgate(['validate'], { cwd });
  expect(validated.code).toBe(0);
  for (const output of [text, validated.text]) {
    expect(output).toContain('The key "/a" is written twice');
    for (const [file, line] of Object.entries(expected)) expect(output).toContain(`${file}:${line}:`);
  }
});

test('the last value can fail a step, and the warnings of a file are limited', async () => {
  const server = await serve(() => ({ id: 7 }));
  const files = {
    'api.yaml': `openapi: 3.1.0\npaths:\n  /a: ${operation('{}')}\n  /a: ${WRONG}\n`,
    'schema.yaml': `${'type: object\n'.repeat(30)}type: array\n`,
    'a.flow.yaml': contractFlow('api.yaml'),
    'b.flow.yaml': schemaFlow('schema.yaml'),
  };
  const { code, report, steps } = await run(files, { baseUrl: server.url });
  expect([code, ...steps.map(({ status }) => status)]).toEqual([1, 'failed', 'failed']);
  expect(report.diagnostics).toHaveLength(21);
  expect(report.diagnostics.at(-1)?.hint).toContain('not listed');
});

test('a schema file that is first read during the run has its warning too', async () => {
  const server = await serve(() => ({ id: 7 }));
  const files = {
    'late.yaml': 'type: array\ntype: object\n',
    'a.flow.yaml': 'steps:\n  - get: /a\n    assert:\n      - $ schema {"$ref":"late.yaml"}',
  };
  const { code, report, text } = await run(files, { baseUrl: server.url });
  expect([code, places(report)]).toEqual([0, [['late.yaml', 2, true]]]);
  expect(text).toContain('late.yaml:2:');
});

test('a repeated key in a flow or the config is an error', async () => {
  const { code, report } = await run({
    'stepgate.yaml': 'variables:\n  a: 1\n  a: 2\n',
    'a.flow.yaml': 'steps:\n  - get: /a\n    get: /b\n',
  });
  expect(code).toBe(2);
  expect(places(report)).toEqual([
    ['a.flow.yaml', 3, false],
    ['stepgate.yaml', 3, false],
  ]);
});

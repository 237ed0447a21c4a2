import { expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';
import { judge } from './cases.js';

const body = JSON.stringify({
  users: [
    { id: 1, name: 'Ada', tags: ['a'], notes: [] },
    { id: 2, name: 'Bob', tags: [] },
  ],
  empty: [],
  mixed: [{ id: 1 }, 'b'],
  nothing: null,
  day: '2024-03-15',
});

judge(
  {
    'a field that no item has': {
      body,
      passes: [
        '$.users[*].name not contains "Eve"',
        '$.empty[*].name not contains "Eve"',
        '$.users[?@.id == 9].name not contains "Eve"',
        '$.users[*].notes[*].text not contains "x"',
        '$.users[*].password == []',
        '$.users[*].password is empty',
        'default($.users[*].password, []) not contains "x"',
        'reverse($.empty[*].id) is sorted',
      ],
      fails: [
        ['$.users[*].nmae not contains "Ada"', 'No item has'],
        ['$.users[*].tgas[*] not hasValue "a"', 'No item has'],
        ['reverse($.users[*].date) is sorted', 'No item has'],
        ['sort($.users[*].date) == $.users[*].date', 'No item has'],
        [{ that: '$.users[*].date', schema: { type: 'array', items: { type: 'string' } } }, 'No item has'],
      ],
    },
    'a field of a filtered item that is empty': {
      body,
      passes: [
        '$.users[?@.id == 1].tags is not empty',
        '$.users[?@.id == 2].tags exists',
        '$.users[?@.id == 2] is not empty',
      ],
      fails: [['$.users[?@.id == 2].tags is not empty', 'not one value']],
    },
    'a search among values of another shape': {
      body,
      passes: [
        '$.users not contains {"id":3}',
        '$.mixed not contains "a"',
        '$.users not in [null, ""]',
        '$.users not contains null',
      ],
      fails: [
        ['$.users not contains "Ada"', 'holds only lists or objects'],
        ['$.users[*].tags not contains "a"', 'holds only lists or objects'],
        ['$.users[*].id not contains {"id":1}', 'holds no lists or objects'],
        ['$.users[0].tags not in ["a"]', 'can never be one of'],
        ['none $.users[*].tags in ["a"]', 'can never be one of'],
      ],
    },
    'a schema without a type': {
      body,
      passes: ['$.users[0] schema "user.json"', '$.nothing schema "user.json"', '$.users not schema "user.json"'],
      fails: [
        ['$.users schema "user.json"', 'rules only for an object'],
        ['body schema "user.json"', 'rules only for an object'],
        [{ that: '$', schema: { items: { type: 'string' } } }, 'rules only for a list'],
      ],
    },
    'months and versions': {
      body,
      passes: [
        '$.day >= "2024-03"',
        '$.day < "2024-04"',
        '"1.10.0" > "1.9.0"',
        '"v2.0.0" between "1.9.9" and "10.0.0"',
      ],
      fails: [
        ['"1.10.0" < "1.9.0"', 'less than'],
        ['"9:30" > "10:00"', 'greater than'],
      ],
    },
    totals: {
      body: '{"lines":[{"due":2},{}],"none":[]}',
      passes: ['sum($.lines[*].due) == 2', 'sum($.none[*].due) == 0', '"9:30" < "10:00:01"'],
      fails: [['sum($.lines[*].deu) == 0', 'deu']],
    },
  },
  { files: { 'user.json': '{ "required": ["id"] }' } },
);

test('a script fails on a matcher that is not called, and on a comparison of items that is not used', async () => {
  const server = await serve();
  const idle = [
    'expect([1]).to.be.an("array").that.includes',
    'assert.ok',
    '[1].every((n) => n === 2)',
    '[1].forEach((n) => n > 2)',
  ];
  const sound = ['expect([1]).to.be.an("array").that.is.not.empty', 'let last; [1].some((n) => (last = n) > 0)'];
  const steps = [...idle, ...sound].map((after) => ({ get: '/', after, continueOnFailure: true }));
  const outcome = await run(JSON.stringify({ steps }), { baseUrl: server.url });
  expect(outcome.steps.map((step) => JSON.stringify(step).includes('This checks nothing'))).toEqual([
    ...idle.map(() => true),
    ...sound.map(() => false),
  ]);
  expect(outcome.steps.slice(idle.length).map(({ status }) => status)).toEqual(['passed', 'passed']);
});

test('a step without a request reads an OpenAPI schema as a contract does', async () => {
  const server = await serve(() => ({ password: 'x' }));
  const User = { type: 'object', properties: { password: { type: 'string', writeOnly: true } } };
  const steps = [{ get: '/', extract: { user: '$' } }, { assert: ['user schema "api.json#/components/schemas/User"'] }];
  const api = { openapi: '3.0.3', paths: {}, components: { schemas: { User } } };
  const files = { 'a.flow.yaml': JSON.stringify({ steps }), 'api.json': JSON.stringify(api) };
  const { code, text } = await run(files, { baseUrl: server.url });
  expect(text).toContain('write-only');
  expect(code).toBe(1);
});

test('warns of a pass that rests on a misspelt filter or on an empty value, and of no other', async () => {
  const server = await serve(() => JSON.parse(body));
  const flow = `
    variables: { blank: '', ada: Ada }
    steps:
      - get: /
        assert:
          - $.users[?@.nmae == "Eve"] is empty
          - length($.users[?(@.id > 0 && @.Name == "Eve")]) == 0
          - body contains blank
          - $.day startsWith "{{blank}}"
          - $.users[?@.name == "@.nmae"] is empty
          - $.users[?@.deleted == true] is empty
          - $.empty[?@.nmae == "Eve"] is empty
          - body contains ada
          - $.users[0].tags not contains blank
  `;
  const { code, steps, text } = await run({ 'a.flow.yaml': flow }, { baseUrl: server.url });
  const warnings = steps[0].assertions.filter(({ passed }) => !passed);
  expect(warnings.map(({ line, warn, message }) => [line, warn, message])).toEqual([
    [5, true, 'No item has "nmae", which the filter reads. Did you mean "name"?'],
    [6, true, 'No item has "Name", which the filter reads. Did you mean "name"?'],
    [7, true, 'blank is empty, so this passes on any text'],
    [8, true, '"{{blank}}" is empty, so this passes on any text'],
  ]);
  expect(text).toContain('Did you mean "name"?');
  expect(code).toBe(0);
});

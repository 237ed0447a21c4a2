import { expect, it } from 'vitest';
import { KINDS } from '../../src/expression/operators/kinds.js';
import { OPERATORS } from '../../src/expression/operators/table.js';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';

const CASES = 600;

let state = 20_250_101;

function pick<T>(choices: T[]): T {
  state = (state * 48_271) % 2_147_483_647;
  return choices[state % choices.length];
}

/** Values, each with tests that it passes. */
const SAMPLES: [unknown, string[]][] = [
  [
    5,
    [
      '== 5',
      '!= 6',
      '!= null',
      '< 6',
      '<= 5',
      '> 4',
      '>= 5',
      'in [5]',
      'not in [6]',
      'between 1 and 9',
      'not between 6 and 9',
      'exists',
      'is number',
      'is integer',
      'is numeric',
      'is not null',
    ],
  ],
  [
    'abc',
    [
      'contains "b"',
      'not contains "z"',
      'startsWith "a"',
      'not startsWith "z"',
      'endsWith "c"',
      'not endsWith "z"',
      'matches "^a"',
      'not matches "z"',
      'is string',
      'is not empty',
    ],
  ],
  [
    { k: 1 },
    [
      'hasKey "k"',
      'not hasKey "z"',
      'hasValue 1',
      'not hasValue 2',
      'like { k: 1 }',
      'not like { k: 2 }',
      'schema { type: "object" }',
      'not schema { type: "string" }',
      'is object',
    ],
  ],
  [
    [1, 2],
    ['is array', 'is unique', 'is sorted', 'contains 1', 'not contains 3'],
  ],
  [null, ['is null', 'is empty', '== null']],
  [true, ['is boolean']],
  ['2025-01-01', ['is date']],
  ['123e4567-e89b-12d3-a456-426614174000', ['is uuid']],
];
const TESTS = SAMPLES.flatMap(([value, tests]) => tests.map((test) => ({ value, test })));

/** Singular starts, each with the body that holds a value there and the body from which it was removed. */
const STARTS: [string, (value: unknown) => unknown, unknown][] = [
  ['$.a', (a) => ({ a, other: 1 }), { other: 1 }],
  ["$['a b'].c", (c) => ({ 'a b': { c } }), { 'a b': {} }],
  ['$.x-y[1]', (item) => ({ 'x-y': [0, item] }), { 'x-y': [0] }],
  ['$[-1]', (item) => [item], []],
  ['$.{{key}}', (data) => ({ data }), { error: 'down' }],
];
const SELECTORS = ['[*].v', '.*.v', '[0:2].v', '[0,1].v', '[?@.n > 0].v', '[?(@.n === 1)].v', '..v'];
const NO_MATCH = ['[?@.n < 0]', '[?(@.n === 0)].v', '[5:]', '..z'];

/** The tests that hold for a query without matches, which are those most likely to pass on the wrong body. */
const VACUOUS = [
  '% is empty',
  '% == []',
  '% != [1]',
  '% not contains 1',
  '% not hasValue 1',
  '% like []',
  '% schema { maxItems: 0 }',
  'length(%) == 0',
  'sum(%) < 1',
  'join(%) == ""',
  'none % == 1',
  'none % exists',
  'not any % == 1',
  'unique(%) is sorted',
];

function generate(index: number) {
  const [start, bodyWith, without] = pick(STARTS);
  const { value, test } = TESTS[index % TESTS.length];
  const list = [1, 2].map((n) => ({ n, v: value }));
  const query = start + pick(SELECTORS);
  const [condition, held] = pick<[string, unknown]>([
    [`${start} ${test}`, value],
    [`${pick(['all', 'any'])} ${query} ${test}`, list],
    [`${pick([`(${query})[0]`, `first(${query})`, `last(${query})`])} ${test}`, list],
    [pick(VACUOUS).replace('%', () => start + pick(NO_MATCH)), list],
  ]);
  const assertion = pick([condition, condition, `not (not (${condition}))`, `status == 200 and ${condition}`]);
  return {
    assertion,
    bodies: [JSON.stringify(bodyWith(held)), JSON.stringify(without), '<html><title>Log in</title></html>'],
  };
}

it('has a sample for every operator and kind', () => {
  const words = new Set(TESTS.flatMap(({ test }) => test.split(' ')));
  expect([...Object.keys(OPERATORS), ...Object.keys(KINDS)].filter((word) => !words.has(word))).toEqual([]);
});

it('passes an assertion on its body, and fails it without the start of its path or on a page', async () => {
  const cases = Array.from({ length: CASES }, (_, index) => generate(index));
  // Assertions that share a body share a request.
  const checks = cases.flatMap(({ assertion, bodies }) =>
    bodies.map((body, at) => ({ assertion, body, passes: at === 0 })),
  );
  const bodies = [...new Set(checks.map(({ body }) => body))];
  const groups = bodies.map((body) => checks.filter((check) => check.body === body));
  const server = await serve(({ path }, response) => response.end(bodies[Number(path.slice(1))]));
  const lines = groups.map(
    (group, index) =>
      `  - ${JSON.stringify({ get: `/${index}`, continueOnFailure: true, assert: group.map(({ assertion }) => assertion) })}`,
  );
  const { steps, report } = await run(
    `variables: { key: data }\nsteps:\n${lines.join('\n').replaceAll('","', '",\n      "')}`,
    { baseUrl: server.url },
  );
  expect(report.diagnostics).toEqual([]);
  const wrong = groups.flatMap((group, step) =>
    group.filter(({ passes }, index) => steps[step].assertions[index].passed !== passes),
  );
  expect(wrong).toEqual([]);
});

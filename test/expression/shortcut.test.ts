import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, checkAtOnce } from '../../src/expression/check.js';
import { extractValue } from '../../src/expression/evaluate.js';
import { parseExpression } from '../../src/expression/parse.js';
import { simpleValueOf } from '../../src/expression/shortcut.js';

// As JSON, so that numbers keep their spelling.
const scalar = fc.constantFrom(
  ...['0', '-0', '1', '1.0', '1.5', '200', '404', '9007199254740992', '9007199254740993', '1e400'],
  ...['true', 'false', 'null', '""', '"1"', '"true"', '"a"', '"\uFFFD"'],
);
const value = fc.oneof(
  { arbitrary: scalar, weight: 4 },
  fc.array(scalar, { maxLength: 2 }).map((items) => `[${items.join()}]`),
  scalar.map((inner) => `{"a":${inner}}`),
);
const body = fc.oneof(
  { arbitrary: fc.tuple(value, value).map(([a, errors]) => `{"a":${a},"errors":${errors}}`), weight: 8 },
  value,
  fc.constant('<p>'),
);
const subject = fc.constantFrom(
  ...['status', 'duration', '$', '$.a', '$.a', '$.errors', '$.b', '$.a.a', '$.a[0]', '$.a[-1]', '$.a[*]'],
  ...['$.a.length', '$.constructor'],
);
const predicate = fc.oneof(
  fc.constantFrom('exists', 'not exists'),
  fc.tuple(fc.constantFrom('==', '==', '==', '!=', '<', '<=', '>', '>='), scalar).map((words) => words.join(' ')),
);

const scopeFor = (text) => ({
  variable: () => undefined,
  variableNames: () => [],
  subjects: {
    values: { status: () => 404, duration: () => 1.5 },
    // A byte that is no UTF-8 stands where the text has U+FFFD.
    content: { text: () => text, bytes: Buffer.from(text.replaceAll('\uFFFD', '\xff'), 'latin1') },
  },
});

test('an assertion that is decided at once gets the result of its evaluation', async () => {
  let decided = 0;
  await fc.assert(
    fc.asyncProperty(body, fc.constantFrom('', '', '', 'all '), subject, predicate, async (text, all, left, right) => {
      const expression = parseExpression(`${all}${left} ${right}`);
      const atOnce = checkAtOnce(expression, scopeFor(text));
      if (!atOnce) return;
      decided++;
      expect(atOnce).toEqual(await check(expression, scopeFor(text)));
    }),
    { seed: 20, numRuns: 5000 },
  );
  expect(decided).toBeGreaterThan(400);
});

test('a value that is read at once is the one that is extracted', async () => {
  let read = 0;
  await fc.assert(
    fc.asyncProperty(body, subject, async (text, path) => {
      const atOnce = simpleValueOf(parseExpression(path), scopeFor(text));
      if (atOnce === undefined) return;
      read++;
      expect(atOnce).toEqual(await extractValue(parseExpression(path), scopeFor(text)));
    }),
    { seed: 20, numRuns: 1000 },
  );
  expect(read).toBeGreaterThan(200);
});

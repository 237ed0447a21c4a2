import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareResponses } from '../../src/snapshot/compare.js';
import { parseSnapshot } from '../../src/snapshot/file.js';
import { formatSnapshot } from '../../src/snapshot/format.js';
import { inferResponse } from '../../src/snapshot/infer.js';
import { isDataKey } from '../../src/snapshot/keys.js';
import { mergeResponses } from '../../src/snapshot/merge.js';
import { updateResponses } from '../../src/snapshot/update.js';
import { decodeText } from '../../src/source/decode.js';
import { SourceFile } from '../../src/source/source-file.js';

type Json = ReturnType<typeof JSON.parse>;

const shapeOf = (...bodies: Json[]) => mergeResponses(bodies.map((json) => inferResponse({ status: 200, json })));
type Shapes = ReturnType<typeof shapeOf>;
const textOf = (shapes: Shapes) => formatSnapshot(new Map([['step', shapes]]));
const parse = (text: string) => parseSnapshot(new SourceFile('', 'a.snap.yaml', text)).get('step') ?? [];
const findings = (stored: Shapes, body: Json) =>
  compareResponses(stored, shapeOf(body)).differences.map(({ path, isWarning }) => (isWarning ? `? ${path}` : path));

test.each([
  ['a field that only some new items lack', [{ a: 1 }], [{ a: 1 }, {}], []],
  ['a value where null was recorded', { a: null, b: 1 }, { a: {}, b: 1 }, []],
  ['a retyped field in one item', [{ a: 1 }], [{ a: 1 }, { a: '1' }], ['$[*].a']],
  ['a list that became an object', { a: [] }, { a: {} }, ['$.a']],
  ['an emptied list', { a: [1] }, { a: [] }, ['? $.a']],
  ['an emptied object', { a: { b: 1 } }, { a: {} }, ['$.a.b']],
  ['a removed tag', { type: 'card', a: 1 }, { a: 1 }, ['$.type']],
  ['another tag', { type: 'card', a: 1 }, { type: 'bank' }, ['? $']],
  ['other ids', { cus_9s6XKzkNRiz8i3: { a: 1 } }, { '42': { a: 1 } }, []],
  ['a field dropped from the values of a map', { '2024-01-01': { a: 1 } }, { '2025-01-01': {} }, ['$.*.a']],
  ['a field beside ids', { '1': 1, '2': 2, '3': 3, total: 6 }, { '1': 1, '2': 2 }, ['$.total']],
  ['numbered fields', { address1: 'a', address2: 'b' }, { address1: 'a' }, ['$.address2']],
  ['a body that is no longer JSON', { a: 1 }, undefined, ['$']],
])('%s', (_, recorded, actual, expected) => {
  expect(findings(parse(textOf(shapeOf(recorded))), actual)).toEqual(expected);
});

test('keys that are data are told from names', () => {
  const data = ['42', '2024-05', 'a@b.co', 'Ada Lovelace', '+4915112345678', '10.0.0.1', 'SKU-1234', '::1', 'x.com'];
  const ids = ['550e8400-e29b-41d4-a716-446655440000', '507f1f77bcf86cd799439011', '-NxKq3ZpLw8vRtYb2Hc', 'U024BE7LH'];
  const names = ['content-type', '@id', 'sha256', 'address_line_1', '2fa', 'isOnSaleAtTheShop', 'größe', '名前', '+1'];
  expect([...data, ...ids].filter((key) => !isDataKey(key))).toEqual([]);
  expect([...names, 'iso_3166_1', '@odata.count', 'oauth2ClientId', 'last4', 'x5t'].filter(isDataKey)).toEqual([]);
});

const key = fc.oneof(fc.constantFrom('a', 'b', 'type', '__proto__', '*', 'a.b', '(x)', '7', 'u1'), fc.string());
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, true, 'card', 'bank', 'a'),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { maxKeys: 3 }),
  ),
}));

test('after an update, the same body passes, and a second update changes nothing', () => {
  const property = fc.property(json, json, (old, body) => {
    const text = textOf(updateResponses(parse(textOf(shapeOf(old))), shapeOf(body)));
    expect(findings(parse(text), body).filter((path) => !path.startsWith('?'))).toEqual([]);
    expect(textOf(updateResponses(parse(text), shapeOf(body)))).toBe(text);
  });
  fc.assert(property, { seed: 16, numRuns: 600 });
});

test('a snapshot reads the same however it was saved', async () => {
  const text = textOf(shapeOf({ größe: 1, list: [{ type: 'a', b: null }] }));
  const saved = [
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
    Buffer.from(`---\n${text.replaceAll('  ', '    ').replaceAll('- ', '-   ').replace('"null"', 'null')}`),
  ];
  for (const bytes of saved) expect(textOf(parse((await decodeText(bytes)).text))).toBe(text);
});

test.each([
  ['', 'it must have "version: 1"'],
  ['version: 1\n<<<<<<< HEAD\n', 'has a merge conflict'],
  ['version: 1\nsteps:\n  step:\n    - status: 200\n      shape:\n', '"shape" must be a map'],
  ['version: 1\nsteps:\n  step:\n    - { status: 200, shpe: {} }', '"shpe" is none of'],
  ['version: 1\nsteps:\n  step:\n    - { status: 200, shape: { $: text } }', '"text" is none of'],
])('a damaged snapshot is refused: %j', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

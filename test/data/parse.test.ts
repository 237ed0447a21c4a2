import { expect, test } from 'vitest';
import { parseData } from '../../src/data/parse.js';
import { toJson } from '../../src/expression/json.js';
import { SourceFile } from '../../src/source/source-file.js';

const parse = (text: string) => parseData(new SourceFile('/f.yaml', 'f.yaml', text));

test.each([
  ['v: 12345678901234567890', '12345678901234567890'],
  ['v: [yes, 2024-01-01, 007, ~]', '["yes","2024-01-01","007",null]'],
  ['v: !ruby/object:A { a: !!python/unicode 1, b: ! 2 }', '{"a":"1","b":"2"}'],
  ['a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nv: { <<: [*a, *b], z: 3 }', '{"y":1,"z":3,"x":1}'],
  ["v: 'one line\n\n'\n", '"one line\\n"'],
  ['v: |\n  a\u0001b\n', '"a\\u0001b\\n"'],
  ['---\nv: 1\n---\n', '1'],
])("another tool's YAML %j is read", (text, json) => {
  expect(toJson(parse(text).get('v').value)).toBe(json);
});

test('a recording keeps binary bodies and repeated names', () => {
  const { members } = parse('a: !binary |-\n  AA==\na: 2');
  expect(members.map(({ kind, text }) => `${kind} ${text}`)).toEqual(['binary AA==', 'scalar 2']);
});

test('a list item is placed at its quote, block header or alias', () => {
  const { items } = parse('- &a "x"\n- |\n  y\n- *a');
  expect(items.map(({ location }) => `${location.line}:${location.column}`)).toEqual(['1:6', '2:3', '4:3']);
});

const doubling = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`).join('\n');

test.each([
  ['a: 1\n---\nb: 2', 'A second YAML document'],
  ['a: &a [*a]', 'No anchor "&a"'],
  [`a: ${'['.repeat(200)}`, 'nested deeper than the limit of 100'],
  [`k0: &k0 x\n${doubling}`, 'Aliases expand past the limit of 20 MB'],
])('a file that cannot be read is named in the error (%#)', (text, message) => {
  expect(() => parse(text)).toThrow(new RegExp(`^f.yaml .*${message}`));
});

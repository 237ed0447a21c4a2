import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StreamParser } from '../../../src/steps/stream/parser.js';

function parse(pieces: Buffer[], type = 'text/event-stream', limit = 1e6) {
  const messages = [];
  const parser = new StreamParser(type, limit, ({ text }) => messages.push(JSON.parse(text)));
  for (const piece of pieces) parser.write(piece);
  parser.end();
  return messages;
}

const cutAt = (bytes: Buffer, places: number[]) =>
  [0, ...places].map((from, index) => bytes.subarray(from, places[index]));

/** Whole, byte by byte, in two at every place, and at the drawn places. */
function cuttings(text: string, drawn: number[]) {
  const bytes = Buffer.from(text);
  const all = [...bytes.keys()];
  const some = drawn.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b);
  return [[], all, some, ...all.map((place) => [place])].map((places) => cutAt(bytes, places));
}

const word = fc.string({
  unit: fc.constantFrom('a', 'é', '€', '😀', ' ', ':', '\u2028', '\uFEFF'),
  minLength: 1,
  maxLength: 4,
});
const lineBreak = fc.constantFrom('\n', '\r\n', '\r');
const mark = fc.constantFrom('', '\uFEFF');
const places = fc.array(fc.nat());
const settings = { seed: 17, numRuns: 120 };

test('events are the same wherever the stream is cut', () => {
  const event = fc.record({
    name: fc.option(word),
    id: fc.option(word),
    lines: fc.array(word, { minLength: 1, maxLength: 3 }),
  });
  fc.assert(
    fc.property(
      fc.array(event, { minLength: 1, maxLength: 3 }),
      lineBreak,
      mark,
      places,
      (events, end, start, drawn) => {
        const lines = events.flatMap(({ name, id, lines }) => [
          ...lines.map((line) => `data: ${line}`),
          ': a comment',
          ...(name ? [`event: ${name}`] : []),
          ...(id ? [`id: ${id}`] : []),
          '',
        ]);
        const expected = events.map(({ name, lines }, index) => {
          const id = events.slice(0, index + 1).findLast((each) => each.id)?.id;
          return { event: name ?? 'message', ...(id && { id }), data: lines.join('\n') };
        });
        for (const pieces of cuttings(start + lines.join(end) + end, drawn))
          expect(JSON.stringify(parse(pieces))).toBe(JSON.stringify(expected));
      },
    ),
    settings,
  );
});

test('records are the same wherever the stream is cut', () => {
  const records = fc.array(fc.record({ text: word, n: fc.integer() }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(records, lineBreak, mark, fc.boolean(), places, (expected, end, start, isEnded, drawn) => {
      const text = start + expected.map((each) => JSON.stringify(each)).join(end) + (isEnded ? end + end : '');
      for (const pieces of cuttings(text, drawn))
        expect(JSON.stringify(parse(pieces, 'application/json'))).toBe(JSON.stringify(expected));
    }),
    settings,
  );
});

test.each([
  ['data:{"a":\ndata: 1}\n\n', [{ event: 'message', data: { a: 1 } }]],
  [
    'data: null\n\ndata\n\n',
    [
      { event: 'message', data: null },
      { event: 'message', data: '' },
    ],
  ],
  ['retry: 5\n\n: ping\n\nevent: done\n\n', [{ event: 'done', data: '' }]],
  [
    'id: 1\ndata:  a\n\nid\ndata: b\n\n',
    [
      { event: 'message', id: '1', data: ' a' },
      { event: 'message', data: 'b' },
    ],
  ],
  ['data: unfinished\n', []],
  ['{"a":1}\n\x1e[2]\n', [{ a: 1 }, [2]]],
])('reads %j', (text, expected) => expect(parse([Buffer.from(text)])).toEqual(expected));

test('honours a declared charset', () => {
  expect(parse([Buffer.from('"é"\n', 'latin1')], 'text/plain; charset=iso-8859-1')).toEqual(['é']);
});

test('refuses a line or an event that never ends', () => {
  for (const text of ['x'.repeat(101), 'data: x\n'.repeat(60)])
    expect(() => parse([Buffer.from(text)], 'text/event-stream', 100)).toThrow('A message is over the limit of 100 B');
});

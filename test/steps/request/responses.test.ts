import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { node } from '../../support/command.js';
import { serve } from '../../support/server.js';
import { runSteps, type Step } from '../../http/steps.js';

type Case = [headers: Record<string, string | string[]>, body: Buffer | string, assert: string[], keys?: Step];

async function failuresOf(cases: Record<string, Case>) {
  const server = await serve(({ path }, response) => {
    const [headers, body] = cases[path.slice(1)];
    return response.writeHead(200, headers).end(body);
  });
  const steps = Object.entries(cases).map(([name, [, , assert, keys]]) => [name, { url: `/${name}`, assert, ...keys }]);
  return (await runSteps(Object.fromEntries(steps), { baseUrl: server.url })).failures;
}

const text = Array.from({ length: 20_000 }, (_, index) => index).join();
const same = [`size == ${text.length}`, `sha256(body) == "${createHash('sha256').update(text).digest('hex')}"`];
const coded = (name: string, body: Buffer | string, assert = same): Case => [
  { 'content-encoding': name },
  body,
  assert,
];
const typed = (type: string, body: Buffer | string, ...assert: string[]): Case => [
  { 'content-type': type },
  body,
  assert,
];

/** A Zstandard frame of uncompressed or run-length blocks (RFC 8878), since older Node cannot write one. */
function zstdFrame(blocks: { repeat?: number; data: string }[]) {
  const parts = blocks.flatMap(({ repeat, data }, index) => {
    const header = Buffer.alloc(3);
    header.writeUIntLE((repeat ?? data.length) * 8 + (repeat ? 2 : 0) + Number(index === blocks.length - 1), 0, 3);
    return [header, Buffer.from(data)];
  });
  return Buffer.concat([Buffer.from('28b52ffd0058', 'hex'), ...parts]);
}

describe.concurrent('a response', () => {
  test('is decompressed, and keeps its Content-Encoding', async () => {
    const quick = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } };
    const failures = await failuresOf({
      gzip: coded('gzip', zlib.gzipSync(text), [...same, 'headers.content-encoding == "gzip"']),
      members: coded('GZIP', Buffer.concat([zlib.gzipSync(text.slice(0, 9)), zlib.gzipSync(text.slice(9))])),
      deflate: coded('deflate', zlib.deflateSync(text)),
      bareDeflate: coded('deflate', zlib.deflateRawSync(text)),
      brotli: coded('br', zlib.brotliCompressSync(text, quick)),
      layered: coded('gzip, br', zlib.brotliCompressSync(zlib.gzipSync(text), quick)),
      identity: coded('identity', text),
      empty: coded('gzip', '', ['size == 0']),
    });
    expect(failures).toEqual({});
  });

  test('in zstd is read where Node can, and else refused by name', async () => {
    const frame = zstdFrame([{ data: text }]);
    const failures = await failuresOf({
      whole: coded('zstd', frame),
      frames: coded('zstd', Buffer.concat([text.slice(0, 9), text.slice(9)].map((data) => zstdFrame([{ data }])))),
      cut: coded('zstd', frame.subarray(0, 500), ['status == 200']),
      bomb: coded('zstd', zstdFrame(Array(30_000).fill({ repeat: 1 << 17, data: 'x' }))),
    });
    if (execFileSync(node, ['-p', '"zstdDecompress" in zlib'], { encoding: 'utf8' }).includes('false')) {
      expect(failures.whole).toContain('"zstd", which needs Node 22.15 or later');
    } else {
      expect(failures).toEqual({
        cut: expect.stringContaining('is not valid zstd'),
        bomb: expect.stringContaining('over the limit of 50 MB'),
      });
    }
  });

  test('is read in its declared charset', async () => {
    const hex = (digits: string) => Buffer.from(digits, 'hex');
    const latin = (body: string) => Buffer.from(body, 'latin1');
    const failures = await failuresOf({
      greek: typed('text/plain; charset=windows-1253', hex('c3e5e9e1'), 'body == "Γεια"', 'size == 4'),
      japanese: typed('text/plain;charset="Shift_JIS"', hex('93fa967b'), 'body == "日本"'),
      euro: typed('application/json; charset=ISO-8859-1', latin('{"a":"é\x80"}'), '$.a == "é€"'),
      marked: typed('application/json', '\uFEFF{"a":1}', '$.a == 1'),
      wide: typed('application/json', Buffer.from('\uFEFF{"a":"é"}', 'utf16le'), '$.a == "é"'),
      xml: typed('text/xml', latin('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>'), 'body contains "é"'),
      html: typed('text/html', latin('<meta charset="windows-1252">é'), 'body endsWith "é"'),
      undeclared: typed('text/plain', 'é☃', 'body == "é☃"'),
      unread: typed('text/plain; charset=martian', 'a', 'status == 200'),
      unknown: typed('text/plain; charset=martian', 'a', 'body not contains "b"'),
    });
    expect(failures).toEqual({ unknown: expect.stringContaining('the charset "martian", which is unknown') });
  });

  test('keeps repeated headers apart, and has no body after HEAD', async () => {
    const dated = 'a=1; Expires=Thu, 01 Jan 2099 00:00:00 GMT';
    const failures = await failuresOf({
      repeated: [
        { 'set-cookie': [dated, 'b=2'], link: ['</1>', '</2>'], etag: ['x', 'y'] },
        '',
        [
          'length(headerValues("set-cookie")) == 2',
          'cookies.a == "1" and cookies.b == "2"',
          'headerValues("Link") == ["</1>", "</2>"]',
          'headers.ETag == "x, y"',
        ],
      ],
      head: [
        { 'content-length': '219', 'content-encoding': 'gzip' },
        '',
        ['body == ""', 'headers.content-length == 219'],
        { method: 'HEAD' },
      ],
    });
    expect(failures).toEqual({});
  });

  test('fails its step with an error status or GraphQL errors that nothing expects', async () => {
    const server = await serve(({ path }, response) =>
      path === '/graphql' ? { errors: [{ message: 'No such field' }] } : response.writeHead(404).end(),
    );
    const graphql = { post: '/graphql', graphql: { query: '{ a }' } };
    const { failures } = await runSteps(
      {
        unexpected: { get: '/' },
        vague: { get: '/', assert: ['status != 500'] },
        warned: { get: '/', assert: [{ that: 'status == 404', warn: true }] },
        expected: { get: '/', assert: ['status == 404'] },
        allowed: { get: '/', allowErrorStatus: true },
        errors: graphql,
        expectedErrors: { ...graphql, assert: ['$.errors[0].message contains "field"'] },
      },
      { baseUrl: server.url },
    );
    const notFound = 'The server answered 404 Not Found';
    const errors = expect.stringContaining('No such field');
    expect(failures).toEqual({ unexpected: notFound, vague: notFound, warned: notFound, errors });
  });
});

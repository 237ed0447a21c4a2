import { readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { closedUrl } from '../support/server.js';
import { serveRaw, type RawRoute } from './servers.js';
import { runSteps, type Step } from './steps.js';

// The messages name the phase that timed out, so even a busy machine must have time to reach that phase.
const timeout = '2s';

const head = (...headers: string[]) => ['HTTP/1.1 200 OK', ...headers, '', ''].join('\r\n');
const encoded = (name: string, body: Buffer) => (socket: Socket) =>
  socket.write(Buffer.concat([Buffer.from(head(`Content-Encoding: ${name}`, `Content-Length: ${body.length}`)), body]));
const thenReset = (text: string) => (socket: Socket) => {
  socket.write(text);
  setTimeout(() => socket.resetAndDestroy(), 50);
};
const drip = (start: string) => (socket: Socket) => {
  socket.write(start);
  const timer = setInterval(() => socket.write('x'), 20);
  socket.on('close', () => clearInterval(timer));
};
const flood = (socket: Socket) => {
  const more = () => socket.write(Buffer.alloc(1 << 20), (error) => error ?? more());
  socket.write(head());
  more();
};

/** Runs one step for each route, and checks its message. */
async function expectMessages(cases: Record<string, [RawRoute, RegExp, Step?]>, nodeArgs: string[] = []) {
  const entries = Object.entries(cases);
  const server = await serveRaw(Object.fromEntries(entries.map(([name, [route]]) => [`/${name}`, route])));
  const steps = Object.fromEntries(entries.map(([name, [, , keys]]) => [name, { get: `/${name}`, ...keys }]));
  const args = ['--junit', 'junit.xml', '--html', 'report.html'];
  const outcome = await runSteps(steps, { baseUrl: server.url, args, nodeArgs });
  expect(entries.map(([name]) => [name, outcome.problems[name].replaceAll(server.host, 'HOST')])).toEqual(
    entries.map(([name, [, message]]) => [name, expect.stringMatching(message)]),
  );
  return { ...outcome, server };
}

describe.concurrent('a server that misbehaves', () => {
  test('fails its step in plain words, and the run ends with its reports', async () => {
    const text = Buffer.from(Array.from({ length: 2000 }, (_, index) => index).join());
    const { code, cwd, stderr, server, results } = await expectMessages({
      reset: [(socket) => socket.resetAndDestroy(), /^HOST reset the connection without answering$/],
      close: [(socket) => socket.end(), /^HOST closed the connection without answering$/],
      halfHead: [(socket) => socket.end('HTTP/1.1 200 OK\r\nA: '), /^HOST closed .* before the headers were complete$/],
      short: [(socket) => socket.end(`${head('Content-Length: 100')}hello`), /^HOST closed .* after 5 B of 100 B$/],
      long: [
        (socket) => socket.write(`${head('Content-Length: 5')}hello, and more`),
        /^HOST sent more than the 5 B that its Content-Length announced$/,
      ],
      lastChunk: [
        (socket) => socket.end(`${head('Transfer-Encoding: chunked')}5\r\nhello\r\n`),
        /^HOST closed the connection before the body was complete, after 5 B$/,
      ],
      resetInBody: [thenReset(`${head()}hello`), /^HOST reset the connection before the body was complete/],
      badChunk: [
        (socket) => socket.write(`${head('Transfer-Encoding: chunked')}zz\r\n`),
        /not valid HTTP: .*chunk size/,
      ],
      twoLengths: [
        (socket) => socket.write(head('Content-Length: 1', 'Content-Length: 2')),
        /not valid HTTP: .*Length/,
      ],
      otherProtocol: [(socket) => socket.write('SSH-2.0-test\r\n'), /^The answer from HOST is not valid HTTP/],
      hugeHead: [(socket) => socket.write(head(`A: ${'a'.repeat(300_000)}`)), /headers from HOST are over the limit/],
      stall: [() => {}, /^Timed out after 2 s while waiting for HOST to answer$/, { timeout }],
      notGzip: [encoded('gzip', text), /^The response from HOST is not valid gzip/],
      halfGzip: [encoded('gzip', zlib.gzipSync(text).subarray(0, 500)), /is not valid gzip/],
      halfDeflate: [encoded('deflate', zlib.deflateSync(text).subarray(0, 500)), /is not valid deflate/],
      halfBrotli: [encoded('br', zlib.brotliCompressSync(text).subarray(0, 500)), /is not valid br/],
      unknownCoding: [encoded('compress', text), /Content-Encoding "compress", which is not supported$/],
      loop: [
        (socket) => socket.write('HTTP/1.1 302 Found\r\nLocation: /loop\r\nContent-Length: 0\r\n\r\n'),
        /^HOST redirected more than 10 times, last to http:\/\/HOST\/loop$/,
      ],
      toFile: [
        (socket) => socket.write('HTTP/1.1 302 Found\r\nLocation: file:///notes.txt\r\nContent-Length: 0\r\n\r\n'),
        /redirected to "file:\/\/\/notes.txt", which is not a valid http/,
      ],
      fine: [(socket) => socket.write(head('Content-Length: 0')), /^$/],
    });
    expect(code).toBe(1);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(server.seen.filter((request) => request === 'GET /reset')).toHaveLength(1);
    expect(server.seen.filter((request) => request === 'GET /loop')).toHaveLength(11);
    expect(results.stall.error).toMatchObject({ file: 'test.flow.json', hint: expect.stringContaining('timeout') });
    expect(readFileSync(path.join(cwd, 'junit.xml'), 'utf8')).toContain('reset the connection');
    expect(readFileSync(path.join(cwd, 'report.html'), 'utf8')).toContain('reset the connection');
  });

  test.each([
    ['headers', 'HTTP/1.1 200 OK\r\nA: ', /^Timed out after 2 s while waiting for HOST to answer$/],
    ['body', head('Content-Length: 9000'), /^Timed out after 2 s while reading the body from HOST/],
  ])('cannot put off the time-out by sending its %s slowly', async (_, start, message) => {
    await expectMessages({ slow: [drip(start), message, { timeout }] });
  });

  test('cannot fill the memory', async () => {
    const zeros = Buffer.alloc(16 << 20);
    const gigabytes = Buffer.concat(Array(256).fill(zlib.gzipSync(zeros)));
    const fast = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } };
    const overDefault = /^The response from HOST is over the limit of 50 MB$/;
    const small = { maxResponseSize: '1MB' };
    const { results } = await expectMessages(
      {
        announced: [(socket) => socket.write(head('Content-Length: 9000000000')), overDefault],
        endless: [flood, overDefault],
        gzip: [encoded('gzip', gigabytes), overDefault],
        nested: [encoded('gzip, gzip', zlib.gzipSync(gigabytes)), overDefault],
        deflate: [encoded('deflate', zlib.deflateSync(zeros)), /over the limit of 1 MB$/, small],
        brotli: [encoded('br', zlib.brotliCompressSync(zeros, fast)), /over the limit of 1 MB$/, small],
        layers: [encoded(Array(9).fill('gzip').join(), gigabytes), /compressed 9 times over/],
        atLimit: [encoded('gzip', zlib.gzipSync('x'.repeat(1024))), /^$/, { maxResponseSize: '1KB' }],
        pastLimit: [encoded('gzip', zlib.gzipSync('x'.repeat(1025))), /limit of 1 KB$/, { maxResponseSize: '1KB' }],
      },
      ['--max-old-space-size=48'],
    );
    expect(results.gzip.error?.hint).toContain('maxResponseSize');
  });

  test('is understood where curl understands it', async () => {
    const passes = /^$/;
    const hello = { assert: ['status == 200', 'body == "hello"'] };
    const whole = `${head('Content-Length: 5')}hello`;
    await expectMessages({
      interim: [
        (socket) => socket.write(`HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n${whole}`),
        passes,
        { assert: [...hello.assert, 'headers.link not exists'] },
      ],
      old: [
        (socket) => socket.end('HTTP/1.0 200 Fine\r\n\r\nhello'),
        passes,
        { assert: [...hello.assert, 'httpVersion == "1.0"', 'statusText == "Fine"'] },
      ],
      noReason: [(socket) => socket.write(whole.replace(' OK', '')), passes, hello],
      trailers: [
        (socket) => socket.write(`${head('Transfer-Encoding: chunked')}5;a=b\r\nhello\r\n0\r\nSum: 1\r\n\r\n`),
        passes,
        hello,
      ],
      bodyAfter204: [
        (socket) => socket.write('HTTP/1.1 204 No Content\r\nContent-Length: 2\r\n\r\n{}'),
        passes,
        { assert: ['status == 204', 'size == 0'] },
      ],
      lengthOf304: [
        (socket) => socket.write('HTTP/1.1 304 Not Modified\r\nContent-Length: 70\r\n\r\n'),
        passes,
        { assert: ['status == 304'] },
      ],
      upgrade: [
        (socket) =>
          socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n'),
        passes,
        { headers: { Connection: 'Upgrade', Upgrade: 'websocket' }, assert: ['status == 101'] },
      ],
      manyHeaders: [
        (socket) => socket.write(head(...Array(3000).fill('A: 1'), 'Last: yes', 'Content-Length: 0')),
        passes,
        { assert: ['headers.last == "yes"'] },
      ],
    });
  });

  test("is understood with Node's lenient parser where it bends the syntax", async () => {
    const bent: RawRoute = (socket) => socket.write(head('A: \x01', 'Content-Length: 0'));
    await expectMessages({ strict: [bent, /is not valid HTTP/] });
    await expectMessages({ lenient: [bent, /^$/] }, ['--insecure-http-parser']);
  });

  test('is named when it cannot be reached', async () => {
    const [closed, plain] = await Promise.all([closedUrl(), serveRaw({})]);
    const { problems, results } = await runSteps(
      {
        refused: { get: closed },
        silent: { get: `https://${plain.host}`, timeout },
        scheme: { get: '{{target}}' },
        port: { get: 'http://127.0.0.1:99999/' },
      },
      { flow: { variables: { target: 'ftp://127.0.0.1/' } } },
    );
    expect(problems).toEqual({
      refused: `Cannot connect to ${new URL(closed).host}: the connection was refused`,
      silent: expect.stringMatching(`^Timed out after 2 s while (setting up TLS with|connecting to) ${plain.host}$`),
      scheme: expect.stringContaining('http:// or https://'),
      port: expect.stringContaining('is not a valid'),
    });
    expect(results.refused.curl).toContain(closed);
  });
});

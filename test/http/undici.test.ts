import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { HttpClient } from '../../src/http/client.js';
import { serveProxy, serveRaw, type RawRoute } from './servers.js';

const clients = [new HttpClient({ env: {} }), new HttpClient({ env: {}, transport: 'undici' })];
const [, undici] = clients;
afterAll(() => Promise.all(clients.map((client) => client.close())));

const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok';
const head = (...lines) => `${['HTTP/1.1 200 OK', ...lines].join('\r\n')}\r\n\r\n`;
const writes = (text) => (socket) => socket.write(text, 'latin1');
const ends = (text) => (socket) => socket.end(text, 'latin1');

/** What came of a request: the response, or the words of its failure. */
async function outcomeOf(client: HttpClient, url: string, more = {}) {
  const request = { method: 'GET', url, headers: [], timeoutMs: 20_000, followRedirects: true, maxResponseSize: 1e6 };
  try {
    const { status, statusText, httpVersion, headers, cookies, text } = await client.send({ ...request, ...more });
    return { status, statusText, httpVersion, headers: [...headers], cookies: [...cookies], body: text() };
  } catch (error) {
    return { failure: error.message };
  }
}

const zipped = gzipSync('zipped').toString('latin1');
const failure = (text) => ({ failure: expect.stringContaining(text) });
const cases: Record<string, [RawRoute, object, object?]> = {
  plain: [writes(OK), { status: 200, httpVersion: '1.1', body: 'ok' }],
  chunked: [writes(`${head('Transfer-Encoding: chunked')}1\r\na\r\n1\r\nb\r\n0\r\n\r\n`), { body: 'ab' }],
  old: [ends('HTTP/1.0 200 OK\r\n\r\nto the end'), { httpVersion: '1.0', body: 'to the end' }],
  gzip: [writes(head('Content-Encoding: gzip', `Content-Length: ${zipped.length}`) + zipped), { body: 'zipped' }],
  headers: [
    writes(head('Set-Cookie: a=1', 'X: caf\xe9', 'X: caf\xc3\xa9', 'Content-Length: 0')),
    { cookies: [['a', '1']] },
  ],
  hints: [writes(`HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n${OK}`), { status: 200, body: 'ok' }],
  redirect: [writes('HTTP/1.1 302 Found\r\nLocation: /plain\r\nContent-Length: 0\r\n\r\n'), { body: 'ok' }],
  noContent: [writes('HTTP/1.1 204 No Content\r\nContent-Length: 5\r\n\r\n'), { status: 204, body: '' }],
  silent: [ends(''), failure('closed the connection without answering')],
  halfHead: [ends('HTTP/1.1 200 OK\r\nX'), failure('before the headers were complete')],
  short: [ends(`${head('Content-Length: 10')}abc`), failure('after 3 B of 10 B')],
  shortClosing: [ends(`${head('Connection: close', 'Content-Length: 10')}abc`), failure('after 3 B of 10 B')],
  shortChunks: [ends(`${head('Transfer-Encoding: chunked')}1\r\na\r\n`), failure('before the body was complete')],
  shortChunksClosing: [
    ends(`${head('Connection: close', 'Transfer-Encoding: chunked')}1\r\na\r\n`),
    failure('before the body was complete'),
  ],
  notHttp: [ends('SSH-2.0-OpenSSH\r\n'), failure('is not valid HTTP')],
  hugeHead: [writes(head(`X: ${'a'.repeat(300_000)}`)), failure('are over the limit')],
  large: [writes(OK), failure('over the limit of 1 B'), { maxResponseSize: 1 }],
  stalled: [() => {}, failure('Timed out after'), { timeoutMs: 200 }],
};
const server = await serveRaw(Object.fromEntries(Object.entries(cases).map(([name, [route]]) => [`/${name}`, route])));

test.each(Object.entries(cases))('both clients make the same of the answer "%s"', async (name, [, expected, more]) => {
  const [usual, other] = await Promise.all(clients.map((client) => outcomeOf(client, `${server.url}/${name}`, more)));
  expect(usual).toMatchObject(expected);
  expect(other).toMatchObject(expected);
  if (!usual.failure) expect(other).toEqual(usual);
});

test('a connection is kept, and only a safe request is sent again when the server drops it', async () => {
  const { url, seen, sockets } = await serveRaw({
    '/ok': writes(OK),
    '/drop': (socket, earlier) => (earlier > 0 ? socket.destroy() : socket.write(OK)),
  });
  for (const path of ['/ok', '/ok', '/drop']) expect(await outcomeOf(undici, url + path)).toMatchObject({ body: 'ok' });
  expect(sockets).toHaveLength(2);
  expect(await outcomeOf(undici, `${url}/drop`, { method: 'POST' })).toEqual(failure('without answering'));
  expect(seen).toEqual(['GET /ok', 'GET /ok', 'GET /drop', 'GET /drop', 'POST /drop']);
});

test('a request goes out as written, and through node:http where undici would refuse it', async () => {
  const received: string[] = [];
  const { url, sockets } = await serveRaw({ '/': writes(OK) });
  await outcomeOf(undici, url);
  sockets[0].on('data', (chunk) => received.push(chunk.toString()));
  const headers = [
    ['Host', 'shop.test'],
    ['X-Name', 'café'],
  ];
  await outcomeOf(undici, url, { method: 'OPTIONS', headers, body: Buffer.from('é') });
  // undici alone writes `host` in lower case.
  expect(received.join('')).toMatch(
    /^OPTIONS \/ HTTP\/1.1\r\nhost: shop.test\r\n[^]*X-Name: café\r\n[^]*length: 2\r\n\r\né$/,
  );
  const chunked = { method: 'POST', headers: [['Transfer-Encoding', 'chunked']], body: Buffer.from('a') };
  expect(await outcomeOf(undici, url, chunked)).toMatchObject({ body: 'ok' });
  expect(sockets).toHaveLength(2);
});

test('a proxy is honoured', async () => {
  const proxy = await serveProxy();
  expect(await outcomeOf(undici, `${server.url}/plain`, { proxy: proxy.url })).toMatchObject({ body: 'ok' });
  expect(proxy.seen).toEqual([`GET ${server.url}/plain`]);
});

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import net, { type AddressInfo } from 'node:net';
import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { frame, FrameReader } from '../../../src/steps/grpc/frames.js';
import { createAuthority } from '../../support/certificates.js';
import { runEach } from './flows.js';
import { shopProto, startShop } from './shop.js';

const has = (text: string) => expect.stringContaining(text);

async function listen(server: net.Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test('auth, cookies, preview headers and redaction work as for a request', async () => {
  const { url, seen } = await startShop();
  const steps = `
    - grpc: shop.v1.Orders/Echo
    - grpc: shop.v1.Orders/Secret
      auth: { bearer: "{{secrets.TOKEN}}" }
      headers: { X-Tenant: acme }
      requiresAuth: true
    - grpc: shop.v1.Orders/Echo
      auth: { bearer: "{{secrets.TOKEN}}" }
      requiresAuth: true
  `;
  const args = ['--preview-header', 'x-bypass: let-me-in-1234', '--secret', 'TOKEN=s3cr3t-value-42', '--verbose'];
  const { failures, json, text, steps: results } = await runEach({ steps }, { baseUrl: url, args });
  expect(failures).toEqual({ steps: '7: Without credentials, the call was answered OK' });
  expect(Object.keys(seen[1].metadata)).toEqual(expect.not.arrayContaining(['authorization', 'cookie']));
  expect(seen[2].metadata).toMatchObject({
    authorization: 'Bearer s3cr3t-value-42',
    cookie: 'visit=first',
    'x-tenant': 'acme',
    'x-bypass': 'let-me-in-1234',
  });
  expect(JSON.stringify(results[0].origins)).toContain(url);
  expect(json + text).not.toMatch(/s3cr3t-value|let-me-in|tok-9f8e/);
});

test('TLS with a client certificate, and a tunnel through a proxy with or without TLS', async () => {
  const authority = createAuthority('Shop');
  const secure = await startShop({ tls: { ca: authority.ca, ...authority.issue('localhost') } });
  const plain = await startShop();
  const tunnels: string[] = [];
  const proxy = await listen(
    http.createServer().on('connect', ({ url = '' }, client) => {
      tunnels.push(url);
      const server = net.connect(Number(url.split(':')[1]), '127.0.0.1', () => {
        client.write('HTTP/1.1 200 OK\r\n\r\n');
        client.pipe(server).pipe(client);
      });
      for (const side of [client, server]) side.on('error', () => side.destroy());
    }),
  );
  const call = (url: string, keys: string) => `- { grpc: "${url}/shop.v1.Orders/Echo", ${keys} }`;
  const tls = 'tls: { ca: ca.pem, cert: cert.pem, key: key.pem }';
  const { cert, key } = authority.issue('client');
  const { failures } = await runEach(
    {
      secure: call(secure.url, `${tls}, proxy: "${proxy}", assert: [certificate.daysLeft > 1]`),
      plain: call(plain.url, `proxy: "${proxy}"`),
      untrusted: call(secure.url, ''),
      noTls: call(secure.url.replace('https', 'http'), ''),
    },
    {},
    { 'ca.pem': authority.ca, 'cert.pem': cert, 'key.pem': key },
  );
  expect(failures).toEqual({
    secure: '',
    plain: '',
    untrusted: has('is not signed by a trusted authority'),
    noTls: has('without answering in HTTP/2'),
  });
  expect(tunnels.sort()).toEqual([secure, plain].map(({ url }) => new URL(url).host).sort());
});

test('compressed answers are read, and an answer that is not whole gRPC never passes', async () => {
  const order = Buffer.of(8, 7);
  const compressed = (bytes: Buffer) => Buffer.concat([Buffer.of(1), frame(bytes).subarray(1)]);
  const answers: Record<string, { body: Buffer; headers?: object; trailers?: object }> = {
    gzip: { body: compressed(gzipSync(order)), headers: { 'grpc-encoding': 'gzip' } },
    deflate: { body: compressed(deflateSync(order)), headers: { 'grpc-encoding': 'deflate' } },
    large: { body: compressed(gzipSync(Buffer.alloc(1e6))), headers: { 'grpc-encoding': 'gzip' } },
    noStatus: { body: frame(order), trailers: {} },
    empty: { body: Buffer.of() },
    two: { body: Buffer.concat([frame(order), frame(order)]) },
    cut: { body: frame(order).subarray(0, 6) },
    page: { body: Buffer.from('<h1>Hello</h1>'), headers: { 'content-type': 'text/html' }, trailers: {} },
  };
  const url = await listen(
    http2.createServer().on('stream', (stream: http2.ServerHttp2Stream, asked) => {
      const { body, headers, trailers = { 'grpc-status': 0 } } = answers[String(asked['x-case'])];
      stream.on('error', () => undefined).resume();
      stream.respond({ 'content-type': 'application/grpc', ...headers }, { waitForTrailers: true });
      stream.on('wantTrailers', () => stream.sendTrailers({ ...trailers })).end(body);
    }),
  );
  const http1 = await listen(http.createServer((_, response) => response.end()));
  const flows = Object.keys(answers).map((name) => [
    name,
    `- { grpc: shop.v1.Orders/Echo, proto: shop.proto, headers: { x-case: ${name} }, maxResponseSize: 100KB, assert: [$.id == 7] }`,
  ]);
  const channel = `- { grpc: "${http1}/shop.v1.Orders/Chat", proto: shop.proto, channel: chat }`;
  const { failures } = await runEach(
    { ...Object.fromEntries(flows), channel },
    { baseUrl: url },
    { 'shop.proto': shopProto },
  );
  expect(failures).toEqual({
    gzip: '',
    deflate: '',
    large: has('is over the limit of 100'),
    noStatus: has('ended the call without a gRPC status'),
    empty: has('ended the call with OK, but sent no message'),
    two: has('sent a stream, but'),
    cut: has('broke off in the middle of a message'),
    page: has('is not gRPC, but HTTP 200 OK with text/html'),
    channel: has('without answering in HTTP/2'),
  });
});

test('messages are the same wherever the chunks end', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
  const property = fc.property(fc.array(fc.uint8Array()), sizes, (messages, cuts) => {
    const body = Buffer.concat(messages.map(frame));
    const reader = new FrameReader('host', undefined, 1000);
    const read: Buffer[] = [];
    for (let start = 0, index = 0; start < body.length; index++)
      read.push(...reader.read(body.subarray(start, (start += cuts[index % cuts.length]))));
    expect(read).toEqual(messages.map((message) => Buffer.from(message)));
    expect(reader.isInsideMessage).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});

test('a secret that an error repeats is hidden, however the trailers encode it', async () => {
  const secret = 'pä55 w0rd/9f8e7d6c5b4a';
  const details = ['', 'a', 'ab'].map((lead) => Buffer.from(`${lead}${secret}.`).toString('base64'));
  const url = await listen(
    http2.createServer().on('stream', (stream: http2.ServerHttp2Stream) => {
      const message = `bad ${secret.replace('ä', '%C3%A4')}`;
      const trailers = { 'grpc-status': 3, 'grpc-message': message, 'grpc-status-details-bin': details.join() };
      stream.on('error', () => undefined).respond(trailers, { endStream: true });
    }),
  );
  const steps = '- { grpc: shop.v1.Orders/Echo, proto: shop.proto, json: { card: "{{secrets.CARD}}" } }';
  const args = ['--secret', `CARD=${secret}`, '--verbose'];
  const { failures, json, text } = await runEach({ steps }, { baseUrl: url, args }, { 'shop.proto': shopProto });
  expect(failures.steps).toContain('INVALID_ARGUMENT: bad ');
  for (const part of ['9f8e7d6c5b4a', ...details.map((each) => each.slice(12, 24))])
    expect(json + text).not.toContain(part);
});

test('a snapshot keeps the status and the shape, and a comparison sends only safe calls', async () => {
  const [target, reference] = await Promise.all([startShop(), startShop()]);
  const steps = `
    - { grpc: shop.v1.Orders/Echo, json: { id: 1 }, safe: true, snapshot: true }
    - { grpc: shop.v1.Orders/Echo, json: { id: 2 } }
  `;
  const stored = await runEach({ steps }, { baseUrl: target.url, args: ['--update-snapshots'] });
  const [file] = globSync('**/*snap*', { cwd: stored.cwd, absolute: true });
  expect(readFileSync(file, 'utf8')).toMatch(/OK[^]*customerName/);
  const unstored = steps.replace(', snapshot: true', '');
  const compared = await runEach({ steps: unstored }, { baseUrl: target.url, args: ['--compare', reference.url] });
  expect(compared.code).toBe(0);
  expect(reference.seen.map(({ message }) => message.id)).toEqual(['1']);
});

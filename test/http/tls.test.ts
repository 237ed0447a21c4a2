import { createPrivateKey } from 'node:crypto';
import { constants } from 'node:http2';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createAuthority } from '../support/certificates.js';
import { closedUrl, serve } from '../support/server.js';
import { serveProxy, serveTls } from './servers.js';
import { runSteps } from './steps.js';

const authority = createAuthority('Test Root');
const stranger = createAuthority('Other Root');
const identity = authority.issue('api');
const client = authority.issue('robot');
const outsider = stranger.issue('outsider');
const locked = createPrivateKey(client.key).export({
  type: 'pkcs8',
  format: 'pem',
  cipher: 'aes-128-cbc',
  passphrase: 'open-sesame',
});
const files = {
  'ca.pem': authority.ca,
  'other-ca.pem': stranger.ca,
  'client.pem': client.cert,
  'client.key': client.key,
  'both.pem': client.cert + client.key,
  'locked.key': locked,
  'outsider.pem': outsider.cert,
  'outsider.key': outsider.key,
  'notes.txt': 'no certificate',
};
const trust = { ca: 'ca.pem' };
const mutual = { ...trust, cert: 'client.pem', key: 'client.key' };
const demanding = { ...identity, ca: authority.ca, requestCert: true };
const isRobot = ['$.client == "robot"'];

describe.concurrent('TLS', () => {
  test('verifies the server, and says what is wrong with its certificate', async () => {
    const [good, expired, misnamed, plain] = await Promise.all([
      serveTls(identity),
      serveTls(authority.issue('old', { expired: true })),
      serveTls(authority.issue('other', { hosts: 'DNS:other.example' })),
      serve(),
    ]);
    const { failures, results } = await runSteps(
      {
        trusted: {
          get: good.url,
          tls: trust,
          assert: [
            'certificate.subject == "CN=api"',
            'certificate.issuer == "O=Tests, CN=Test Root"',
            'certificate.daysLeft between 19 and 20',
            'timings.tls > 0',
            '$.serverName == "localhost"',
          ],
        },
        keptAlive: { get: good.url, tls: trust, assert: ['timings.tls == 0', 'certificate.subject == "CN=api"'] },
        byAddress: { get: `https://127.0.0.1:${good.port}`, tls: { ca: authority.ca } },
        unverified: { get: expired.url, tls: { verify: false }, assert: ['certificate.daysLeft < 0'] },
        untrusted: { get: good.url },
        otherAuthority: { get: good.url, tls: { ca: 'other-ca.pem' } },
        expired: { get: expired.url, tls: trust },
        misnamed: { get: misnamed.url, tls: trust },
        plain: { get: plain.url.replace('http', 'https') },
        notPem: { get: good.url, tls: { ca: 'notes.txt' } },
        noCertificate: { get: plain.url, assert: ['certificate.daysLeft > 0'] },
      },
      { files },
    );
    expect(failures).toEqual({
      untrusted: `The certificate of localhost:${good.port} is not signed by a trusted authority`,
      otherAuthority: expect.stringContaining('not signed by a trusted authority'),
      expired: `The certificate of localhost:${expired.port} has expired`,
      misnamed: `The certificate of localhost:${misnamed.port} is for another host: other.example`,
      plain: `127.0.0.1:${plain.port} does not speak TLS`,
      notPem: '`tls.ca` holds no certificate in PEM format',
      noCertificate: expect.stringContaining('certificate'),
    });
    expect(results.untrusted.error?.hint).toContain('tls.ca');
  });

  test('adds a private authority to those that Node trusts', async () => {
    const [own, extra] = await Promise.all([serveTls(identity), serveTls(outsider)]);
    const steps = { own: { get: own.url, tls: trust }, extra: { get: extra.url, tls: trust } };
    const { failures } = await runSteps(steps, { files, env: { NODE_EXTRA_CA_CERTS: 'other-ca.pem' } });
    expect(failures).toEqual({});
  });

  test('presents a client certificate, to its own origin only', async () => {
    const elsewhere = await serveTls({ ...demanding, rejectUnauthorized: false });
    const server = await serveTls(
      demanding,
      ({ url }, response) => url === '/away' && response.writeHead(302, { location: elsewhere.url }).end(),
    );
    const { failures, json, text } = await runSteps(
      {
        files: { get: '/', tls: mutual, assert: isRobot },
        oneFile: { get: '/', tls: { cert: 'both.pem' }, assert: isRobot },
        secret: { get: '/', tls: { ...mutual, key: '{{secrets.KEY}}' }, assert: [...isRobot, 'status == 0'] },
        locked: { get: '/', tls: { ...mutual, key: 'locked.key', passphrase: 'open-sesame' }, assert: isRobot },
        oneLine: { get: '/', tls: { ...mutual, key: '{{secrets.ONE_LINE}}' }, assert: isRobot },
        encoded: { get: '/', tls: { ...mutual, key: '{{secrets.ENCODED}}' } },
        decoded: { get: '/', tls: { ...mutual, key: '{{base64Decode(secrets.ENCODED)}}' }, assert: isRobot },
        redirected: { get: '/away', tls: mutual, assert: ['$.client is null'] },
        none: { get: '/' },
        outsider: { get: '/', tls: { cert: 'outsider.pem', key: 'outsider.key' } },
        wrongPassphrase: { get: '/', tls: { ...mutual, key: 'locked.key', passphrase: 'not-the-one' } },
        wrongKey: { get: '/', tls: { ...mutual, key: 'outsider.key' } },
        noKey: { get: '/', tls: { cert: 'client.pem' } },
      },
      {
        baseUrl: server.url,
        files,
        flow: { defaults: { tls: trust } },
        env: { KEY: client.key, ONE_LINE: client.key.replaceAll('\n', '\\n'), ENCODED: btoa(client.key) },
      },
    );
    expect(failures).toEqual({
      secret: expect.stringMatching(/^status == 0[^\n]*$/),
      encoded: expect.stringContaining('`tls.key` is not PEM text'),
      none: `localhost:${server.port} asks for a client certificate`,
      outsider: expect.stringContaining(`localhost:${server.port}`),
      wrongPassphrase: expect.stringContaining('`passphrase` is missing or wrong'),
      wrongKey: expect.stringContaining('the key does not belong to the certificate'),
      noKey: expect.stringContaining('needs `tls.key`'),
    });
    expect(json + text).not.toContain(client.key.split('\n')[2]);
    expect(json + text).not.toContain('not-the-one');
  });
});

describe.concurrent('proxies', () => {
  test('keep the TLS settings on every route', async () => {
    const [server, bypassed, proxy, secureProxy] = await Promise.all([
      serveTls(demanding),
      serveTls(demanding),
      serveProxy(),
      serveProxy({ tls: identity }),
    ]);
    const { failures } = await runSteps(
      {
        fromEnvironment: { get: server.url, assert: isRobot },
        http2: { get: server.url, http2: true, assert: [...isRobot, 'httpVersion == "2"'] },
        bypassed: { get: bypassed.url, assert: isRobot },
        direct: { get: server.url, proxy: false, assert: isRobot },
        named: { get: bypassed.url, proxy: secureProxy.url, assert: [...isRobot, 'certificate.subject == "CN=api"'] },
      },
      {
        files,
        flow: { defaults: { tls: mutual } },
        env: { HTTPS_PROXY: proxy.url, NO_PROXY: `.internal, localhost:${bypassed.port}` },
      },
    );
    expect(failures).toEqual({});
    expect(proxy.seen).toEqual(Array(2).fill(`CONNECT localhost:${server.port}`));
    expect(secureProxy.seen).toEqual([`CONNECT localhost:${bypassed.port}`]);
  });

  test('get their own credentials, and are named when they fail', async () => {
    const [plain, secure, proxy, closed] = await Promise.all([
      serve(),
      serveTls(identity),
      serveProxy({ login: 'gate:p@ss-word-1' }),
      closedUrl(),
    ]);
    const login = `http://gate:p%40ss-word-1@${proxy.host}`;
    const { failures, json, text } = await runSteps(
      {
        plain: { post: `http://localhost:${plain.port}/a?b=1`, body: 'sent' },
        inRange: { get: `${plain.url}/direct` },
        tunnel: { get: secure.url, proxy: login, assert: ['$.headers.proxy-authorization not exists', 'status == 0'] },
        refused: { get: secure.url, proxy: proxy.host },
        down: { get: plain.url, proxy: closed },
        socks: { get: plain.url, proxy: `socks5://${proxy.host}` },
      },
      { files, flow: { defaults: { tls: trust } }, env: { http_proxy: login, no_proxy: '127.0.0.0/8' } },
    );
    expect(failures).toEqual({
      tunnel: expect.stringMatching(/^status == 0[^\n]*$/),
      refused: `The proxy ${proxy.host} would not connect to localhost:${secure.port}: 407 Proxy Authentication Required`,
      down: `Cannot connect to the proxy ${new URL(closed).host}: the connection was refused`,
      socks: 'A socks5:// proxy is not supported, only http:// and https://',
    });
    expect(proxy.seen.filter((line) => !line.startsWith('CONNECT'))).toEqual([
      `POST http://localhost:${plain.port}/a?b=1`,
    ]);
    expect(plain.requests.map(({ url, body }) => url + body)).toEqual(['/a?b=1sent', '/direct']);
    expect(json + text).not.toContain('ss-word-1');
  });
});

test.concurrent('HTTP/2 is opt-in, and fails as plainly as HTTP/1.1', async () => {
  const server = await serveTls(identity, ({ url, stream }, response) => {
    const routes: Record<string, () => unknown> = {
      '/zipped': () =>
        response.writeHead(200, { 'content-encoding': 'gzip', 'set-cookie': ['a=1', 'b=2'] }).end(gzipSync('hello')),
      '/large': () => response.end(Buffer.alloc(5000)),
      '/cancel': () =>
        response.write('half', () => stream.on('error', () => {}).close(constants.NGHTTP2_INTERNAL_ERROR)),
      '/drop': () => response.write('half', () => stream.session?.destroy()),
      '/stall': () => {},
      '/goodbye': () => response.end('bye', () => stream.session?.close()),
    };
    routes[url]?.();
    return url in routes;
  });
  const plain = await serve();
  const { failures } = await runSteps(
    {
      off: { get: '/', http2: false, assert: ['httpVersion == "1.1"'] },
      post: {
        post: '/',
        body: 'sent',
        headers: { 'X-Tag': ['a', 'b'], Connection: 'keep-alive' },
        assert: ['httpVersion == "2"', 'statusText == "OK"', '$.body == "sent"', '$.headers.x-tag == "a, b"'],
      },
      zipped: { get: '/zipped', assert: ['body == "hello"', 'cookies.b == "2"', 'timings.tls == 0'] },
      cookies: { get: '/', assert: ['$.headers.cookie == "a=1; b=2"'] },
      head: { head: '/large', assert: ['size == 0'] },
      large: { get: '/large', maxResponseSize: '1KB' },
      cancel: { get: '/cancel' },
      drop: { get: '/drop' },
      stall: { get: '/stall', timeout: '2s' },
      goodbye: { get: '/goodbye', assert: ['body == "bye"'] },
      afterGoodbye: { get: '/' },
      notOffered: { get: plain.url, assert: ['httpVersion == "1.1"'] },
    },
    { baseUrl: server.url, files, flow: { defaults: { tls: trust, http2: true } } },
  );
  expect(failures).toEqual({
    large: expect.stringContaining('over the limit of 1 KB'),
    cancel: expect.stringContaining('broke off its HTTP/2 answer with the error NGHTTP2_INTERNAL_ERROR'),
    drop: expect.stringMatching(/^localhost:\d+ (reset|closed) the/),
    stall: expect.stringContaining('Timed out after 2 s'),
  });
});

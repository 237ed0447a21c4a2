import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { createAuthority } from '../../support/certificates.js';
import { serve, type Received } from '../../support/server.js';
import { serveProxy, serveTls } from '../../http/servers.js';
import { runSteps, type Step } from '../../http/steps.js';

const SECRET = `p'a"ss w%rd+$HOME\\/é`;
const env = { PASSWORD: SECRET };
const failing = (steps: Record<string, Step>) =>
  Object.fromEntries(Object.entries(steps).map(([name, step]) => [name, { ...step, assert: ['status == 0'] }]));
const shell = async (command = '', cwd: string, variables = {}) =>
  (await promisify(execFile)('sh', ['-c', command], { cwd, env: { PATH: process.env.PATH, ...env, ...variables } }))
    .stdout;

/** A request without what may differ between two clients: the boundary of a form, and how the connection is kept. */
function essence({ method, url, headers, bytes }: Received) {
  const boundary = /boundary=(.+)/.exec(headers['content-type'] ?? '')?.[1];
  const plain = (text = '') => (boundary ? text.replaceAll(boundary, 'BOUNDARY') : text);
  const own = { connection: undefined, 'content-length': undefined, 'content-type': plain(headers['content-type']) };
  return { method, url, headers: { ...headers, ...own }, body: plain(bytes.toString('latin1')) };
}

describe('the curl command of a failure', () => {
  test('sends the same request, and holds no secret', async () => {
    const server = await serve(({ path }, response) =>
      response.setHeader('set-cookie', path === '/in' ? 'n=1' : []).end(),
    );
    const secret = '{{secrets.PASSWORD}}';
    const steps: Record<string, Step> = {
      plain: { get: '/a/../b?list[]={x}&c=$(d)!' },
      unencoded: { get: '/a b/é?q="a b"' },
      quotes: { post: '/', body: "it's `a` $HOME !x \\" },
      atSign: { put: '/', body: '@note.txt' },
      lines: { post: '/', body: '-n 100%\r\n\ttwo\u0000\n\n' },
      headers: { delete: '/', headers: { 'X-Empty': '', 'X-Odd': `'"é`, 'X-Tag': ['a', 'b'] } },
      removed: { post: '/', body: 'x', headers: { 'Content-Type': null, Accept: null, 'User-Agent': null } },
      bodyOnGet: { get: '/', json: [1] },
      emptyPost: { post: '/' },
      head: { head: '/' },
      file: { post: '/', bodyFile: "it's.bin" },
      multipart: {
        post: '/',
        multipart: {
          a: '@b;c',
          logo: { file: "it's.bin", filename: 'a;b.png' },
          meta: { value: '{"a":1}', type: 'text/x' },
        },
      },
      json: { post: '/', json: { note: `is ${secret}.` } },
      form: { post: '/', form: { note: secret } },
      url: { get: `/${secret}`, query: { note: secret } },
      xml: { post: '/', headers: { 'Content-Type': 'text/xml' }, body: `<a>${secret}</a>` },
      basic: { get: '/', auth: { basic: { username: 'ada', password: secret } } },
      bearer: { get: '/in', auth: { bearer: secret }, headers: { 'X-Copy': '{{base64(secrets.PASSWORD)}}' } },
      cookie: { get: '/' },
    };
    const files = { "it's.bin": Buffer.from([0, 0xff, 10, 13, 10]) };
    const { results, cwd, text } = await runSteps(failing(steps), { baseUrl: server.url, files, env });
    const sent = server.requests.splice(0).map(essence);
    for (const [index, name] of Object.keys(steps).entries()) {
      const { curl } = results[name];
      expect.soft(text, name).toContain(curl);
      expect.soft(curl, name).not.toMatch(/w%(25)?rd/);
      await shell(curl, cwd, { COOKIE_N: '1' });
      expect.soft(essence(server.requests[index]), curl).toEqual(sent[index]);
    }
  });

  test('takes the same route, with the same certificates', async () => {
    const authority = createAuthority('Test Root');
    const { cert, key } = authority.issue('robot');
    const options = { ...authority.issue('api'), ca: authority.ca, requestCert: true };
    const [server, proxy] = await Promise.all([
      serveTls(options, ({ url }, response) => url === '/old' && response.writeHead(303, { location: '/' }).end()),
      serveProxy(),
    ]);
    const tls = { ca: 'ca.pem', cert: 'client.pem', key: 'client.key' };
    const { results, cwd } = await runSteps(failing({ old: { post: '/old', tls, proxy: proxy.url, http2: true } }), {
      baseUrl: server.url,
      files: { 'ca.pem': authority.ca, 'client.pem': cert, 'client.key': key },
    });
    const answer = JSON.parse(await shell(results.old.curl, cwd));
    expect(answer).toMatchObject({ client: 'robot', httpVersion: '2.0', method: 'GET' });
    expect(proxy.seen).toHaveLength(2);
  });
});

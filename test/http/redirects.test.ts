import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, startNode } from '../support/command.js';
import { project, root } from '../support/project.js';
import { serve, type Handler } from '../support/server.js';
import { runSteps } from './steps.js';

/** Redirects to `?to` with `?status`, and sets each `?cookie`. Otherwise it tells what it received. */
const redirector: Handler = ({ query, method, body, headers }, response) => {
  response.setHeader('set-cookie', query.getAll('cookie'));
  const location = query.get('to');
  if (location === null) return { method, body, type: headers['content-type'] ?? null, jar: headers.cookie ?? '' };
  return response.writeHead(Number(query.get('status') ?? 302), { location }).end();
};

describe.concurrent('a redirect', () => {
  test('keeps or changes the method as browsers do', async () => {
    const server = await serve(redirector);
    const asGet = ['$.method == "GET"', '$.body == ""', '$.type is null'];
    const repeated = (method: string) => [`$.method == "${method}"`, '$.body == "[1]"', '$.type == "application/json"'];
    const step = (method: string, status: number, assert: string[]) => ({
      method,
      url: `/a/b?status=${status}&to=../c`,
      json: [1],
      assert: [...assert, 'redirects == 1', `url == "${server.url}/c"`],
    });
    const { failures } = await runSteps(
      {
        post301: step('POST', 301, asGet),
        post302: step('POST', 302, asGet),
        post303: step('POST', 303, asGet),
        put303: step('PUT', 303, asGet),
        put302: step('PUT', 302, repeated('PUT')),
        post307: step('POST', 307, repeated('POST')),
        post308: step('POST', 308, repeated('POST')),
        off: { get: '/?to=/c', followRedirects: false, assert: ['status == 302', 'headers.location == "/c"'] },
      },
      { baseUrl: server.url },
    );
    expect(failures).toEqual({});
  });

  test('takes credentials along within the origin, and never out of it', async () => {
    const [home, away] = await Promise.all([serve(redirector), serve(redirector)]);
    const headers = {
      'X-Custom': 'v1:{{secrets.KEY}}',
      'X-Encoded': '{{base64(secrets.KEY)}}',
      'X-Auth-Token': 'short',
      Cookie: 'own=1',
      'X-Plain': 'kept',
    };
    const auths = [
      { bearer: 'abc' },
      { basic: { username: 'a', password: 'b' } },
      { oauth1: { consumerKey: 'a', consumerSecret: 'b' } },
      { aws: { accessKeyId: 'a', secretAccessKey: 'b', sessionToken: 'c', region: 'd', service: 'e' } },
    ];
    const get = `/?to=${encodeURIComponent(`/second?to=${away.url}/away`)}`;
    const steps = {
      ...Object.fromEntries(auths.map((auth) => [Object.keys(auth)[0], { get, auth, headers }])),
      written: { get, headers: { ...headers, Authorization: 'Custom abc' } },
      inUrl: { get: home.url.replace('//', '//a:b@') + get, headers },
    };
    const { failures } = await runSteps(steps, { baseUrl: home.url, env: { KEY: 'k3y-of-the-test' } });
    expect(failures).toEqual({});
    expect([home.requests.length, away.requests.length]).toEqual([12, 6]);
    for (const { headers } of home.requests) {
      expect(headers).toMatchObject({ authorization: expect.any(String), 'x-custom': 'v1:k3y-of-the-test' });
    }
    for (const { headers } of away.requests) {
      expect(Object.keys(headers).sort()).toEqual(['accept', 'connection', 'host', 'user-agent', 'x-plain']);
    }
  });

  test('is named as the cause when the other origin wants credentials', async () => {
    const [home, away] = await Promise.all([serve(redirector), serve((_, response) => response.writeHead(401).end())]);
    const { results } = await runSteps({ moved: { get: `${home.url}/?to=${away.url}`, auth: { bearer: 'abc' } } });
    expect(results.moved.error?.hint).toContain(`redirected to ${away.url}, and credentials do not follow`);
  });

  test("sends preview headers to the base URL's origin alone", async () => {
    const [home, away] = await Promise.all([serve(redirector), serve(redirector)]);
    const settings = { baseUrl: home.url, previewHeaders: { 'X-Bypass': 'let-me-in-1' } };
    const cwd = project({
      'a.flow.yaml': `steps: [{ get: "/?to=${away.url}" }, { get: "${away.url}/?to=${home.url}" }]`,
      'main.cjs': `require(${JSON.stringify(path.join(root, 'dist'))}).runFlows(${JSON.stringify(settings)})`,
    });
    await startNode('main.cjs', [], { cwd }).done;
    expect(home.requests.map(({ headers }) => headers['x-bypass'])).toEqual(['let-me-in-1', 'let-me-in-1']);
    expect(away.requests.map(({ headers }) => headers['x-bypass'])).toEqual([undefined, undefined]);
  });
});

describe.concurrent('cookies', () => {
  const jarIs = (text: string) => [`$.jar == "${text}"`];

  test('are kept from redirects, by host and path, until they expire', async () => {
    const server = await serve(redirector);
    const otherHost = `http://localhost:${server.port}`;
    const { failures } = await runSteps(
      {
        followed: { get: '/?to=/&cookie=a=1', assert: [...jarIs('a=1'), 'cookies.a == "1"'] },
        unfollowed: { get: '/?to=/&cookie=b=2', followRedirects: false },
        both: { get: '/', assert: [...jarIs('a=1; b=2'), 'cookies.a not exists'] },
        written: { get: '/', headers: { Cookie: 'own=1; b=mine' }, assert: jarIs('own=1; b=mine; a=1') },
        toOtherHost: { get: `/?to=${otherHost}&cookie=c=3`, assert: jarIs('') },
        otherHost: { get: otherHost, assert: jarIs('') },
        off: { get: '/?cookie=d=4', cookies: false, assert: [...jarIs(''), 'cookies.d == "4"'] },
        change: {
          get: '/',
          query: {
            cookie: [
              'a=; Max-Age=0',
              'b=; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
              'e=5; Path=/in',
              'f=6; Domain=a.test',
            ],
          },
        },
        outside: { get: '/inner', assert: jarIs('c=3') },
        inside: { get: '/in/a', assert: jarIs('e=5; c=3') },
      },
      { baseUrl: server.url },
    );
    expect(failures).toEqual({});
  });

  test('belong to one flow', async () => {
    const server = await serve(redirector);
    const flow = (name: string) =>
      JSON.stringify({ steps: [{ get: `/?cookie=${name}=1` }, { get: '/', assert: jarIs(`${name}=1`) }] });
    const files = { 'a.flow.json': flow('a'), 'b.flow.json': flow('b') };
    expect((await run(files, { baseUrl: server.url, args: ['--concurrency', '1'] })).code).toBe(0);
  });
});

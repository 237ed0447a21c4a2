import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';
import { runSteps } from './steps.js';

const variables = {
  nothing: null,
  empty: '',
  list: [1, 2],
  noItems: [],
  gaps: [1, null],
  object: { id: 1 },
  zero: 0,
  emptyPath: '/orders/{{empty}}',
  longerPath: '{{emptyPath}}/cancel',
  nullPath: '/orders/{{nothing}}',
  nullLogin: 'Bearer {{nothing}}',
  rawPath: '/carts/{{raw(empty)}}',
};

describe('a value that would make another request', () => {
  test('fails the step, and nothing is sent', async () => {
    const server = await serve();
    const segment = "which cannot be a segment of a URL's path";
    const cases = [
      [{ delete: '/orders/{{empty}}' }, `empty is empty, ${segment}`],
      [{ delete: '/orders/{{empty}}.json' }, `empty is empty, ${segment}`],
      [{ post: '/orders/{{empty}}/cancel' }, `empty is empty, ${segment}`],
      [{ method: 'purge', url: '/orders/{{empty}}{{empty}}?a=1' }, `empty is empty, ${segment}`],
      [{ get: '/orders/{{nothing}}' }, `nothing is null, ${segment}`],
      [{ get: '/orders/{{nothing}}.json' }, `nothing is null, ${segment}`],
      [{ get: '/orders/{{list}}' }, `list is a list of 2 items, ${segment}`],
      [{ get: '/orders/{{object}}' }, `object is an object, ${segment}`],
      [{ get: '{{nothing}}' }, 'nothing is null, which cannot be the start of a URL'],
      [{ delete: '{{empty}}' }, 'empty is empty, which cannot be the start of a URL'],
      [{ get: '/a?cursor={{nothing}}' }, "nothing is null, which cannot be written into a URL's query"],
      [{ get: '/a', auth: { bearer: '{{nothing}}' } }, 'cannot be sent in the bearer token'],
      [{ get: '/a', auth: { basic: { username: '{{nothing}}', password: 'p4ssw0rd' } } }, '"username" of "basic"'],
      [{ get: '/a', headers: { 'X-Trace': 'id {{nothing}}' } }, 'cannot be sent in the header X-Trace'],
      [{ get: '/a', headers: { Authorization: '{{nothing}}' } }, 'cannot be sent in the header Authorization'],
      [{ get: '/a', headers: { 'X-Api-Key': '{{nothing}}' } }, 'cannot be sent in the header X-Api-Key'],
      [{ put: '/a', headers: { 'If-Match': '{{nothing}}' } }, 'cannot be sent in the header If-Match'],
      [{ get: '/a', query: { q: 'id:{{nothing}}' } }, 'nothing is null, which cannot be sent in the parameter q'],
      [{ delete: '/a', query: { owner: '{{nothing}}' } }, 'cannot be sent in the parameter owner'],
      [{ delete: '/a', query: { id: '{{noItems}}' } }, 'noItems is an empty list, which cannot be sent in'],
      [{ delete: '/orders/{{urlEncode(nothing)}}' }, `urlEncode(nothing) is null, ${segment}`],
      [{ get: '/a', auth: { bearer: '{{list}}' } }, 'list is a list of 2 items, which cannot be sent in the bearer'],
      [{ get: '/a', auth: { basic: { username: 'ada', password: '{{object}}' } } }, 'object is an object'],
      [{ get: '/a', headers: { Authorization: 'Bearer {{object}}' } }, 'object is an object, which cannot be sent'],
      [{ get: '/a', headers: { 'X-Api-Key': '{{noItems}}' } }, 'noItems is an empty list, which cannot be sent'],
      [{ delete: '{{emptyPath}}' }, 'emptyPath was made while empty was empty'],
      [{ post: '{{longerPath}}' }, 'longerPath was made while empty was empty'],
      [{ get: '{{nullPath}}/items' }, 'nullPath was made while nothing was null'],
      [{ get: '/a', headers: { Authorization: '{{nullLogin}}' } }, 'nullLogin was made while nothing was null'],
      [{ method: '{{nothing}}', url: '/a' }, 'cannot be sent in the method'],
    ] as const;
    const steps = Object.fromEntries(cases.map(([step], index) => [`case ${index}`, step]));
    const { problems } = await runSteps(steps, { baseUrl: server.url, flow: { variables } });
    expect(Object.values(problems)).toEqual(cases.map(([, message]) => expect.stringContaining(message)));
    expect(server.requests).toEqual([]);
  });

  test('keeps cleanup from deleting the collection', async () => {
    const server = await serve(() => ({ id: '' }));
    const flow = 'steps:\n  - post: /orders\n    extract: { id: $.id }\ncleanup:\n  - delete: /orders/{{id}}\n';
    const { code, text } = await run(flow, { baseUrl: server.url });
    expect(server.requests.map(({ method }) => method)).toEqual(['POST']);
    expect(text).toContain('{{raw(id)}}');
    expect(code).toBe(1);
  });

  test('has ordinary neighbours, which are sent', async () => {
    const server = await serve();
    const cases = [
      [{ get: '/orders/{{empty}}' }, 'GET /orders/'],
      [{ get: '{{emptyPath}}' }, 'GET /orders/'],
      [{ delete: '{{emptyPath}}7' }, 'DELETE /orders/7'],
      [{ delete: '{{raw(emptyPath)}}' }, 'DELETE /orders/'],
      [{ delete: '{{rawPath}}' }, 'DELETE /carts/'],
      [{ get: '/a', headers: { Cookie: 'cart={{object}}', 'X-Filter': '{{object}}' } }, 'GET /a'],
      [{ delete: '/orders/{{zero}}' }, 'DELETE /orders/0'],
      [{ delete: '/orders/{{raw(empty)}}' }, 'DELETE /orders/'],
      [{ delete: '/orders/7{{empty}}.json' }, 'DELETE /orders/7.json'],
      [{ delete: '/orders/7{{empty}}' }, 'DELETE /orders/7'],
      [{ post: '{{empty}}/orders?note={{empty}}' }, 'POST /orders?note='],
      [{ get: '/orders/{{raw(nothing)}}' }, 'GET /orders/null'],
      [{ get: '/a', query: { cursor: '{{nothing}}', id: '{{gaps}}', no: '{{noItems}}' } }, 'GET /a?id=1'],
      [{ delete: '/a', query: { owner: null, id: '{{list}}', is: '{{raw(nothing)}}' } }, 'DELETE /a?id=1&id=2&is=null'],
      [{ post: '/a', form: { a: '{{nothing}}', b: '{{zero}}' } }, 'POST /a b=0'],
      [{ post: '/a', json: { a: '{{nothing}}' } }, 'POST /a {"a":null}'],
    ] as const;
    const steps = {
      ...Object.fromEntries(cases.map(([step], index) => [`case ${index}`, step])),
      headers: { get: '/a', headers: { 'X-Cursor': '{{nothing}}', 'If-None-Match': '{{nothing}}' } },
      multipart: { post: '/a', multipart: { lost: '{{nothing}}', kept: '{{zero}}' } },
    };
    const { failures } = await runSteps(steps, { baseUrl: server.url, flow: { variables } });
    expect(failures).toEqual({});
    const [headers, multipart] = server.requests.splice(-2);
    expect(server.requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim())).toEqual(
      cases.map(([, sent]) => sent),
    );
    expect(headers.rawHeaders.join()).not.toMatch(/cursor|match/i);
    expect(multipart.body.match(/name="\w+"/g)).toEqual(['name="kept"']);
  });

  test('is sent by a Postman collection, as Postman sends it', async () => {
    const server = await serve();
    const exec = ['pm.variables.set("id", ""); pm.variables.set("gone", null);'];
    const request = {
      method: 'DELETE',
      url: `${server.url}/orders/{{id}}?owner={{gone}}`,
      header: [{ key: 'X-Trace', value: 'id {{gone}}' }],
    };
    const collection = {
      info: { name: 'shop', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
      item: [{ name: 'delete', event: [{ listen: 'prerequest', script: { exec } }], request }],
    };
    await run({ 'shop.json': JSON.stringify(collection) }, { args: ['shop.json'] });
    expect(server.requests.map(({ url, headers }) => [url, headers['x-trace']])).toEqual([
      ['/orders/?owner=null', 'id null'],
    ]);
  });
});

test('a body is escaped under every JSON type', async () => {
  const server = await serve();
  const types = ['x-amz-json-1.1', 'x-amz-json-1.0', 'jsonl', 'json-patch', 'json-seq', 'csp-report', 'x-ndjson'];
  const steps = types.map((type) => [
    type,
    { post: '/', headers: { 'Content-Type': `application/${type}` }, body: '{"name":"{{name}}"}' },
  ]);
  await runSteps(Object.fromEntries(steps), { baseUrl: server.url, flow: { variables: { name: '27" screen' } } });
  expect(server.requests.map(({ body }) => JSON.parse(body))).toEqual(types.map(() => ({ name: '27" screen' })));
});

test('an unencoded value in a variable that is a URL, and a multipart body with LF, get warnings', async () => {
  const server = await serve();
  const flow = `
    variables:
      q: "R&D #1"
      search: "/x?q={{q}}"
      encoded: "/x?q={{urlEncode(q)}}"
      question: "Why? {{q}}"
    steps:
      - get: "{{search}}"
      - get: "{{encoded}}"
        query: { text: "{{question}}" }
      - post: /upload
        headers: { Content-Type: multipart/form-data; boundary=b }
        body: |
          --b

          text
          --b--
      - post: /upload
        headers: { Content-Type: multipart/form-data; boundary=b }
        body: "--b\\r\\n\\r\\ntwo\\nlines\\r\\n--b--\\r\\n"
  `;
  const { code, report } = await run(flow, { baseUrl: server.url });
  expect(report.diagnostics.map(({ line, message, warn }) => [line, message, warn])).toEqual([
    [3, 'q is not encoded here, though "search" is used as a URL', true],
    [13, 'This multipart body has LF line ends, and multipart needs CRLF', true],
  ]);
  expect(code).toBe(0);
});

test('S3 gets one signature for a key, whether or not its slashes are encoded', async () => {
  const server = await serve();
  const aws = { accessKeyId: 'AKID', secretAccessKey: 'a-secret-key', region: 'us-east-1', service: 's3' };
  const defaults = { auth: { aws }, headers: { 'X-Amz-Date': '20240101T000000Z' } };
  await runSteps(
    { variable: { get: '/bucket/{{file}}' }, written: { get: '/bucket/dir/a.bin' }, other: { get: '/bucket/a.bin' } },
    { baseUrl: server.url, flow: { defaults, variables: { file: 'dir/a.bin' } } },
  );
  const [variable, written, other] = server.requests.map(({ headers }) => headers.authorization);
  expect(variable).toBe(written);
  expect(other).not.toBe(written);
});

test('header bytes go back as they came', async () => {
  const server = await serve(({ path }, response) => {
    if (path === '/latin1')
      response.writeHead(302, { location: '/caf\xe9', 'set-cookie': 'town=K\xf6ln', etag: '"\xe9"' });
    if (path === '/utf8') response.writeHead(302, { location: Buffer.from('/café').toString('latin1') });
    return response.end();
  });
  const { failures } = await runSteps(
    {
      followed: { get: '/latin1' },
      read: { get: '/latin1', followRedirects: false, extract: { tag: 'headers.etag', link: 'headers.location' } },
      back: { get: '{{link}}', headers: { 'If-None-Match': '{{tag}}', 'X-Own': 'é' } },
      utf8: { get: '/utf8' },
    },
    { baseUrl: server.url },
  );
  expect(failures).toEqual({});
  expect(server.requests.map(({ url }) => url).join(' ')).toBe('/latin1 /caf%E9 /latin1 /caf%E9 /utf8 /caf%C3%A9');
  expect(server.requests[3].headers).toMatchObject({
    cookie: 'town=K\xf6ln',
    'if-none-match': '"\xe9"',
    'x-own': '\xc3\xa9',
  });
});

test.each([
  ['delete', 204],
  ['head', 200],
])('a connection is not used again after %s gets a %i that announces a body', async (method, status) => {
  let connections = 0;
  const server = createServer((socket) => {
    let owed = '';
    connections++;
    socket.on('error', () => {});
    socket.on('data', (request) => {
      const announces = request.includes('/announces');
      // The late bytes come just before the next answer, which is the worst moment.
      socket.write(`${owed}HTTP/1.1 ${status} Done\r\nContent-Length: ${announces ? 2 : 0}\r\n\r\n`);
      owed = announces ? '{}' : '';
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { failures } = await runSteps(
    { first: { [method]: '/announces' }, second: { post: '/plain' }, third: { get: '/plain' } },
    { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` },
  );
  expect(failures).toEqual({});
  expect(connections).toBe(2);
});

test('a variable is not refused because another got the same text from an empty id', async () => {
  const server = await serve();
  const { failures } = await runSteps(
    {
      make: { set: { item: '/orders/{{id}}' } },
      collection: { post: '{{list}}' },
      item: { delete: '{{item}}' },
    },
    { baseUrl: server.url, flow: { variables: { list: '/orders/', id: '' } } },
  );
  expect(failures).toEqual({ item: expect.stringContaining('item was made while id was empty') });
  expect(server.requests.map(({ method, path }) => `${method} ${path}`)).toEqual(['POST /orders/']);
});

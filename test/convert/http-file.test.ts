import { createHmac } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve, type Handler } from '../support/server.js';
import { importing, json, lineOf } from './support.js';

const shop: Handler = ({ path }, response) => {
  response.setHeader('x-trace', 't-1');
  if (path === '/gone') response.statusCode = 404;
  if (path === '/moved') return response.writeHead(302, { location: '/there' }).end();
  return { token: 'tok-123456', count: 2, ok: true, items: [{ id: 5 }, { id: 6, tag: 'b' }] };
};

async function running(source: string, { files = {}, args = [] as string[], env = {} } = {}) {
  const { url, requests } = await serve(shop);
  const all = Object.entries<string>({ 'api.http': source, ...files }).map(([name, text]) => [
    name,
    text.replaceAll('ORIGIN', url),
  ]);
  return { ...(await run(Object.fromEntries(all), { args: ['api.http', ...args], env })), requests, url };
}

const CHAINED = `@host = ORIGIN
@token = {{login.response.body.$.token}}
@page = 1
@name = a b&c

### Sign in
# @name login
POST {{host}}/login HTTP/1.1
Content-Type: application/x-www-form-urlencoded
// X-Off: 1

user=ada
&page={{page}}

# A comment after the body.
###
@page = 2
GET {{host}}/items/{{login.response.body.$.items[0].id}}
    ?page={{ page }}
    &q={{%name}}
    &tag={{login.response.body.$.items[?(@.id == 6)].tag}}
Authorization: Bearer {{token}}
X-Trace: {{login.response.headers.X-Trace}}
X-Type: {{login.request.headers.Content-Type}}

###
{{host}}/bare/{{login.count}}
Authorization: Basic ada my secret

PUT {{host}}/untyped

{"a": "{{name}}"}

<> 2024-01-01T000000.200.json
`;

const CHAINED_REQUESTS = [
  { method: 'POST', url: '/login', body: 'user=ada&page=1' },
  {
    url: '/items/5?page=2&q=a%20b%26c&tag=b',
    headers: { authorization: 'Bearer tok-123456', 'x-trace': 't-1', 'x-type': 'application/x-www-form-urlencoded' },
  },
  { url: '/bare/2', headers: { authorization: `Basic ${btoa('ada:my secret')}` }, body: '' },
  { method: 'PUT', body: '{"a": "a b&c"}' },
];

describe('.http files', () => {
  it.each([
    ['LF', CHAINED],
    ['a BOM and CRLF', `\ufeff${CHAINED.replaceAll('\n', '\r\n')}`],
  ])('chain requests through variables and named responses, with %s', async (_, source) => {
    const { code, text, requests } = await running(source);
    expect(code, text).toBe(0);
    expect(requests).toMatchObject(CHAINED_REQUESTS);
    expect(requests[0]?.headers['x-off']).toBeUndefined();
    expect(requests[3]?.headers['content-type']).toBeUndefined();
  });

  it('send the same once imported', async () => {
    const { url, requests } = await serve(shop);
    const { out, written } = await importing({ 'api.rest': CHAINED.replace('ORIGIN', url) });
    expect(written['api.flow.yaml']).not.toContain('my secret');
    const { code, text } = await stepgate(['run', '--secret', 'PASSWORD=my secret'], { cwd: out });
    expect(code, text).toBe(0);
    expect(requests).toMatchObject(CHAINED_REQUESTS);
  });

  it('fill in system variables', async () => {
    const names = [
      '$guid',
      '$timestamp -1 d',
      '$randomInt 3 4',
      '$datetime rfc1123',
      '$datetime "YYYY"',
      '$isoTimestamp',
    ];
    const more = [
      '$random.integer(7, 8)',
      '$random.alphabetic(40)',
      '$random.hexadecimal(40)',
      '$random.email',
      '$random.name.firstName',
    ];
    const lines = [...names, ...more, '$processEnv STAGE', '$env.STAGE', '$dotenv COLOUR'].map((name) => `{{${name}}}`);
    const { requests, text } = await running(`POST ORIGIN/\n\n${lines.join('\n')}`, {
      files: { '.env': 'COLOUR="red"' },
      env: { STAGE: 'qa' },
    });
    const values = requests[0]?.body.split('\n');
    const shapes = [
      /^[\da-f-]{36}$/,
      /^\d{10}$/,
      /^3$/,
      /^\w{3}, \d\d \w{3} .* GMT$/,
      /^\d{4}$/,
      /T.*Z$/,
      /^7$/,
      /^[a-z]{40}$/i,
      /^[\da-f]{40}$/,
      /@/,
      /^[A-Z]/,
    ];
    expect(values, text).toEqual([...shapes.map((shape) => expect.stringMatching(shape)), 'qa', 'qa', 'red']);
    expect(Date.now() / 1000 - Number(values?.[1])).toBeCloseTo(86_400, -3);
  });

  it("take the environment that --env names, under the file's own variables", async () => {
    const files = {
      'http-client.env.json': json({
        $shared: { v: 'v1' },
        dev: { host: 'ORIGIN', who: 'env', user: { id: 3 } },
        prod: { host: 'x' },
      }),
      'http-client.private.env.json': json({ dev: { pin: 'private-pin-1' } }),
      '.vscode/settings.json':
        '{ // Ours\n "rest-client.environmentVariables": { "$shared": { "s": "1" }, "dev": { "t": "{{$shared s}}" }, }, }',
    };
    const source = '@who = file\nGET {{host}}/gone?{{v}}&{{who}}&{{user.id}}&{{t}}&{{pin}}';
    const { requests, text } = await running(source, { files, args: ['--env', 'dev'] });
    expect(
      requests.map(({ url }) => url),
      text,
    ).toEqual(['/gone?v1&file&3&1&private-pin-1']);
    expect(text).not.toContain('private-pin-1');
    expect((await running(source, { files })).text).toContain('choose one with --env dev or --env prod');
  });

  it('include files, in a body and in its parts, and send GraphQL', async () => {
    const request = (type: string, body: string) => `POST ORIGIN/\nContent-Type: ${type}\n\n${body}\n###\n`;
    const parts =
      '--b\nContent-Disposition: form-data; name="a"\n\n{{n}}\n--b\nContent-Disposition: form-data; name="f"; filename="x.json"\n\n< ./a.json\n--b--';
    const source = [
      '@n = 1\n',
      request('application/json', '< ./a.json'),
      request('application/json', '<@ ./a.json'),
      request('multipart/form-data; boundary=b', parts),
      request('application/x-www-form-urlencoded', 'a = 1 &\nb = x é%21'),
      'GRAPHQL ORIGIN/\n\nquery Q($n: Int) {\n  a(n: $n)\n}\n\n{ "n": {{n}} }',
    ].join('');
    const { requests, text } = await running(source, { files: { 'a.json': '{"n": {{n}}}' } });
    const [plain, filled, multipart, form, graphql = ''] = requests.map(({ body }) => body);
    expect([plain, filled, form], text).toEqual(['{"n": {{n}}}', '{"n": 1}', 'a=1&b=x%20%C3%A9%21']);
    expect(multipart).toMatch(/name="a"\r\n\r\n1\r\n--[^]*filename="x.json"[^]*\r\n\r\n\{"n": \{\{n\}\}\}\r\n--/);
    expect(JSON.parse(graphql)).toEqual({
      query: 'query Q($n: Int) {\n  a(n: $n)\n}',
      operationName: 'Q',
      variables: { n: 1 },
    });
  });

  it('run scripts, and point a failed test at its line', async () => {
    const source = `@who = file
< {%
  request.variables.set("who", "script");
  request.variables.set("sig", crypto.hmac.sha256().withTextSecret("k").updateWithText(request.body.tryGetSubstituted()).digest().toHex());
%}
POST ORIGIN/a?sig={{sig}}

{{who}}

> {%
  // # is no comment here
  client.global.set("item", response.body.items[1]);

  client.test("passes", () => client.assert(response.headers.valueOf("X-Trace") === "t-1" && jsonPath(response.body, "$..id").length === 2));
  client.test("fails", function () {
    client.assert(response.status === 201, "not created");
  });
%}
###
GET ORIGIN/b/{{item.id}}/{{who}}

> ./check.js
`;
    const { code, steps, requests, text } = await running(source, {
      files: { 'check.js': '// Types\nclient.assert(response.contentType.mimeType === "text/xml");' },
    });
    expect(code, text).toBe(1);
    expect(requests.map(({ url }) => url)).toEqual([
      `/a?sig=${createHmac('sha256', 'k').update('script').digest('hex')}`,
      '/b/6/file',
    ]);
    expect(steps[0]?.assertions).toMatchObject([
      { text: 'passes', passed: true },
      { text: 'fails', passed: false, message: 'not created', file: 'api.http', line: lineOf(source, 'not created') },
    ]);
    expect(text).toContain('check.js:2:');
  });

  it("give httpyac's assertions their verdicts", async () => {
    const passing = [
      'status == 200',
      'header X-Trace == t-1',
      'body count >= {{n}}',
      'body items isArray',
      'body ok == true',
      'body contains tok-',
      'js response.parsedBody.items.filter((i) => i.id > 5).length == 1',
      'body items[0] == {"id": 5}',
      'duration < 60000',
    ];
    const failing = [
      'status != 200',
      'header x-none exists',
      'body count isString',
      'body token matches ^x',
      'body a.b == 1',
      'body count < 2',
    ];
    const source = `@n = 2\nGET ORIGIN/\n${[...passing, ...failing].map((line) => `?? ${line}`).join('\n')}`;
    const { steps, text } = await running(source);
    expect(steps[0]?.assertions, text).toMatchObject(
      [...passing, ...failing].map((line, index) => ({ text: line, passed: passing.includes(line), line: index + 3 })),
    );
  });

  it('fail on an error status that no check asks for, and on what they cannot run', async () => {
    const blocks = {
      'GET ORIGIN/gone': 'failed',
      'GET ORIGIN/gone\n?? status == 404': 'passed',
      'GET ORIGIN/gone\n\n> {% client.test("a", () => client.assert(response.status === 404)); %}': 'passed',
      'GET ORIGIN/gone\n\n> {% if (response.status === 404) client.log("gone"); %}': 'failed',
      '# @no-redirect\nGET ORIGIN/moved\n?? status == 302': 'passed',
      'GET ORIGIN/a\n?? xpath /a == 1': 'failed',
      'GET ORIGIN/a\n?? status is fine': 'failed',
      'GET ORIGIN/never\n\n{{\n  test("a", () => {});\n}}': 'failed',
      'GET ORIGIN/never/{{$aadToken}}': 'failed',
      'GET ORIGIN/never/{{nobody.response.body.$.id}}': 'failed',
      'POST ORIGIN/never\n\n< ./missing.json': 'failed',
      'GET ORIGIN/never\n...defaultHeaders': 'failed',
      'GET ORIGIN/a\n\n> {% if (; %}': 'failed',
      'WEBSOCKET ORIGIN/never': 'failed',
      '# @disabled\nGET ORIGIN/never': 'skipped',
      'curl ORIGIN/a\n  -d a=1\n?? status == 200': 'passed',
    };
    const { steps, requests, text } = await running(Object.keys(blocks).join('\n###\n'));
    expect(
      steps.map(({ status }) => status),
      text,
    ).toEqual(Object.values(blocks));
    expect(steps[0]).toMatchObject({ file: 'api.http', line: 1 });
    expect(requests.filter(({ path }) => path.includes('never'))).toEqual([]);
    expect(requests.at(-1)?.body).toBe('a=1');
  });

  it('send a Content-Type that is written on requests without a body', async () => {
    const { requests } = await running('GET ORIGIN/a\nContent-Type: text/xml\n\nPOST ORIGIN/b\nContent-Type: text/xml');
    expect(requests.map(({ headers }) => headers['content-type'])).toEqual(['text/xml', 'text/xml']);
  });

  it('send a path to its Host header, or else to the variable host', async () => {
    const { url, port, requests } = await serve();
    await run(
      { 'a.http': `@host = ${url}/v1\nGET /a HTTP/1.0\n###\nGET /b\nHost: 127.0.0.1:${port}` },
      { args: ['a.http'] },
    );
    expect(requests.map(({ path }) => path)).toEqual(['/v1/a', '/b']);
  });

  it("keep a part's own headers", async () => {
    const body = '--b\nContent-Disposition: form-data; name="a"\nContent-ID: 1\n\nx\n--b--\n';
    const { requests } = await running(`POST ORIGIN/\nContent-Type: multipart/form-data; boundary=b\n\n${body}`);
    expect(requests[0]?.body).toBe(body.replaceAll('\n', '\r\n'));
  });

  it('send a request before those that need it', async () => {
    const { requests } = await running(
      'GET ORIGIN/b/{{a.response.body.count}}\n###\n# @name a\nGET ORIGIN/a\n###\n# @forceRef a\nGET ORIGIN/c',
    );
    expect(requests.map(({ url }) => url)).toEqual(['/a', '/b/2', '/a', '/c']);
  });

  it('are refused with the line of a mistake', async () => {
    const files = {
      'a.http': 'GET http://a.test\n\n> {%\nclient.log(1)\n',
      'b.http': '# Notes\nthis is prose\n',
      'c.http': 'GET http://a.test\nno header\n',
    };
    const { code, text } = await stepgate(['validate', '*.http'], { cwd: project(files) });
    expect(code).toBe(2);
    for (const place of ['a.http:3:', 'b.http:2:', 'c.http:2:']) expect(text).toContain(place);
  });
});

it('runs tests after their script, also one that exits, and each on its own line', async () => {
  const source = `GET ORIGIN/a

> {%
  client.test("stale", () => client.assert(client.global.get("count") === null));
  client.test("fresh", () => client.assert(client.global.get("count") == 2));
  client.global.set("count", response.body.count);
%}

###
GET ORIGIN/b

> {% client.test("before exit", () => client.assert(false)); client.exit(); client.test("never", () => {}); %}
`;
  const { steps } = await running(source);
  expect(steps.flatMap(({ assertions }) => assertions)).toMatchObject([
    { text: 'stale', passed: false, line: lineOf(source, 'stale') },
    { text: 'fresh', passed: true, line: lineOf(source, 'fresh') },
    { text: 'before exit', passed: false },
  ]);
});

it('filters with jsonPath, and refuses a filter that it cannot read', async () => {
  const paths = [
    "$.items[?(@.tag == 'b')].id",
    '$.items[?(@.id > 6 || @.id <= 5 && @.id != 4)].id',
    '$..[?(@.tag)].id',
  ];
  const { steps } = await running(`GET ORIGIN/a

> {%
  client.log(JSON.stringify(${JSON.stringify(paths)}.map((path) => jsonPath(response.body, path))));
  jsonPath(response.body, "$.items[?(@.tag =~ /b/)]");
%}
`);
  expect(steps[0]).toMatchObject({ logs: ['[[6],[5],[6]]'], error: { message: expect.stringContaining('=~') } });
});

it("warns of a script's syntax error without sending anything", async () => {
  const source = 'GET http://a.test/\n\n> {%\n  await 1;\n  client.log(1 2);\n%}\n';
  const { stdout, stderr } = await stepgate(['validate', 'api.http'], { cwd: project({ 'api.http': source }) });
  expect(stdout + stderr).toMatch(/has a syntax error.*\s+api\.http:5:/);
});

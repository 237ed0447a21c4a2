import { describe, expect, test } from 'vitest';
import { runSteps } from '../http/steps.js';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';
import { runCases } from './cases.js';

const saying = (text: string) => [expect.stringContaining(text)];

describe.concurrent('a contract', () => {
  test('warns, on its line, of each rule that would check nothing', async () => {
    const api = `
      openapi: 3.0.3
      paths:
        /a:
          get:
            responses:
              200:
                schema: { type: object } # warned
              201:
                contnet: {} # warned
              202:
                content:
                  application/json:
                    type: object # warned
                  text/plain:
                    shcema: { type: string } # warned
              203:
                description: Fine
                content:
                  application/json:
                    example: { requried: 1 }
                    schema:
                      requried: [id] # warned
                      x-requried: [id]
                      properties:
                        requried: { type: string, format: own-format, readOnly: true, xml: { name: a } }
                        a: { type: string, format: date-tiem } # warned
                        b: integer # warned
                        c: { type: string, required: true } # warned
                        d: { type: object, id: { type: integer } } # warned
                        e: { allOf: { type: string } } # warned
                        f: { $ref: '#/components/schemas/Plain', required: [id] } # warned
                        g: { $ref: '#/components/schemas/Plain', description: Fine }
                        h:
                          $ref: #/components/schemas/Plain # warned
                        required: [a] # warned
      components:
        schemas:
          Plain: { description: Anything }
    `;
    const { report, code } = await runCases({ 'api.yaml': api }, { a: { request: 'GET /a' } });
    const lines = api.split('\n').flatMap((line, index) => (line.endsWith('# warned') ? [index] : []));
    expect(report.diagnostics.map(({ file, line, warn }) => [file, line, warn])).toEqual(
      lines.map((line) => ['api.yaml', line, true]),
    );
    expect(code).toBe(0);
  });

  test('checks versions of a media type, items of a stream, and headers', async () => {
    const api = `
      openapi: 3.2.0
      paths:
        /versions:
          get:
            responses:
              200:
                content:
                  application/json; version=1: { schema: { required: [one] } }
                  application/json; version=2: { schema: { required: [two] } }
                  application/x-amz-json-1.1; charset=utf-8: { schema: { required: [aws] } }
                  application/jsonl: { itemSchema: { required: [id] } }
                  text/event-stream: { itemSchema: { required: [data] } }
        /headers:
          get:
            responses:
              200:
                headers:
                  X-Left: { schema: { type: integer, minimum: 0 } }
                  X-Name: { schema: { type: string } }
                  X-Ids: { schema: { type: array, items: { type: integer } } }
                  X-Cached: { schema: { type: boolean } }
                  Last-Modified: { schema: { type: string, format: date-time } }
    `;
    const typed = (type: string, body: unknown) => ({ request: 'GET /versions', type, body });
    const headed = (headers: Record<string, string>) => ({ request: 'GET /headers', headers });
    const { faults } = await runCases(
      { 'api.yaml': api },
      {
        one: typed('application/json;version=1', { one: 1 }),
        two: typed('application/json; charset=utf-8; Version="2"', { two: 1 }),
        oneAsTwo: typed('application/json; version=2', { one: 1 }),
        three: typed('application/json; version=3', { one: 1 }),
        aws: typed('application/x-amz-json-1.1', {}),
        lines: typed('application/jsonl', '{"id":1}\r\n{"id":2}\n'),
        badLine: typed('application/jsonl', '{"id":1}\n{}\n'),
        events: typed('text/event-stream', 'data: 1\n\n'),
        none: headed({}),
        good: headed({
          'X-Left': '7',
          'X-Name': '7',
          'X-Ids': '1, 2',
          'X-Cached': 'true',
          'Last-Modified': new Date().toUTCString(),
        }),
        word: headed({ 'X-Left': 'undefined' }),
        negative: headed({ 'X-Left': '-1' }),
        item: headed({ 'X-Ids': '1,NaN' }),
        refused: { request: 'GET /headers', status: 401 },
      },
    );
    expect(faults).toEqual({
      oneAsTwo: saying('$.two is missing'),
      three: saying('The content type application/json; version=3 is not described'),
      aws: saying('$.aws is missing'),
      badLine: saying('$[1].id is missing'),
      events: saying('The items are not checked'),
      word: saying('The header X-Left is the text "undefined", expected the type integer @ X-Left:'),
      negative: saying('expected at least 0'),
      item: saying('X-Ids[1] is the text "NaN"'),
      refused: saying('set "contract: false" on the step'),
    });
  });

  test('reads a schema as the schema operator does', async () => {
    const api = `
      openapi: 3.0.3
      paths:
        /a: { get: { responses: { 200: { content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } } } } } }
      components:
        schemas:
          Order:
            dependencies: { coupon: [price] }
            properties:
              payment: { oneOf: [$ref: '#/components/schemas/Card', $ref: '#/components/schemas/Bank'] }
              refund: { nullable: true, allOf: [$ref: '#/components/schemas/Card'] }
              price: { type: number, minimum: .01, maximum: +1_000. }
              name: { type: string, pattern: "^[\\\\p{L}\\\\' ]+$" }
              code: { type: string, pattern: '\\A[\\p{Alnum}\\w-.]+\\z' }
          Payment:
            required: [kind]
            discriminator: { propertyName: kind, mapping: { card: Card, cash: '#/components/schemas/Cash' } }
          Card: { allOf: [$ref: '#/components/schemas/Payment', properties: { last4: { type: string } }] }
          Bank: { allOf: [$ref: '#/components/schemas/Payment', properties: { iban: { type: string } }] }
          Cash: { allOf: [$ref: '#/components/schemas/Payment'] }
    `;
    const bodies = {
      good: { payment: { kind: 'card', last4: '4242' }, refund: null, price: 0.01, name: "Zoë O'Neil", code: 'a-1.b' },
      bank: { payment: { kind: 'Bank', last4: 4242 } },
      card: { payment: { kind: 'card', last4: 4242 } },
      cash: { payment: { kind: 'cash' } },
      refund: { refund: {} },
      price: { price: 0.001 },
      name: { name: 'R2D2' },
      code: { code: 'a b' },
      coupon: { coupon: 'x' },
    };
    const step = { assert: ['$ schema "api.yaml#/components/schemas/Order"'] };
    const cases = Object.entries(bodies).map(([name, body]) => [name, { request: 'GET /a', body, step }]);
    const { faults } = await runCases({ 'api.yaml': api }, Object.fromEntries(cases));
    const twice = (text: string) => [...saying(text), ...saying(text)];
    expect(faults).toEqual({
      card: twice('$.payment.last4 is the number 4242'),
      cash: twice('expected one of ["card","Bank"]'),
      refund: twice('$.refund.kind is missing'),
      price: twice('expected at least 0.01'),
      name: twice('must match pattern'),
      code: twice('must match pattern'),
      coupon: twice('$.price is missing'),
    });
  });
});

test('each format passes what it should, and fails what it should', async () => {
  const formats: Record<string, [good: string[], bad: string[]]> = {
    int32: [
      ['-2147483648', '"12"'],
      ['2147483648', '1.5'],
    ],
    int64: [
      ['9223372036854775807', '-9223372036854775808', '1e3', '"9007199254740993"'],
      ['9223372036854775808', '12345678901234567890', '"NaN"'],
    ],
    uint8: [
      ['255', '0'],
      ['256', '-1'],
    ],
    uint64: [['18446744073709551615'], ['18446744073709551616']],
    float: [['3.4028235e38', '1'], ['1e39']],
    double: [['1e308'], ['1e309']],
    url: [
      ['"https://pr-12--shop.example.com"', '"http://localhost:3000/a?b"', '"http://127.0.0.1/"'],
      ['"/a"', '"undefined/a"', '"https://"', '"https://a b"'],
    ],
    uri: [['"urn:a:b"'], ['"/a"']],
    iri: [['"https://example.com/é"'], ['"é"']],
    'iri-reference': [['"/é"'], ['"/a b"']],
    byte: [
      ['"YQ=="', '""', '"YWJj\\r\\nYQ=="'],
      ['"not Base64!\\n"', '"YQ"'],
    ],
    base64url: [['"a-_b"'], ['"a+/b"']],
    email: [
      ['"a+b@example.com"', '"root@localhost"'],
      ['"a@"', '"a@undefined"'],
    ],
    'idn-email': [['"zoë@köln.example"'], ['"zoë"']],
    hostname: [['"pr-1--a.example"'], ['"a b"']],
    'idn-hostname': [['"köln.example"'], ['"a b"', '""']],
    date: [['"2024-02-29"'], ['"2023-02-29"']],
    time: [['"10:00:00Z"'], ['"25:00:00Z"']],
    'date-time': [['"2024-02-29T10:00:00.123456+01:00"'], ['"2024-02-29T10:00:00"', '"Invalid Date"']],
    'http-date': [['"Thu, 29 Feb 2024 10:00:00 GMT"'], ['"Invalid Date"']],
    duration: [
      ['"PT0.5S"', '"P1DT2H"'],
      ['"P"', '"5s"'],
    ],
    uuid: [['"123e4567-e89b-12d3-a456-426614174000"'], ['"123e4567"']],
    ipv4: [['"127.0.0.1"'], ['"127.0.0.256"']],
    ipv6: [['"::1"'], ['":::1"']],
    regex: [['"^a+$"'], ['"("']],
    'json-pointer': [['"/a~1b"'], ['"a"']],
  };
  const server = await serve(({ query }, response) => response.end(query.get('body')));
  const cases = Object.entries(formats).flatMap(([format, lists]) =>
    lists.flatMap((bodies, isBad) => bodies.map((body) => ({ format, body, isBad }))),
  );
  const steps = cases.map(({ format, body }) => [
    `${format} ${body}`,
    { get: `/?body=${encodeURIComponent(body)}`, assert: [`$ schema { "format": "${format}" }`] },
  ]);
  const { problems } = await runSteps(Object.fromEntries(steps), { baseUrl: server.url });
  expect(problems).toEqual(
    Object.fromEntries(
      cases.map(({ format, body, isBad }) => [
        `${format} ${body}`,
        isBad ? expect.stringContaining(`expected the format ${format}`) : '',
      ]),
    ),
  );
});

test('a schema that constrains nothing fails, and its neighbours pass', async () => {
  const server = await serve(() => ({ id: 1, total: 2, parent: null }));
  const empty = [
    { id: { type: 'integer' }, total: { type: 'number' } },
    { id: { type: 'integer' } },
    { type: 'object', total: { type: 'number' } },
    { properties: { id: 'integer' } },
    { properties: { id: {} }, required: [] },
    { title: 'Order', $defs: { Order: { type: 'object' } } },
    { $ref: '#/$defs/any', $defs: { any: { description: 'Anything' } } },
    { openapi: '3.1.0', components: { schemas: { Order: { type: 'object' } } } },
    {},
  ];
  const sound = [
    { id: 'order', properties: { id: { type: 'integer' }, total: {} } },
    { additionalProperties: { not: { type: 'string' } } },
    { $ref: '#/$defs/order', $defs: { order: { required: ['id'] } } },
    { properties: { parent: { nullable: true, allOf: [{ type: 'object' }] } } },
  ];
  const schemas = [...empty, ...sound];
  const files = Object.fromEntries(schemas.map((schema, index) => [`${index}.json`, JSON.stringify(schema)]));
  const steps = Object.keys(files).map((file) => [file, { get: '/', assert: [`$ schema "${file}"`] }]);
  const { problems } = await runSteps(Object.fromEntries(steps), { baseUrl: server.url, files });
  expect(Object.values(problems)).toEqual([
    ...empty.map(() => expect.stringContaining('The schema checks nothing')),
    ...sound.map(() => ''),
  ]);
});

describe.concurrent('a contract that the app serves', () => {
  const describing = (schema: unknown) => ({
    openapi: '3.1.0',
    paths: { '/a': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } },
    components: { schemas: { A: { required: ['id'], maxPropertys: 3 } } },
  });
  const flow = (url: string) => `contract: { url: "${url}" }\nsteps:\n  - get: /a\n`;

  test('is fetched once, and a failure is on the line of the step', async () => {
    const server = await serve(({ path }) => (path === '/a' ? {} : describing({ $ref: '#/components/schemas/A' })));
    const files = { 'a.flow.yaml': flow('/openapi.json'), 'b.flow.yaml': flow(`${server.url}/openapi.json`) };
    const { code, steps, report } = await run(files, { baseUrl: server.url });
    expect(server.requests.filter(({ path }) => path === '/openapi.json')).toHaveLength(1);
    expect(steps.flatMap(({ assertions }) => assertions)).toMatchObject(
      Object.keys(files).map((file) => ({
        file,
        line: 3,
        message: expect.stringMatching(/^\$.id is missing\nThe rule is at .*openapi.json:1:\d+/),
      })),
    );
    expect(report.diagnostics).toMatchObject([
      { line: 1, warn: true, message: expect.stringContaining('maxPropertys') },
    ]);
    expect(report.contracts).toMatchObject([{ reached: ['GET /a'] }]);
    expect(code).toBe(1);
  });

  test('fails the step when it cannot be used', async () => {
    const other = await serve(() => describing({}));
    const server = await serve(({ path }, response) => {
      if (path === '/missing') return response.writeHead(404).end();
      if (path === '/page') return response.end('<!doctype html>');
      if (path === '/moved') return response.writeHead(302, { location: other.url }).end();
      if (path === '/large') return response.end(' '.repeat(22_000_000));
      return path === '/a' ? {} : describing(path === '/good' ? {} : { $ref: 'local.json' });
    });
    const reasons = {
      good: '',
      large: 'over the limit of 20 MB',
      missing: '404',
      moved: 'another host',
      page: 'HTML',
      refers: 'only within itself',
    };
    const files = Object.fromEntries(Object.keys(reasons).map((name) => [`${name}.flow.yaml`, flow(`/${name}`)]));
    const { steps } = await run({ ...files, 'local.json': '{}' }, { baseUrl: server.url });
    expect(steps.map(({ status, assertions }) => [status, assertions[0].message ?? ''])).toEqual(
      Object.values(reasons).map((reason) => [reason ? 'failed' : 'passed', expect.stringContaining(reason)]),
    );
  });
});

test('operations that were not reached are listed on full runs only', async () => {
  const server = await serve();
  const files = {
    'api.yaml': 'openapi: 3.1.0\npaths:\n  /a: { get: { responses: { 200: {} } }, put: { responses: { 200: {} } } }',
    'checks/a.flow.yaml': 'contract: ../api.yaml\ntags: [smoke]\nsteps: [{ get: /a }]',
  };
  const selections = [['checks'], ['checks/a.flow.yaml'], ['--tag', 'smoke']];
  const runs = await Promise.all(selections.map((args) => run(files, { baseUrl: server.url, args })));
  expect(runs.map(({ text }) => text.includes('not reached'))).toEqual([true, false, false]);
  for (const { report } of runs) expect(report.contracts).toMatchObject([{ unreached: ['PUT /a'] }]);
});

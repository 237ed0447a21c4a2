import { describe, expect, test } from 'vitest';
import { stepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { runEach } from './flows.js';
import { shopProto, startShop } from './shop.js';

const has = (text: string) => expect.stringContaining(text);

describe.each([
  ['a .proto file', [], 'proto: shop.proto'],
  ['reflection v1', ['v1'], 'timeout: 20s'],
  ['reflection v1alpha', ['v1alpha'], 'timeout: 20s'],
])('with types from %s', (_, reflection, types) => {
  test('messages go and come back exactly, with their zero values', async () => {
    const { url, seen } = await startShop({ reflection });
    const full = `
      - grpc: shop.v1.Orders/Echo
        ${types}
        json:
          id: -9223372036854775807
          serial: 18446744073709551615
          customer_name: Zoë
          state: PAID
          lines: [{ sku: a }]
          stock: { a: 9007199254740993 }
          weight: 0.1
          label: "{{base64('hi')}}"
          placedAt: 2030-01-31T12:00:00.500Z
          points: 9007199254740993
          card: ""
        assert:
          - status == "OK"
          - $.serial == 18446744073709551615
          - $.serial != 18446744073709551614
          - trailers["x-cost"] == "3"
      - grpc: shop.v1.Orders/Echo
        ${types}
    `;
    const { failures, steps } = await runEach({ full }, { baseUrl: url }, { 'shop.proto': shopProto });
    expect(failures).toEqual({ full: '' });
    expect(seen[0].message).toMatchObject({ id: '-9223372036854775807', stock: { a: '9007199254740993' }, card: '' });
    expect(steps.map(({ response }) => response?.body)).toEqual([
      '{"id":-9223372036854775807,"serial":18446744073709551615,"customerName":"Zoë","gift":false,"state":"PAID","lines":[{"sku":"a","quantity":0}],"stock":{"a":9007199254740993},"weight":0.1,"label":"aGk=","placedAt":"2030-01-31T12:00:00.500Z","points":9007199254740993,"card":"","accessToken":""}',
      '{"id":0,"serial":0,"customerName":"","gift":false,"state":"NEW","lines":[],"stock":{},"weight":0,"label":"","accessToken":""}',
    ]);
  });
});

test('a message that does not fit is refused on its line, and is not sent', async () => {
  const { url, seen } = await startShop();
  const cases = {
    'custmerName: x': 'shop.v1.Order has no field "custmerName"',
    'id: abc': '"id" must be a whole number that fits int64, not "abc"',
    'id: 9223372036854775808': '"id" must be a whole number that fits int64, not 9223372036854775808',
    'id: 1.5': '"id" must be a whole number that fits int64, not 1.5',
    'serial: -1': '"serial" must be a whole number that fits uint64, not -1',
    'customerName: 12345678901234567890': '"customerName" must be text, not 12345678901234567890',
    'state: PAYED': '"state" must be one of NEW, PAID, not "PAYED"',
    'lines: { sku: a }': '"lines" must be a list, not a map',
    'lines: [{}, { quantity: true }]': '"lines[1].quantity" must be a whole number that fits int32, not true',
    'label: no base64!': '"label" must be bytes in Base64, as {{base64(…)}} gives, not "no base64!"',
    'placedAt: today': '"placedAt" must be a time such as "2030-01-31T12:00:00Z", not "today"',
    'voucher: b': '"voucher" cannot stand beside "card": shop.v1.Order takes only one of them',
  };
  const flows = Object.keys(cases).map((line, index) => [
    `case${index}`,
    `- grpc: shop.v1.Orders/Echo\n  json:\n    card: a\n    ${line}\n`,
  ]);
  const { failures, text } = await runEach(Object.fromEntries(flows), { baseUrl: url });
  expect(flows.map(([name]) => failures[name])).toEqual(Object.values(cases).map((message) => `5: ${message}`));
  expect(text).toContain('Did you mean "customerName"?');
  expect(seen).toEqual([]);
});

test('any status but OK fails unless it is expected', async () => {
  const { url, seen } = await startShop();
  const fail = '- grpc: shop.v1.Orders/Fail\n  json: { code: 5, message: Kein Café }\n';
  const { failures } = await runEach(
    {
      unexpected: fail,
      expected: `${fail}  assert: [status == "NOT_FOUND", statusText == "Kein Café", $.code == 5]`,
      excluded: `${fail}  assert: [status != "INTERNAL"]`,
      allowed: `${fail}  allowErrorStatus: true`,
      late: '- grpc: shop.v1.Orders/Echo\n- grpc: shop.v1.Orders/Hang\n  timeout: 400ms',
      method: '- grpc: shop.v1.Orders/Ecco',
      service: '- grpc: Orders/Echo',
    },
    { baseUrl: url },
  );
  expect(failures).toEqual({
    unexpected: '2: The server answered NOT_FOUND: Kein Café',
    expected: '',
    excluded: '2: The server answered NOT_FOUND: Kein Café',
    allowed: '',
    late: expect.stringMatching(/^3: Timed out after 400 ms while waiting/),
    method: '2: shop.v1.Orders has no method "Ecco"',
    service: has('has no service Orders'),
  });
  expect(seen.map(({ deadline }) => Number.isFinite(deadline))).toEqual([true, true]);
});

test('server, client and two-way streams', async () => {
  const { url } = await startShop();
  const count = (json: string, rest: string) => `- grpc: shop.v1.Orders/Count\n  json: ${json}\n  ${rest}`;
  const sum = (id: string) =>
    `- { grpc: shop.v1.Orders/Sum, channel: sum, json: { id: 1 } }\n- { send: sum, json: { id: ${id} } }\n- close: sum\n`;
  const { failures } = await runEach(
    {
      whole: count('{ last: 3 }', 'stream: true\n  assert: ["$[2].id == 3", timings.firstMessage >= 0]'),
      until: count('{ last: 5, stayOpen: true }', 'stream: { until: $.id == 2 }\n  assert: ["$[-1].id == 2"]'),
      short: count('{ last: 2 }', 'stream: { count: 3 }'),
      broken: count('{ last: 1, thenCode: 13 }', 'stream: true'),
      large: count('{ last: 500 }', 'stream: true\n  maxResponseSize: 20KB'),
      unsaid: count('{}', ''),
      feed: count(
        '{ last: 2, stayOpen: true }',
        'channel: feed\n- { receive: feed, when: [$.id == 2] }\n- close: feed',
      ),
      sum: `${sum('9007199254740992')}- { receive: sum, assert: [$.id == 9007199254740993] }`,
      refused: sum('-5'),
      misspelt: `- { grpc: shop.v1.Orders/Chat, channel: chat }\n- send: chat\n  json:\n    idd: 1`,
      chat: `
        - { grpc: shop.v1.Orders/Chat, channel: chat }
        - { send: chat, json: { id: 7 } }
        - grpc: shop.v1.Orders/Echo
        - { receive: chat, assert: [$.id == 7, $.gift == false] }
        - { close: chat, assert: [status == "OK"] }
      `,
    },
    { baseUrl: url },
  );
  expect(failures).toEqual({
    whole: '',
    until: '',
    short: has('The stream ended after 2 of 3 messages'),
    broken: '2: The server answered INTERNAL: the count broke',
    large: has('over the limit of 20'),
    unsaid: '2: shop.v1.Orders/Count answers with a stream',
    feed: '',
    sum: '',
    refused: has('4: The call ended with OUT_OF_RANGE'),
    misspelt: '5: shop.v1.Order has no field "idd"',
    chat: '',
  });
});

test('imports are found from their root or in importPaths, and a fault in a file has its line', async () => {
  const { url } = await startShop({ reflection: [] });
  const service = (imported: string) =>
    `syntax = "proto3";\npackage shop.v1;\nimport "${imported}";\nimport "google/api/annotations.proto";\n` +
    'service Orders { rpc Echo(Order) returns (Order) { option (google.api.http) = { get: "/v1/{id}" }; } }';
  const order = 'syntax = "proto3"; package shop.v1; message Order { int64 id = 1; optional int32 unset = 99; }';
  const call = (keys: string) =>
    `- { grpc: shop.v1.Orders/Echo, json: { id: 4 }, assert: ['body == "{\\"id\\":4}"'], ${keys} }`;
  const { failures } = await runEach(
    {
      rooted: call('proto: api/shop/v1/orders.proto'),
      listed: call('proto: other.proto, importPaths: [vendor]'),
      missing: call('proto: other.proto'),
      broken: call('proto: broken.proto'),
      none: call(''),
    },
    { baseUrl: url },
    {
      'api/shop/v1/orders.proto': service('shop/v1/order.proto'),
      'api/shop/v1/order.proto': Buffer.from(`\ufeff${order}`, 'utf16le'),
      'other.proto': service('order.proto').replaceAll('\n', '\r\n'),
      'vendor/order.proto': order,
      'broken.proto': 'syntax = "proto3";\n\nmessage A { int32 = 1; }',
    },
  );
  expect(failures).toEqual({
    rooted: '',
    listed: '',
    missing: '2: Cannot find "order.proto", which other.proto:3 imports',
    broken: has('2: Cannot read broken.proto:3: '),
    none: has('does not offer reflection'),
  });
});

test('validate refuses what no server could make right', async () => {
  const flow = `
    steps:
      - grpc: shop.v1.Orders.Echo
      - { grpc: a.B/C, assert: [status != "NOTFOUND", status == 200] }
      - { grpc: a.B/C, channel: c, assert: [status == "OK"] }
  `;
  const { code, text } = await stepgate(['validate'], { cwd: project({ 'a.flow.yaml': flow }) });
  expect(code).toBe(2);
  for (const part of ['is not a gRPC method', '"NOT_FOUND"', '200 is not the name', '"assert" has no answer to read'])
    expect(text).toContain(part);
});

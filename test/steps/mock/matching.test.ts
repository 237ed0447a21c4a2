import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { serveMock } from './serve-mock.js';

const mock = await serveMock(
  String.raw`
  routes:
    - get: /plain
    - delete: /parcels/:id/labels/:label
      reply: { json: "{{params}}" }
    - get: /files/*
      reply: { body: "{{params.rest}}" }
    - get: { regex: '/tickets/(?<number>\d+)|/t' }
      reply: { body: "{{default(params.number, 'none')}}" }
    - get: { regex: '/slow/(a+)+b' }
    - path: /any
    - { method: [put, PURGE], path: /some }

    - { get: /header/equal, when: 'headers.X-Region == "EU"' }
    - { get: /header/any-case, when: 'lower(headers.x-region) == "eu"' }
    - { get: /header/holds, when: 'headers.x-region contains "west"' }
    - { get: /header/regex, when: 'headers.x-region matches ".+"' }
    - { get: /header/not-regex, when: 'headers.x-region not matches "^US"' }
    - { get: /header/absent, when: headers.x-region not exists }
    - { get: /query, when: [query.page-size == 20, query.debug not exists] }
    - { get: /repeated, when: 'query.tag == ["a", "b"]' }
    - { get: /cookie, when: 'cookies.theme == "dark"' }
    - { get: /basic, when: ['auth.username == "ada"', auth.password == secrets.PASSWORD] }
    - { get: /bearer, when: 'auth.bearer == secrets.PASSWORD' }

    - { post: /body/equal, when: 'body == "ping pong"' }
    - { post: /body/any-case, when: 'lower(body) == "ping"' }
    - { post: /body/holds, when: 'body contains "café"' }
    - { post: /body/regex, when: 'body matches ".+"' }
    - { post: /body/not-regex, when: 'body not matches "\d"' }
    - { post: /body/absent, when: body is empty }
    - { post: /form, when: 'form.city == "São Paulo"' }
    - post: /json/like
      when:
        - that: $
          like: { seat: "12A", class: economy }
    - post: /json/placeholders
      when:
        - that: $
          like: { pet: Rex, breed: "${'$'}{json-unit.any-string}", age: "${'$'}{json-unit.any-number}", vet: "${'$'}{json-unit.ignore-element}" }
    - post: /xml/like
      when:
        - that: body
          like: <pet><name>Rex</name><age>${'$'}{xmlunit.isNumber}</age><vet>${'$'}{xmlunit.ignore}</vet></pet>
    - { post: /path/equal, when: '$.parcel.state == "LOST"' }
    - { post: /path/anything, when: '$.parcel.state matches ".*"' }
    - { post: /path/filter, when: "$[?(@.state == 'LOST')] exists" }
    - { post: /xpath, when: 'xpath("/order/line[last()]/@sku") == "B-2"' }

    - { get: /either, when: 'query.to == "NZ"' }
    - { get: /either, when: 'query.via == "NZ"' }
    - { get: /greet, when: 'query.land matches ".+"', reply: { body: Hello } }
    - { get: /greet, when: 'query.land == "NZ"', priority: 1, reply: { body: Kia ora } }
    - { get: /greet, when: 'query.land == "FR"', reply: { body: Never reached } }

    - post: /refunds/:id
      when: [$.amount > 0, '$.currency == "NZD"', '$.reason exists']
    - name: Refund in euros
      post: /refunds/:id
      when:
        - $.amount > 0
        - $.currency == "EUR"
  `,
  { args: ['--secret', 'PASSWORD=open:sesame-42'] },
);

const region = (value: string) => ({ headers: { 'x-region': value } });
const body = (text: string | object) => ({ body: typeof text === 'string' ? text : JSON.stringify(text) });
const basic = (pair: string) => ({ headers: { authorization: `Basic ${btoa(pair)}` } });
const pet = { pet: 'Rex', breed: 'collie', age: 3 };

describe('a request matches, and its neighbour does not', () => {
  test.each<[string, RequestInit, RequestInit]>([
    ['/plain', {}, { method: 'POST' }],
    ['/some', { method: 'PURGE' }, {}],
    ['/header/equal', region('EU'), region('eu')],
    ['/header/any-case', region('Eu'), region('EUR')],
    ['/header/holds', region('eu-west-1'), region('eu-north-1')],
    ['/header/regex', region('x'), {}],
    ['/header/not-regex', region('EU'), region('US-1')],
    ['/header/not-regex', region('EU'), {}],
    ['/header/absent', {}, region('')],
    ['/cookie', { headers: { cookie: 'a=1; theme=dark' } }, { headers: { cookie: 'mytheme=dark' } }],
    ['/basic', basic('ada:open:sesame-42'), basic('ada:open')],
    ['/bearer', { headers: { authorization: 'bearer open:sesame-42' } }, basic('ada:open:sesame-42')],
    ['/body/equal', body('ping pong'), body('ping pong\n')],
    ['/body/any-case', body('PiNG'), body('pong')],
    ['/body/holds', body('un café noir'), body('un cafe noir')],
    ['/body/holds', { body: gzipSync('café'), headers: { 'content-encoding': 'gzip' } }, { body: gzipSync('café') }],
    [
      '/body/holds',
      { body: Buffer.from('café', 'latin1'), headers: { 'content-type': 'text/plain; charset=iso-8859-1' } },
      { body: Buffer.from('café', 'latin1') },
    ],
    ['/body/regex', body('x'), body('')],
    ['/body/not-regex', body('abc'), body('a1')],
    ['/body/absent', body(''), body('x')],
    ['/form', { body: new URLSearchParams({ city: 'São Paulo' }) }, body({ city: 'São Paulo' })],
    ['/json/like', body('{\n "class": "economy",\n "seat": "12A" }'), body({ seat: '12A', class: 'economy', meal: 1 })],
    ['/json/placeholders', body(pet), body({ ...pet, breed: 7 })],
    ['/json/placeholders', body({ ...pet, vet: {} }), body({ ...pet, pet: 'Fido' })],
    [
      '/xml/like',
      body('<pet>\n <vet>Li</vet> <age>3</age> <name>Rex</name>\n</pet>'),
      body('<pet><name>Rex</name><age>old</age><vet>Li</vet></pet>'),
    ],
    ['/path/equal', body({ id: 1, parcel: { state: 'LOST' } }), body({ parcel: { state: 'FOUND' } })],
    ['/path/anything', body({ parcel: { state: '' } }), body({ parcel: {} })],
    ['/path/filter', body({ parcel: { state: 'LOST' } }), body('not JSON')],
    [
      '/xpath',
      body('<order><line sku="A-1"/><line sku="B-2"/></order>'),
      body('<order><line sku="B-2"/><line sku="A-1"/></order>'),
    ],
  ])('%s', async (path, matching, other) => {
    expect(await mock.call(path, matching)).toMatchObject({ status: 200, text: '' });
    expect((await mock.call(path, other)).status).toBe(404);
  });

  test.each([
    ['/plain/', '/plain/more'],
    ['/pl%61in?x=1', '/Plain'],
    ['/t', '/tickets/12x'],
    ['/query?page-size=20', '/query?page-size=20&debug'],
    ['/repeated?tag=a&tag=b', '/repeated?tag=a'],
    ['/either?to=NZ', '/either?to=AU'],
    ['/either?via=NZ', '/either'],
  ])('%s and %s', async (matching, other) => {
    expect([(await mock.call(matching)).status, (await mock.call(other)).status]).toEqual([200, 404]);
  });
});

test('a path gives its parameters, decoded', async () => {
  expect((await mock.call('/parcels/a%2Fb/labels/%C3%A9', { method: 'DELETE' })).json()).toEqual({
    id: 'a/b',
    label: 'é',
  });
  expect((await mock.call('/files/a/b.txt')).text).toBe('a/b.txt');
  expect((await mock.call('/tickets/007')).text).toBe('007');
  expect((await mock.call('/any', { method: 'PATCH' })).status).toBe(200);
});

test('a multipart form is a form', async () => {
  const form = new FormData();
  form.set('city', 'São Paulo');
  expect((await mock.call('/form', { body: form })).status).toBe(200);
});

test('priority comes first, then the written order', async () => {
  const greet = async (land: string) => (await mock.call(`/greet?land=${land}`)).text;
  expect([await greet('NZ'), await greet('FR')]).toEqual(['Kia ora', 'Hello']);
});

describe('a request that nothing matches', () => {
  test('hears of the nearest route and the condition that failed', async () => {
    expect((await mock.call('/refunds/7', body({ amount: 5, currency: 'USD' }))).json()).toEqual({
      error:
        'No route matches POST /refunds/7. The nearest is "Refund in euros", whose condition $.currency == "EUR" fails: it is "USD"',
      at: 'test.mock.yaml:61',
    });
    expect((await mock.call('/refunds/7')).json().error).toContain('"POST /refunds/:id", whose method differs');
    expect((await mock.call('/refund/71234', body(''))).json().error).toContain(
      '"POST /refunds/:id", whose path differs',
    );
  });

  test('learns no secret, and neither does the log', async () => {
    const { text } = await mock.call('/bearer?api_key=from-the-query', {
      headers: { authorization: 'Bearer a-wrong-token' },
    });
    expect(text).toContain('auth.bearer == secrets.PASSWORD fails');
    await vi.waitFor(() => expect(mock.output.stdout).toContain('GET /bearer?api_key=*** → 404'), 20_000);
    expect(text + mock.output.stdout).not.toMatch(/sesame|a-wrong-token|from-the-query/);
  });
});

test('limits are answered, and the mock goes on', async () => {
  const huge = await mock.call('/body/regex', { body: Buffer.alloc(11 * 2 ** 20) });
  expect([huge.status, huge.json().error]).toEqual([413, 'The body is larger than the limit of 10 MB']);
  const packed = { body: gzipSync(Buffer.alloc(11 * 2 ** 20)), headers: { 'content-encoding': 'gzip' } };
  expect((await mock.call('/body/regex', packed)).status).toBe(400);
  expect((await mock.call(`/slow/${'a'.repeat(60)}`)).json().error).toContain('took longer than the limit');
  expect((await mock.call('/plain')).status).toBe(200);
});

import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { stepgate } from '../../support/command.js';
import { project } from '../../support/project.js';
import { serve } from '../../support/server.js';
import { announced, imported } from './importing.js';

const ok = { responses: { 200: { description: 'OK' } } };
const description = (paths: object, rest: object = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Shop' },
  servers: [{ url: 'https://api.example.com/{stage}', variables: { stage: { default: 'v1' } } }],
  paths,
  ...rest,
});
const sending = (type: string, media: object) => ({ post: { ...ok, requestBody: { content: { [type]: media } } } });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe('OpenAPI 3', () => {
  test('writes a flow to maintain, whose writing operations wait for --all', async () => {
    const { flow, run } = await imported({
      'shop.yaml': `
        openapi: 3.0.3
        info: { title: Shop }
        servers: [{ url: "https://api.example.com/v1" }]
        security: [{ login: [] }]
        components: { securitySchemes: { login: { type: http, scheme: bearer } } }
        paths:
          /orders/{id}:
            parameters: [{ name: id, in: path, required: true, example: 81 }]
            get:
              summary: Read {{an}} order
              parameters: [{ name: expand, in: query, schema: { type: string } }]
              responses: { 200: {}, 404: {} }
            delete:
              operationId: cancelOrder
              responses: { 202: {}, 204: {} }
      `,
    });
    expect(flow).toMatchInlineSnapshot(`
      "name: Shop
      baseUrl: https://api.example.com
      variables:
        orderId: 81
      contract: ../shop.yaml
      defaults:
        continueOnFailure: true
        auth:
          bearer: "{{secrets.LOGIN_TOKEN}}"
      steps:
        # Optional parameters: expand
        - name: Read {{ "{{" }}an}} order
          get: /v1/orders/{{orderId}}
          assert:
            - status == 200

        - name: cancelOrder
          skip: true
          delete: /v1/orders/{{orderId}}
          assert:
            - status in [202, 204]
      "
    `);
    const { url, requests } = await serve();
    const { code, steps } = await run(url, { LOGIN_TOKEN: 'letmein-123' });
    expect([code, steps.map(({ status }) => status)]).toEqual([0, ['passed', 'skipped']]);
    expect(requests).toMatchObject([{ url: '/v1/orders/81', headers: { authorization: 'Bearer letmein-123' } }]);
  });

  test('asserts the documented status, and goes on after a failure', async () => {
    const cases: [name: string, answer: number, documented: string[]][] = [
      ['no another success', 200, ['201']],
      ['no a documented error', 404, ['200', '404']],
      ['yes one of two', 204, ['200', '204']],
      ['yes a class', 206, ['2XX']],
      ['yes only errors are documented', 200, ['405']],
      ['no only a default', 500, ['default']],
      ['yes a redirect', 302, ['302']],
    ];
    const paths = cases.map(([summary, answer, documented], index) => [
      `/${index}/${answer}`,
      { get: { summary, responses: Object.fromEntries(documented.map((status) => [status, {}])) } },
    ]);
    const { url } = await serve(({ path }, response) =>
      response.writeHead(Number(path.slice(-3)), { location: '/500' }).end(),
    );
    const { run } = await imported({ 'api.json': description(Object.fromEntries(paths)) });
    const { verdicts } = await run(url);
    expect(Object.keys(verdicts)).toHaveLength(cases.length);
    expect(verdicts).toEqual(announced(verdicts));

    const direct = await run(url, {}, 'api.json');
    expect(direct.verdicts).toEqual(verdicts);
    expect(direct.text).toContain('api.json:18:');
  });

  test('serialises parameters by their style', async () => {
    const list = { example: ['a b', 'c'] };
    const parameters = [
      { name: 'status', in: 'path', example: 'a/b {{c}}' },
      { name: 'm', in: 'path', style: 'matrix', explode: true, example: [1, 2] },
      { name: 'many', in: 'query', ...list },
      { name: 'joined', in: 'query', explode: false, ...list },
      { name: 'piped', in: 'query', style: 'pipeDelimited', ...list },
      { name: 'deep', in: 'query', style: 'deepObject', example: { x: 1 } },
      { name: 'filter', in: 'query', content: { 'application/json': { example: { on: true } } } },
      { name: 'named', in: 'query', examples: { first: { $ref: '#/components/examples/big' } } },
      { name: 'sort', in: 'query', required: true, schema: { enum: ['new', 'old'] } },
      { name: 'unsent', in: 'query', schema: { type: 'integer', default: 3 } },
      { name: 'X-Sizes', in: 'header', example: [1, 2] },
      { name: 'lang', in: 'cookie', example: 'danish' },
    ];
    const written = description(
      { '/files/{status}/{m}': { get: { ...ok, parameters } } },
      { components: { examples: { big: { value: 'BIG' } } } },
    );
    const { url, requests } = await serve();
    const { run } = await imported({ 'api.json': JSON.stringify(written).replace('"BIG"', '9007199254740993') });
    await run(url);
    expect(requests[0]?.path).toBe('/v1/files/a%2Fb%20%7B%7Bc%7D%7D/;m=1;m=2');
    expect(decodeURIComponent(String(requests[0]?.query))).toBe(
      'many=a+b&many=c&joined=a+b,c&piped=a+b|c&deep[x]=1&filter={"on":true}&named=9007199254740993&sort=new',
    );
    expect(requests[0]?.headers).toMatchObject({ 'x-sizes': '1,2', cookie: 'lang=danish' });
  });

  test('makes up bodies that satisfy their schemas, circular ones too', async () => {
    const object = (properties: object, rest = {}) => ({
      type: 'object',
      properties,
      required: Object.keys(properties),
      ...rest,
    });
    const schemas = {
      Numbers: object({
        low: { type: 'integer', minimum: 10, multipleOf: 7 },
        negative: { type: 'integer', exclusiveMaximum: 0 },
        share: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 },
      }),
      Texts: object({
        long: { type: 'string', minLength: 20 },
        short: { type: 'string', maxLength: 2 },
        sku: { type: 'string', pattern: '^[A-Z]{3}-\\d{4,}$' },
        ...Object.fromEntries(
          ['date', 'date-time', 'email', 'uri', 'uuid', 'ipv4'].map((format) => [format, { format }]),
        ),
      }),
      Lists: object({
        three: { type: 'array', minItems: 3, uniqueItems: true, items: { type: 'integer' } },
        pair: { type: 'array', prefixItems: [{ type: 'boolean' }, { const: 'x' }] },
      }),
      Tree: object({
        children: { type: 'array', items: ref('Tree') },
        next: { oneOf: [ref('Tree'), { type: 'null' }] },
      }),
      Person: { required: ['name'], properties: { name: { type: 'string' }, employer: ref('Firm') } },
      Firm: object({ staff: { type: 'array', items: ref('Person') } }),
      Base: object({ kind: { type: 'string' } }, { example: { kind: 'partial' } }),
      Cat: { allOf: [ref('Base'), object({ lives: { type: 'integer' } })] },
      Pet: { oneOf: [ref('Cat')], discriminator: { propertyName: 'kind', mapping: { cat: ref('Cat').$ref } } },
      Stored: { properties: { id: { type: 'integer', readOnly: true }, title: { type: 'string', example: 'Hi' } } },
    };
    const paths = Object.keys(schemas).map((name) => [`/${name}`, sending('application/json', { schema: ref(name) })]);
    const api = description(Object.fromEntries(paths), { components: { schemas } });
    const { url, requests } = await serve();
    await (await imported({ 'api.json': api }, ['--all'])).run(url);

    const ajv = addFormats(new Ajv2020({ strict: false })).addSchema({ components: { schemas } }, 'api');
    const bodies = Object.fromEntries(requests.map(({ path, body }) => [path.slice('/v1/'.length), JSON.parse(body)]));
    for (const name of Object.keys(schemas)) {
      expect(ajv.validate({ $ref: `api${ref(name).$ref}` }, bodies[name]), `${name}: ${ajv.errorsText()}`).toBe(true);
    }
    expect([bodies.Pet, bodies.Stored]).toEqual([{ kind: 'cat', lives: 1 }, { title: 'Hi' }]);
  });

  test('keeps a body small where every schema requires ten of the next', async () => {
    const names = [...'abcdefghij'];
    const level = (index: number) => ({
      required: names,
      properties: Object.fromEntries(names.map((name) => [name, ref(`S${(index + 1) % 30}`)])),
    });
    const schemas = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`S${index}`, level(index)]));
    const api = description({ '/x': sending('application/json', { schema: ref('S0') }) }, { components: { schemas } });
    expect((await imported({ 'api.json': api })).flow.length).toBeLessThan(100_000);
  });

  test('sends each kind of body', async () => {
    const file = { type: 'string', format: 'binary' };
    const note = {
      xml: { name: 'note' },
      properties: { id: { example: 7, xml: { attribute: true } }, text: { example: 'a<b' } },
    };
    const api = description({
      '/patch': sending('application/merge-patch+json', { example: '{"a": "{{b}}"}' }),
      '/form': sending('application/x-www-form-urlencoded', { example: { a: 'x&y', tags: [1, 2] } }),
      '/upload': sending('multipart/form-data', { schema: { properties: { file, meta: { example: { a: 1 } } } } }),
      '/xml': sending('application/xml', { schema: note }),
      '/bytes': sending('application/pdf', { schema: file }),
    });
    const { url, requests } = await serve();
    const { run, log } = await imported({ 'api.json': api }, ['--all']);
    await run(url);
    expect(requests.map(({ headers, body }) => [headers['content-type']?.split(';')[0], body])).toEqual([
      ['application/merge-patch+json', '{"a":"{{b}}"}'],
      ['application/x-www-form-urlencoded', 'a=x%26y&tags=1&tags=2'],
      ['multipart/form-data', expect.stringMatching(/filename="example.txt".*application\/json\r\n\r\n\{"a":1\}/s)],
      ['application/xml', '<note id="7">\n  <text>a&lt;b</text>\n</note>\n'],
      ['application/pdf', 'example\n'],
    ]);
    expect(log).toContain('is a stand-in');
  });

  test('takes each security scheme from secrets', async () => {
    const securitySchemes = {
      user: { type: 'http', scheme: 'basic' },
      apiKey: { type: 'apiKey', in: 'query', name: 'k' },
      session: { type: 'apiKey', in: 'cookie', name: 'sid' },
      machine: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/token' } } },
      mutual: { type: 'mutualTLS' },
    };
    const secured = (...security: object[]) => ({ get: { ...ok, security } });
    const paths = {
      '/inherited': { get: ok },
      '/open': secured(),
      '/both': secured({ mutual: [] }, { apiKey: [], session: [] }),
      '/machine': secured({ machine: ['read', 'write'] }),
    };
    const { url, requests } = await serve(() => ({ access_token: 'fetched-1', token_type: 'bearer' }));
    const { run } = await imported({
      'api.json': description(paths, { security: [{ user: [] }], components: { securitySchemes } }),
    });
    const env = { USER_USERNAME: 'ada', USER_PASSWORD: 'pw-1', API_KEY: 'key-1', SESSION_KEY: 'sid-1' };
    await run(url, { ...env, MACHINE_CLIENT_ID: 'id-1', MACHINE_CLIENT_SECRET: 'secret-1' });
    expect(requests.map(({ url, headers }) => [url, headers.authorization ?? headers.cookie])).toEqual([
      ['/v1/inherited', `Basic ${btoa('ada:pw-1')}`],
      ['/v1/open', undefined],
      ['/v1/both?k=key-1', 'sid=sid-1'],
      ['/token', `Basic ${btoa('id-1:secret-1')}`],
      ['/v1/machine', 'Bearer fetched-1'],
    ]);
    expect(new URLSearchParams(requests[3]?.body).get('scope')).toBe('read write');
  });

  test('--split follows references to other files, and names what it cannot follow', async () => {
    const paths = {
      '/pets': { $ref: 'paths/pets.yaml' },
      '/owners': sending('application/json', { schema: ref('Gone') }),
      '/lost': { $ref: 'nowhere.yaml' },
    };
    const { names, flow, log } = await imported(
      {
        'api.json': description(paths),
        'paths/pets.yaml': 'get: { summary: List pets }\npost: { summary: Add a pet }',
      },
      ['--split'],
    );
    expect(names).toEqual(['owners.flow.yaml', 'pets.flow.yaml']);
    expect(flow).toMatch(/TODO: The request is incomplete.*Gone[^]*List pets[^]*Add a pet/);
    expect(log).toMatch(/\/lost is left out.*nowhere.yaml/);
  });

  test('a relative server counts from the URL of the description', async () => {
    const api = description({ '/ping': { get: ok } }, { servers: [{ url: '../v2' }] });
    const { url, requests } = await serve(() => api);
    const { run } = await imported({}, [`${url}/api/docs/openapi.json`]);
    expect((await run()).code).toBe(0);
    expect(requests.at(-1)?.url).toBe('/api/v2/ping');
  });

  test('refuses a description without requests, and one of another version', async () => {
    const cwd = project({
      'hooks.yaml': 'openapi: 3.1.0\nwebhooks: { paid: { post: {} } }',
      'old.json': '{"swaggerVersion":"1.2"}',
    });
    const { code, text } = await stepgate(['import', 'hooks.yaml', 'old.json', '--out', 'out'], { cwd });
    expect(code).toBe(2);
    expect(text).toContain('Webhooks are left out');
    expect(text).toContain('states the version 1.2');
  });
});

test('Swagger 2.0: lists, bodies, forms and keys', async () => {
  const { url, requests } = await serve();
  const { run, flow } = await imported(
    {
      'pets.yaml': `
        swagger: "2.0"
        info: { title: Pets }
        host: pets.example.com
        basePath: /api
        produces: [application/xml, application/json]
        securityDefinitions: { key: { type: apiKey, in: header, name: X-Key } }
        security: [{ key: [] }]
        definitions: { Pet: { required: [age], properties: { age: { type: integer, minimum: 1, exclusiveMinimum: true } } } }
        paths:
          /pets:
            get:
              parameters:
                - { name: csv, in: query, required: true, type: array, items: { type: string }, default: [a, b] }
                - { name: multi, in: query, type: array, collectionFormat: multi, x-example: [a, b] }
            post:
              parameters: [{ name: pet, in: body, schema: { $ref: "#/definitions/Pet" } }]
            put:
              parameters: [{ name: name, in: formData, type: string, default: Rex }]
            patch:
              parameters: [{ name: photo, in: formData, type: file }]
      `,
    },
    ['--all'],
  );
  expect(flow).toContain('baseUrl: https://pets.example.com\n');
  expect((await run(url, { KEY: 'key-1234' })).code).toBe(0);
  expect(requests).toMatchObject([
    { url: '/api/pets?csv=a%2Cb&multi=a&multi=b', headers: { 'x-key': 'key-1234', accept: 'application/json' } },
    { body: '{"age":2}' },
    { body: 'name=Rex' },
    { body: expect.stringContaining('name="photo"; filename=') },
  ]);
});

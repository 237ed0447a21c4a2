// Collections that use most of what Bruno offers. A check that is meant to fail has "wrong" in its name.
import type { Received } from '../../support/server.js';
import type { ServerResponse } from 'node:http';

export const block = (name: string, content: string) =>
  `${name} {\n${content.replace(/^\n|\s+$/g, '').replace(/^(?=.)/gm, '  ')}\n}\n\n`;

export const blocks = (all: Record<string, string>) =>
  Object.entries(all)
    .map(([name, content]) => block(name, content))
    .join('');

export const request = (name: string, seq: number, rest: Record<string, string>) =>
  blocks({ meta: `name: ${name}\ntype: http\nseq: ${seq}`, ...rest });

export const config = (rest: object = {}) =>
  JSON.stringify({ version: '1', name: 'Shop', type: 'collection', ...rest });

export function shop({ url }: Received, response: ServerResponse) {
  response.statusCode = url.includes('/missing') ? 404 : 200;
  response.setHeader('content-type', 'application/json');
  if (url.endsWith('/login')) response.setHeader('set-cookie', 'visit=first; Path=/');
  const items = [
    { sku: 'a', price: 3, tags: ['new'] },
    { sku: 'b', price: 12, tags: [] },
  ];
  response.end(
    JSON.stringify({ id: 7, open: true, note: null, user: { id: 9, name: 'Ada L' }, items, text: '{{region}}' }),
  );
}

const trace = (label: string) => `bru.setVar('trace', (bru.getVar('trace') ?? '') + ' ${label}');`;

const traced = (level: string) => ({
  'script:pre-request': trace(`${level}-before`),
  'script:post-response': trace(`${level}-after`),
  tests: trace(`${level}-tests`),
});

export const bruCollection = (host: string) => ({
  'bruno.json': config(),
  'collection.bru': blocks({
    headers: 'X-Level: collection\nX-Region: {{region}}\n~X-Off: 1',
    auth: 'mode: bearer',
    'auth:bearer': 'token: {{session}}',
    'vars:pre-request': 'region: collection\nonlyHere: yes\n@number\nlimit: 5',
    ...traced('collection'),
  }),
  'environments/Local dev.bru': `${block('vars', `host: ${host}\napi: {{host}}/v1\nregion: north\nlate: id-{{orderId}}\n~off: 1`)}vars:secret [\n  pin\n]\n`,
  'environments/Other.bru': block('vars', 'host: http://127.0.0.1:1\napi: {{host}}/v2'),
  'lib/sum.js': `const { twice } = require('./deep/twice');\nmodule.exports = { sum: (a, b) => twice(a) + b, later: async () => 4 };\n`,
  'lib/deep/twice.js': 'exports.twice = (n) => n * 2;\n',
  'upload.txt': 'uploaded',
  'z first/folder.bru': blocks({
    meta: 'name: Account\nseq: 1',
    headers: 'x-level: folder',
    'vars:pre-request': 'region: folder\nplace: {{region}}-side',
    ...traced('folder'),
  }),
  'z first/login.bru': request('Log in', 1, {
    post: 'url: {{api}}/login\nbody: json\nauth: inherit',
    'body:json':
      '{\n  // Who asks.\n  "place": "{{place}}", "limit": {{limit}}, "link": "http://a/b", "pin": "{{pin}}"\n}',
    'vars:pre-request': 'own: mine',
    'vars:post-response': "orderId: res.body.id\nuser: res.body.user\nsession: 'id-' + res('user.id')",
    ...traced('request'),
  }),
  'z first/order.bru': request('Order of scripts', 2, {
    get: 'url: {{api}}/orders/:id/:none?user={{user.id}}&late={{late}}&own={{own}}\nauth: inherit',
    'params:query': 'user: ignored',
    'params:path': 'id: {{orderId}}\nnone: ',
    headers: 'X-Trace: {{trace}}\nX-Empty: ',
    tests: `
test('scopes', () => {
  expect(bru.getEnvVar('region')).to.equal('north');
  expect(bru.getCollectionVar('region')).to.equal('collection');
  expect(bru.getFolderVar('region')).to.equal('folder');
  expect(bru.getCollectionVar('limit')).to.equal(5);
  expect(bru.getEnvVar('api')).to.match(/^http.*v1$/);
  expect(bru.getEnvName()).to.equal('Local dev');
  expect(bru.getCollectionName()).to.equal('Shop');
});
test('wrong scope: runtime', () => expect(bru.getVar('region')).to.exist);
test('wrong scope: environment', () => expect(bru.getEnvVar('onlyHere')).to.exist);
test('wrong scope: request', () => expect(bru.getRequestVar('own')).to.exist);
test('wrong scope: unset', () => expect(bru.getGlobalEnvVar('own')).to.exist);`,
  }),
  'a second/assertions.bru': request('Assertions', 1, {
    get: 'url: {{api}}/things\nauth: none',
    assert: `
res.status: eq 200
res.status: 200
res.status: neq "200"
res.status: in [200, 201]
res.status: notIn 400,500
res.status: between 200, 299
res.body.id: eq {{orderId}}
res.body.id: gte {{limit}}
res.body.user.name: eq \${user.name}
res.body.id: gt limit wrong
res.body.id: lt 8
res.body.id: lte 7
res.body.id: isNumber
res.body.user.name: eq Ada L
res.body.user.name: startsWith Ada
res.body.user.name: endsWith wrong
res.body.user.name: matches /^A.a/
res.body.user.name: notMatches wrong|Ada
res.body.user.name: contains 'da'
res.body.user.name: notContains x
res.body.user.name: isString
res.body.wrong: matches undefined
res.body.wrong: isDefined
res.body.absent: isUndefined
res.body.absent.deeper: isDefined
res.body.absent.wrong: eq 1
res.body.items: length 2
res.body.items: isArray
res.body.items[0].tags: isNotEmpty
res.body.items[1].tags: isEmpty
res.body.open: isTruthy
res.body.open: isBoolean
res.body.id /* wrong */: isTruthy
res.body.note /* wrong */: isFalsy
res.body.note: isNull
res.body: isJson
res('items..price[1]'): eq 12
res('..wrong'): isUndefined
res('items[?].sku', (i) => i.price > 5): contains b
res.headers['content-type']: contains json
res.getStatus(/* wrong */): eq 200
req.method: eq GET
bru.getVar('orderId'): eq 7
orderId + 1: eq 8
res.responseTime: lt 60000
~res.status: eq 500`,
  }),
  'a second/about.bru': request('About itself', 20, {
    get: 'url: {{api}}/things/:id\nauth: apikey',
    'auth:apikey': 'key: X-Shop\nvalue: {{process.env.SHOP_PASSWORD}}\nplacement: header',
    'params:path': 'id: {{region}}',
    'script:pre-request': `
req.setTimeout(20000);
req.disableParsingResponseJson();
req.headers['X-Lost'] = req.getHeaders()['X-Lost-Too'] = '1';
req.setHeader('X-About', JSON.stringify([req.getAuthMode(), req.getTimeout(), crypto.randomBytes(4).toString('hex').length]));`,
    tests: `
test('path', () => expect(req.getPathParams()).to.eql([{ name: 'id', value: bru.interpolate('{{region}}'), type: 'path' }]));
test('text', () => expect(res.getBody()).to.be.a('string'));
test('wrong Chai', () => expect([1]).to.containSubset([1]));`,
  }),
  'a second/lenient.bru': request('Not quite JSON', 21, {
    post: 'url: {{api}}/things\nbody: json\nauth: inherit',
    'body:json': '{ "region": "{{region}}", }',
    tests: "test('parsed again', () => expect([res.body.id, req.getAuthMode()]).to.eql([7, 'bearer']));",
  }),
  'a second/scripts.bru': request('Scripts', 2, {
    put: 'url: {{api}}/things?q={{region}}\nbody: json\nauth: basic',
    'auth:basic': 'username: ada\npassword: {{process.env.SHOP_PASSWORD}}',
    'body:json': '{ "region": "{{region}}", "odd": "{{user.name}}" }',
    'script:pre-request': `
leaked = 1;
test('the request as written', () => {
  expect(req.getUrl()).to.equal('{{api}}/things?q={{region}}');
  expect(req.getBody()).to.eql({ region: '{{region}}', odd: '{{user.name}}' });
  expect(req.getName()).to.equal('Scripts');
});
const { sum, later } = require('./lib/' + 'sum');
req.setBody({ ...req.getBody(), sum: sum(1, 2) + (await later()), id: '{{orderId}}' });
req.setHeader('X-Sum', require('crypto-js').MD5('a').toString());
req.deleteHeader('X-Level');
req.setUrl(req.getUrl() + '&more=1');
const side = await bru.sendRequest({ method: 'POST', url: bru.interpolate('{{api}}/side'), data: { a: 1 } });
bru.setEnvVar('region', side.data.user.name.slice(0, 3));
await require('axios').get(bru.getEnvVar('api') + '/missing').catch((error) => bru.setVar('refused', error.response.status));
await bru.sleep(1);`,
    'script:post-response': 'res.setBody({ ...res.body, added: 1 });',
    tests: `
test('the response', () => {
  expect(res.getStatus()).to.equal(200);
  expect(res.getHeader('Content-Type')).to.equal('application/json');
  expect(res.getBody()).to.have.jsonBody('user.id', 9);
  expect(res.getBody()).to.have.jsonSchema({ type: 'object', required: ['id'] });
  expect(req.getBody().sum).to.equal(8);
  assert.equal(bru.getVar('refused'), 404);
});
test('a replaced body', () => expect(res.getBody().added).to.equal(1));
test('cookies', () => expect(bru.cookies.get('visit')).to.equal('first'));
test('wrong schema', () => expect(res.getBody()).to.have.jsonSchema({ typ: 'object' }));
test('wrong global', () => expect(leaked).to.equal(1));
test('wrong module', () => require('lodash'));
await test('wrong later', async () => expect(await require('./lib/sum.js').later()).to.equal(5));`,
  }),
  'form.bru': request('Form', 1, {
    post: 'url: {{api}}/missing\nbody: formUrlEncoded\nauth: apikey',
    'auth:apikey': 'key: X-Key\nvalue: {{process.env.SHOP_PASSWORD}}\nplacement: header',
    'body:form-urlencoded': "name: {{user.name}} & co\n~off: 1\n\"a b\": '''\n  one\n  two\n'''",
  }),
  'upload.bru': request('Upload', 2, {
    post: 'url: {{api}}/upload\nbody: multipartForm',
    'body:multipart-form': 'note: {{region}}\nfile: @file(upload.txt)\ndata: {} @contentType(application/json)',
  }),
  'graphql.bru': request('GraphQL', 3, {
    post: 'url: {{api}}/graphql?\nbody: graphql',
    'body:graphql': 'query ($id: Int) { order(id: $id) { id } }',
    'body:graphql:vars': '{ "id": {{orderId}} }',
  }),
  'encoded.bru': request('Encoded', 4, {
    http: 'method: SEARCH\nurl: {{api}}/a b/c@d?who={{user.name}}&at=a:b%20c&flag\nbody: text',
    'body:text': 'plain {{nobody}} {{ spaced }}',
    settings: 'encodeUrl: true',
  }),
  'skipped.bru': request('Skipped', 5, {
    get: 'url: {{api}}/never',
    'script:pre-request': 'bru.runner.skipRequest();',
  }),
  'prompt.bru': request('Prompt', 6, { get: 'url: {{api}}/never/{{?Which}}' }),
  'jump.bru': request('Jump', 7, {
    get: 'url: {{api}}/jump',
    'script:post-response': "bru.setNextRequest('Landing');",
  }),
  'over.bru': request('Jumped over', 8, { get: 'url: {{api}}/never' }),
  'landing.bru': request('Landing', 9, { get: 'url: {{api}}/landing/1' }),
  'namesake.bru': request('Landing', 10, { get: 'url: {{api}}/landing/2', tests: 'bru.runner.stopExecution();' }),
  'last.bru': request('After the end', 11, { get: 'url: {{api}}/never' }),
});

export const yamlCollection = (host: string) => ({
  'opencollection.yml': `opencollection: 1.0.0
info:
  name: Shop
request:
  headers:
    - { name: X-Level, value: collection }
  auth: { type: basic, username: ada, password: "{{process.env.SHOP_PASSWORD}}" }
  variables:
    - name: limit
      value: { type: number, data: "5" }
  scripts:
    # Bruno's CLI loses a post-response variable if no script has started its sandbox yet.
    - { type: before-request, code: "bru.setVar('started', true);" }
    - type: after-response
      code: ${JSON.stringify(trace('collection'))}
extensions:
  bruno:
    scripts: { flow: sequential }
`,
  '.github/workflows/ci.yml': 'on: push\njobs: {}\n',
  'environments/Local dev.yml': `name: Local dev\nvariables:\n  - { name: baseUrl, value: "${host}" }\n  - { name: region, value: north }\n`,
  'orders/folder.yml': 'info: { name: Orders, type: folder, seq: 1 }\nrequest:\n  auth: inherit\n',
  'orders/create.yml': `info: { name: Create, type: http, seq: 1 }
http:
  method: POST
  url: "{{baseUrl}}/orders/:kind?by={{region}}"
  params:
    - { name: kind, value: new, type: path }
  headers:
    - { name: X-Off, value: "1", disabled: true }
  body:
    type: json
    data: '{ "limit": {{limit}} }'
  auth: inherit
runtime:
  actions:
    - type: set-variable
      phase: after-response
      selector: { expression: res.body.id, method: jsonq }
      variable: { name: orderId, scope: runtime }
  scripts:
    - type: after-response
      code: ${JSON.stringify(trace('request'))}
    - type: tests
      code: |-
        test('order', () => expect(bru.getVar('trace')).to.equal(' collection request'));

        test('wrong id', () => {
          expect(res.body.id).to.equal(8);
        });
  assertions:
    - { expression: res.status, operator: eq, value: "200" }
    - { expression: res.body.wrong, operator: isDefined }
settings: { encodeUrl: true, timeout: 0, followRedirects: true, maxRedirects: 5 }
`,
  'query.yml': `info: { name: Query, type: graphql, seq: 1 }
graphql:
  url: "{{baseUrl}}/graphql/{{orderId}}"
  body:
    query: "{ order { id } }"
`,
  'form.yml': `info: { name: Form, type: http, seq: 2 }
http:
  method: POST
  url: "{{baseUrl}}/form"
  auth: { type: bearer, token: "{{neverSet}}" }
  body:
    type: form-urlencoded
    data:
      - { name: id, value: "{{orderId}}" }
`,
});

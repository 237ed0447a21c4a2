import { createHash, createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { runSteps, scriptsAfter } from './support.js';

const digest = (name: string) => createHash(name).update('café').digest('hex');

const passing = {
  'response members': `
    assert.strictEqual(response.status, 200); assert.equal(response.reason, 'OK');
    assert.deepEqual(response.headers['X-Tag'], ['a', 'b']); assert.deepEqual(response.headers['x-tag'], ['a', 'b']);
    assert.equal(response.size_bytes, response.body.length); assert.isAbove(response.response_time_ms, 0);`,
  'a search through a list': `
    var order = JSON.parse(response.body), found = false;
    for (var index in order.items) if (order.items[index].sku === 'B-2') { found = true; break; }
    assert.ok(found, 'has B-2'); assert.notOk(order.refunded); assert.notEqual(order.id, 8); assert.equal(order.id, '7');`,
  'a redeclared response': `var response = JSON.parse(response.body); assert.equal(response.id, 7)`,
  'expect and should': `
    expect(response.json()).to.have.property('paid', true); response.json().items.should.have.length(2);
    should.exist(response.body); (7).should.equal(7); expect({ a: { b: 1 } }).to.have.deep.property('a.b', 1);`,
  Underscore: `
    const order = response.json();
    assert(_.every(order.items, (item) => item.sku.match(/^\\w-\\d$/))); assert(_.has(order, 'id'));
    assert.deepEqual(_.pluck(order.items, 'sku'), ['A-1', 'B-2']);`,
  Moment: `
    assert(moment().isAfter(moment.unix(1400000000)));
    assert.equal(moment.utc(0).add(1, 'month').locale('de').format('D. MMMM YYYY'), '1. Februar 1970');`,
  CryptoJS: `
    assert.equal(CryptoJS.MD5('café'), '${digest('md5')}'); assert.equal(CryptoJS.SHA1('café'), '${digest('sha1')}');
    assert.equal(CryptoJS.SHA256('café'), '${digest('sha256')}');
    const sealed = CryptoJS.AES.encrypt('note', 'phrase').toString();
    assert.equal(CryptoJS.AES.decrypt(sealed, 'phrase').toString(CryptoJS.enc.Utf8), 'note');`,
  'JSON Schema': `
    expect(response.json()).to.be.jsonSchema({ type: 'object', required: ['id'], properties: { id: { type: 'integer' } } });
    assert.notJsonSchema(response.json(), { properties: { id: { const: 8 } } });`,
  'fuzzy matching': `expect({ a: [1] }).to.be.like({ a: [1] }); response.json().items.should.containOneLike({ sku: 'A-1' });`,
  marknote: `
    const root = new marknote.Parser().parse('<cart id="9"><item>tea</item><item>jam</item></cart>').getRootElement();
    assert.equal(root.getName(), 'cart'); assert.equal(root.getAttributeValue('id'), '9');
    assert.deepEqual(root.getChildElements('item').map((item) => item.getText()), ['tea', 'jam']);`,
  encoders: `
    assert.equal(encode_base64('café'), 'Y2Fmw6k='); assert.equal(decode_base64('Y2Fmw6k='), 'café');
    assert.equal(btoa('??>'), 'Pz8-'); assert.equal(atob('Pz8-'), '??>'); assert.equal(unescape(escape('a b')), 'a b');
    assert.equal(get_secret('KEY'), 'signing-key'); assert.equal(runscope_bucket, '');`,
};

const failing: Record<string, [script: string, problem: RegExp]> = {
  assert: [`assert.equal(response.status, 201, 'created')`, /created: expected 200 to equal 201/],
  should: [`response.json().id.should.equal(8)`, /expected 7 to equal 8/],
  'a misspelt property': [`expect(false).to.be.ture`, /Invalid Chai property: ture/],
  'a misspelt property after a chainable one': [`expect([]).to.be.an.aray`, /Invalid Chai property: aray/],
  'a method used as a property': [`expect(false).to.equal.true`, /Invalid Chai property: equal.true/],
  'a draft 4 schema': [`assert.jsonSchema(response.json(), { required: ['total'] })`, /total/],
  'a draft 7 schema': [`assert.jsonSchema(response.json(), { properties: { id: { const: 8 } } })`, /data\/id/],
  like: [`expect({ a: 1 }).to.be.like({ a: 2 })`, /to be like/],
  'a call that does not exist': [`variables.purge('a')`, /variables.purge is not a function/],
  "another vendor's global": [`pm.test('a', () => {})`, /'pm' is not defined.*scriptApi: postman/s],
  'adding to a long number': [`JSON.parse('9007199254740993123') + 1`, /write BigInt/],
  'a missing secret': [`get_secret('ABSENT')`, /ABSENT/],
  'a metric that is no number': [`metrics.set('count', 'many')`, /"count" must be a number/],
};

const { verdict, sent, step, json, text } = await runSteps(
  { variables: { keyId: 'key-1', zip: '00120' } },
  {
    ...scriptsAfter(passing),
    ...scriptsAfter(Object.fromEntries(Object.entries(failing).map(([name, [script]]) => [name, script]))),
    'header and parameter': {
      get: '/files?a=1',
      before: `request.headers['X-Where'] = request.scheme + ' - ' + request.path; request.params['b'] = 'x y'; request.params.push({ name: 'c', value: 3 })`,
    },
    signature: {
      get: '/bucket/a.txt',
      before: `
        const date = moment().format('ddd, DD MMM YYYY HH:mm:ss ZZ');
        const hash = CryptoJS.HmacSHA1([request.method, date, request.path].join('\\n'), get_secret('KEY'));
        request.headers.Authorization = 'AWS ' + variables.get('keyId') + ':' + hash.toString(CryptoJS.enc.Base64);
        request.headers.Date = date;`,
    },
    form: { post: '/form', form: { a: '1' }, before: `request.form.b = ['2', '&']; request.method = 'PUT'` },
    'url and body win': {
      post: '/old?a=1',
      form: { a: '1' },
      before: `request.params.a = 2; request.form.a = 2; request.url = request.url.replace('old', 'new'); request.body = 'é={{zip}}'`,
    },
    'request members': {
      post: '/where?a=1&a=2',
      form: { b: 'é' },
      after: `log([request.method, request.host, request.path, request.params, request.form, request.body, request.size_bytes].map((each) => JSON.stringify(each)).join(' '))`,
    },
    redaction: {
      get: `/people?body=${encodeURIComponent('{"phone":"5550001234"}')}`,
      headers: { 'X-Badge': 'badge-number' },
      after: `
        request.headers['X-Badge'] = ''; request.url = request.url.split('?')[0];
        const person = JSON.parse(response.body);
        person.phone = person.phone.slice(0, -4) + 'XXXX';
        response.body = JSON.stringify(person); response.headers['X-Tag'] = 'gone';`,
      assert: ['$.phone endsWith "1234"', 'headers.x-tag == "a, b"', 'status == 500'],
    },
    'text between two marks': {
      get: `/page?body=${encodeURIComponent('<script>code = "QX42";</script>')}`,
      extract: { page: 'body' },
      after: `const page = variables.get('page'); variables.set('code', page.slice(page.indexOf('= "') + 3, page.lastIndexOf('";'))); console.log(variables.get('code'))`,
      assert: ['code == "QX42"'],
    },
    'values in': {
      get: `/ids?body=${encodeURIComponent('{"id":9007199254740993123,"price":1.10}')}`,
      extract: { big: '$.id', price: '$.price' },
      after: `
        assert.strictEqual(variables.get('zip'), '00120'); assert.strictEqual(variables.get('price'), 1.1);
        assert.strictEqual(variables.get('big'), response.json().id); assert.equal('/' + response.json().id, '/9007199254740993123');
        expect(response.json().id).to.equal(9007199254740993123).and.not.to.equal(9007199254740993124);
        variables.set('out', { id: response.json().id, list: [1, null, true, '2'], text: '{{zip}}\\0', bigint: 12345678901234567890n });
        variables.set('digest', CryptoJS.MD5('café'));`,
    },
    'values out': { post: '/out', json: { out: '{{out}}', digest: '{{digest}}' } },
    reports: {
      script: `log({ a: 1 }); console.warn('%s items', 2); metrics.set('items', 2); test('adds up', () => {})`,
    },
  },
  { args: ['--secret', 'KEY=signing-key', '--verbose'] },
);

describe('the default API', () => {
  test.each(Object.keys(passing))('has %s', (name) => expect(verdict(name)).toBe('passed'));

  test.each(Object.entries(failing))('fails on %s', (name, [, problem]) => {
    expect(verdict(name)).toMatch(problem);
    expect(step(name).status).toBe('failed');
  });

  test('shows the request', () => {
    expect(step('request members').logs).toEqual([
      '"POST" "127.0.0.1" "/where" {"a":["1","2"]} {"b":["é"]} "b=%C3%A9" 8',
    ]);
  });

  test('reports logs, metrics and tests', () => {
    expect(step('reports')).toMatchObject({
      logs: ['{\n  "a": 1\n}', 'warning: 2 items'],
      metrics: { items: 2 },
      assertions: [{ text: 'adds up', passed: true }],
    });
  });
});

describe('a before script', () => {
  test('adds headers and parameters', () => {
    expect(sent('header and parameter')).toMatchObject({
      url: '/files?a=1&b=x%20y&c=3',
      headers: { 'x-where': 'http - /files' },
    });
  });

  test('signs the request', () => {
    const { authorization, date } = sent('signature').headers;
    expect(authorization).toBe(
      `AWS key-1:${createHmac('sha1', 'signing-key').update(`GET\n${date}\n/bucket/a.txt`).digest('base64')}`,
    );
  });

  test('edits the form and the method', () => {
    expect(sent('form')).toMatchObject({ method: 'PUT', body: 'a=1&b=2&b=%26' });
  });

  test('assigns a URL and a body, which win over their parts and are no templates', () => {
    expect(sent('url and body win')).toMatchObject({
      url: '/new?a=1',
      body: 'é={{zip}}',
      headers: { 'content-length': '10' },
    });
  });
});

describe('an after script', () => {
  test('redacts what is reported, and alters no assertion', () => {
    expect(step('redaction').assertions.map(({ passed }) => passed)).toEqual([true, true, false]);
    expect(step('redaction').response).toMatchObject({ body: '{"phone":"555000XXXX"}', headers: { 'x-tag': 'gone' } });
    expect(sent('redaction').headers['x-badge']).toBe('badge-number');
    expect(JSON.stringify([step('redaction').request, step('redaction').curl])).not.toMatch(/badge-number|5550001234/);
    expect(json + text).not.toContain('badge-number');
  });

  test('runs after extract and before assert', () => {
    expect(verdict('text between two marks')).toBe('passed');
    expect(step('text between two marks').logs).toEqual(['QX42']);
  });

  test('keeps types and digits, in and out', () => {
    expect(verdict('values in')).toBe('passed');
    const out =
      '{"id":9007199254740993123,"list":[1,null,true,"2"],"text":"{{zip}}\\u0000","bigint":12345678901234567890}';
    expect(sent('values out').body).toBe(`{"out":${out},"digest":"${digest('md5')}"}`);
  });
});

import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { closedUrl } from '../../support/server.js';
import { answer, runSteps, scriptsAfter } from './support.js';

const passing = {
  'pm.response': `
    const { code, status, headers, responseTime, responseSize } = pm.response;
    pm.expect([code, status, headers.get('content-type'), headers.has('X-TAG', 'a')]).to.eql([200, 'OK', 'application/json', true]);
    pm.expect(responseTime).to.be.a('number'); pm.expect(responseSize).to.equal(pm.response.text().length);`,
  'pm.response.to': `
    pm.response.to.have.status(200).and.have.status('OK'); pm.response.to.be.ok; pm.response.to.be.success; pm.response.to.be.json;
    pm.response.to.not.be.error; pm.response.to.be.withBody; pm.response.to.have.header('Content-Type', 'application/json');
    pm.response.to.not.have.header('X-None'); pm.response.to.have.body(/A-1/); pm.response.to.have.body(pm.response.json());
    pm.response.to.have.jsonBody('items[1].sku', 'B-2'); pm.response.to.not.have.jsonBody('error'); pm.expect(1).to.be.ok;
    pm.response.to.have.jsonSchema({ required: ['id'] }); pm.expect(pm.response).to.have.property('code', 200);
    pm.request.to.have.header('x-step'); pm.response.to.have.responseTime().below(60000);`,
  'pm.info': `pm.expect({ ...pm.info }).to.eql({ eventName: 'test', requestName: 'pm.info', iteration: 0, iterationCount: 1 })`,
  'pm.request.name': `pm.expect(pm.request.name).to.equal('pm.request.name')`,
  'the sent request': `pm.expect([pm.request.method, pm.request.url.getPath(), pm.request.url.host.join('.')]).to.eql(['GET', '/order', '127.0.0.1'])`,
  'legacy globals': `
    var data = JSON.parse(responseBody); postman.setEnvironmentVariable('id', data.id); postman.setGlobalVariable('paid', data.paid);
    tests.code = responseCode.code === 200 && responseCode.name === 'OK' && responseTime >= 0 && iteration === 0;
    tests.headers = postman.getResponseHeader('content-type') === responseHeaders['Content-Type'] && responseHeaders.hasOwnProperty('Content-Type');
    tests.variables = environment.id === '7' && globals.paid === 'true' && postman.getEnvironmentVariable('id') === '7';
    tests.request = request.method === 'GET' && request.name === 'legacy globals';
    tests.has = responseBody.has('A-1'); tests.tv4 = tv4.validate(data, { required: ['id'] }) && !tv4.validate(data, { required: ['x'] });
    tests.lodash = _.max([{ a: 1 }, { a: 2 }], 'a').a === 2 && _.sum([1, 2]) === 3 && _([1, 1]).uniq().value().length === 1 && _.get(data, 'items[0].sku') === 'A-1' && _.contains(_.pluck(data.items, 'sku'), 'B-2');`,
  'a long number in a schema': `
    const order = JSON.parse('{"id":9007199254740993123}'), schema = { properties: { id: { type: 'integer' } } };
    pm.expect([new (require('ajv'))().compile(schema)(order), tv4.validate(order, schema)]).to.eql([true, true]);`,
  modules: `
    const Ajv = require('ajv');
    pm.expect(new Ajv().validate({ type: 'string', format: 'email' }, 'nobody')).to.equal(false);
    pm.expect(require('moment').utc(0).year()).to.equal(1970); pm.expect(require('uuid').v4()).to.have.length(36);
    pm.expect(require('lodash').sumBy([{ a: 2 }], 'a')).to.equal(2); pm.expect(Buffer.from('é').toString('base64')).to.equal('w6k=');
    pm.expect(xml2Json('<a x="1"><b>t</b></a>')).to.eql({ a: { $: { x: '1' }, b: 't' } });
    pm.expect(require('querystring').parse('a=1&a=2')).to.eql({ a: ['1', '2'] });`,
  scopes: `
    const now = () => pm.variables.get('level');
    pm.globals.set('level', 'globals'); pm.expect(now()).to.equal('globals');
    pm.environment.set('level', 'environment'); pm.collectionVariables.set('level', 'collection'); pm.expect(now()).to.equal('environment');
    pm.variables.set('level', 'local'); pm.expect([now(), pm.globals.get('level')]).to.eql(['local', 'globals']);
    pm.variables.unset('level'); pm.environment.unset('level'); pm.expect([now(), pm.environment.has('level')]).to.eql(['collection', false]);
    pm.environment.set('who', 'grace'); pm.expect(pm.collectionVariables.get('who')).to.equal('ada');
    pm.environment.clear(); pm.expect([pm.variables.get('who'), pm.environment.get('who')]).to.eql(['ada', undefined]);
    pm.expect([pm.iterationData.toObject(), data.plan, pm.variables.get('plan')]).to.eql([{ plan: 'pro' }, 'pro', 'pro']);`,
  replaceIn: `
    pm.expect(pm.variables.replaceIn('{{who}} {{nobody}} {{$guid}} {{secrets.KEY2}}')).to.match(/^ada \\{\\{nobody}} [\\da-f-]{36} \\{\\{secrets.KEY2}}$/);
    pm.variables.set('email', '{{$randomEmail}}'); pm.expect(pm.variables.get('email')).to.equal('{{$randomEmail}}');
    pm.expect(pm.variables.replaceIn('{{email}}')).to.match(/@example.com$/);`,
  'random words that differ from the one before': `
    const names = Array.from({ length: 100 }, () => pm.variables.replaceIn('{{$randomLastName}}'));
    pm.expect(names.filter((name, index) => name === names[index - 1])).to.eql([]);`,
  'pm.vault': `pm.expect(await pm.vault.get('KEY')).to.have.length(11)`,
};

const failing: Record<string, [script: string, problem: RegExp]> = {
  status: [
    `pm.test('created', () => pm.response.to.have.status(201))`,
    /^created: expected response to have status code 201 but got 200$/,
  ],
  'status class': [`pm.response.to.be.clientError`, /4XX/],
  'not ok': [`pm.response.to.not.be.ok`, /not to have status code 200/],
  header: [`pm.response.to.have.header('X-None')`, /X-None/],
  jsonBody: [`pm.response.to.have.jsonBody('id', 8)`, /8 at "id" but got 7/],
  jsonSchema: [`pm.response.to.have.jsonSchema({ required: ['total'] })`, /total/],
  'a misspelt assertion': [`pm.response.to.be.sucess`, /Invalid Chai property: sucess/],
  'a legacy test': [`tests['is created'] = responseCode.code === 201`, /^is created: expected false to be truthy$/],
  'a redeclared tests': [`var tests = tests || {}; tests.kept = 0`, /^kept: expected 0 to be truthy$/],
  done: [`pm.test('later', (done) => setTimeout(() => done(new Error('no')), 1))`, /^later: no$/],
  'pm.require': [`pm.require('@shop/tools')`, /pm.require is not supported/],
  'pm.environment.name': [
    `if (pm.environment.name === 'Production') pm.execution.skipRequest()`,
    /pm.environment.name is not supported/,
  ],
  'an unknown call': [`pm.response.toYaml()`, /pm.response.toYaml is not a function/],
  'an unknown module': [`require('fs')`, /require\('fs'\) is not supported/],
  'an unknown dynamic variable': [
    `pm.variables.replaceIn('{{$randomNonsense}}')`,
    /\$randomNonsense}} is not supported/,
  ],
  'a throw in a callback': [
    `pm.sendRequest(pm.variables.get('baseUrl'), (_, reply) => pm.expect(reply.code).to.equal(201))`,
    /expected 200 to equal 201/,
  ],
  'too many requests': [
    `for (let i = 0; i <= 100; i++) pm.sendRequest(pm.variables.get('baseUrl'), () => {})`,
    /100 requests at most/,
  ],
  'a request that nobody waits for': [`pm.sendRequest('${await closedUrl()}')`, /refused/i],
};

const { verdict, sent, step, server } = await runSteps(
  { scriptApi: 'postman', variables: { who: 'ada' }, data: [{ plan: 'pro' }] },
  {
    ...scriptsAfter(passing),
    ...scriptsAfter(Object.fromEntries(Object.entries(failing).map(([name, [script]]) => [name, script]))),
    signed: {
      post: '/signed/{{level}}',
      headers: { 'X-Signature': '{{signature}}', 'Content-Type': 'application/json' },
      body: '{ "who": "{{who}}", "note": "{{note}}" }',
      before: `
        pm.variables.set('note', 'say "hi"'); console.log(pm.request.url.toString(), pm.request.body.raw);
        pm.variables.set('signature', CryptoJS.HmacSHA256(pm.variables.replaceIn(pm.request.body.raw), 'key').toString());`,
    },
    edited: {
      post: '/edited',
      query: { keep: 'a&b', drop: '1', note: '{{note}}' },
      headers: { 'X-Drop': '1', 'X-Old': '1' },
      form: { a: 'x y', who: '{{who}}' },
      before: `
        const { url, headers, body } = pm.request;
        url.removeQueryParams('drop'); url.query.add({ key: 'who', value: '{{who}}' }); url.path.push('more');
        headers.remove('x-drop'); headers.upsert({ key: 'X-Old', value: '2' }); headers.add('X-Id: {{$guid}}');
        body.urlencoded.add({ key: 'b', value: '&' });`,
    },
    'edited JSON': {
      post: '/json',
      json: { who: '{{who}}' },
      before: `pm.request.body.raw = JSON.stringify({ ...JSON.parse(pm.request.body.raw), more: 1 })`,
    },
    multipart: {
      post: '/parts',
      description: 'Uploads',
      multipart: { tag: ['a', '{{who}}'] },
      before: 'console.log(request.data, request.description)',
      after: `console.log(request.data); pm.request.body.formdata.add({ key: 'b', value: 'c' })`,
    },
    'takes data': {
      get: `/data?body=${encodeURIComponent('"{{who}} {{secrets.KEY}} {{$timestamp}}"')}`,
      after: `pm.variables.set('taken', pm.response.json())`,
    },
    'passes data on': {
      get: '/data',
      headers: { 'X-Taken': '{{taken}}' },
      before: `pm.request.headers.add({ key: 'X-Copy', value: pm.variables.get('taken').slice(8) })`,
    },
    'side requests': {
      get: '/main',
      headers: { 'X-Side': '{{side}}' },
      before: `
        const url = pm.variables.get('baseUrl') + '/side';
        const auth = { type: 'basic', basic: [{ key: 'username', value: 'u' }, { key: 'password', value: 'p' }] };
        pm.sendRequest({ url, method: 'POST', auth, header: { 'X-Step': 'form' }, body: { mode: 'urlencoded', urlencoded: [{ key: 'a', value: 'x y' }] } },
          (error, reply) => pm.environment.set('side', reply.json().id));
        await pm.sendRequest({ url, method: 'POST', header: [{ key: 'X-Step', value: 'parts' }], body: { mode: 'formdata', formdata: [{ key: 'a', value: 'b' }] } });
        pm.sendRequest('${await closedUrl()}', (error) => console.log(error.message));`,
    },
    cookies: {
      get: '/cookies',
      after: `
        console.log(pm.cookies.get('flavour'), pm.cookies.has('none'), postman.getResponseCookie('flavour').value);
        const jar = pm.cookies.jar(), url = pm.request.url;
        jar.unset(url, 'flavour', () => jar.set(url, 'size', 'large', () => jar.get(url, 'size', (_, value) => console.log(value))));`,
    },
    'with cookies': { get: '/cookies/next' },
    skipped: { get: '/skipped', before: 'pm.execution.skipRequest()', after: 'throw new Error("not reached")' },
    'no function': { script: `pm.test('empty'); pm.test.skip('later', () => pm.expect.fail())` },
  },
  {
    args: ['--secret', 'KEY=signing-key', '--secret', 'KEY2=another-key'],
    handler: (request, response) => {
      if (request.path === '/cookies') response.setHeader('Set-Cookie', 'flavour=mint');
      return answer(request, response);
    },
  },
);

describe('scriptApi: postman', () => {
  test.each(Object.keys(passing))('has %s', (name) => expect(verdict(name)).toBe('passed'));

  test.each(Object.entries(failing))('fails on %s', (name, [, problem]) => {
    expect(verdict(name)).toMatch(problem);
    expect(step(name).status).toBe('failed');
  });

  test('reports each member of tests', () => {
    expect(step('legacy globals').assertions.map(({ text }) => text)).toEqual([
      'code',
      'headers',
      'variables',
      'request',
      'has',
      'tv4',
      'lodash',
    ]);
  });

  test('shows a pre-request script the request as written, and builds it afterwards', () => {
    const { url, body, headers } = sent('signed');
    expect(step('signed').logs).toEqual(['{{baseUrl}}/signed/{{level}} { "who": "{{who}}", "note": "{{note}}" }']);
    expect([url, JSON.parse(body).note]).toEqual(['/signed/collection', 'say "hi"']);
    expect(headers['x-signature']).toBe(createHmac('sha256', 'key').update(body).digest('hex'));
  });

  test('sends what the script changed in pm.request', () => {
    const { path, query, headers, body } = sent('edited');
    expect([path, Object.fromEntries(query)]).toEqual(['/edited/more', { keep: 'a&b', note: 'say "hi"', who: 'ada' }]);
    expect([headers['x-drop'], headers['x-old'], headers['x-id']?.length]).toEqual([undefined, '2', 36]);
    expect(Object.fromEntries(new URLSearchParams(body))).toEqual({ a: 'x y', who: 'ada', b: '&' });
    expect(sent('edited JSON')).toMatchObject({
      body: '{"who":"ada","more":1}',
      headers: { 'content-type': 'application/json' },
    });
  });

  test('shows the parts of a multipart body, and refuses to change them once they are sent', () => {
    expect(step('multipart').logs).toEqual(['{"tag":["a","{{who}}"]} Uploads', '{"tag":["a","ada"]}']);
    expect(verdict('multipart')).toBe('Changing pm.request.body.formdata is not supported after the request is sent');
  });

  test('fills no placeholder that came as data', () => {
    const { headers } = sent('passes data on');
    expect([headers['x-taken'], headers['x-copy']]).toEqual([
      '{{who}} {{secrets.KEY}} {{$timestamp}}',
      '{{secrets.KEY}} {{$timestamp}}',
    ]);
  });

  test('waits for pm.sendRequest before the step goes on', () => {
    expect(sent('form')).toMatchObject({
      body: 'a=x%20y',
      headers: { authorization: 'Basic dTpw', 'content-type': 'application/x-www-form-urlencoded' },
    });
    expect(sent('parts').body).toMatch(/name="a"\r\n\r\nb\r\n/);
    expect(sent('side requests').headers['x-side']).toBe('7');
    expect(step('side requests').logs?.join('\n')).toMatch(/POST http:\S+\/side → 200.*refused/is);
  });

  test("shares the flow's cookies", () => {
    expect(step('cookies').logs).toEqual(['mint false mint', 'large']);
    expect(sent('with cookies').headers.cookie).toBe('size=large');
  });

  test('skips a request', () => {
    expect(verdict('skipped')).toBe('skipped');
    expect(server.requests.map(({ path }) => path)).not.toContain('/skipped');
  });

  test('counts neither an empty test nor a skipped one as passed', () => {
    expect(step('no function')).toMatchObject({
      assertions: [{ text: 'empty', passed: false, warn: true }],
      logs: ['Skipped test: later'],
    });
  });
});

test("an environment's variable outranks the collection's, and a step's value replaces every scope's", async () => {
  const { steps } = await run(
    {
      'stepgate.yaml': 'environments: { test: { variables: { host: staging } } }',
      'test.flow.yaml': `
        scriptApi: postman
        variables: { size: small }
        steps:
          - script: |
              pm.collectionVariables.set('host', 'local'); pm.globals.set('size', 'large');
              console.log(pm.variables.replaceIn('{{host}} {{size}}'));
              pm.environment.unset('host');
              console.log(pm.variables.get('host'));
          - set: { size: huge }
          - script: console.log(pm.variables.get('size'), pm.globals.get('size'))
      `,
    },
    { args: ['--env', 'test'] },
  );
  expect(steps.flatMap(({ logs }) => logs ?? [])).toEqual(['staging large', 'local', 'huge huge']);
});

// Small collections, each with the requests that Newman 6 sends for it. Every named test in them passes in Newman,
// except those whose names start with "fails".
import { auth, item, pairs } from './support.js';

export interface Case {
  items: object[];
  /** The paths that are requested, in order. */
  sent: string[];
}

const step = (path: string, before?: string, after?: string, request: object = {}) =>
  item(path, { url: `{{host}}${path}`, ...request }, { before, after });

const tests = (checks: Record<string, string>) =>
  Object.entries(checks)
    .map(([name, code]) => `pm.test(${JSON.stringify(name)}, () => { ${code}; });`)
    .join('\n');

const equal = (actual: string, expected: string) => `pm.expect(${actual}).to.eql(${expected})`;

export const variables = {
  collection: [
    ...pairs({
      everywhere: 'collection',
      mine: 'collection',
      listed: 'list/{{turn}}',
      turn: '1',
      loop: 'a{{turn}}',
      pass: 'p-90210',
    }),
    { key: 'count', value: '1', type: 'string' },
  ],
  environment: { everywhere: 'environment', id: '17', ticket: 'from-file', contested: 'file' },
  globals: { everywhere: 'globals', mine: 'globals', shared: 'globals' },
};

const form = (values: Record<string, string>) => ({
  method: 'POST',
  body: { mode: 'formdata', formdata: pairs(values) },
});

const sentParts = "pm.response.json().body.match(/name=.*\\s+.*/g).map((part) => part.replace(/\\s+/, ' '))";

export const cases: Record<string, Case> = {
  'a request has a body only if it was given one': {
    items: [
      step(
        '/bodiless',
        tests({ 'no body before': equal('pm.request.body', 'undefined'), 'fails to read it': 'pm.request.body.raw' }),
        tests({ 'no body after': equal('[pm.request.body, request.data]', '[undefined, {}]') }),
      ),
      step(
        '/left-empty',
        undefined,
        tests({
          'an empty body': equal('pm.request.body.raw', "''"),
          'has no type': equal("pm.response.json().headers['content-type']", 'undefined'),
        }),
        { body: { mode: 'raw', raw: '' } },
      ),
      step(
        '/filled',
        "pm.request.body.raw = 'late'",
        tests({
          'a filled body': equal(
            "[pm.response.json().body, pm.response.json().headers['content-type']]",
            "['late', 'text/plain']",
          ),
        }),
        { method: 'POST', body: { mode: 'raw', raw: '' } },
      ),
      step(
        '/filled-json',
        "pm.request.body.raw = '{}'",
        tests({ 'its language': equal("pm.response.json().headers['content-type']", "'application/json'") }),
        { method: 'POST', body: { mode: 'raw', raw: '', options: { raw: { language: 'json' } } } },
      ),
    ],
    sent: ['/bodiless', '/left-empty', '/filled', '/filled-json'],
  },
  'a script may change a multipart form': {
    items: [
      step(
        '/form',
        `const { formdata } = pm.request.body;
        formdata.remove('a'); formdata.one('c').value = '4'; formdata.add({ key: 'd', value: '{{id}}' });`,
        tests({ 'changed parts': equal(sentParts, `['name="b" 17', 'name="c" 4', 'name="d" 17']`) }),
        form({ a: '1', b: '{{id}}', c: '3' }),
      ),
      step(
        '/becomes-form',
        "pm.request.body = { mode: 'formdata', formdata: [{ key: 'a', value: '1' }] }",
        tests({ 'new parts': equal(sentParts, `['name="a" 1']`) }),
        { method: 'POST' },
      ),
      step(
        '/becomes-text',
        "pm.request.body.update({ mode: 'raw', raw: 'plain' })",
        tests({ 'no parts': equal('pm.response.json().body', "'plain'") }),
        form({ a: '1' }),
      ),
    ],
    sent: ['/form', '/becomes-form', '/becomes-text'],
  },
  'the older globals keep the values that the script started with': {
    items: [
      step(
        '/older',
        "pm.environment.set('was', 'old'); pm.globals.set('gone', 'old')",
        `pm.environment.set('was', 'new'); pm.environment.set('added', 'new'); pm.globals.unset('gone');
        ${tests({
          snapshot: equal("[environment.was, 'added' in environment, globals.gone]", "['old', false, 'old']"),
          'older setter': `postman.setEnvironmentVariable('was', 5); ${equal('environment.was', "'5'")}`,
        })}`,
      ),
    ],
    sent: ['/older'],
  },
  "Chai is Newman's": {
    items: [
      step(
        '/chai',
        undefined,
        tests({
          'fails with should': 'pm.response.code.should.equal(200)',
          'fails with like': 'pm.expect({ a: 1 }).to.be.like({ a: 1 })',
          'fails with containSubset': 'pm.expect([1]).to.containSubset([1])',
          'fails with a path in deep.property': "pm.expect({ a: { b: 1 } }).to.have.deep.property('a.b')",
        }),
      ),
    ],
    sent: ['/chai'],
  },
  'each scope has its own value': {
    items: [
      step(
        '/scopes/{{everywhere}}',
        undefined,
        tests({
          own: equal(
            "[pm.environment, pm.collectionVariables, pm.globals].map((scope) => scope.get('everywhere'))",
            "['environment', 'collection', 'globals']",
          ),
          apart: equal(
            "[pm.environment.get('mine'), pm.globals.has('id'), pm.collectionVariables.has('shared')]",
            '[undefined, false, false]',
          ),
          listed: equal('pm.globals.toObject()', JSON.stringify(variables.globals)),
          values: equal('pm.globals.values.map(({ key }) => key).sort()', "['everywhere', 'mine', 'shared']"),
          name: equal('pm.environment.name', "'Staging'"),
        }),
      ),
      step('/scopes/{{everywhere}}/2', "pm.environment.unset('everywhere')"),
      step('/scopes/{{everywhere}}/3', "pm.collectionVariables.unset('everywhere')"),
      step(
        '/scopes/{{contested}}/{{mine}}',
        "pm.collectionVariables.set('contested', 'script'); pm.globals.set('mine', 'script')",
      ),
      step('/scopes?ticket={{ticket}}', "pm.environment.unset('ticket'); pm.globals.set('ticket', 'gone')"),
    ],
    sent: [
      '/scopes/environment',
      '/scopes/collection/2',
      '/scopes/globals/3',
      '/scopes/file/collection',
      '/scopes?ticket=gone',
    ],
  },
  'undefined hides the value in the file, and a type converts': {
    items: [
      step(
        '/orders/{{id}}',
        `pm.environment.set('id', undefined); pm.collectionVariables.set('count', 2); pm.globals.set('n', '3', 'number');
        ${tests({ 'at first': equal("[pm.environment.get('id'), pm.environment.has('id')]", '[undefined, true]') })}`,
        tests({
          later: equal(
            "[pm.environment.get('id'), pm.variables.get('count'), pm.globals.get('n')]",
            "[null, '2', '3']",
          ),
        }),
      ),
    ],
    sent: ['/orders/null'],
  },
  'a value is filled when it is used': {
    items: [
      step(
        '/{{next}}',
        "pm.environment.set('page', 1); pm.environment.set('next', 'list/{{page}}')",
        "pm.environment.set('page', 2)",
      ),
      step(
        '/{{next}}/again',
        "pm.collectionVariables.set('tu' + 'rn', 5)",
        tests({
          unfilled: equal(
            "[pm.environment.get('next'), pm.variables.get('listed')]",
            "['list/{{page}}', 'list/{{turn}}']",
          ),
          filled: equal("pm.variables.replaceIn('{{next}} {{listed}}')", "'list/2 list/5'"),
          fresh:
            "pm.variables.set('fresh', '{{$guid}}'); pm.expect(pm.variables.replaceIn('{{fresh}}')).to.not.equal(pm.variables.replaceIn('{{fresh}}'))",
        }),
      ),
      step('/{{listed}}/{{loop}}', "pm.request.url.query.add({ key: 'from', value: pm.environment.get('next') })"),
    ],
    sent: ['/list/1', '/list/2/again', '/list/5/a5?from=list/2'],
  },
  'the last setNextRequest of a script counts, and takes an id': {
    items: [
      step(
        '/jump/1',
        undefined,
        "postman.setNextRequest(null); postman.setNextRequest('no such'); postman.setNextRequest()",
      ),
      step(
        '/jump/2',
        undefined,
        "if (!pm.variables.get('again')) postman.setNextRequest(pm.info.requestId); pm.variables.set('again', true)",
      ),
      step('/jump/3', undefined, "pm.execution.setNextRequest('id-5')"),
      step('/jump/4'),
      { id: 'id-5', ...step('/jump/5') },
    ],
    sent: ['/jump/1', '/jump/2', '/jump/2', '/jump/3', '/jump/5'],
  },
  'a request without a URL fails, and the run goes on': {
    items: [item('No URL', { method: 'GET' }), { name: 'No request' }, step('/after-no-url')],
    sent: ['/after-no-url'],
  },
  'an addition to every object leaves the libraries working': {
    items: [
      step(
        '/added',
        undefined,
        `Object.prototype.describe = function () {}; Array.prototype.last = function () {};
        ${tests({
          chai: equal('{ a: [1] }', '{ a: [1] }'),
          lodash: equal('_.sum([1, 2])', '3'),
          kept: equal('typeof {}.describe', "'function'"),
          'fails still': equal('{ a: 1 }', '{ a: 2 }'),
        })}
        delete Object.prototype.describe; delete Array.prototype.last;`,
      ),
    ],
    sent: ['/added'],
  },
  'assertions on a response': {
    items: [
      step(
        '/assertions',
        undefined,
        tests({
          'empty path': "pm.response.to.not.have.jsonBody('')",
          path: "pm.response.to.have.jsonBody('list[0]', 1).and.have.statusReason('OK')",
          measures:
            'pm.response.to.have.responseTime.below(60000); pm.response.to.have.responseSize.above(pm.response.responseSize)',
          'fails on another value': "pm.response.to.not.have.jsonBody('id', 8)",
          'fails on another header value': "pm.response.to.not.have.header('X-Trace-ID', 'other')",
          'fails on a deep path': "pm.expect({ a: { b: 1 } }).to.have.deep.property('a.b')",
          schema:
            "pm.response.to.have.jsonSchema({ id: 'order', required: ['id'], properties: { list: { items: { const: 1 } } } })",
          'fails on required among properties': "pm.response.to.have.jsonSchema({ properties: { required: ['id'] } })",
          'fails on an unknown type': "pm.response.to.have.jsonSchema({ properties: { other: { type: 'text' } } })",
          'fails on an unknown format': "pm.response.to.have.jsonSchema({ properties: { other: { format: 'shoe' } } })",
          'fails on draft 4':
            "pm.response.to.have.jsonSchema({ $schema: 'http://json-schema.org/draft-04/schema#', type: 'object' })",
          'fails on nullable': "pm.expect(null).to.have.jsonSchema({ type: 'string', nullable: true })",
        }),
      ),
      step(
        '/reason',
        undefined,
        tests({ code: 'pm.response.to.have.status(200)', 'fails on the reason': 'pm.response.to.be.ok' }),
      ),
    ],
    sent: ['/assertions', '/reason'],
  },
  'the members of pm': {
    items: [
      {
        name: 'Folder',
        item: [
          step(
            '/members',
            undefined,
            tests({
              contentInfo: equal(
                'pm.response.contentInfo()',
                "{ contentType: 'application/json', mimeType: 'text', mimeFormat: 'json', charset: 'utf8', fileExtension: 'json', fileName: 'a b.json' }",
              ),
              'header names': equal(
                'pm.response.headers.all().slice(0, 2).map(String)',
                `['X-Trace-ID: t1', 'Content-Disposition: attachment; filename="a b.json"']`,
              ),
              'legacy header names': equal(
                "[responseHeaders['X-Trace-ID'], responseHeaders['x-trace-id']]",
                "['t1', undefined]",
              ),
              details: equal(
                '[pm.response.details().code, responseCode.name, pm.response.cookies.count(), pm.response.jsonp().id]',
                "[200, 'OK', 0, 7]",
              ),
              dataURI: 'pm.expect(pm.response.dataURI()).to.match(/^data:application\\/json;base64, eyJ/)',
              location: equal(
                '[pm.execution.location.slice(-2), pm.execution.location.current]',
                "[['Folder', '/members'], '/members']",
              ),
              visualizer: "pm.visualizer.set('<p>{{id}}</p>', { id: 1 }); pm.visualizer.clear()",
              'fails without a template': 'pm.visualizer.set({})',
              clone: `const copy = pm.request.clone(); copy.update({ method: 'put', header: [{ key: 'B', value: '2' }] }); copy.headers.insert({ key: 'A', value: '1' }, copy.headers.one('B'));
              ${equal('[copy.method, pm.request.method, copy.headers.map(({ key }) => key)]', "['PUT', 'GET', ['A', 'B']]")}`,
              order: equal(
                "['Banana', 'apple', 'Éclair', 'egg', 'Apple', '_x', '9', '10'].sort((a, b) => a.localeCompare(b))",
                "['_x', '10', '9', 'apple', 'Apple', 'Banana', 'Éclair', 'egg']",
              ),
              'order with options': equal(
                "['a9'.localeCompare('a10', 'en', { numeric: true }), 'É'.localeCompare('e', 'en', { sensitivity: 'base' })]",
                '[-1, 0]',
              ),
            }),
          ),
        ],
      },
    ],
    sent: ['/members'],
  },
  'a space at the end of a URL is sent': { items: [step('/spaced ')], sent: ['/spaced%20'] },
  modules: {
    items: [
      step(
        '/modules',
        undefined,
        tests({
          ajv: `const ajv = new (require('ajv'))({ logger: console }); ajv.validate({ properties: { a: { type: 'string' } } }, { a: 1 }); ${equal('ajv.errors[0].dataPath', "'.a'")}`,
          cheerio: `const $ = cheerio.load('<title>A &amp; B</title><input name="code" value="7">'); ${equal("[$('title').text(), $('[name=code]').val()]", "['A & B', '7']")}`,
          csv: equal("require('csv-parse/lib/sync')('a,b\\n1,2', { columns: true })", "[{ a: '1', b: '2' }]"),
          url: `const { host, pathname, query } = require('url').parse('https://shop.example:8443/a?b=1%202', true); ${equal('[host, pathname, query.b]', "['shop.example:8443', '/a', '1 2']")}`,
          sdk: equal("new (require('postman-collection').Url)('https://shop.example/a?b=1').query.get('b')", "'1'"),
          assert: "require('assert').strictEqual(1, 1)",
          'fails an assert': "require('assert').deepStrictEqual([1], [2])",
        }),
      ),
    ],
    sent: ['/modules'],
  },
  'the auth setting wins over a script, and a body keeps its line ends': {
    items: [
      step(
        '/bearer',
        "pm.request.headers.add({ key: 'Authorization', value: 'script' })",
        tests({ bearer: equal('pm.response.json().headers.authorization', "'Bearer ' + pm.variables.get('pass')") }),
        { auth: auth('bearer', { token: '{{pass}}' }) },
      ),
      step(
        '/key',
        "pm.request.headers.upsert({ key: 'X-Shop', value: 'script' })",
        tests({ key: equal("pm.response.json().headers['x-shop']", "pm.variables.get('pass')") }),
        { auth: auth('apikey', { key: 'X-Shop', value: '{{pass}}' }) },
      ),
      step('/lines', undefined, tests({ lines: equal('pm.response.json().body', `'{\\r\\n "a": 1 \\r\\n}'`) }), {
        method: 'POST',
        body: { mode: 'raw', raw: '{\r\n "a": 1 /* one */\r\n}', options: { raw: { language: 'json' } } },
      }),
    ],
    sent: ['/bearer', '/key', '/lines'],
  },
  'a Content-Type that all requests share is sent without a body too': {
    items: [
      {
        name: 'Typed',
        item: ['POST', 'PUT', 'GET'].map((method) =>
          step(
            `/typed/${method}`,
            undefined,
            tests({ [method]: equal("pm.response.json().headers['content-type']", "'application/json'") }),
            {
              method,
              header: pairs({ 'Content-Type': 'application/json' }),
              body: { mode: 'raw', raw: '{}' },
            },
          ),
        ),
      },
    ],
    sent: ['/typed/POST', '/typed/PUT', '/typed/GET'],
  },
};

import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { dedent } from '../../support/project.js';
import { serve } from '../../support/server.js';
import { named, problemsOf, runSteps } from './support.js';

// Each step must fail on the line that is marked with its name.
const flow = dedent(`
  libraries: [./library.js]
  defaults: { continueOnFailure: true }
  steps:
    - name: throw
      get: /thrown
      after: |
        const order = response.json();
        order.customer.name; // throw
    - name: await
      script: |
        await Promise.resolve();
        assert.equal(1, 2); // await
    - name: async test
      script: |
        test('late', async () => {
          await new Promise((resolve) => setTimeout(resolve, 1));
          expect([1]).to.eql([2]); // async test
        });
    - name: unawaited
      script: |
        async function check() {
          await null;
          assert.fail('lost?'); // unawaited
        }
        check();
    - name: then
      script: |
        Promise.resolve().then(() => {
          assert.ok(false); // then
        });
    - name: timer
      script: |
        setTimeout(() => {
          missing(); // timer
        });
    - name: text
      script: |
        log(1);
        throw 'plain text'; // text
    - name: syntax
      script: |
        log(1);
        const = 2; // syntax
    - name: destructuring
      script: |
        log(1);
        const { total } = {}.order; // destructuring
    - name: no message
      script: assert(false) // no message
    - name: open bracket
      script: if (true) { // open bracket
    - name: one line
      script: JSON.parse('<html>') // one line
    - name: never
      script: await new Promise(() => {}) // never
    - name: never in a test
      script: |
        log(1);
        test('waits', () => new Promise(() => {})); // never in a test
    - name: recursion
      script: (function again() { again(); })() // recursion
    - name: file
      script: { file: ./check.js }
    - name: library
      script: mustBeEven(3)
    - name: before
      get: /unsent
      before: throw new Error('no signature') // before
    - name: bad header
      get: /unsent
      before: request.headers.A = 'a\\nb' // bad header
    - name: bad URL
      get: /unsent
      before: request.url = 'file:///etc/hostname' // bad URL
    - name: handled
      script: |
        await Promise.reject(new Error('a')).catch(() => {});
        try { await (async () => { throw 1; })(); } catch {}
        await Promise.allSettled([Promise.reject(2)]);
        class Box { async get(a = 1) { return [this, a, arguments.length]; } }
        assert.lengthOf(await new Box().get(), 3);
    - name: several
      get: /several
      after: |
        test('one', () => assert.equal(1, 2));
        test('two', () => {});
        throw new Error('three');
      assert: [status == 201]
    - name: secret
      script: |
        const key = get_secret('KEY');
        log(key); log({ key: encode_base64(key) }); metrics.set(key, 1);
        test('named ' + key, () => expect({ padding: 'x'.repeat(30), value: key }).to.eql({}));
        throw new Error(key);
`);

const server = await serve();
const { steps, code, json, text } = await run(
  {
    'test.flow.yaml': flow,
    'check.js': '\ufefflog(1);\r\n\r\n  assert.equal(1, 2);\r\n',
    'library.js': 'function mustBeEven(n) {\n  if (n % 2) throw new Error(n + " is odd");\n}\n',
  },
  { baseUrl: server.url, args: ['--secret', "KEY=hunter's-two-hunter", '--verbose'] },
);
const step = (name: string) => named(steps, name);
const placeOf = (name: string) => step(name).error ?? step(name).assertions.find(({ passed }) => !passed);

describe('a failure in a script', () => {
  test.each([
    ['throw', /cannot read property 'name' of undefined \(order.customer is undefined\)/],
    ['await', /expected 1 to equal 2/],
    ['async test', /^late: expected \[ 1 \] to deeply equal \[ 2 \]/],
    ['unawaited', /lost\?/],
    ['then', /expected false to be truthy/],
    ['timer', /'missing' is not defined/],
    ['text', /threw plain text/],
    ['syntax', /SyntaxError/],
    ['destructuring', /cannot convert to object/],
    ['no message', /assertion failed/],
    ['open bracket', /before a bracket is closed/],
    ['one line', /not JSON/],
    ['never', /timed out.*never settles/],
    ['never in a test', /^waits: .*timed out/],
    ['recursion', /stack overflow/],
    ['before', /no signature/],
    ['bad header', /line break/],
    ['bad URL', /http/],
  ])('is reported on its line: %s', (name, problem) => {
    expect(step(name).status).toBe('failed');
    expect(problemsOf(step(name))).toEqual([expect.stringMatching(problem)]);
    const line = flow.split('\n').findIndex((each) => each.endsWith(`// ${name}`)) + 1;
    expect(placeOf(name)).toMatchObject({ file: 'test.flow.yaml', line });
  });

  test('is placed in a script file or a library', () => {
    expect(placeOf('file')).toMatchObject({ file: 'check.js', line: 3, column: 3, source: '  assert.equal(1, 2);' });
    expect(placeOf('library')).toMatchObject({ file: 'library.js', line: 2, message: '3 is odd' });
  });

  test('fails the run, without a stack trace', () => {
    expect(code).toBe(1);
    expect(text).toContain('order.customer.name');
    expect(text).not.toMatch(/^\s+at .*:\d+/m);
  });

  test('keeps the request from being sent', () => {
    expect(server.requests.map(({ path }) => path)).toEqual(['/thrown', '/several']);
  });

  test('is none where the script handles it', () => expect(problemsOf(step('handled'))).toEqual([]));

  test('hides no other', () => {
    expect(step('several').error?.message).toBe('three');
    expect(step('several').assertions).toMatchObject([
      { text: 'one', passed: false, expected: '2', actual: '1' },
      { text: 'two', passed: true },
      { text: 'status == 201', passed: false },
    ]);
  });

  test('shows no secret', () => {
    expect(step('secret')).toMatchObject({ error: { message: '***' }, assertions: [{ text: 'named ***' }] });
    expect(json + text).not.toMatch(/hunter|aHVudGVy/);
  });
});

test.each([
  'Array.prototype.toJSON = function () { return `[${this.join()}]`; }',
  'Object.prototype.toJSON = () => null',
  'Object.prototype.toJSON = () => 5',
  "Object.defineProperty(Object.prototype, 'toJSON', { value() { throw new Error('no'); } })",
])('verdicts, variables and changes to a request survive %s', async (init) => {
  const { verdict, step, sent, code } = await runSteps(
    { init },
    {
      passes: { script: "variables.set('id', 7); test('id', () => expect(variables.get('id')).to.equal(7))" },
      fails: { script: "test('paid', () => { throw new Error('unpaid'); })" },
      throws: { script: "throw new Error('lost')" },
      schema: { script: 'expect(2).to.have.jsonSchema({ anyOf: [{ const: 1 }] })' },
      list: { script: "variables.set('list', [1, { a: [2] }]); expect(variables.get('list')).to.eql([1, { a: [2] }])" },
      changed: { get: '/orders/{{id}}', before: "request.headers['X-Added'] = 'yes'" },
    },
  );
  expect(['passes', 'fails', 'throws'].map(verdict)).toEqual(['passed', 'paid: unpaid', 'lost']);
  expect([step('schema').status, verdict('list')]).toEqual(['failed', 'passed']);
  expect(sent('changed')).toMatchObject({ path: '/orders/7', headers: { 'x-added': 'yes' } });
  expect(code).toBe(1);
});

test('schemas and pm.sendRequest read arrays that have a toJSON', async () => {
  const { verdict, server } = await runSteps(
    { scriptApi: 'postman', init: 'Array.prototype.toJSON = function () { return this.join(); }' },
    {
      again: { get: '/order', after: 'await pm.sendRequest(pm.request)' },
      schema: { script: 'pm.expect(2).to.have.jsonSchema({ anyOf: [{ const: 1 }] })' },
    },
  );
  expect(['again', 'schema'].map(verdict)).toEqual(['passed', expect.stringContaining('to match the schema')]);
  expect(server.requests.map(({ headers }) => headers['x-step'])).toEqual(['again', 'again']);
});

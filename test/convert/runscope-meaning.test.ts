import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { serve } from '../support/server.js';
import { assertion, importing, json, leaves, request, runscopeTest } from './support.js';

const healthy = async () => {
  const received: string[] = [];
  const server = await serve((incoming, response) => {
    received.push(`${incoming.url} ${incoming.headers['x-stage'] ?? ''}`.trim());
    response.end('{}');
  });
  return { url: server.url, received };
};

const runFile = (content: unknown) => run({ 'test.json': json(content) }, { args: ['test.json'] });

const CHAI_LINES = [
  'expect({id: 1, salary: 9}).to.not.have.keys("salary")',
  'expect({id: 1, salary: 9}).to.have.keys("salary")',
  'expect("5.00").to.be.above(3)',
  'expect("5").to.be.within(1, 4)',
  'expect(null).to.be.below(1)',
  'expect(5).to.be.empty',
  'expect({a: {b: 1}}).to.have.deep.property("a.b", 1)',
  'expect({a: [1]}).to.have.deep.property("a", [1])',
  'expect([{a: 1}]).to.include({a: 1})',
  'expect({a: 1}).to.not.have.property("b", 2)',
  'expect(1).to.be.oneOf([1])',
  'expect(1).to.be.ture',
  'expect(new Error()).to.be.an("object")',
  'assert.include(5, 5)',
  'assert.operator(1, "<", 2)',
  'expect("ab").to.have.length.above(1)',
];

describe('scripts under scriptApi: runscope', () => {
  const verdicts = async (lines: string[]) => {
    const { url } = await healthy();
    const { report } = await runFile(runscopeTest(lines.map((line) => request(url, { scripts: [line] }))));
    return Object.fromEntries(leaves(report.flows[0].steps).map(({ status }, index) => [lines[index], status]));
  };

  it('give the verdicts of Chai 1.9.0', async () => {
    const chai = createRequire(import.meta.url)('chai-1');
    const inNode = (line: string) => {
      try {
        new Function('expect', 'assert', line)(chai.expect, chai.assert);
        return 'passed';
      } catch {
        return 'failed';
      }
    };
    const found = await verdicts(CHAI_LINES);
    expect(found).toEqual(Object.fromEntries(CHAI_LINES.map((line) => [line, inNode(line)])));
    expect([found[CHAI_LINES[0]], found[CHAI_LINES[2]]]).toEqual(['failed', 'passed']);
  });

  it("have chai-json-schema's draft 4, chai-fuzzy and marknote's contents", async () => {
    const root = 'var root = new marknote.Parser().parse("<a>\\n <b>x</b><!--c--><![CDATA[d]]></a>").getRootElement();';
    const wanted = {
      'assert.jsonSchema("x", {id: "urn:a", type: "string", format: "email"})': 'passed',
      'assert.jsonSchema(1, {id: "urn:b", type: "string", format: "email"})': 'failed',
      'chai.tv4.addSchema("urn:n", {type: "number"}); assert.jsonSchema(1, {$ref: "urn:n", format: "x"})': 'passed',
      'assert.jsonSchema("1", {$ref: "urn:n"})': 'failed',
      'assert.jsonSchema(1, {$ref: "urn:absent"})': 'failed',
      'chai.tv4.addFormat("no", () => "never"); assert.jsonSchema("a", {format: "no"})': 'failed',
      'should.exist(1); ({a: [1]}).should.be.like({a: [1]}); (7).should.equal(7)': 'passed',
      'expect(JSON.parse("[9007199254740993]")).to.eql(JSON.parse("[9007199254740995]"))': 'failed',
      [`${root} expect(root.getContents().map((each) => each.getText())).to.eql(["x", "c", "d"])`]: 'passed',
      [`${root} root.addContent(new marknote.Element("e")); root.removeContent(0); assert.equal(root.getContentAt(2).getName(), "e")`]:
        'passed',
    };
    expect(await verdicts(Object.keys(wanted))).toEqual(wanted);
  });

  it('take the parameters as a list and by name', async () => {
    const { url, received } = await healthy();
    const scripts = [
      'var all = []; for (var i in request.params) all.push(request.params[i].name + request.params[i].value);' +
        'request.headers["X-Stage"] = request.params.length + all.join()',
      'request.params.c = "3"; request.params.push({name: "d", value: 4}); delete request.params.b',
      'request.params.a[0] = "9"; request.params.sort((x, y) => x.name < y.name ? -1 : 1)',
    ];
    await runFile(runscopeTest(scripts.map((script) => request(`${url}/?b=2&a=1`, { before_scripts: [script] }))));
    expect(received).toEqual(['/?b=2&a=1 2b2,a1', '/?a=1&c=3&d=4', '/?a=9&b=2']);
  });
});

describe('a subtest', () => {
  const tests = (url: string, step: object) => {
    const stage = (id: string) => ({ id, name: id, initial_variables: { path: id }, headers: { 'X-Stage': [id] } });
    const subtest = { step_type: 'subtest', test_uuid: 'child', ...step };
    const steps = [request(`${url}/{{path}}`, { assertions: [assertion('status', undefined, 'equal_number', 200)] })];
    return [
      runscopeTest([subtest], { name: 'Parent', environments: [{ ...stage('own'), regions: ['eu1'] }] }),
      runscopeTest(steps, { name: 'Child', id: 'child', environments: [stage('usual'), stage('other')] }),
    ];
  };

  it.each([
    [{ environment_uuid: 'other' }, '/other other'],
    [{ environment_uuid: 'usual' }, '/usual usual'],
    [{ use_parent_environment: true }, '/own own'],
  ])('runs in the environment of %j, as it is and imported', async (step, sent) => {
    const { url, received } = await healthy();
    expect((await runFile(tests(url, step))).code).toBe(0);
    expect(received.splice(0).sort()).toEqual([sent, '/usual usual'].sort());
    const { out } = await importing({ 'test.json': json(tests(url, step)) });
    expect((await stepgate(['run'], { cwd: out })).code).toBe(0);
    expect(received.sort()).toEqual([sent, '/usual usual'].sort());
  });

  it('fails when its environment is in no file', async () => {
    const { code, stdout } = await runFile(tests((await healthy()).url, { environment_uuid: 'gone' }));
    expect(stdout).toContain("The subtest's environment gone is not among the imported files");
    expect(code).toBe(1);
  });

  it('tells its region', async () => {
    const variables = [{ name: 'from', source: 'response_json', property: 'region' }];
    const { code, report } = await runFile(tests((await healthy()).url, { variables }));
    expect([code, report.flows[0].steps[0].extracted]).toEqual([0, { from: '"eu1"' }]);
  });
});

it('runs one step or a list of steps, also in the envelope', async () => {
  const { url, received } = await healthy();
  const step = request(url, { assertions: [assertion('status', undefined, 'equal_number', 200)] });
  const shapes = [step, [step, step], { data: step, error: null }, { data: [step, step] }];
  const files = Object.fromEntries(shapes.map((shape, index) => [`${index}.json`, json(shape)]));
  const { code, report } = await run(files, { args: Object.keys(files) });
  expect([code, report.flows.length, received.length]).toEqual([0, 4, 6]);
});

it('warns of every member that it does not read', async () => {
  const steps = [request('http://localhost/', { retries: 2 }), { step_type: 'pause', duration: 1, unit: 'm' }];
  const test = runscopeTest(steps, { owner: 'a', environments: [{ name: 'e', proxy: 'p' }] });
  const { stdout, stderr } = await importing({ 'test.json': json(test) });
  for (const name of ['retries', 'unit', 'owner', 'proxy']) expect(stdout + stderr).toContain(`"${name}" is left out`);
});

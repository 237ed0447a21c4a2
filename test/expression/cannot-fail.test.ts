import { describe, expect, it } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';
import { judge } from './cases.js';

const LIST = '"all", "any" or "none"';

const files = {
  'members.json': '{ "id": { "type": "integer" }, "total": { "type": "number" } }',
  'beside.json': '{ "type": "object", "total": { "type": "number" } }',
  'nested.json': '{ "type": "object", "properties": { "user": { "id": { "type": "integer" } } } }',
  'titled.json': '{ "title": "Order", "properties": { "id": { "description": "Any" } }, "required": [] }',
  'parts.json': '{ "$defs": { "Order": { "required": ["id"] }, "Any": {} } }',
  'own.json': '{ "$ref": "#/Order", "Order": { "type": "object", "example": { "type": "string" } } }',
};

judge(
  {
    'the singular start of a path': {
      body: '{"error":"down","nothing":null,"list":[]}',
      passes: [
        'default($.items[?@.price <= 0], []) is empty',
        '$.list[?@.price <= 0] is empty',
        '$.items[*] not exists',
        '$..price is empty',
      ],
      fails: [
        ['$.items[?@.price <= 0] is empty', 'default($.items[?@.price <= 0], [])'],
        ['length($.items[*]) == 0', 'is missing'],
        ['sum($.items[*].price) < 100', 'is missing'],
        ['$.items..role not contains "admin"', 'is missing'],
        ['$.items[?(@.price === 0)] == []', 'is missing'],
        ['$.error[*] is empty', 'not a list or an object'],
        ['$.nothing[*] is empty', 'not a list or an object'],
      ],
    },
    'a list of matches as one value': {
      body: '{"users":[{"id":1,"role":"admin"}]}',
      passes: [
        '$.users[*].role == ["admin"]',
        '$.users[*].role != []',
        '$.users[*].role in [["admin"]]',
        '$.users[*].role contains "admin"',
        '$.users != null',
        '$.users not in ["", null]',
      ],
      fails: [
        ['$.users[?@.id == 5] != null', LIST],
        ['null != $.users[?@.id == 5]', LIST],
        ['$.users[?@.id == 5] is not null', LIST],
        ['not ($.users[?@.id == 5] == null)', LIST],
        ['$.users[*].role not in ["admin"]', LIST],
        ['$.users[*].role is not string', LIST],
        ['$.users[*].role is array', LIST],
        ['$.users[*] not like { id: 1, role: "admin" }', LIST],
        ['$.users[*] schema { required: ["name"] }', LIST],
        ['default($.users[*].role, []) != "admin"', LIST],
        ['lower("ADMIN") != $.users[*].role', LIST],
        ['unique($.users[*].role) != "admin"', LIST],
        ['regexAll("admin") not in ["admin"]', LIST],
      ],
    },
    'fields of what has none': {
      body: '{"salary":9,"users":[{"password":"x"}],"text":"{\\"pin\\":1}","user":null}',
      passes: ['body.length > 0', '$.user.name not exists', '$.users.error not exists', 'cookies.id not exists'],
      fails: [
        ['body.salary not exists', 'write $.salary'],
        ['default(body.salary, 0) == 0', 'has no fields'],
        ['status.code not exists', 'has no fields'],
        ['headers.content-type.charset not exists', 'has no fields'],
        ['$.users.password not exists', 'has no fields'],
        ['$.text.pin not exists', 'parseJson($.text).pin'],
      ],
    },
    'a list as the body': { body: '[{"id":1}]', passes: ['$.error not exists'] },
    'schemas that constrain nothing': {
      body: '{"id":1}',
      passes: ['$ schema "parts.json#/$defs/Order"', '$ schema "own.json"'],
      fails: [
        ...['members.json', 'beside.json', 'nested.json', 'titled.json', 'parts.json', 'parts.json#/$defs/Any'].map(
          (name): [string, string] => [`$ schema "${name}"`, 'The schema checks nothing'],
        ),
        ['$ schema true', 'The schema checks nothing'],
      ],
    },
    dates: {
      headers: { date: 'Wed, 01 Jan 2025 10:00:00 GMT', expires: 'Fri, 03 Jan 2025 10:00:00 GMT' },
      passes: [
        'headers.expires > headers.date',
        'headers.date < "2025-01-01T10:00:00.001Z"',
        '"Sunday, 06-Nov-94 08:49:37 GMT" < "Sun Nov  6 08:49:38 1994"',
        '"2025-01-01T10:00:00.000000002Z" > "2025-01-01T10:00:00.000000001Z"',
        '"2025-01-01T10:00:00.50Z" <= "2025-01-01T11:00:00.5+01:00"',
        '"2025/01/02 09:00" > "2025/01/01 10:00"',
        '"2025-01-02 09:00:00 UTC" > "2025-01-01 10:00:00 UTC"',
        '"2025-02" > "2025-01"',
        '"March" < "May" and "1.2.3" < "1.2.4"',
      ],
      fails: [
        ['headers.expires < headers.date', 'less than'],
        ['"12/31/2024" > "01/01/2025"', 'parseTime'],
        ['"31.12.2024" > "01.01.2025"', 'parseTime'],
        ['"Jan 5, 2025" > "Feb 5, 2025"', 'parseTime'],
        ['"5 March 2025" > "15 March 2025"', 'parseTime'],
        ['"2025/9/1" > "2025/10/1"', 'parseTime'],
        ['"2025-01-01 10:00 CET" > "2025-01-01 09:00 PST"', 'parseTime'],
        ['"2025/01/01 11:00 AM" > "2025/01/01 01:00 PM"', 'parseTime'],
      ],
    },
  },
  { files },
);

async function runAgainstJson(flow: Parameters<typeof run>[0]) {
  const server = await serve(({ path }, response) =>
    response.writeHead(path === '/gone' ? 404 : 200, { 'content-type': 'application/json' }).end('{"id":4}'),
  );
  return run(flow, { baseUrl: server.url });
}

const validate = async (assertions: unknown[]) => {
  const steps = [{ get: 'http://127.0.0.1/', assert: assertions }];
  return stepgate(['validate'], {
    cwd: project({ 'test.flow.yaml': `steps: ${JSON.stringify(steps, null, 1).replaceAll('\n', '\n ')}` }),
  });
};

it('refuses an inline schema that constrains nothing before the run', async () => {
  const { code, text } = await validate([
    { that: '$', schema: { id: { type: 'integer' }, total: { type: 'number' } } },
  ]);
  expect(code).toBe(2);
  expect(text).toContain('The schema checks nothing');
});

it('warns of assertions that always pass, and not of their neighbours', async () => {
  const { code, report } = await runAgainstJson(`
variables: { id: 5 }
steps:
  - get: /
    extract: { id: $.id }
    assert:
      - $.id == id
      - '"{{id}}" == $.id'
      - { that: $.id, equals: "{{id}}" }
      - $.id == $.id
      - body exists
      - body contains ""
      - length($..id) >= 0
      - status != 404 or status != 500
      - id == 4
      - status != 404 and status != 500
  - get: /
    assert: [$.id == id]
  - get: /
    extract: { id: '$["id"]', date: headers.Date }
    assert: [$.id == id, headers.date == date]
`);
  expect(code).toBe(0);
  expect(report.diagnostics.map(({ line }) => line)).toEqual([6, 7, 8, 9, 10, 11, 12, 13, 20, 20]);
  expect(report.diagnostics[0]).toMatchObject({ warn: true, message: expect.stringContaining('cannot fail') });
});

it("takes a spreadsheet's TRUE for true", async () => {
  const { report } = await runAgainstJson({
    'rows.csv': 'admin\nTRUE\nTrue\nFALSE\n',
    'test.flow.yaml':
      'data: rows.csv\nsteps:\n  - get: /\n  - { get: /, if: admin == true }\n  - { get: /, if: admin }',
  });
  const skipped = report.flows.map(({ steps }) => steps.filter(({ status }) => status === 'skipped').length);
  expect(skipped).toEqual([0, 0, 2]);
});

it('takes a pair of bounds, but not one bound, for an expected status', async () => {
  const { steps } = await runAgainstJson(`
steps:
  - { get: /gone, assert: [status >= 400 and status < 500] }
  - { get: /gone, assert: [status < 500] }
`);
  expect(steps.map(({ status }) => status)).toEqual(['passed', 'failed']);
});

it('says what to write for the spellings of other tools', async () => {
  const hints = {
    '$.id == {{$guid}}': 'uuid()',
    'jsonpath "$.a" == 1': 'by itself: $.a == 1',
    'jsonpath "$.b" count == 2': 'length($.b) == 2',
    '$.c count == 3': 'length($.c) == 3',
    '$.a isInteger': '"is integer"',
    'len($.a) == 1': 'length(...)',
    'status == 2xx': 'status between 200 and 299',
  };
  const { text } = await validate(Object.keys(hints));
  for (const hint of Object.values(hints)) expect(text).toContain(hint);
  const names = await validate(['json.title == "a"', 'res.body.name[0] == "a"']);
  expect(names.text).toContain('write $.title');
  expect(names.text).toContain('write $.name[0]');
});

describe('scripts', () => {
  const flowOf = (scripts: string[], head = '') =>
    `${head}\nsteps:\n${scripts.map((after) => `  - ${JSON.stringify({ get: '/', continueOnFailure: true, after })}\n`).join('')}`;

  it('fails a test that returns false, and a check that is never made', async () => {
    const idle = [
      'test("id", () => response.json().id === 5)',
      'test("id", async () => response.json().id === 5)',
      'test("id", () => { response.json().id === 5; })',
      'test("id", () => expect(1 === 2))',
      'test("id", async () => expect(1 === 2))',
      'expect(1 === 2);',
      'test("id", () => response.json().missing)',
      'const body = response.json(); test("id", async () => body.user?.name)',
      'tv4.validate({}, { type: "string" });',
      'expect(1).to.not.be',
      'expect(1).to.equal',
      '[1].forEach((n) => expect(n > 1))',
      'response.status.should.be',
      'expect({}).to.have.jsonSchema({ id: { type: "integer" } })',
    ];
    const sound = [
      'test("id", () => response.json().id)',
      'let flag; test("id", () => flag = false); test("id", async () => (flag = false))',
      'tv4.validate({}, { type: "object" }); expect(tv4.error).to.be.null',
      'test("id", () => response.json().id === 4)',
      'test("id", () => expect(1 === 1).to.be.true)',
      'test("id", async () => expect(1).to.equal(1))',
      'expect({ id: 1 }).to.have.jsonSchema({ required: ["id"] })',
      'const it = expect(1); it.to.equal(1)',
      'const that = (value) => expect(value); that(1).to.equal(1)',
      'const expect = (holds) => { if (!holds) throw new Error("no"); }; expect(true);',
    ];
    const { steps } = await runAgainstJson(flowOf([...idle, ...sound]));
    expect(steps.map(({ status }) => status)).toEqual([...idle.map(() => 'failed'), ...sound.map(() => 'passed')]);
    for (const step of steps.slice(0, idle.length))
      expect(JSON.stringify(step)).toMatch(/returned false|This checks nothing/);
  });

  it.each([
    [
      'postman',
      ['pm.test("a", () => 1 === 2)', 'pm.test("a", () => { pm.expect(1 === 2); })', 'pm.response.to.have.status'],
    ],
    ['runscope', ['expect(1 === 2)']],
    ['uptrends', ['ut.test("a", () => ut.expect(1 === 2))']],
  ])("keeps %s's verdict, with a warning", async (api, scripts) => {
    const { code, steps, text } = await runAgainstJson(flowOf(scripts, `scriptApi: ${api}`));
    expect(code, text).toBe(0);
    expect(steps.map(({ assertions }) => assertions.filter(({ warn }) => warn).length)).toEqual(scripts.map(() => 1));
  });
});

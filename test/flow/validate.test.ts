import { describe, expect, test } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

/** A flow, and the line, column and words of its one fault. */
const faults: [flow: string, line: number, column: number, words: string][] = [
  ['steps:\n  - get: /a\n    asert: [status == 200]', 3, 5, 'Did you mean "assert"?'],
  ['steps:\n  - gett: /a', 2, 5, 'Did you mean "get"?'],
  ['stesp:\n  - get: /a', 1, 1, 'Did you mean "steps"?'],
  ['steps:\n  - get: /a\n    auth: Bearer abc', 3, 11, 'auth: { bearer:'],
  ['steps:\n  - get: /a\n    assert:\n      - status: 200', 4, 9, 'status == VALUE'],
  ['steps:\n  - get:/a', 2, 5, 'space after the colon'],
  ['steps: []', 1, 8, 'at least one'],
  ['steps:\n  - name: Nothing', 2, 5, 'does not say what to do'],
  ['steps:\n  - get: /a\n    post: /b', 3, 5, '"post" cannot stand beside "get"'],
  ['steps:\n  - post: /a\n    json: {}\n    body: x', 4, 5, 'one body'],
  ['steps:\n  - get: /a\n    get: /b', 3, 5, '"get"'],
  ['steps:\n  - get: /a\n    timeout: 30', 3, 14, 'Add a unit: 30s'],
  ['steps:\n  - get: /a\n    followRedirects: no', 3, 22, 'true or false'],
  ['steps:\n  - get: /a\n    as: x', 3, 5, 'without "forEach"'],
  ['steps:\n  - get: /a\n    assert:\n      - status = 200', 4, 16, '=='],
  ['steps:\n  - get: /a\n    assert:\n      - stauts == 200', 4, 9, 'Did you mean "status"?'],
  ['steps:\n  - get: /a\n    assert:\n      - $.state == active', 4, 20, 'in quotes'],
  ['variables: { userId: 1 }\nsteps:\n  - get: /a/{{userID}}', 3, 15, 'Did you mean "userId"?'],
  ['steps:\n  - get: /a/{{id}}\n    extract: { id: $.id }', 2, 15, 'before any step sets it'],
  ['steps:\n  - get: /a\n    if: status == 200', 3, 9, 'Extract the value'],
  ['variables: { status: 1 }\nsteps:\n  - get: /a\n    assert: [status == 200]', 4, 14, 'vars.status'],
  ['steps:\n  - get: {{baseUrl}}/x', 2, 21, `get: "{{baseUrl}}/x"`],
  ['steps:\n  - get: /a\n    assert:\n      - body contains "a: b"', 4, 9, `- 'body contains "a: b"'`],
  ['steps:\n  - get: /a\n    assert:\n      - body contains "a #1"', 4, 23, `- 'body contains "a #1"'`],
  ['steps:\n  - get: /a\n    assert:\n      - body matches "(a"', 4, 22, 'regular expression'],
  ['steps:\n  - use: ./nope.yaml', 2, 10, 'no such file'],
  ['steps:\n  - post: /a\n    bodyFile: nope.bin', 3, 15, 'no such file'],
  ['steps:\n  - get: /a\n   assert: []', 3, 4, 'indented too little'],
  ['steps:\n  - get: /a\n---\nsteps: []', 4, 1, 'document'],
  ['steps:\n  - post: /a\n    json:\n      a: 1\n      assert:\n        - status == 201', 5, 7, 'under "json"'],
  ['steps:\n  - post: /a\n    body: |\n      a\n      assert:\n        - $.a == 1', 5, 7, 'under "body"'],
  ['steps:\n  - post: /a\n    json:\n    name: Ada', 3, 5, 'nothing under it'],
  ['steps:\n  - post: /a\n    json:\n      color: #fff', 4, 14, 'as a comment'],
  ['steps:\n  - post: /a\n    json: {a:1}', 3, 12, 'Write a: 1'],
  [`steps:\n  - post: /a\n    json: '{"a": 1}'`, 3, 12, 'one JSON string'],
  ['steps:\n  - get: /a\n    assert:\n      - $.a > 1\n        - $.b', 5, 9, 'joins it'],
  ['steps:\n  - get: /a\n    name: Issue #12', 3, 11, 'as a comment'],
  ['steps:\n  - get: /a/${id}', 2, 10, 'Write {{id}}'],
  ['steps:\n  - get: /a?key=${{ secrets.KEY }}', 2, 10, 'sent as text'],
  ['steps:\n  - get: “/a”', 2, 10, 'Curly'],
  ['tags: smoke, api\nsteps: [get: /a]', 1, 7, 'tags: [smoke, api]'],
  ['baseUrl: localhost:3000\nsteps: [get: /a]', 1, 10, 'http://localhost:3000'],
  ['steps:\n  - get: /a\n      assert:\n        - status == 200', 3, 7, 'too far Line it up with "get" on line 2'],
  ['steps:\n  - get: "/a\n    timeout: 1s', 2, 10, '" is not closed'],
  ['steps:\n  - post: /a\n    json: { a: [1]\n    timeout: 1s', 3, 11, '{ is not closed'],
  ['steps:\n  - get: /a\n    assert\n      - status == 200', 3, 5, 'colon is missing'],
  ['name:A\nsteps:\n  - get: /a', 1, 5, 'space is missing after the colon'],
  ['steps:\n  - get: /a\n  -get: /b', 3, 3, 'space is missing after the dash'],
  ['steps:\n  // a\n  - get: /a', 2, 3, '"#"'],
  ['```yaml\nsteps:\n  - get: /a\n```', 1, 1, 'code fence'],
  ['steps:\n<<<<<<< HEAD\n  - get: /a', 2, 1, 'merge conflict'],
  ['steps:\n  - get: /a\n    assert:\n      - "body contains "a""', 4, 25, `- 'body contains "a"'`],
];

/** Close to the slips above, and meant as it is. */
const lookalikes = `steps:
  - post: /a # 1
    json: { tags: "a,b", json: , "assert": [status == 200], extract: all, price: "\${{ 1 }}", "a:b": }
    assert:
      - that: $
        like: { tags: "a,b", json: '{"a": 1}' }
      - $.a - 1 == 2 #why
`;

describe.concurrent('validation', () => {
  test('gives each fault its file, line, column, source line and hint, and sends nothing', async () => {
    const { url, requests } = await serve();
    const name = (index: number) => `${String(index).padStart(2, '0')}.flow.yaml`;
    const files = Object.fromEntries(faults.map(([flow], index) => [name(index), `${flow}\n`]));
    const { code, report } = await run({ ...files, 'sound.flow.yaml': lookalikes }, { baseUrl: url });
    expect([code, requests]).toEqual([2, []]);
    const found = report.diagnostics.map(({ file, line, column, source, message, hint }) => [
      file,
      line,
      column,
      source,
      `${message} ${hint}`,
    ]);
    expect(found).toEqual(
      faults.map(([flow, line, column, words], index) => [
        name(index),
        line,
        column,
        flow.split('\n')[line - 1],
        expect.stringContaining(words),
      ]),
    );
  });

  test('reports every fault of a file, and those of the config', async () => {
    const cwd = project({
      'stepgate.yaml': 'default:\n  timeout: 1s\n',
      'a.flow.yaml': 'nmae: A\nsteps:\n  - get: {{baseUrl}}/a\n    retry: many\n  - wait: 5\n',
    });
    const { code, stdout } = await stepgate(['validate'], { cwd });
    expect(code).toBe(2);
    expect(stdout.match(/\S+\.yaml:\d+/g)).toEqual([
      'a.flow.yaml:1',
      'a.flow.yaml:3',
      'a.flow.yaml:4',
      'a.flow.yaml:5',
      'stepgate.yaml:1',
    ]);
    expect(stdout).toContain('5 faults');
  });

  test('needs no base URL, secret or environment value, and takes --var and --env', async () => {
    const cwd = project({
      'stepgate.yaml': 'environments: { staging: { variables: { tenant: a } } }',
      'a.flow.yaml': 'steps: [get: "/{{tenant}}/{{api-key}}/{{secrets.KEY}}/{{env.REGION}}"]',
    });
    expect((await stepgate(['validate', '--env', 'staging', '--var', 'api-key=1'], { cwd })).code).toBe(0);
    expect(await stepgate(['validate', '--var', 'api-key=1'], { cwd })).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('"tenant"'),
    });
  });
});

describe.concurrent('limits, under a heap of 128 MB', () => {
  const levels = Array.from({ length: 12 }, (_, i) => `x-${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`);

  test.each([
    ['an alias bomb', `x-0: &a0 lol\n${levels.join('\n')}\nsteps: [{ post: /, json: *a12 }]`, /alias/i],
    ['deep nesting', `steps: [{ post: /, json: ${'['.repeat(50_000)}${']'.repeat(50_000)} }]`, /100/],
    ['a deep expression', `steps: [assert: ["${'('.repeat(50_000)}true${')'.repeat(50_000)}"]]`, /100/],
    ['a file over 10 MB', `steps: [wait: 1ms]\n#${'x'.repeat(11_000_000)}`, /limit of 10 MB/],
  ])('%s is refused by name', async (_, flow, words) => {
    const { code, report, text } = await run(flow, {
      baseUrl: 'http://127.0.0.1:1',
      nodeArgs: ['--max-old-space-size=128'],
    });
    expect([code, report.diagnostics[0].message]).toEqual([2, expect.stringMatching(words)]);
    expect(text.length).toBeLessThan(5000);
  });
});

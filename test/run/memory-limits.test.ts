import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { run, stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const nodeArgs = ['--max-old-space-size=256'];
const withData = (file: string) => `data: ${file}\nsteps: [assert: ['a != null']]`;
const list = (length: number, item = '1') => `[${Array(length).fill(item).join()}]`;

it('refuses flows and data files that a small heap cannot hold, and names each limit', async () => {
  const cwd = project({
    'rows.csv': `a\n${'1\n'.repeat(20_001)}`,
    'rows.json': list(20_001, '{"a":1}'),
    'cells.csv': `${'1,'.repeat(999)}1\n`.repeat(501),
    'a.flow.yaml': withData('rows.csv'),
    'b.flow.yaml': withData('rows.json'),
    'c.flow.yaml': withData('cells.csv'),
    'd.flow.yaml': `steps: [{ post: /, json: ${list(200_000)} }]`,
    'e.flow.yaml': `steps: ${list(2_000_000)}`,
  });
  const { code, stdout, stderr } = await stepgate(['validate'], { cwd, nodeArgs });
  expect(code).toBe(2);
  for (const message of [
    'rows.csv is over the limit of 20,000 rows',
    'rows.json is over the limit of 20,000 rows',
    'cells.csv is over the limit of 500,000 cells',
    'd.flow.yaml is over the limit of 200,000 keys and values',
    'e.flow.yaml is over the limit of 200,000 keys and values',
    '--max-old-space-size',
  ])
    expect(stdout + stderr).toContain(message);
});

it('allows more in a larger heap', async () => {
  const cwd = project({ 'rows.csv': `a\n${'1\n'.repeat(20_001)}`, 'a.flow.yaml': withData('rows.csv') });
  expect((await stepgate(['validate'], { cwd, nodeArgs: ['--max-old-space-size=1024'] })).code).toBe(0);
});

it.each([
  ['long.json', () => ' '.repeat(33 * 1024 * 1024), '32 MB'],
  ['dense.json', () => list(750_000), '750,000 keys and values'],
  ['bodies.har', () => JSON.stringify({ text: list(750_000) }), '750,000 keys and values'],
  ['dense.yaml', () => `a: ${list(2_000_000)}`, '750,000 keys and values'],
  ['long.http', () => 'GET http://127.0.0.1/\n###\n'.repeat(50_001), '100,000 lines'],
  [
    'many.json',
    () => `{"info":{"_postman_id":"1","name":"Many"},"item":${list(20_001, '{"request":"http://127.0.0.1/"}')}}`,
    '20,000 steps',
  ],
])('refuses to import %s', async (name, text, limit) => {
  const { code, stdout, stderr } = await stepgate(['import', name], { cwd: project({ [name]: text() }), nodeArgs });
  expect(code).toBe(2);
  expect(stdout + stderr).toContain(`${name} is over the limit of ${limit}`);
});

it('reads a page with a long script and attribute, and refuses markup with too many nodes', async () => {
  const long = 'x'.repeat(9_000_000);
  const pages: Record<string, string> = {
    '/long': `<html><script>${long}</script><img alt="${long.slice(8_000_000)}&amp;"><p>end</p>`,
    '/html': `<html>${'<br>a'.repeat(75_001)}`,
    '/xml': `<a>${'<b/>'.repeat(150_000)}</a>`,
  };
  const server = await serve(({ path }, response) => response.end(pages[path]));
  const { steps } = await run(
    `
    defaults: { continueOnFailure: true }
    steps:
      - get: /long
        assert: ['css("p") == "end"', 'css("img", "alt") endsWith "x&"']
      - get: /html
        assert: ['css("br") exists', 'xpath("//p") not exists']
      - get: /xml
        assert: ['xpath("//p") not exists']
    `,
    { baseUrl: server.url, nodeArgs },
  );
  const refusal = expect.stringContaining('over the limit of 150,000 elements, attributes and texts');
  expect(steps.map(({ assertions }) => assertions.map(({ passed, message }) => passed || message))).toEqual([
    [true, true],
    [true, refusal],
    [refusal],
  ]);
});

it('stops keeping the bodies of passed steps, and still keeps that of a failed one', async () => {
  const body = 'x'.repeat(64 * 1024);
  const server = await serve((_, response) => response.end(body));
  const { steps, report, cwd } = await run(
    `
    steps:
      - forEach: "${list(258)}"
        get: /
        assert: ['body endsWith "x"']
      - get: /
        assert: [status == 201]
    `,
    { baseUrl: server.url, args: ['--html', 'report.html'] },
  );
  const rounds = steps[0].steps;
  expect(rounds.every(({ status }) => status === 'passed')).toBe(true);
  expect(rounds.filter(({ response }) => response.body === body)).toHaveLength(256);
  expect(rounds.at(-1).response).toMatchObject({ bodyCut: true, size: body.length });
  expect(rounds.at(-1).response).not.toHaveProperty('body');
  expect(steps[1].response.body).toBe(body);
  const page = readFileSync(path.join(cwd, 'report.html'), 'utf8');
  expect(JSON.parse(/id="result">([^<]*)</.exec(page)[1])).toEqual(report);
});

it('fails a run of too many steps, cleans up, and skips the later flows', async () => {
  const { code, report } = await run(
    {
      'a.flow.yaml': `
        steps:
          - forEach: "${list(150)}"
            steps:
              - forEach: "${list(150)}"
                continueOnFailure: true
                assert: [item == 1]
        cleanup:
          - set: { done: true }
      `,
      'b.flow.yaml': 'steps: [assert: [1 < 2]]',
    },
    { args: ['--concurrency', '1'], nodeArgs },
  );
  expect(code).toBe(1);
  const [first, second] = report.flows;
  // The inner loop lets the flow go on, so the outer loop's next round is refused too.
  expect(JSON.stringify(first).match(/The run is over the limit of 20,000 steps/g)).toHaveLength(2);
  expect(first.steps.at(-1)).toMatchObject({ cleanup: true, status: 'passed' });
  expect(second).toMatchObject({ status: 'skipped', skipReason: 'the run is over its limit of steps' });
});

it('extracts the list of a 20 MB answer, and refuses JSON with too many values', async () => {
  const item = '{"id":1,"name":"name 123456","tags":["a","b"],"price":0.33333333333333333333,"ok":true}';
  const bodies: Record<string, string> = {
    '/large': `{"items":${list(230_000, item)}}`,
    '/text': JSON.stringify({ ok: true, text: '\\",'.repeat(3_100_000) }),
    '/dense': `{"items":${list(3_000_000, '{"a":[1]}')}}`,
  };
  const server = await serve(({ path }, response) => response.end(bodies[path]));
  const { steps } = await run(
    `
    defaults: { continueOnFailure: true }
    steps:
      - { get: /large, extract: { items: $.items } }
      - { get: /text, assert: [$.ok == true] }
      - { get: /dense, assert: [$.items is array, $.error not exists] }
      - { get: /dense, snapshot: true }
    `,
    { baseUrl: server.url, nodeArgs, args: ['--update-snapshots'] },
  );
  expect(steps.map(({ status }) => status)).toEqual(['passed', 'passed', 'failed', 'failed']);
  const refusal = { message: expect.stringContaining('over the limit of 3,000,000 values') };
  expect([...steps[2].assertions, steps[3].error]).toMatchObject([refusal, refusal, refusal]);
}, 120_000);

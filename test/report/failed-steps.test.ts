import { describe, expect, test } from 'vitest';
import { annotationsOf } from '../../src/github/publish/annotations.js';
import { run, stepgate } from '../support/command.js';
import { serve } from '../support/server.js';
import { read } from './sample.js';

const SECRET = 'zq81-vault-77ab02c9e1f4';
const occurrences = (text: string, part: string) => text.split(part).length - 1;
const frames = (count: number) => Array.from({ length: count }, (_, at) => `  File "app.py", line ${at}, in handler`);
const traceback = (count: number) =>
  ['Traceback (most recent call last):', ...frames(count), "KeyError: 'title'"].join('\n');
const items = Array.from({ length: 4000 }, (_, id) => ({
  id,
  sku: `SKU-${id}`,
  price: id === 3900 ? -1 : 5,
  password: 'p4',
}));

/** Runs the files, and gives the block of a step as the terminal, Markdown and the first annotation have it. */
async function outputs(files: Parameters<typeof run>[0], baseUrl: string, args: string[] = []) {
  const outcome = await run(files, {
    baseUrl,
    args: ['--markdown', 'r.md', '--junit', 'r.xml', ...args],
    env: { VAULT: SECRET },
  });
  expect(outcome.code, outcome.text).toBe(1);
  const markdown = read(outcome.cwd, 'r.md');
  const annotations = annotationsOf(outcome.report, (file) => file);
  const blocks = (name: string) => {
    const found = [
      outcome.stdout.split(/^(?=[✗!] )/m).filter((block) => block.split('\n')[0].includes(`› ${name}`)),
      markdown
        .split(/^(?=#### |\| Flow)/m)
        .filter((block) => block.startsWith('####') && block.split('\n')[0].includes(`› ${name}`)),
      annotations
        .filter(({ title }) => title.includes(`› ${name}`))
        .slice(0, 1)
        .map(({ message }) => message),
    ];
    expect(found.map((list) => list.length)).toEqual([1, 1, 1]);
    return found.flat();
  };
  return { ...outcome, markdown, annotations, blocks };
}

describe("a failed step's block", async () => {
  const api = await serve(({ path }, response) => {
    const text = (status: number, body: string, type = 'text/plain') =>
      response.writeHead(status, { 'content-type': type }).end(body);
    if (path === '/job') return { state: 'failed', error: 'row 1 lacks a title' };
    if (path === '/broken') return text(500, 'the pool is exhausted');
    if (path === '/trace') return text(500, traceback(60));
    if (path === '/long-trace') return text(500, traceback(5000));
    if (path === '/json-trace') return text(500, JSON.stringify({ trace: traceback(400) }), 'application/json');
    if (path === '/page')
      return text(500, `<html><style>${'a{b:c}'.repeat(900)}</style><pre>No &#39;city&#39;</pre></html>`, 'text/html');
    if (path === '/log') return text(200, `${'fine\n'.repeat(20_000)}PANIC at disk 3\n${'fine\n'.repeat(20_000)}`);
    if (path === '/edge') return text(500, `${'x'.repeat(70_000)} ${SECRET} ${'y'.repeat(4096 - 12)}`);
    if (path === '/order')
      return { id: 1, user: { name: 'Ada', password: 'p4' }, lines: [{ n: 1 }, { n: 3 }], extra: true };
    return { items, state: 'failed', error: `no title in ${SECRET}` };
  });
  const flow = `
    variables: { last: 3900, vault: "{{secrets.VAULT}}" }
    defaults: { continueOnFailure: true }
    steps:
      - name: Broken
        get: /broken
        extract:
          id: $.id
          word: regex("id=(.+)")
        assert:
          - body contains "ready"
          - status == 201
      - { name: Job, get: /job, assert: ['$.state == "done"'] }
      - { name: Trace, get: /trace }
      - { name: Long trace, get: /long-trace }
      - { name: Stack in JSON, get: /json-trace }
      - { name: Page, get: /page }
      - { name: Edge, get: /edge }
      - { name: Log, get: /log, assert: ['body not contains "PANIC"'] }
      - { name: Sibling, get: /items, assert: ['$.state == "done"'] }
      - { name: Index, get: /items, assert: ['$.items[{{last}}].price > 0'] }
      - { name: From the end, get: /items, assert: ['$.items[-100].price > 0'] }
      - { name: Filter, get: /items, assert: ['$.items[?@.price < 0] not exists'] }
      - { name: Missing, get: /items, extract: { cost: '$.items[3900].cost' } }
      - { name: Nearest, get: /order, assert: ['[$.user] contains {"name": "Ada", "age": 3}'] }
      - name: Rewritten
        get: /items
        after: |
          response.body = JSON.stringify({ items: [], pad: 'z'.repeat(900) })
        assert: ['$.items[3900].id == 0']
      - name: Order
        get: /order
        assert:
          - '$ == {"id": 2, "user": {"name": "Bo", "password": "p5"}, "lines": [{"n": 1}, {"n": 2}, {"n": 3}], "paid": true}'
  `;
  const { blocks, annotations, json, cwd, markdown, stdout, steps } = await outputs(flow, api.url);
  const expectAll = (name: string, ...parts: string[]) => {
    for (const block of blocks(name)) for (const part of parts) expect(block).toContain(part);
  };

  test('shows the body of a 2xx', () => expectAll('Job', '{"state":"failed","error":"row 1 lacks a title"}', 'curl '));

  test('has the status first, every check, the body once and then the curl command', () => {
    for (const block of blocks('Broken')) {
      expect(block).toMatch(
        /→ 500[^]*status == 201[^]*Cannot extract "id"[^]*"ready"[^]*Cannot extract "word"[^]*pool is[^]*curl /,
      );
      expect(occurrences(block, 'the pool is exhausted')).toBe(1);
    }
    expect(occurrences(read(cwd, 'r.xml'), 'the pool is exhausted')).toBe(1);
  });

  test('leaves every failure its annotation', () => {
    const lines = annotations.filter(({ title }) => title.endsWith('Broken')).map(({ start_line }) => start_line);
    expect(lines).toEqual([11, 7, 10, 8]);
  });

  test.each(['Trace', 'Long trace', 'Stack in JSON'])('shows both ends of a text: %s', (name) => {
    expectAll(name, 'Traceback (most recent call last):', "KeyError: 'title'", '(shortened;');
    for (const block of blocks(name)) expect(block.split('\n').length).toBeLessThan(70);
  });

  test('shows the words of an error page', () => expectAll('Page', "No 'city'"));

  test('shows the text around what a check found', () => expectAll('Log', 'PANIC at disk 3'));

  test('shows what stands beside the field, beyond the kept body', () =>
    expectAll('Sibling', '"error": "no title in ***"'));

  test.each(['Index', 'From the end', 'Filter', 'Missing'])('shows the item that was read: %s', (name) => {
    expectAll(name, '"… 3900 items"', '"sku": "SKU-3900"');
  });

  test('does not bring back what a script took out of the body', () => {
    for (const block of blocks('Rewritten')) expect(block).not.toContain('SKU-');
  });

  test('names every difference, and the report lists the fields', () => {
    expectAll(
      'Order',
      '$.id is the number 1, expected the number 2',
      '$.user.name is the text "Ada", expected the text "Bo"',
      '$.lines lacks the item expected at 1: {"n":2}',
      '$.paid is missing',
      '$.extra is not expected',
    );
    expectAll('Nearest', '[0].age is missing');
    expect(steps.at(-1)?.response?.failedFields).toEqual([
      '$.id',
      '$.user.name',
      '$.user.password',
      '$.lines',
      '$.extra',
    ]);
  });

  test('shows no secret, nor a piece of one at the edge of an excerpt', () => {
    expect(json + markdown + stdout).not.toMatch(/zq81|e1f4|\bp[45]\b/);
  });

  test('is drawn the same from the JSON report', async () => {
    await stepgate(['merge', 'report.json', '--markdown', 'merged.md'], { cwd });
    const failures = (text: string) => text.slice(text.indexOf('####'), text.indexOf('| Flow'));
    expect(failures(read(cwd, 'merged.md'))).toBe(failures(markdown));
  });
});

test('one cause in many flows is said once, with a count, and each line is annotated', async () => {
  const api = await serve(() => ({ id: `pet-${Math.random()}` }));
  const schema = { type: 'object', properties: { id: { type: 'integer' } } };
  const responses = { 200: { description: 'A pet', content: { 'application/json': { schema } } } };
  const contract = {
    openapi: '3.0.3',
    info: { title: 'Pets', version: '1' },
    paths: { '/pet': { get: { responses } } },
  };
  const flows = [1, 2, 3, 4, 5, 6, 7].flatMap((n) => [
    [`s${n}.flow.yaml`, `steps:\n  - { name: Secret, get: /${n}, auth: { bearer: "{{secrets.ABSENT}}" } }`],
    [`c${n}.flow.yaml`, `contract: openapi.json\nsteps:\n  - { name: Pet, get: "/pet?n=${n}" }`],
  ]);
  const files = { ...Object.fromEntries(flows), 'openapi.json': JSON.stringify(contract) };
  const { blocks, annotations } = await outputs(files, api.url);
  for (const block of [...blocks('Secret'), ...blocks('Pet')]) expect(block).toContain('7 steps failed in this way');
  expect(annotations.filter(({ path }) => /^[cs]\d/.test(path))).toHaveLength(14);
});

test('a flaky pass keeps its failed attempt, and a failing row its line, in every report', async () => {
  let calls = 0;
  const api = await serve(({ path }, response) =>
    path === '/warm' && calls++ === 0 ? response.writeHead(503).end('still warming up') : { total: 5 },
  );
  const files = {
    'flaky.flow.yaml': 'steps:\n  - { name: Warm, get: /warm }',
    'rows.flow.yaml': 'data: rows.csv\nsteps:\n  - { name: Total, get: /, assert: [$.total == total] }',
    'rows.csv': 'note,password,total\n"two\nlines",p4,5\n\n"odd\none",p5,6\n',
  };
  const { blocks, annotations, report, cwd, json } = await outputs(files, api.url, ['--retries', '1']);
  const junit = read(cwd, 'r.xml');
  for (const text of [...blocks('Warm'), junit]) expect(text).toContain('still warming up');
  for (const text of [...blocks('Total'), junit]) expect(text).toMatch(/rows\.csv:5 {2}note = .*odd/);
  expect(annotations.map(({ annotation_level }) => annotation_level)).toEqual(['failure', 'warning']);
  expect(report.flows[0]).toMatchObject({
    status: 'passed',
    failedAttempts: [{ attempt: 1, steps: [{ status: 'failed' }] }],
  });
  expect(json).not.toMatch(/\bp5\b/);
});

test("a failed test in a Postman file points at the script's line", async () => {
  const api = await serve(() => ({}));
  const check = (name: string) => ['', `pm.test("${name}", () => {`, '', `  pm.expect("${name}").to.equal("");`, '});'];
  const event = (...scripts: (string | string[])[]) => scripts.map((exec) => ({ listen: 'test', script: { exec } }));
  const item = { name: 'One', request: `${api.url}/`, event: event(check('first'), check('second').join('\r\n')) };
  const collection = {
    info: { name: 'Shop', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
    event: event(check('collection')),
    item: [{ name: 'Folder', event: event(check('folder')), item: [item] }],
  };
  const text = JSON.stringify(collection, null, 2);
  const { steps } = await run({ 'shop.json': text }, { args: ['shop.json'] });
  const failed = steps[0].steps?.[0].assertions ?? [];
  expect(failed.map((assertion) => assertion.text)).toEqual(['collection', 'folder', 'first', 'second']);
  for (const { text: name, line, column } of failed) {
    expect(text.split('\n')[line - 1].slice(column - 1)).toMatch(new RegExp(`^"? *pm.expect\\(\\\\"${name}`));
  }
});

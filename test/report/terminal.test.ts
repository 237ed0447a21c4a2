import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';
import { hostileRun, sampleRun } from './sample.js';

const steady = (text: string) => text.replace(/\b[\d.]+ m?s\b/g, 'N ms').replace(/127\.0\.0\.1:\d+/g, 'HOST');

describe('away from a terminal', async () => {
  const { stdout, stderr, code } = await sampleRun();
  const text = steady(stdout);

  test('each flow gets one plain line', () => {
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
    expect(text.split('\n')).toEqual(
      expect.arrayContaining([
        'Running 4 flows against http://HOST',
        '✗ Checkout  3 steps (1 passed, 1 failed, 1 skipped) in N ms',
        '✓ Health  2 steps in N ms',
        '○ Later  skipped: Not built yet',
      ]),
    );
  });

  test("a failure reads like a compiler's error, and its curl command follows", () => {
    expect(text).toContain(
      [
        '✗ Checkout › The total adds up',
        '  checkout.flow.yaml:16:9',
        '     │ GET http://HOST/carts/81 → 200 OK in N ms',
        '  16 │ - $.total == subtotal + tax',
        '     │   ^^^^^^^^^^^^^^^^^^^^^^^^^',
        '     │ expected  54.5   (50 + 4.5)',
        '     │ actual    56',
        '     │ body      {"subtotal":50,"tax":4.5,"total":56}',
        '',
        '  curl ',
      ].join('\n'),
    );
  });

  test('warnings come before failures, and the totals last', () => {
    expect(text).toMatch(/! Health › Ping\n[^]*Larger than usual[^]*✗ Checkout ›/);
    expect(text).toMatch(
      /Flows {2}1 passed, 2 failed, 1 skipped\n.*\nNotes {2}1 warning\n.*\n\n✗ 2 of 4 flows failed, 1 skipped\n$/,
    );
  });
});

test('--verbose shows requests, responses and extracted values, in colour when asked, and no secret', async () => {
  const { stdout } = await sampleRun(['--verbose'], { FORCE_COLOR: '1' });
  expect(stdout).toContain('\x1b[31m✗');
  const lines = steady(stripVTControlCharacters(stdout))
    .split('\n')
    .map((line) => line.trim());
  expect(lines).toEqual(
    expect.arrayContaining([
      '> POST http://HOST/carts',
      '> {"sku":"A-1"}',
      '< 200 OK',
      '< content-type: application/json',
      '< {"subtotal":50,"tax":4.5,"total":56}',
      'extracted tax = 4.5',
      '✓ status == 200',
    ]),
  );
  expect(stdout).not.toContain('tok-3f9a71c2e8');
});

test("a server's text drives neither the terminal nor a CI runner", async () => {
  const { stdout } = await hostileRun(['--verbose']);
  expect(stdout).toContain('\\u001b[2J\\u0000\\u0008\\u202e');
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
});

test('carets stand under the assertion after wide characters, and long values show where they differ', async () => {
  const long = 'a'.repeat(2000);
  const api = await serve(() => ({ text: `${long}X` }));
  const flow = `
    variables: { wanted: ${long}Y }
    steps:
      - { name: 注文, get: /, assert: [status == 201, $.text == wanted] }
  `;
  const { stdout } = await run(flow, { baseUrl: api.url });
  const before = '- { name: ABCD, get: /, assert: [';
  expect(stdout).toContain(`│ ${' '.repeat(before.length)}${'^'.repeat('status == 201'.length)}\n`);
  expect(stdout).toMatch(/expected {2}…a+Y"/);
  expect(stdout).toMatch(/actual {4}…a+X"/);
});

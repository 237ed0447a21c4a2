import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { stepgate } from '../support/command.js';
import { project } from '../support/project.js';
import { serve } from '../support/server.js';

const FLOW = `name: Cart
steps:
  - name: Total
    get: /cart
    assert:
      - $.total == 30
      - $.total == 30
`;

async function reportsIn(cwd: string, args: string[]) {
  const { code } = await stepgate(['run', '--codequality', 'quality.json', '--junit', 'junit.xml', ...args], { cwd });
  const read = (name: string) => readFileSync(path.join(cwd, name), 'utf8');
  return { code, findings: JSON.parse(read('quality.json')), junit: read('junit.xml') };
}

test('each failure has its line, a path from the root, and a fingerprint that outlasts moved lines and values', async () => {
  let total = 31;
  const api = await serve(() => ({ total }));
  const cwd = path.join(project({ '.git/HEAD': '', 'api/cart.flow.yaml': FLOW }), 'api');
  const first = await reportsIn(cwd, ['--base-url', api.url]);
  expect(first.findings).toEqual(
    [6, 7].map((begin) => ({
      description: 'Cart › Total: $.total == 30: expected 30, got 31',
      check_name: 'stepgate/assertion',
      fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
      severity: 'major',
      location: { path: 'api/cart.flow.yaml', lines: { begin } },
    })),
  );
  expect(first.findings[0].fingerprint).not.toBe(first.findings[1].fingerprint);
  expect(first.junit).toContain('<testcase name="Total" classname="Cart" file="cart.flow.yaml" line="6"');

  total = 32;
  writeFileSync(path.join(cwd, 'cart.flow.yaml'), `# A comment\n${FLOW}`);
  const moved = await reportsIn(cwd, ['--base-url', api.url]);
  expect(moved.findings[0]).toMatchObject({
    fingerprint: first.findings[0].fingerprint,
    location: { lines: { begin: 7 } },
  });

  total = 30;
  const passed = await reportsIn(cwd, ['--base-url', api.url]);
  expect(passed).toMatchObject({ code: 0, findings: [] });
  expect(passed.junit).toContain('file="cart.flow.yaml" line="4"');
});

test('a run that could not start is no empty report', async () => {
  const invalid = await reportsIn(project({ 'a.flow.yaml': 'steps:\n  - get: /\n    asert: []\n' }), []);
  expect(invalid.findings).toMatchObject([
    { severity: 'blocker', location: { path: 'a.flow.yaml', lines: { begin: 3 } } },
  ]);
  expect(invalid.junit).toContain('file="a.flow.yaml" line="3"');
  expect((await reportsIn(project(), [])).findings).toMatchObject([
    { check_name: 'stepgate/run', severity: 'blocker' },
  ]);
});

import { expect, test } from 'vitest';
import { stepgate } from '../support/command.js';
import { project, root } from '../support/project.js';
import { serve } from '../support/server.js';
import { hostileRun, HOSTILE, read } from './sample.js';

test('docs/reports.md names every member of the result', () => {
  const members = Array.from(read(root, 'src/run/result.ts').matchAll(/^ {2}(\w+)\??:/gm), ([, name]) => name ?? '');
  const documented = read(root, 'docs/reports.md')
    .split('## JSON')[1]
    ?.match(/`[^`]+`/g)
    ?.join(' ')
    .match(/\w+/g);
  expect(members).toContain('assertions');
  expect(members.filter((name) => !documented?.includes(name))).toEqual([]);
});

test("the JSON report holds a server's text exactly, and is safe to print in a CI log", async () => {
  const { json, steps } = await hostileRun([]);
  expect(steps[1]?.response?.body).toBe(HOSTILE);
  expect(json).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
});

test.each(['-', 'report.json'])(
  'a large JSON report with nested steps reaches %s whole, and indented',
  async (target) => {
    const api = await serve(({ path }) => ({ path, steps: [{ text: 'é😀'.repeat(300) }] }));
    const items = Array.from({ length: 100 }, (_, index) => index);
    const cwd = project({
      'a.flow.yaml': `steps:\n  - forEach: ${JSON.stringify(items)}\n    steps:\n      - get: /{{item}}\n`,
      'b.flow.yaml': 'skip: true\nsteps:\n  - get: /\n',
    });
    const { stdout } = await stepgate(['run', '--base-url', api.url, '--json', target], { cwd });
    const json = target === '-' ? stdout : read(cwd, target);
    expect(json).toBe(`${JSON.stringify(JSON.parse(json), undefined, 2)}\n`);
    expect(json.match(/é😀/g)).toHaveLength(30_000);
  },
);

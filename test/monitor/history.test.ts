import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/server.js';
import { monitor, pastRun } from './monitor.js';

const KEY = 'api.flow.yaml';
const PLAIN = 'name: API\nsteps:\n  - name: Ping\n    get: /\n';
const HISTORY = ['--history', 'history.jsonl'];
const api = await serve(() => ({ queue: 12 }));

const linesOf = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('uptime, percentiles and metrics come from the kept runs and this one', async () => {
  const passing = Array.from({ length: 19 }, (_, n) =>
    pastRun(50 - n, { [KEY]: { durationMs: (n + 1) * 60_000, metrics: { queue: n + 100 } } }),
  );
  const failing = Array.from({ length: 5 }, () => pastRun(2, { [KEY]: { passed: false, durationMs: 9e9 } }));
  const flow = `${PLAIN}    after: metrics.set('queue', response.json().queue)\n`;
  const { run, read } = monitor({ [KEY]: flow, 'history.jsonl': [...passing, ...failing].join('') }, api.url);
  const { report, stdout } = await run(...HISTORY, '--markdown', 'report.md');

  expect(report.history).toMatchObject({
    runs: 25,
    flows: [
      {
        runs: 25,
        passed: 20,
        p50: 9 * 60_000,
        p95: 18 * 60_000,
        metrics: [{ name: 'queue', last: 12, p50: 108, p95: 117 }],
      },
    ],
  });
  expect(stdout).toMatch(
    /History: 25 runs since .* uptime +p50 +p95\n {2}API +80% +9 min +18 min\n {4}queue = 12 +108 +117\n/,
  );
  expect(read('report.md')).toContain('| API | 80% | 9 min | 18 min |');
  expect(read('report.md')).toContain('| API › queue | 12 | 108 | 117 |');
  expect(linesOf(read('history.jsonl')).slice(24)).toMatchObject([
    { version: 1, at: report.startedAt, flows: { [KEY]: { passed: true, metrics: { queue: 12 } } } },
  ]);
});

test('a torn line is dropped with a warning, a run over 90 days old in silence, and a later version is kept', async () => {
  const newer = pastRun(3, {}, { version: 2 });
  const history = `\ufeff${pastRun(91 * 24)}${pastRun(89 * 24).replace('\n', '\r\n')}${newer}${pastRun(1).slice(0, 40)}`;
  const { run, read } = monitor({ [KEY]: PLAIN, 'history.jsonl': history }, api.url);
  const { code, report } = await run(...HISTORY);
  expect([code, report.history?.runs]).toEqual([0, 2]);
  expect(report.diagnostics).toEqual([
    { warn: true, message: 'Dropped 1 damaged line from history.jsonl' },
    { warn: true, message: 'Ignored 1 line of history.jsonl that a later Stepgate wrote' },
  ]);
  expect(linesOf(read('history.jsonl')).map(({ version }) => version)).toEqual([1, 2, 1]);
});

test('a file that holds nothing but a torn first line starts again', async () => {
  const { run, read } = monitor({ [KEY]: PLAIN, 'history.jsonl': '{"version":1,"a\0\0\0' }, api.url);
  expect((await run(...HISTORY)).code).toBe(0);
  expect(linesOf(read('history.jsonl'))).toHaveLength(1);
});

test('a long file is summarised, and loses no run', async () => {
  const failed = pastRun(30, { [KEY]: { passed: false } });
  const history = failed.repeat(5) + pastRun(1, { [KEY]: { durationMs: 70_000 } }).repeat(10_000);
  const { run, read } = monitor({ [KEY]: PLAIN, 'history.jsonl': history }, api.url);
  await run(...HISTORY);
  const { report } = await run(...HISTORY);
  expect(report.history).toMatchObject({
    runs: 10_007,
    since: JSON.parse(failed).at,
    flows: [{ runs: 10_007, passed: 10_002, p50: 70_000 }],
  });
  expect(report.diagnostics).toEqual([]);
  expect(read('history.jsonl').length).toBeLessThan(10_000);
});

describe('baseline', () => {
  const flow = `${PLAIN}    assert:\n      - duration < baseline.p95 * 1.5\n      - baseline.p50 == 30000\n`;

  test('is not evaluated until the step has passed five times, and then gives its past durations', async () => {
    const { run, cwd } = monitor({ [KEY]: flow }, api.url);
    const first = await run(...HISTORY);
    const [step] = first.report.flows[0]?.steps ?? [];
    expect(first.code).toBe(0);
    expect(step?.assertions).toMatchObject([{ notEvaluated: true, passed: false }, { notEvaluated: true }]);
    expect(first.stdout).toContain('2 assertions not evaluated yet');

    async function after(...durations: number[]) {
      const lines = durations.map((ms) => pastRun(1, { [KEY]: { steps: { [step?.id ?? '']: ms } } }));
      writeFileSync(path.join(cwd, 'history.jsonl'), lines.join(''));
      // The step keeps its past when lines move.
      writeFileSync(path.join(cwd, KEY), flow.replace('steps:\n', 'steps:\n  - get: /new\n'));
      const { code, report } = await run(...HISTORY);
      return [
        code,
        ...(report.flows[0]?.steps[1]?.assertions ?? []).map(({ passed, notEvaluated }) =>
          notEvaluated ? 'not yet' : passed,
        ),
      ];
    }
    expect(await after(0, 0, 0, 0)).toEqual([0, 'not yet', 'not yet']);
    expect(await after(50_000, 10_000, 30_000, 20_000, 40_000)).toEqual([0, true, true]);
    expect(await after(0, 0, 0, 0, 0)).toEqual([1, false, false]);
  });
});

import { appendFileSync, existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openHistory, readAlerted, saveAlerted, withHistory } from '../../src/monitor/history/history.js';
import type { RunResult } from '../../src/run/result.js';
import { readBytes } from '../../src/source/read-file.js';
import { project } from '../support/project.js';
import { pastRun } from './monitor.js';

vi.mock('../../src/source/read-file.js', { spy: true });
afterEach(() => vi.useRealTimers());

const newFile = () => path.join(project({}), 'history.jsonl');

function run(file: string, flow: string, { passed = true, ms = 10, location = undefined as string | undefined } = {}) {
  const status = passed ? 'passed' : 'failed';
  const steps = [{ id: 'ping', name: 'Ping', status, durationMs: ms, assertions: [] }];
  const flows = [{ name: flow, file: flow, status, durationMs: ms, steps }];
  const result = { status, location, startedAt: new Date().toISOString(), diagnostics: [], flows };
  return withHistory(result as unknown as RunResult, file);
}

/** Makes the next call read the file, as a new process would. */
const forget = () => openHistory(newFile());

test('120 days of runs leave 90 days of exact uptime and close percentiles in a small file', () => {
  const file = newFile();
  const start = Date.parse('2030-01-01T00:00:00Z');
  const days: { passed: boolean; ms: number }[][] = [];
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  vi.useFakeTimers({ toFake: ['Date'] });
  let largest = 0;
  let summary;
  for (let tenDays = 0; tenDays < 12; tenDays++) {
    const lines = [];
    for (let day = tenDays * 10; day < tenDays * 10 + 10; day++) {
      vi.setSystemTime(start + day * 86_400_000);
      const runs = Array.from({ length: 500 }, () => ({ passed: random() > 0.03, ms: 20 * 50 ** random() }));
      lines.push(...runs.map(({ passed, ms }) => pastRun(0, { a: { passed, durationMs: ms } })));
      days.push(runs);
    }
    appendFileSync(file, lines.join(''));
    summary = run(file, 'a', { passed: false }).history;
    days.at(-1)?.push({ passed: false, ms: 10 });
    largest = Math.max(largest, statSync(file).size);
  }
  const kept = days.slice(-91).flat();
  const durations = kept.flatMap(({ passed, ms }) => (passed ? ms : [])).sort((a, b) => a - b);
  const error = (value = NaN, share: number) =>
    Math.abs(value / (durations[Math.ceil(durations.length * share) - 1] ?? NaN) - 1);
  expect(summary).toMatchObject({ runs: kept.length, flows: [{ runs: kept.length, passed: durations.length }] });
  expect(error(summary?.flows[0]?.p50, 0.5)).toBeLessThan(0.02);
  expect(error(summary?.flows[0]?.p95, 0.95)).toBeLessThan(0.02);
  expect(largest).toBeLessThan(1_300_000);
});

test('a process reads the file once, and again only when another has changed it', () => {
  const file = newFile();
  writeFileSync(file, pastRun(1, { a: {} }));
  vi.mocked(readBytes).mockClear();
  for (let count = 0; count < 10; count++) {
    openHistory(file);
    const { outages = [] } = run(file, 'a', { passed: count % 2 === 0 }).history ?? {};
    saveAlerted(file, [outages]);
    expect(readAlerted(file).flat()).toEqual(outages);
  }
  expect(readBytes).toHaveBeenCalledTimes(1);
  appendFileSync(file, pastRun(0, { a: {} }));
  expect(run(file, 'a')).toMatchObject({ diagnostics: [], history: { runs: 13 } });
});

test("one flow's runs leave the outage, alerts and baseline of another alone, also once they are summarised", () => {
  const file = newFile();
  for (let count = 0; count < 5; count++) run(file, 'rare', { ms: 40 });
  run(file, 'rare', { passed: false });
  const outages = run(file, 'busy').history?.outages ?? [];
  saveAlerted(file, [outages]);
  appendFileSync(file, pastRun(0, { busy: {} }, { outages, alerted: [outages] }).repeat(4000));
  run(file, 'busy');
  expect(statSync(file).size).toBeLessThan(10_000);
  forget();
  expect(outages).toMatchObject([{ key: 'rare' }]);
  expect(readAlerted(file)).toEqual([outages]);
  expect(openHistory(file).baseline({ file: 'rare' }, 'ping')).toEqual({ p50: 40, p95: 40 });
  expect(run(file, 'rare').history).toMatchObject({ outages, flows: [{ runs: 7, passed: 6 }] });
});

test('locations that share a file have their own baselines and outages', () => {
  const file = newFile();
  for (let count = 0; count < 5; count++) {
    run(file, 'a', { location: 'eu', ms: 20 });
    run(file, 'a', { location: 'us', ms: 200 });
  }
  run(file, 'a', { location: 'us', passed: false });
  appendFileSync(file, pastRun(0, { b: {} }, { location: 'eu' }).repeat(9000));
  expect(run(file, 'a', { location: 'eu', ms: 20 }).history?.outages).toEqual([]);
  forget();
  const p50 = (location?: string) => openHistory(file, location).baseline({ file: 'a' }, 'ping')?.p50;
  expect([p50('eu'), p50('us'), p50('asia'), p50()]).toEqual([20, 200, undefined, undefined]);
  expect(run(file, 'a', { location: 'us' }).history?.outages).toMatchObject([{ key: 'a' }]);
});

test('a write that is cut at any byte loses that run alone, and an abandoned draft is removed', () => {
  const file = newFile();
  writeFileSync(file, pastRun(1, { a: {} }).repeat(9000));
  run(file, 'a', { passed: false });
  const before = readFileSync(file).length;
  run(file, 'é');
  const whole = readFileSync(file);
  writeFileSync(`${file}.1.tmp`, 'half');
  utimesSync(`${file}.1.tmp`, 0, 0);
  for (let end = before; end < whole.length - 1; end += 7) {
    writeFileSync(file, whole.subarray(0, end));
    forget();
    expect(run(file, 'b').history).toMatchObject({ runs: 9002, outages: [{ key: 'a' }] });
  }
  expect(existsSync(`${file}.1.tmp`)).toBe(false);
});

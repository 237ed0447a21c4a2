import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Schedule } from '../../src/engine/monitor/schedule.js';

let starts: string[];
/** Time that passed while no timer could fire. */
let suspendedMs: number;

beforeEach(() => {
  vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + suspendedMs);
  starts = [];
  suspendedMs = 0;
});
afterEach(() => void vi.useRealTimers().restoreAllMocks());

const entry = (key: string, everyMs: number, takesMs = 0, group?: string) => ({
  key,
  everyMs,
  group,
  async run() {
    starts.push(`${key} ${performance.now()}`);
    if (takesMs) await new Promise((resolve) => setTimeout(resolve, takesMs));
  },
});

test('starts are spread over the interval, or over a minute if that is shorter', async () => {
  new Schedule().set([entry('a', 30_000), entry('b', 30_000), entry('c', 3_600_000)]);
  await vi.advanceTimersByTimeAsync(59_000);
  expect(starts.sort()).toEqual(['a 0', 'a 30000', 'b 10000', 'b 40000', 'c 40000']);
});

test('a suspend is not made up for, and keeps the spread', async () => {
  new Schedule().set([entry('a', 1000), entry('b', 1000)]);
  await vi.advanceTimersByTimeAsync(600);
  suspendedMs = 60_000;
  await vi.advanceTimersByTimeAsync(2000);
  expect(starts).toEqual(['a 0', 'b 500', 'a 62000', 'b 62500']);
});

test('a long run drops its next starts, also when its file is read again', async () => {
  const schedule = new Schedule();
  schedule.set([entry('a', 1000, 2500)]);
  await vi.advanceTimersByTimeAsync(1200);
  schedule.set([entry('a', 1000, 2500)]);
  await vi.advanceTimersByTimeAsync(2000);
  expect(starts).toEqual(['a 0', 'a 3000']);
});

test('a serial group takes turns', async () => {
  new Schedule().set([entry('a', 1000, 800, 'db'), entry('b', 1000, 800, 'db')]);
  await vi.advanceTimersByTimeAsync(2600);
  expect(starts).toEqual(['a 0', 'b 800', 'a 1600', 'b 2500']);
});

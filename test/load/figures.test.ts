import { now } from '../../src/source/clock.js';
import { expect, test } from 'vitest';
import { addSample, emptyHistogram, mergeHistograms, percentilesOf } from '../../src/load/histogram.js';
import { paceByRate } from '../../src/load/pace.js';
import { plannedStarts, usersAt } from '../../src/load/stages.js';

const whole = { index: 0, total: 1 };

test('merged histograms give the percentiles of all samples, at most 1% too high', () => {
  const parts = [emptyHistogram(), emptyHistogram()];
  for (let ms = 1; ms <= 1000; ms++) addSample(parts[ms > 900 ? 1 : 0], ms);
  const found = percentilesOf(mergeHistograms(JSON.parse(JSON.stringify(parts))));
  for (const [name, exact] of Object.entries({ p50: 500, p90: 900, p95: 950, p99: 990, max: 1000 })) {
    expect(found[name]).toBeGreaterThanOrEqual(exact);
    expect(found[name]).toBeLessThanOrEqual(exact * 1.01);
  }
  expect(percentilesOf(emptyHistogram())).toEqual({});
});

test('shares divide the planned starts of ramps and pauses among them', () => {
  const stages = [
    { rate: 20, durationMs: 2000, ramp: true },
    { rate: 0, durationMs: 1000 },
    { rate: 10, durationMs: 1000 },
  ];
  const all = [...plannedStarts(stages, whole)];
  expect([all.length, all[5], all[20], all[29]]).toEqual([30, 1000, 3000, 3900]);
  const shared = [0, 1, 2].flatMap((index) => [...plannedStarts(stages, { index, total: 3 })]);
  expect(shared.sort((a, b) => a - b)).toEqual(all);
});

test('users ramp, and are divided among the shares', () => {
  const stages = [{ users: 10, durationMs: 1000, ramp: true }];
  expect([0, 500, 1000].map((ms) => usersAt(stages, whole, ms))).toEqual([0, 5, 0]);
  expect([0, 1].map((index) => usersAt(stages, { index, total: 2 }, 500))).toEqual([3, 2]);
});

test('a journey that is far behind its time is dropped', async () => {
  const outcome = { started: 0, dropped: 0 };
  await paceByRate({
    stages: [{ rate: 10, durationMs: 1000 }],
    share: whole,
    startedAt: now() - 60_000,
    signal: new AbortController().signal,
    running: new Set(),
    journey: async () => void outcome.started++,
    onDropped: () => outcome.dropped++,
  });
  expect(outcome).toEqual({ started: 0, dropped: 10 });
});

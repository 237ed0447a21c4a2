import { expect, it, onTestFinished, vi } from 'vitest';
import { afterWorkingTime } from '../../src/expression/query/working-time.js';

it("counts neither a busy machine nor a blocked main thread against a query's limit", () => {
  let usedMs = 0;
  vi.useFakeTimers();
  const usage = vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: usedMs * 1000, system: 0 }));
  onTestFinished(() => {
    vi.useRealTimers();
    usage.mockRestore();
  });
  const onLimit = vi.fn();
  afterWorkingTime(1000, onLimit);
  const tick = (ms: number) => {
    usedMs += ms;
    vi.advanceTimersByTime(250);
  };

  vi.advanceTimersByTime(60_000);
  tick(30_000);
  tick(250);
  tick(250);
  expect(onLimit).not.toHaveBeenCalled();
  tick(250);
  tick(250);
  expect(onLimit).toHaveBeenCalledOnce();
});

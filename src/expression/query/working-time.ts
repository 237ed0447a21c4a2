const TICK_MS = 250;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Calls `onLimit` when a worker has had `limitMs` to work in, and gives a function that stops the clock. Time in which
 * the machine gave this process no processor does not count. Nor does a long block of this thread, behind which the
 * worker's answer may be waiting.
 */
export function afterWorkingTime(limitMs: number, onLimit: () => void): () => void {
  let spent = 0;
  let last = processorMs();
  const timer = setInterval(() => {
    const now = processorMs();
    spent += Math.min(now - last, TICK_MS);
    last = now;
    if (spent < limitMs) return;
    clearInterval(timer);
    onLimit();
  }, TICK_MS);
  return () => clearInterval(timer);
}

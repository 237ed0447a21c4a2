// Node's own histogram cannot be written to JSON and read back, which the merge of shards needs.
import type { Histogram, Percentiles } from '../run/load.js';

const GROWTH = 1.01;
const LOG_GROWTH = Math.log(GROWTH);
const SMALLEST_MS = 0.1;

export const emptyHistogram = (): Histogram => ({ count: 0, max: 0, buckets: {} });

export function addSample(histogram: Histogram, milliseconds: number): void {
  const bucket = milliseconds > SMALLEST_MS ? Math.ceil(Math.log(milliseconds / SMALLEST_MS) / LOG_GROWTH) : 0;
  histogram.buckets[bucket] = (histogram.buckets[bucket] ?? 0) + 1;
  histogram.count++;
  if (milliseconds > histogram.max) histogram.max = milliseconds;
}

export function mergeHistograms(parts: Histogram[]): Histogram {
  const sum = emptyHistogram();
  for (const { count, max, buckets } of parts) {
    sum.count += count;
    sum.max = Math.max(sum.max, max);
    for (const [bucket, samples] of Object.entries(buckets))
      sum.buckets[Number(bucket)] = (sum.buckets[Number(bucket)] ?? 0) + samples;
  }
  return sum;
}

const rounded = (milliseconds: number): number => Math.round(milliseconds * 100) / 100;

/** Each is the upper edge of its bucket, so it errs by 1% at most, and on the slow side. */
export function percentilesOf({ count, max, buckets }: Histogram): Percentiles {
  if (count === 0) return {};
  // Keys that are whole numbers come in rising order.
  const entries = Object.entries(buckets);
  const at = (percent: number): number => {
    let left = Math.ceil((count * percent) / 100);
    const [bucket = Infinity] = entries.find(([, samples]) => (left -= samples) <= 0) ?? [];
    return rounded(Math.min(max, SMALLEST_MS * GROWTH ** Number(bucket)));
  };
  return { p50: at(50), p90: at(90), p95: at(95), p99: at(99), max: rounded(max) };
}

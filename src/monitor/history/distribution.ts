import type { Percentiles } from '../../run/history-summary.js';

/** How often each duration was measured. */
export type Distribution = Map<number, number>;

/** Neighbouring buckets differ by this factor, so rounding to the nearest is off by less than 2%. */
const BUCKET_RATIO = 1.038;
const MOST_EXACT_VALUES = 32;

export function addValue(distribution: Distribution, value: number, count = 1): void {
  distribution.set(value, (distribution.get(value) ?? 0) + count);
}

function bucketOf(value: number): number {
  if (value <= 0) return 0;
  return Number((BUCKET_RATIO ** Math.round(Math.log(value) / Math.log(BUCKET_RATIO))).toPrecision(4));
}

/** Takes about the same room however many values it counts. A bucket rounds to itself, so errors do not add up. */
export function bucketed(distribution: Distribution): Distribution {
  if (distribution.size <= MOST_EXACT_VALUES) return distribution;
  const buckets: Distribution = new Map();
  for (const [value, count] of distribution) addValue(buckets, bucketOf(value), count);
  return buckets;
}

/** By nearest rank, over all the distributions together. */
export function percentilesOf(distributions: Distribution[]): Percentiles {
  const all: Distribution = new Map();
  let total = 0;
  for (const distribution of distributions) {
    distribution.forEach((count, value) => {
      addValue(all, value, count);
      total += count;
    });
  }
  if (total === 0) return {};
  const values = Float64Array.from(all.keys()).sort();
  const at = (percent: number): number | undefined => {
    let rank = Math.ceil((total * percent) / 100);
    return values.find((value) => (rank -= all.get(value) ?? 0) <= 0);
  };
  return { p50: at(50), p95: at(95) };
}

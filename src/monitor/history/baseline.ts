import { flowKey } from '../../run/result.js';
import type { BaselineLookup } from '../../run/options.js';
import { percentiles } from './percentile.js';
import { KEPT_SAMPLES } from './series.js';
import type { Totals } from './totals.js';

const FEWEST_SAMPLES = 5;

/**
 * Baselines come from the latest runs in which the step passed, so that a slow spell does not become the norm, and from
 * this location alone, since another may be much nearer to the target.
 */
export function baselinesFrom(totals: Totals, location?: string): BaselineLookup {
  return (flow, stepId) => {
    const samples = totals.series(flowKey(flow), location)?.steps.get(stepId)?.durations.slice(-KEPT_SAMPLES) ?? [];
    return samples.length < FEWEST_SAMPLES ? undefined : percentiles(samples);
  };
}

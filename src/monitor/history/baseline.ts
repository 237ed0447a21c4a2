import { flowKey } from '../../run/result.js';
import type { BaselineLookup } from '../../run/options.js';
import { percentiles } from './percentile.js';
import { own, type RunRecord } from './record.js';

const FEWEST_SAMPLES = 5;
const MOST_SAMPLES = 100;

/** Baselines come from the latest runs in which the step passed, so that a slow spell does not become the norm. */
export function baselinesFrom(records: RunRecord[]): BaselineLookup {
  const newestFirst = records.toReversed();
  return (flow, stepId) => {
    const key = flowKey(flow);
    const samples: number[] = [];
    for (const { flows } of newestFirst) {
      const duration = own(own(flows, key)?.steps ?? {}, stepId);
      if (duration !== undefined && samples.push(duration) === MOST_SAMPLES) break;
    }
    return samples.length < FEWEST_SAMPLES ? undefined : percentiles(samples);
  };
}

import type { FlowResult, RunResult, StepComparison } from '../run/result.js';
import { plural } from './names.js';
import { allSteps } from './totals.js';

const comparisonsIn = (flows: FlowResult[]): StepComparison[] =>
  flows.flatMap(({ steps }) => allSteps(steps)).flatMap(({ step }) => step.comparison ?? []);

/** Such as `3 of 5 steps with https://example.com`. `quote` wraps the reference. Empty for a run that has none. */
export function describeComparison({ reference, flows }: RunResult, quote = (name: string): string => name): string {
  if (reference === undefined) return '';
  const all = comparisonsIn(flows);
  return `${all.filter(({ compared }) => compared).length} of ${plural(all.length, 'step')} with ${quote(reference)}`;
}

/** The verdict that replaces a pass when a run has a reference and compared no step with it. */
export function nothingCompared(flows: FlowResult[]): { status: 'error'; message: string } | undefined {
  const all = comparisonsIn(flows);
  if (all.some(({ compared }) => compared)) return undefined;
  const reasons = [...new Set(all.flatMap(({ reason }) => reason ?? []))].slice(0, 5);
  const lines =
    reasons.length > 0 ? reasons.map((reason) => `Not compared: ${reason}`) : ['The target answered no request'];
  return { status: 'error', message: ['No step was compared with the reference', ...lines].join('\n') };
}

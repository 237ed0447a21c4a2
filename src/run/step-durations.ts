import type { FlowResult, StepResult } from './result.js';

export const everyStep = (steps: StepResult[]): StepResult[] =>
  steps.flatMap((step) => [step, ...everyStep(step.steps ?? [])]);

export const rounded = (milliseconds: number): number => Math.round(milliseconds * 100) / 100;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[Math.ceil(values.length / 2) - 1] ?? NaN;

/** What baselines are made of: the duration of each step that passed, by its id. A step in a loop counts by its median. */
export function stepDurations(flow: FlowResult): Record<string, number> {
  const durations = new Map<string, number[]>();
  for (const { id, status, response, durationMs } of everyStep(flow.steps)) {
    if (status !== 'passed') continue;
    const samples = durations.get(id) ?? [];
    samples.push(response?.durationMs ?? durationMs);
    durations.set(id, samples);
  }
  return Object.fromEntries(Array.from(durations, ([id, samples]) => [id, rounded(median(samples))]));
}

import { locate } from '../../source/source-file.js';
import type { Flow } from '../flow.js';
import { allSteps, type Step } from '../steps/step.js';
import { stepsOf } from './outline.js';

/** The step after which a partial run stops. */
export interface Breakpoint {
  /** The step, and the groups around it: a group that is skipped never gets to the step. */
  steps: Step[];
  /** Where the step starts. */
  file: string;
  line: number;
}

/** Finds the step that a line belongs to: the last one that starts on that line or above it. */
export function breakpointAt(flows: Flow[], line: number): { flow: Flow; breakpoint: Breakpoint } | undefined {
  const [nearest] = flows
    .flatMap((flow) => stepsOf(flow).map((step) => ({ flow, step, start: locate(step.at) })))
    .filter(({ start }) => start.line <= line)
    .sort((a, b) => b.start.line - a.start.line);
  if (!nearest) return undefined;
  const { flow, step, start } = nearest;
  const steps = stepsOf(flow).filter((each) => allSteps([each]).includes(step));
  return { flow, breakpoint: { steps, file: start.file, line: start.line } };
}

import { locate } from '../../source/source-file.js';
import type { Flow } from '../flow.js';
import { allSteps, traitsOf, type Step } from '../steps/step.js';
import { stepsOf } from './outline.js';

/** The step after which a partial run stops. */
export interface Breakpoint {
  /** The step, and the groups around it: a group that is skipped never gets to the step. */
  steps: Step[];
  /** Where the step starts. */
  file: string;
  line: number;
}

/** Finds the step that a line belongs to: the one whose script is there, or else the last one that starts on it or above it. */
export function breakpointAt(flows: Flow[], line: number): { flow: Flow; breakpoint: Breakpoint } | undefined {
  const all = flows.flatMap((flow) => stepsOf(flow).map((step) => ({ flow, step, start: locate(step.at) })));
  const nearest =
    all.find(({ step }) => hasScriptOn(line, step)) ??
    all.filter(({ start }) => start.line <= line).sort((a, b) => b.start.line - a.start.line)[0];
  if (!nearest) return undefined;
  const { flow, step, start } = nearest;
  const steps = stepsOf(flow).filter((each) => allSteps([each]).includes(step));
  return { flow, breakpoint: { steps, file: start.file, line: start.line } };
}

/** In a Postman collection, a request's scripts stand above the URL at which its step starts. */
function hasScriptOn(line: number, step: Step): boolean {
  return traitsOf(step)
    .scripts(step)
    .some((script) =>
      script.code.split('\n').some((text, index) => {
        if (text.trim() === '') return false;
        const place = locate(script.spanOf(index + 1, 1));
        return place.line === line && place.file === locate(step.at).file;
      }),
    );
}

import type { AssertionResult, FlowResult, RunResult, StepResult } from '../run/result.js';
import { clip, clipPair } from './clip.js';
import { exchangeLine, flowTitle, PATH_SEPARATOR } from './names.js';
import { allSteps } from './totals.js';

/** An assertion that did not pass, or a step's error, which has no `text`. Its texts are whole and unescaped. */
export interface Failure extends Omit<AssertionResult, 'passed' | 'text'> {
  flow: FlowResult;
  step: StepResult;
  /** The names of the steps around it, then its own step's. */
  path: string[];
  /** `Checkout › The total adds up` */
  title: string;
  text?: string;
  hint?: string;
  /** Set where it belongs to an attempt that a later one made good. */
  attempt?: number;
}

/** A label such as `expected`, which is empty for a sentence, and its text. */
export type Detail = [label: string, text: string];

/** Everything that did not pass, in the order of running. What fails nothing has `warn`. */
export const failuresOf = (result: Pick<RunResult, 'flows'>): Failure[] => result.flows.flatMap(failuresIn);

export function failuresIn(flow: FlowResult): Failure[] {
  return allSteps(flow.steps).flatMap(({ step, path, excused }) => {
    if (excused) return [];
    const found: Omit<Failure, 'flow' | 'step' | 'path' | 'title'>[] = step.assertions.filter(({ passed }) => !passed);
    if (step.error) found.unshift(step.error);
    const explained = found.some(({ warn }) => !warn) || step.steps?.some(({ status }) => status === 'failed');
    if (step.status === 'failed' && !explained) {
      found.unshift({ file: step.file, line: step.line, column: step.column, message: 'The step failed' });
    }
    // A wrong status is the likely cause of whatever else failed.
    found.sort((a, b) => Number(isAboutStatus(b)) - Number(isAboutStatus(a)));
    return found.map((one) => ({ ...one, flow, step, path, title: [flowTitle(flow), ...path].join(PATH_SEPARATOR) }));
  });
}

/** What failed in the attempts before a flaky pass. The flow passed, so they are warnings. */
export function earlierFailuresIn(flow: FlowResult): Failure[] {
  return (flow.failedAttempts ?? []).flatMap(({ attempt, steps }) =>
    failuresIn({ ...flow, steps })
      .filter(({ warn }) => !warn)
      .map((failure) => ({
        ...failure,
        flow,
        warn: true,
        attempt,
        title: `${failure.title} (flaky: failed on attempt ${attempt})`,
      })),
  );
}

function isAboutStatus({ text, message = '', warn }: Pick<Failure, 'text' | 'message' | 'warn'>): boolean {
  return (
    !warn &&
    (/^(status|res\.status)\b|\bstatus code\b/i.test(text ?? '') ||
      /^The server answered \d|^expected response to have status/.test(message))
  );
}

/** What is said about a failure below its line, with each value cut to about `max` characters. */
export function detailsOf(failure: Failure, max = 600): Detail[] {
  const { message, hint, working, notEvaluated } = failure;
  const [expected, actual] = clipPair(failure.expected ?? '', failure.actual ?? '', max);
  const details: Detail[] = [
    ['expected', expected && working ? `${expected}   (${clip(working, max)})` : expected],
    ['actual', actual],
    ['', clip(message ?? (notEvaluated ? 'Not evaluated yet: there are too few past runs' : ''), max * 8)],
    ['hint', clip(hint ?? '', max * 4)],
  ];
  return details.filter(([, text]) => text);
}

/** The details as lines of plain text, with the values aligned. */
export function detailLines([label, text]: Detail): string[] {
  return text.split(/\r?\n/).map((line, index) => (label ? (index === 0 ? label : '').padEnd(10) : '') + line);
}

/** A failure as lines of plain text, without its title and place. It is not yet escaped for anywhere. */
export function describeCheck(failure: Failure, max = 600): string {
  const lead = [exchangeLine(failure.step), failure.text].flatMap((line) => (line ? [clip(line, max)] : []));
  return [...lead, ...detailsOf(failure, max).flatMap(detailLines)].join('\n');
}

/** A failure in one short line of plain text. */
export function summarizeFailure({ text, message, expected = '', actual = '' }: Failure): string {
  const [wanted, got] = clipPair(expected, actual, 80);
  const values = [wanted && `expected ${wanted}`, got && `got ${got}`].filter(Boolean).join(', ');
  const parts = [text, values || message?.split('\n')[0]].flatMap((part) => (part ? [clip(part, 300)] : []));
  return parts.join(': ').replace(/\s*\n\s*/g, ' ');
}

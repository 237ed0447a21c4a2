import type { FlowResult, MessageRecord, StepResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';
import { formatSize } from '../../source/size.js';
import { printable, printableLine } from '../printable.js';
import { allSteps } from '../totals.js';
import { colorsOf, mark, type Style } from './style.js';

function messageLines(first: string, { headers, body, bodyCut, size }: MessageRecord): string[] {
  const fields = Object.entries(headers).flatMap(([name, values]) => [values].flat().map((one) => `${name}: ${one}`));
  if (body === undefined)
    return [first, ...fields, ...(size ? ['', `(${formatSize(size)}, ${bodyCut ? 'not kept' : 'not text'})`] : [])];
  return [first, ...fields, '', body.trimEnd(), ...(bodyCut ? [`(cut; ${formatSize(size ?? 0)} in all)`] : [])];
}

function stepLines(step: StepResult, style: Style): string[] {
  const { dim } = colorsOf(style);
  const { request, response } = step;
  const tagged = (tag: string, texts: string[]): string[] =>
    texts.flatMap((text) => printable(text).split('\n')).map((line) => `  ${dim(tag)} ${line}`.trimEnd());
  const pairs = (values: object = {}): string[] => Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  const notes = [
    step.status === 'skipped' ? (step.skipReason ?? 'skipped') : formatDuration(step.durationMs),
    ...(step.cleanup ? ['cleanup'] : []),
    ...((step.attempts ?? 1) > 1 ? [`${step.attempts} attempts`] : []),
  ];
  return [
    `${mark(step.status, style)} ${printableLine(step.name)}  ${dim(printableLine(notes.join(', ')))}`,
    ...tagged('>', request ? messageLines(`${request.method} ${request.url}`, request) : []),
    ...tagged('<', response ? messageLines(`${response.status} ${response.statusText}`, response) : []),
    ...tagged('extracted', pairs(step.extracted)),
    ...tagged('metric', pairs(step.metrics)),
    ...tagged('log', step.logs ?? []),
    ...step.assertions.map(
      ({ passed, warn, text }) =>
        `  ${mark(passed ? 'passed' : warn ? 'warning' : 'failed', style)} ${printableLine(text)}`,
    ),
  ];
}

/** Every step of a flow, with its request, response, extracted values and logs. */
export function renderVerbose(flow: FlowResult, style: Style): string {
  return allSteps(flow.steps)
    .flatMap(({ step, path }) => stepLines(step, style).map((line) => `${'  '.repeat(path.length)}${line}\n`))
    .join('');
}

/** The step that starts at this place, in full: each of its rounds, and the steps inside it. */
export function renderStepAt(flow: FlowResult, place: { file: string; line: number }, style: Style): string {
  const outermost = (steps: StepResult[]): StepResult[] =>
    steps.flatMap((step) =>
      step.file === place.file && step.line === place.line ? [step] : outermost(step.steps ?? []),
    );
  return renderVerbose({ ...flow, steps: outermost(flow.steps) }, style);
}

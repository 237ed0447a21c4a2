import type { FlowResult, RunResult, StepResult } from '../run/result.js';
import { bodyDetails, isTheBody } from './body-view.js';
import { clip } from './clip.js';
import { evidenceOf } from './evidence.js';
import { detailLines, detailsOf, earlierFailuresIn, failuresIn, type Detail, type Failure } from './failures.js';
import { exchangeLine, placeOf, plural } from './names.js';

/** What one block of a report is about: the checks of a step that failed, or else those that only warn. */
export interface FailedStep {
  flow: FlowResult;
  step: StepResult;
  title: string;
  warn: boolean;
  /** The attempt that failed, for a flow that passed on a later one. */
  attempt?: number;
  failures: [Failure, ...Failure[]];
  /** Other steps that failed in the same way, and so get no block of their own. */
  repeats: FailedStep[];
}

export const LONGEST_CURL = 4000;
const LONGEST_PAIR = 100;
const LISTED_REPEATS = 10;

/** One for each step that did not pass, in the order of running. */
export function failedStepsOf({ flows }: Pick<RunResult, 'flows'>): FailedStep[] {
  const byCause = new Map<string, FailedStep>();
  for (const failed of flows.flatMap((flow) => byStep([...earlierFailuresIn(flow), ...failuresIn(flow)]))) {
    const cause = causeOf(failed);
    const first = byCause.get(cause);
    if (first) first.repeats.push(failed);
    else byCause.set(cause, failed);
  }
  return [...byCause.values()];
}

/** The blocks for these failures, with none folded into another. */
export function byStep(failures: Failure[]): FailedStep[] {
  const blocks: FailedStep[] = [];
  for (const failure of failures) {
    const { flow, step, title, attempt, warn = false } = failure;
    const block = blocks.slice(-2).find((one) => one.step === step && one.warn === warn);
    if (block) block.failures.push(failure);
    else blocks.push({ flow, step, title, warn, attempt, failures: [failure], repeats: [] });
  }
  return blocks;
}

/** Equal for two steps only where the second one's block would tell nothing new about the cause. */
function causeOf(failed: FailedStep): string {
  const { step, failures, warn } = failed;
  const said = failures.map(({ text, message, expected, actual, hint }) => [text, message, expected, actual, hint]);
  // A missing secret, or a breach of the contract, is one fault on whichever line it shows.
  const isShared = failures.every(({ text, message = '' }) =>
    text === undefined ? /^The (secret|environment variable) \S+ is /.test(message) : /^contract\b/i.test(text),
  );
  if (isShared) return JSON.stringify([warn, [...new Set(failures.map(faultOf))]]);
  const { request, response } = step;
  const exchange = [request?.method, request?.url, request?.body, response?.status];
  return JSON.stringify([warn, said, failures.map(placeOf), exchange, evidenceOf(failed)]);
}

/** A failure less the values and indexes that vary from one response to the next. */
function faultOf({ text = '', message = '' }: Failure): string {
  const general = message.replace(
    /(?<= is the (?:text|number) )(?:"(?:[^"\\]|\\.)*"|[-+.\deE]+)|(?<=\[)\d+(?=\])/g,
    '',
  );
  return `${text}\n${general}`;
}

/** What is said about a failure in a block, less its own quotations of the body that the block shows below. */
export function detailsInBlock(failure: Failure, max = 600): Detail[] {
  const { step, warn, expected = '', actual, message } = failure;
  if (warn || bodyDetails(step, max).length === 0) return detailsOf(failure, max);
  // Two texts that should be equal are best read side by side, and so are two short values.
  const isPair = /^"/.test(expected) || (/^[[{]/.test(expected) && (actual?.length ?? 0) <= LONGEST_PAIR);
  const shorter = message
    ?.replace(/the text ("(?:[^"\\]|\\.)*")/, (whole, json: string) => (isTheBody(json, step) ? 'text' : whole))
    .replace(/\nFound: (.*)$/, (whole, json: string) => (isTheBody(json, step) ? '' : whole));
  const repeatsBody = actual !== undefined && !isPair && isTheBody(actual, step);
  return detailsOf({ ...failure, message: shorter, actual: repeatsBody ? 'the body, as below' : actual }, max);
}

/** The count of the steps that failed in the same way, with the first few of them. */
export function repeatsOf({ repeats, warn, attempt }: FailedStep): Detail[] {
  if (repeats.length === 0) return [];
  const listed = repeats.slice(0, LISTED_REPEATS).map(({ title, failures: [first] }) => {
    return `${clip(title, 100).replace(/\s+/g, ' ')}  ${placeOf(first)}`;
  });
  const more = repeats.length > listed.length ? [`and ${repeats.length - listed.length} more`] : [];
  const count = `${plural(repeats.length + 1, 'step')} ${warn && attempt === undefined ? 'warned' : 'failed'} in this way. The others:`;
  return [['same', [count, ...listed, ...more].join('\n')]];
}

/** Whether a failure is one more finding of the check before it, as a contract's are, and so needs no heading. */
export function continues(failure: Failure, previous: Failure | undefined): boolean {
  return previous !== undefined && previous.text === failure.text && placeOf(previous) === placeOf(failure);
}

/** A block as plain text, without its title and curl command. Values are cut to about `max` characters. */
export function describeFailedStep(failed: FailedStep, max = 600): string {
  const { step, failures } = failed;
  const exchange = exchangeLine(step);
  const checks = failures.flatMap((failure, index) => {
    if (continues(failure, failures[index - 1])) return detailsInBlock(failure, max).flatMap(detailLines);
    const where = failure.file === failures[0].file ? `line ${failure.line}` : placeOf(failure);
    const heading = failures.length > 1 ? ['', [where, failure.text].filter(Boolean).join(': ')] : [failure.text];
    return [
      ...heading.flatMap((line) => (line === undefined ? [] : [clip(line, max)])),
      ...detailsInBlock(failure, max).flatMap(detailLines),
    ];
  });
  const evidence = [...evidenceOf(failed, max), ...repeatsOf(failed)].flatMap(detailLines);
  const gap = failures.length > 1 && evidence.length > 0 ? [''] : [];
  return [...(exchange ? [clip(exchange, max)] : []), ...checks, ...gap, ...evidence].join('\n').trim();
}

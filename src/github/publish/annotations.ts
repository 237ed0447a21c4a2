import { describeFailedStep, failedStepsOf, type FailedStep } from '../../report/failed-steps.js';
import { describeCheck, type Failure } from '../../report/failures.js';
import { placeOf } from '../../report/names.js';
import type { RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { fitLine, fitText } from './text.js';

/** As the Checks API takes it. */
export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: 'failure' | 'warning';
  title: string;
  message: string;
}

// The runner cuts a command's message there. The Checks API would take more than anybody reads on a line.
const MESSAGE_BYTES = 4096;

interface Note extends Diagnostic {
  title: string;
  /** It marks a line, and leaves the evidence to another annotation. */
  isBrief?: boolean;
}

const fits = (text: string): boolean => Buffer.byteLength(fitText(text, Infinity)) <= MESSAGE_BYTES;

/** The step's block, with its values cut shorter until it fits. Half a curl command is of no use, so it is whole or absent. */
function blockOf(failed: FailedStep): string {
  const block = [600, 400, 200].map((max) => describeFailedStep(failed, max)).find(fits);
  if (block === undefined) return describeFailedStep(failed, 100);
  const withCurl = `${block}\n\n${failed.step.curl}`;
  return failed.step.curl && !failed.warn && fits(withCurl) ? withCurl : block;
}

/** The whole block goes on the line of the step's first failure, and each other failure is marked on its own line. */
function notesOf(failed: FailedStep): Note[] {
  const [first] = failed.failures;
  const byPlace = new Map<string, Failure>();
  for (const failure of [failed, ...failed.repeats].flatMap(({ failures }) => failures)) {
    if (!byPlace.has(placeOf(failure))) byPlace.set(placeOf(failure), failure);
  }
  const others = [...byPlace.values()].slice(1);
  const pointer = failed.warn ? '' : `\nThe annotation at ${first.file}:${first.line} has the rest.`;
  return [
    { ...first, message: blockOf(failed) },
    ...others.map((failure) => ({ ...failure, isBrief: true, message: describeCheck(failure) + pointer })),
  ];
}

/** One for each fault and each failure that has a line, warnings last. `pathOf` gives a file's path in the repository. */
export function annotationsOf(result: RunResult, pathOf: (file: string) => string): Annotation[] {
  const faults = result.diagnostics.map(({ message, hint, ...place }) => ({
    ...place,
    title: message.split('\n')[0] ?? '',
    message: [message, hint].filter(Boolean).join('\n'),
  }));
  const failures = failedStepsOf(result).flatMap(notesOf);
  const all: Note[] = [...faults, ...failures];
  // A job's log gets only its first ten errors as annotations, so the whole blocks come first.
  const rank = ({ warn, isBrief }: Note): number => (warn ? 2 : 0) + (isBrief ? 1 : 0);
  return all
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ file, line = 1, column, length = 1, warn, title, message }): Annotation[] => {
      if (file === undefined) return [];
      return [
        {
          path: fitText(pathOf(file), MESSAGE_BYTES),
          start_line: line,
          end_line: line,
          ...(column !== undefined && { start_column: column, end_column: column + Math.max(length, 1) - 1 }),
          annotation_level: warn ? 'warning' : 'failure',
          title: fitLine(title, 255),
          message: fitText(message || title, MESSAGE_BYTES),
        },
      ];
    });
}

import { ExpressionError } from '../expression/errors.js';
import { toJson } from '../expression/json.js';
import type { Step } from '../flow/steps/step.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { locate, type Span } from '../source/source-file.js';
import type { FlowContext } from './context.js';
import { digest } from './digest.js';
import type { StepRecord } from './message-record.js';
import type { Status, StepError } from './result.js';

/** How a step ended. One can fail and not halt: by `continueOnFailure`, its own or that of a step inside it. */
export interface StepOutcome {
  record: StepRecord;
  halts: boolean;
}

/** The end of a cleanup step for something that was never made. */
export const NEVER_SET = { status: 'skipped', skipReason: 'it needs a variable that was never set' } as const;

export const writtenName = (step: Step): string => step.name?.at.text ?? step.label;

/** Ids come from names as written, so they stay while lines move and values change. */
export function idsOf(steps: Step[], parentId: string): string[] {
  const seen = new Map<string, number>();
  return steps.map(writtenName).map((name) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return digest(`${parentId}/${name}/${seen.get(name)}`);
  });
}

/** The record of a step that has not run. */
export function blankRecord(step: Step, id: string, { isCleanup }: FlowContext, skipReason?: string): StepRecord {
  const { file, line, column } = locate(step.at);
  const name = writtenName(step);
  return {
    name,
    id,
    kind: step.kind,
    file,
    line,
    column,
    status: 'skipped',
    skipReason,
    cleanup: isCleanup,
    durationMs: 0,
    assertions: [],
  };
}

/** Describes anything thrown. `at` is the place where the error knows none of its own. */
export function errorOf(error: unknown, at: Span): StepError {
  const diagnostic = diagnosticOf(error, locate(at)) as StepError;
  if (error instanceof ExpressionError && error.found !== undefined)
    diagnostic.message += `\nFound: ${toJson(error.found)}`;
  if (error instanceof Fault) return diagnostic;
  return {
    ...diagnostic,
    message: `Internal error: ${diagnostic.message}`,
    hint: 'This is a bug in Stepgate. Please report it.',
  };
}

export function hasFailure({ error, assertions }: StepRecord): boolean {
  return error !== undefined || assertions.some(({ passed, warn }) => !passed && !warn);
}

/** The status of steps taken together. */
export function statusOfAll(records: StepRecord[]): Status {
  if (records.some(({ status }) => status === 'failed')) return 'failed';
  return records.some(({ status }) => status === 'passed') ? 'passed' : 'skipped';
}

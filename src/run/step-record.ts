import { ExpressionError } from '../expression/errors.js';
import { toJson } from '../expression/json.js';
import type { Scope } from '../expression/scope.js';
import type { Step } from '../flow/steps/step.js';
import type { Secrets } from '../secrets/secrets.js';
import { cached } from '../source/cached.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { locate, type Span } from '../source/source-file.js';
import type { BodyEvidence } from './body-evidence.js';
import type { FlowContext } from './context.js';
import { digest } from './digest.js';
import type { LogExcerpt } from './options.js';
import type { FlowResult, Status, StepError, StepResult } from './result.js';
import type { Answer } from './answers.js';

/** A step's result before redaction. No reporter ever sees one. */
export interface StepRecord extends Omit<StepResult, 'appLog' | 'curl' | 'origins' | 'steps'> {
  /** The step as it is written in the flow. */
  definition?: Step;
  answers?: Answer[];
  /** It failed because the wrong server answered. */
  isMisanswered?: boolean;
  /** Its response timed out or broke off, and `response` holds what had arrived. */
  isIncomplete?: boolean;
  /** One of its scripts sent a request that got no answer. */
  hasUnansweredRequest?: boolean;
  /** The steps of a sub-flow that ran `once`, where another step's result shows them. */
  sharedSteps?: StepRecord[];
  /** The step's own `name`, before its templates are filled in. */
  nameAsWritten?: string;
  /** For each extracted value, the name of the field that it was read from. */
  readFrom?: Map<string, string>;
  /** The words that an `after` script took out of the request or the response. */
  removed?: Set<string>;
  /** What the assertions could read, for `stopIf`. It holds the whole response, so it goes when the attempt ends. */
  assertionScope?: Scope;
  replay?: Replay;
  appLog?: LogExcerpt;
  bodyEvidence?: BodyEvidence;
  steps?: StepRecord[];
}

export interface FlowRecord extends Omit<FlowResult, 'steps' | 'failedAttempts'> {
  failedAttempts?: { attempt: number; steps: StepRecord[] }[];
  steps: StepRecord[];
}

/** A way to repeat what a step sent. The command is written last, when all of the run's secrets are known. */
export interface Replay {
  /** The bytes of body that this object keeps in memory. */
  readonly bodySize: number;
  command(secrets: Secrets): string;
}

export const roundMs = (milliseconds: number): number => Math.round(milliseconds * 10) / 10;

/** How a cleanup step ends when the thing that it would remove was never made. */
export const NEVER_SET = { status: 'skipped', skipReason: 'it needs a variable that was never set' } as const;

export const writtenName = (step: Step): string => step.name?.at.text ?? step.label;

const lastIds = new WeakMap<Step[], { parentId: string; ids: string[] }>();

/** Ids come from names as written, so they stay while lines move and values change. */
export function idsOf(steps: Step[], parentId: string): readonly string[] {
  // Rows and journeys ask for the same ids again and again.
  const last = cached(lastIds, steps, () => ({ parentId, ids: newIds(steps, parentId) }));
  if (last.parentId !== parentId) Object.assign(last, { parentId, ids: newIds(steps, parentId) });
  return last.ids;
}

function newIds(steps: Step[], parentId: string): string[] {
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
    definition: step,
    nameAsWritten: step.name?.at.text,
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

/** Describes anything thrown. An error that has no place of its own is put at `at`. */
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

/** The records that a snapshot may still fail when their flow has ended, so that a report needs their exchange. */
export const awaitingSnapshot = new WeakSet<StepRecord>();

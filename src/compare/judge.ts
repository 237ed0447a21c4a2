import type { PathRule } from '../flow/snapshot.js';
import type { StepRecord } from '../run/step-record.js';
import { compareResponses } from '../snapshot/compare.js';
import { mergeResponses } from '../snapshot/merge.js';
import { applyRules } from '../snapshot/rules.js';
import type { ResponseShape } from '../snapshot/shape.js';
import type { ReferenceStep } from './reference-run.js';
import type { Round, Seen } from './seen.js';

const TEXT = 'same shape as the reference';
const MOST_DIFFERENCES = 20;

interface Known {
  seen: WeakMap<StepRecord, Seen>;
  isSecret: (text: string) => boolean;
  /** Gets the rules that matched on either side. The run warns of the others. */
  matched: Set<PathRule>;
}

/** Compares what a step got in all its rounds with what it got from the reference, and notes the outcome in its record. */
export function judgeStep(rounds: Round[], expected: ReferenceStep, { seen, isSecret, matched }: Known): void {
  const answered = rounds.filter(({ record }) => seen.get(record)?.side === 'target');
  const failed = rounds.find(({ record }) => record.status === 'failed');
  const round = failed ?? answered.at(-1);
  if (!round) return;
  const { record, around } = round;
  const answers = answered.flatMap((each) => seen.get(each.record) ?? []);
  const setting = answers[0]?.setting;
  const { file, line, column } = record;
  const report = (message: string, isWarning: boolean): void =>
    void record.assertions.push({
      file,
      line,
      column,
      text: TEXT,
      passed: false,
      warn: isWarning || undefined,
      message,
    });
  const leaveOut = (reason: string): void => {
    if (record.kind === 'request') record.comparison = { compared: false, reason };
  };

  if (setting?.isOn === false) return leaveOut('it has "snapshot: false"');
  if ('reason' in expected) {
    const reason =
      failed && expected.hasFailed ? expected.reason.replace('reference', 'reference too') : expected.reason;
    if (expected.hasFailed) report(`Not compared: ${reason}`, true);
    return leaveOut(reason);
  }
  if (answers.length === 0) return leaveOut('the target gave no answer');

  const rules = { ignore: setting?.ignore, maps: setting?.maps, isSecret, matched };
  const ruled = (responses: ResponseShape[]): ResponseShape[] =>
    responses.map((response) => ({ ...response, body: applyRules(response.body, rules) }));
  const actual = mergeResponses(answers.map(({ shape }) => shape));
  const { differences } = compareResponses(ruled(expected.responses), ruled(actual), 'the reference');
  record.comparison = { compared: true };

  const failures = differences.filter(({ isWarning }) => !isWarning);
  const listed = [...failures, ...differences.filter(({ isWarning }) => isWarning)];
  for (const { message, isWarning } of listed.slice(0, MOST_DIFFERENCES)) report(message, isWarning);
  if (listed.length > MOST_DIFFERENCES)
    report(`And ${listed.length - MOST_DIFFERENCES} more`, failures.length <= MOST_DIFFERENCES);
  if (failures.length === 0) record.assertions.push({ file, line, column, text: TEXT, passed: true });
  else for (const each of [...around, record]) Object.assign(each, { status: 'failed', skipReason: undefined });
}

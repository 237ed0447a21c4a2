import { statusOfAll, type StepRecord } from './step-record.js';
import { addProblems, type Problem } from './verify.js';

/** Judges something that a step has left running, such as a channel. */
export interface LateCheck {
  /** Asked when the flow's steps have ended. That is before cleanup, which may well break what is still open. */
  find(): Promise<Problem | undefined>;
  /** Whether a step, perhaps one in cleanup, has judged the thing itself. */
  isSettled(): boolean;
}

const checks = new WeakMap<StepRecord, LateCheck>();

/** The check goes with the record, so an attempt that was retried leaves none behind. */
export function checkLater(record: StepRecord, check: LateCheck): void {
  checks.set(record, check);
}

export function hasLateChecks(records: StepRecord[]): boolean {
  return records.some((record) => checks.has(record) || (record.steps && hasLateChecks(record.steps)));
}

/** Looks for problems, and gives the function that fails the steps that they belong to, once cleanup has run. */
export async function findLateProblems(steps: StepRecord[]): Promise<() => void> {
  const found: { path: StepRecord[]; record: StepRecord; check: LateCheck; problem: Problem }[] = [];
  const visit = async (records: StepRecord[], parents: StepRecord[]): Promise<void> => {
    for (const record of records) {
      const check = checks.get(record);
      const problem = check && !check.isSettled() ? await check.find() : undefined;
      if (check && problem) found.push({ path: [...parents, record], record, check, problem });
      if (record.steps) await visit(record.steps, [...parents, record]);
    }
  };
  // A flow that has failed has most likely reported the same thing, or stopped before the step that expects it.
  if (statusOfAll(steps) === 'passed') await visit(steps, []);
  return () => {
    for (const { path, record, check, problem } of found) {
      if (check.isSettled()) continue;
      addProblems(record, [problem]);
      for (const each of path) each.status = 'failed';
    }
  };
}

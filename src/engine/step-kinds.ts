import { MOCKS } from '../flow/mock/mocks.js';
import type { Step, StepOf } from '../flow/steps/step.js';
import type { FlowContext } from '../run/context.js';
import type { StepRecord } from '../run/message-record.js';
import type { Status } from '../run/result.js';
import { hasFailure } from '../run/step-record.js';
import { runGroup } from '../steps/basic/group.js';
import { runRequest } from '../steps/request/run.js';
import { runSet } from '../steps/basic/set.js';
import { runUse } from '../steps/basic/use.js';
import { runWait } from '../steps/basic/wait.js';

/** What only a kind of step can tell about its end. An error or a failed assertion in its record fails it regardless. */
export interface StepEnd {
  status?: Status;
  skipReason?: string;
  /** Of a step that holds others: whether one of them halted. */
  halts?: boolean;
}

/** Does one attempt, and fills in the record. A `Fault` that it throws becomes the step's error. */
export type StepRunner<K extends Step['kind']> = (
  step: StepOf<K>,
  record: StepRecord,
  context: FlowContext,
) => Promise<StepEnd> | Promise<void>;

const runners: { [K in Step['kind']]: StepRunner<K> } = {
  request: runRequest,
  wait: runWait,
  set: runSet,
  group: runGroup,
  use: runUse,
  receive: async (...args) => (await import('../steps/mock/receive.js')).runReceive(...args),
  browser: async (...args) => (await import('../steps/browser/run.js')).runBrowser(...args),
  ghostInspector: async (...args) => (await import('../steps/ghost-inspector/run.js')).runGhostInspector(...args),
  script: async (...args) => (await import('../steps/script/run.js')).runScript(...args),
};

export async function runKind<K extends Step['kind']>(
  step: StepOf<K> & { kind: K },
  record: StepRecord,
  context: FlowContext,
): Promise<StepEnd> {
  let hasFailed = true;
  try {
    const end = await runners[step.kind](step, record, context);
    hasFailed = hasFailure(record);
    return end ?? {};
  } finally {
    if (context.variables.has(MOCKS))
      (await import('../steps/mock/problems.js')).addMockProblems(record, hasFailed, context);
  }
}

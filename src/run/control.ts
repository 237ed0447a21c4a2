import { setImmediate } from 'node:timers/promises';
import { evaluate, evaluateCondition } from '../expression/evaluate.js';
import { toJson } from '../expression/json.js';
import type { Value } from '../expression/value.js';
import type { Step } from '../flow/steps/step.js';
import { Written, type WrittenExpression } from '../flow/written.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { attempt, attemptWithRetries, nameOf } from './attempt.js';
import type { FlowContext } from './context.js';
import { digest } from './digest.js';
import type { StepRecord } from './message-record.js';
import { scopeOf } from './scope.js';
import { blankRecord, statusOfAll, writtenName, type StepOutcome } from './step-record.js';
import type { StepEnd } from '../engine/step-kinds.js';
import { placed, writtenValue } from './written.js';

const DEFAULT_LIMIT = 100;

/** Runs a step inside its controls, which nest as `forEach` or `while`, then `if`, then `retry`. */
export async function runStep(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  if (step.skip) return { record: blankRecord(step, id, context, step.skip), halts: false };
  if (!step.forEach && !step.while) return runIfWanted(step, id, context);
  const record = { ...blankRecord(step, id, context), kind: 'loop', steps: [] };
  return attempt(step, record, context, () =>
    step.while ? runWhile(step, step.while, record, context) : runEach(step, record, context),
  );
}

async function runIfWanted(step: Step, id: string, context: FlowContext): Promise<StepOutcome> {
  const condition = step.if;
  if (condition) {
    const decision = await attempt(step, blankRecord(step, id, context), context, async () =>
      (await holds(condition, context))
        ? undefined
        : { status: 'skipped', skipReason: `${condition.at.text.trim()} is false` },
    );
    if (decision.record.status !== 'passed') {
      decision.record.name = await nameOf(step, context);
      return decision;
    }
  }
  return attemptWithRetries(step, id, context);
}

const holds = (condition: WrittenExpression, context: FlowContext): Promise<boolean> =>
  placed(condition, evaluateCondition, scopeOf(context));

type LoopRecord = StepRecord & { steps: StepRecord[] };

/** Whether the round halts the loop. */
async function runRound(step: Step, loop: LoopRecord, context: FlowContext): Promise<boolean> {
  // Rounds that wait for nothing would shut out Ctrl-C, and the responses that other flows are timing.
  await setImmediate();
  const round = loop.steps.length + 1;
  const { record, halts } = await runIfWanted(step, digest(`${loop.id}/${round}`), context);
  if (record.name === writtenName(step)) record.name = `Round ${round}`;
  loop.steps.push(record);
  return halts;
}

function endOf({ steps }: LoopRecord, halts: boolean, whenEmpty: string): StepEnd {
  return { status: statusOfAll(steps), halts, skipReason: steps.length === 0 ? whenEmpty : 'every round was skipped' };
}

async function runEach(step: Step, loop: LoopRecord, context: FlowContext): Promise<StepEnd> {
  let halts = false;
  for (const item of await itemsOf(step, context)) {
    halts = await context.variables.during(step.as ?? 'item', item, () => runRound(step, loop, context));
    if (halts) break;
  }
  return endOf(loop, halts, 'the list is empty');
}

async function itemsOf({ forEach = [] }: Step, context: FlowContext): Promise<Value[]> {
  const scope = scopeOf(context);
  if (!(forEach instanceof Written)) return (await writtenValue(forEach, scope)) as Value[];
  const items = await placed(forEach, evaluate, scope);
  if (Array.isArray(items)) return items;
  throw new Fault(`"forEach" needs a list, and got ${toJson(items)}`, locate(forEach.at));
}

async function runWhile(
  step: Step,
  condition: WrittenExpression,
  loop: LoopRecord,
  context: FlowContext,
): Promise<StepEnd> {
  const { limit = DEFAULT_LIMIT } = step;
  let halts = false;
  while (!halts && (await holds(condition, context))) {
    if (loop.steps.length === limit) {
      const hint = 'Raise "limit" if the loop needs more.';
      throw new Fault(`"while" is still true after its limit of ${limit} rounds`, { ...locate(condition.at), hint });
    }
    halts = await runRound(step, loop, context);
  }
  return endOf(loop, halts, `${condition.at.text.trim()} is false`);
}

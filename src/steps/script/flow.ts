import type { StepOf } from '../../flow/steps/step.js';
import { attempt } from '../../run/step.js';
import type { FlowContext } from '../../run/context.js';
import { blankRecord, statusOfAll, type StepRecord } from '../../run/step-record.js';
import { runSequence } from '../../run/flow.js';
import { earlierIteration } from '../../run/iterations.js';
import { addProblems } from '../../run/verify.js';
import { declareScopes } from './declared-scopes.js';
import { Jumps } from './jumps.js';
import { runScripts } from './run-scripts.js';
import { sandboxOf } from './sandbox.js';
import { scopesOf } from './scopes.js';
import { failIfMisanswered } from '../../run/answers.js';

/** The steps of a flow that has scripts: `init`, and then as many passes as its jumps ask for. */
export async function runScriptedSteps(given: FlowContext, id: string): Promise<StepRecord[]> {
  const { steps } = given.flow;
  const jumps = new Jumps(steps);
  const context = { ...given, order: jumps };
  // The sandbox's thread starts while the first request is under way.
  await sandboxOf(context);
  await declareScopes(context);
  const earlier = earlierIteration(context);
  if (earlier) scopesOf(context).continueFrom(scopesOf(earlier));
  const init = await runInit(context, id);
  if (init?.status === 'failed') return [init, ...(await runSequence(steps, id, context, true)).records];

  const records: StepRecord[] = [];
  for (let pass = 1, isOver = false; !isOver; pass++) {
    const outcome = await runSequence(steps, pass === 1 ? id : `${id}/pass ${pass}`, context);
    records.push(...outcome.records);
    isOver = outcome.halts || !jumps.turnBack();
  }
  if (!init || !(init.assertions.length > 0 || init.logs || init.metrics || init.answers)) return records;
  // Setting up is no check, and must not pass a flow in which nothing else ran.
  if (statusOfAll(records) === 'skipped')
    Object.assign(init, { status: 'skipped', skipReason: 'no step ran after it' });
  return [init, ...records];
}

async function runInit(context: FlowContext, id: string): Promise<StepRecord | undefined> {
  const { flow, job } = context;
  // The `init` scripts of the config and the environment have already run for the job's own flow.
  const script = flow === job.flow ? flow.init : flow.init.filter((each) => !job.flow.init.includes(each));
  if (!script[0]) return undefined;
  const step: StepOf<'script'> = { kind: 'script', label: 'init', at: script[0].at, script };
  const record: StepRecord = { ...blankRecord(step, `${id}init`, context), kind: 'init' };
  await attempt(step, record, context, async () => {
    addProblems(record, (await runScripts(script, { phase: 'init', record, context })).problems);
    failIfMisanswered(record);
  });
  return record;
}

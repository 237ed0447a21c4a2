import { toJson } from '../../expression/json.js';
import type { Value } from '../../expression/value.js';
import type { Flow } from '../../flow/flow.js';
import { CookieJar, type Cookie } from '../../http/cookie-jar.js';
import type { FlowContext, RunContext } from '../../run/context.js';
import { runCleanup, runSteps } from '../../run/flow.js';
import { statusOfAll, type StepRecord } from '../../run/step-record.js';
import { Resources } from '../../run/resources.js';
import type { Status } from '../../run/result.js';
import { baseUrlOf, startSubFlow } from '../../run/start.js';
import type { Variables } from '../../run/variables.js';

export interface SubFlowRun {
  status: Status;
  records?: StepRecord[];
  variables: Variables;
}

/** Runs a sub-flow and its cleanup, for the step `id`. */
export async function runSubFlow(
  flow: Flow,
  given: Map<string, Value>,
  id: string,
  caller: FlowContext,
): Promise<SubFlowRun> {
  const context = await startSubFlow(flow, given, caller);
  const steps = await runSteps(context, id);
  const cleanup = await runCleanup(context, id);
  const status = statusOfAll(cleanup) === 'failed' ? 'failed' : statusOfAll(steps);
  return { status, records: [...steps, ...cleanup], variables: context.variables };
}

interface Shared {
  outcome: Promise<SubFlowRun & { cookies: Cookie[] }>;
  /** The steps that have been told that it failed. One that asks again is retrying, and gets a new run. */
  toldOfFailure: Set<string>;
}

const sharedRuns = new WeakMap<RunContext, Map<string, Shared>>();

/** Runs a sub-flow for the first step that asks, and gives every later one the same outcome. */
export async function runShared(
  flow: Flow,
  given: Map<string, Value>,
  id: string,
  caller: FlowContext,
): Promise<SubFlowRun> {
  const runs = sharedRuns.get(caller.run) ?? new Map<string, Shared>();
  sharedRuns.set(caller.run, runs);
  const arguments_ = [...given].sort(([a], [b]) => (a < b ? -1 : 1));
  const target = flow.service ? [flow.service.text] : [caller.service?.name ?? null, baseUrlOf(caller) ?? null];
  const key = toJson([flow.file.path, target, ...arguments_]);
  const asker = `${caller.job.index} ${id}`;

  const earlier = runs.get(key);
  const isFirst = !earlier || earlier.toldOfFailure.has(asker);
  if (isFirst) caller.beforeSharedRun?.();
  const shared = isFirst ? { outcome: runApart(flow, given, id, caller), toldOfFailure: new Set<string>() } : earlier;
  runs.set(key, shared);

  const { status, records, variables, cookies } = await shared.outcome;
  if (status === 'failed') shared.toldOfFailure.add(asker);
  await caller.jar.add(cookies);
  return { status, variables, records: isFirst || status === 'failed' ? records : undefined };
}

/** A shared sub-flow outlives its caller, so it has a cookie jar and resources of its own, and its cleanup waits for the run's end. */
async function runApart(flow: Flow, given: Map<string, Value>, id: string, caller: FlowContext): Shared['outcome'] {
  const [jar, resources] = [new CookieJar(), new Resources()];
  const inherited = await caller.jar.list();
  await jar.add(inherited);
  const context = await startSubFlow(flow, given, { ...caller, jar, resources });
  const records = await runSteps(context, id);
  if (flow.cleanup.length === 0) await caller.run.resources.get(resources, () => resources);
  else
    caller.run.postponed.push({
      job: caller.job,
      cleanUp: () => runCleanup(context, id).finally(() => resources.close()),
    });

  const known = new Set(inherited.map((cookie) => JSON.stringify(cookie)));
  const cookies = (await jar.list()).filter((cookie) => !known.has(JSON.stringify(cookie)));
  return { status: statusOfAll(records), records, variables: context.variables, cookies };
}

import type { StepOf } from '../../flow/steps/step.js';
import type { Message } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { apiRulesOf } from '../script/api-rules.js';
import { buildRequest } from './build.js';
import { hiddenFailures, hostPageProblem } from './hidden-failures.js';
import { send } from './send.js';
import { withDefaults, type Defaults } from '../../flow/defaults.js';
import { scopeOf } from '../../run/scope.js';
import { contractOf } from '../../run/services.js';
import { responseSubjects } from './subjects.js';
import { addProblems, assertAll, extractAll } from '../../run/verify.js';
import type { StepEnd } from '../../run/features.js';
import { noteAnswer } from '../../run/answers.js';
import { sendAndRead, type Read, type Reading } from './reading.js';
import { redirectedToPage } from './redirected-to-page.js';
import { observeResponse } from '../../snapshot/observe.js';
import { observedOf } from './observed.js';

const merged = new WeakMap<StepOf<'request'>, { defaults: Defaults; step: StepOf<'request'> }>();

/** Rows, rounds and journeys run a step with the same defaults again and again. */
function withFlowDefaults(written: StepOf<'request'>, defaults: Defaults): StepOf<'request'> {
  const last = merged.get(written);
  if (last?.defaults === defaults) return last.step;
  const step = withDefaults(defaults, written);
  merged.set(written, { defaults, step });
  return step;
}

/** `ownReading` is given by a kind of step that starts with a request, as a WebSocket does. */
export async function runRequest(
  written: StepOf<'request'>,
  record: StepRecord,
  context: FlowContext,
  ownReading?: Reading,
): Promise<StepEnd> {
  const step = withFlowDefaults(written, context.defaults);
  const scripts = step.before || step.after ? await import('../script/request.js') : undefined;
  const prepared = await (scripts && step.before
    ? scripts.prepare(step, written, record, context)
    : buildRequest(step, written, context));
  if (!prepared) return { status: 'skipped', skipReason: 'a script skipped it' };
  const reading = step.stream
    ? (await import('../stream/reading.js')).streamReading(step, step.stream, context)
    : ownReading;
  if (reading) prepared.request = reading.adapt(prepared.request);
  const { comparison } = context.run;
  if (step.requiresAuth && !comparison?.isReference)
    await (await import('./auth-probe.js')).probeAuth(prepared, step, written, record, context);
  const { sent, response, problem, unexpected }: Read & { sent: Message } = await (reading
    ? sendAndRead(prepared, step, reading, record, context)
    : send(prepared, step, record, context));
  comparison?.observe(response, step.snapshot, record, context);
  const noting = noteAnswer({ urls: response.urls ?? [response.url], written: step.target }, record, context);
  if (noting) await noting;

  if (problem) {
    addProblems(record, [hostPageProblem(response, step.target.at) ?? problem]);
    return {};
  }

  const scope = scopeOf(context, responseSubjects(response, record.id, context));
  const unextracted = step.extract ? await extractAll(step, scope, record, context) : [];
  const assertsFirst = apiRulesOf(context.flow).assertsBeforeScripts;
  const judgedFirst = assertsFirst ? await assertAll(step, scope, record, context) : undefined;
  const thrown = scripts ? await scripts.runAfter(step, { sent, response }, record, context) : [];
  const judged = judgedFirst ?? (await assertAll(step, scope, record, context));
  // Cleanup wants the thing gone, and a flow that passed has often deleted it already.
  const isAlreadyGone = context.isCleanup && response.method === 'DELETE' && [404, 410].includes(response.status);
  const asked = isAlreadyGone ? { ...step, allowErrorStatus: true } : step;
  addProblems(record, [
    // A stream's reading judges GraphQL's results one by one.
    ...hiddenFailures(response.items ? { ...asked, graphql: undefined } : asked, response, judged),
    ...(unexpected?.(judged) ?? []),
    ...redirectedToPage(step, sent, response),
    ...unextracted,
    ...thrown,
  ]);

  if (step.snapshot?.isOn) await observeResponse(() => observedOf(response), step.snapshot, record);

  const contract = contractOf(context);
  if (contract && step.contract !== false && !isAlreadyGone)
    record.assertions.push(
      ...(await (await import('./contracts.js')).checkContract(contract, step.target.at, { sent, response }, context)),
    );
  return {};
}

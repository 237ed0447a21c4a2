import type { StepOf } from '../../flow/steps/step.js';
import type { HttpResponse, Message } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { buildRequest, type PreparedRequest } from '../request/build.js';
import { addProblems, type Problem } from '../../run/verify.js';
import { apiRulesOf } from './api-rules.js';
import { BuiltRequest } from './built-request.js';
import type { Exchange } from './host.js';
import { ReportedExchange } from './reported-exchange.js';
import { runScripts } from './run-scripts.js';
import { UnbuiltRequest } from './unbuilt-request.js';

type RequestStep = StepOf<'request'>;

/** Builds the request and runs its `before` scripts, in the order of the flow's API. Gives none where they stop it. */
export async function prepare(
  step: RequestStep,
  own: RequestStep,
  record: StepRecord,
  context: FlowContext,
): Promise<PreparedRequest | undefined> {
  const mayGo = async (exchange: Exchange): Promise<boolean> => {
    const { problems, isSkipped } = await runScripts(step.before ?? [], {
      phase: 'before',
      record,
      context,
      exchange,
      settings: step,
    });
    addProblems(record, problems);
    return problems.length === 0 && !isSkipped;
  };
  if (apiRulesOf(context.flow).buildsBeforeScripts) {
    const built = new BuiltRequest(await buildRequest(step, own, context));
    return (await mayGo(built)) ? built.prepared : undefined;
  }
  const unbuilt = new UnbuiltRequest(step, own, context);
  return (await mayGo(unbuilt)) ? unbuilt.build() : undefined;
}

export async function runAfter(
  step: RequestStep,
  { sent, response }: { sent: Message; response: HttpResponse },
  record: StepRecord,
  context: FlowContext,
): Promise<Problem[]> {
  const exchange = new ReportedExchange(sent, response, record, context.run.secrets);
  return (await runScripts(step.after ?? [], { phase: 'after', record, context, exchange, settings: step })).problems;
}

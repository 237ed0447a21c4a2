import type { Scope } from '../../expression/scope.js';
import type { Script } from '../../flow/script.js';
import type { Checks } from '../../flow/steps/checks.js';
import type { HttpResponse, Message } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { addProblems, assertAll, extractAll, type CheckedAssertion } from '../../run/verify.js';

/** Runs `extract`, `after` and `assert` for a step that is not a request. Its scripts get `seen` as request and response. */
export async function verifyWithScripts(
  step: Checks & { after?: Script[] },
  scope: Scope,
  seen: { sent: Message; response: HttpResponse },
  record: StepRecord,
  context: FlowContext,
): Promise<CheckedAssertion[]> {
  addProblems(record, await extractAll(step, scope, record, context));
  if (step.after) {
    const { runScripts } = await import('./run-scripts.js');
    const { ReportedExchange } = await import('./reported-exchange.js');
    const exchange = new ReportedExchange(seen.sent, seen.response, record, context.run.secrets);
    addProblems(record, (await runScripts(step.after, { phase: 'after', record, context, exchange })).problems);
  }
  return assertAll(step, scope, record, context);
}

import { traitsOf } from '../flow/steps/step.js';
import type { RequestGuard } from '../http/exchange.js';
import type { FlowContext, RunContext } from '../run/context.js';
import type { Features } from '../run/features.js';
import { flowKey } from '../run/result.js';
import { scopeOf } from '../run/scope.js';
import { baseUrlOf } from '../run/start.js';
import type { StepRecord } from '../run/step-record.js';
import { originOf } from '../run/targets.js';
import { lenientText } from '../run/written.js';
import { stateOf } from '../snapshot/state.js';
import { Fault } from '../source/fault.js';
import { judgeStep } from './judge.js';
import type { ReferenceFlow } from './reference-run.js';
import { roundsByStep, seenOf, type Seen } from './seen.js';
import { sideOf, type Sides } from './sides.js';
import { aroundSteps, forbiddenMethod, isGuarded } from './writes.js';

export interface Reference {
  sides: Sides;
  flows: Map<string, ReferenceFlow>;
  /** Whether a text holds a secret of the reference's run. */
  holdsSecret(text: string): boolean;
}

/** Makes the target's run compare its flows with the reference's, and gives the features to run it with. */
export function compareWith(reference: Reference, run: RunContext, features: Features): Features {
  const { sides, flows } = reference;
  const seen = new WeakMap<StepRecord, Seen>();
  const isSecret = (text: string): boolean => run.secrets.holds(text) || reference.holdsSecret(text);

  // A step that is led from the target to the reference then fails, as it does for the base URLs of the files.
  const { urlsInFiles } = run;
  run.urlsInFiles = async () => [...(await urlsInFiles()), ...sides.reference];

  run.comparison = {
    isReference: false,
    guardFor: (context) => guardFor(context, sides),
    observe: (response, setting, record) => void seen.set(record, seenOf(response, sides, setting)),
    afterSteps(records, { job }) {
      const flow = flows.get(flowKey(job));
      for (const [key, rounds] of roundsByStep(records, ({ steps }) => steps)) {
        const expected = flow?.steps.get(key) ?? { reason: flow?.otherwise ?? 'the flow did not run on the reference' };
        judgeStep(rounds, expected, { seen, isSecret, matched: stateOf(run).matched });
      }
    },
  };

  return aroundSteps(features, (runner) => async (step, record, context) => {
    // A browser's requests pass the guard one by one.
    const isUnchecked = !isGuarded(step) && step.kind !== 'browser' && !step.safe;
    for (const written of isUnchecked ? traitsOf(step).urls(step) : []) {
      if (!written) continue;
      const text = (await lenientText(written, scopeOf(context))).trim();
      const url = /^[a-z][a-z\d+.-]*:\/\//i.test(text) ? text : (baseUrlOf(context) ?? '');
      if (sideOf(url, sides) === 'reference') throw refusal(`A ${step.kind} step`, url);
    }
    return runner(step, record, context);
  });
}

/** The target's run can reach the reference too: through an absolute URL, a link or a redirect. */
function guardFor(context: FlowContext, sides: Sides): RequestGuard {
  return (message, firstUrl) => {
    const method = forbiddenMethod(message, firstUrl, context);
    if (method !== undefined && sideOf(message.url, sides) === 'reference')
      throw refusal(`A ${method} request`, message.url);
  };
}

function refusal(what: string, url: string): Fault {
  return new Fault(`${what} was not sent to ${originOf(url)}, which is the reference`, {
    hint: 'Only reads go there. If the step names that URL and changes nothing, as a login does, mark it "safe: true".',
  });
}

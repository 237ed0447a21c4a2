import type { StepOf } from '../../flow/steps/step.js';
import { locate } from '../../source/source-file.js';
import { hiddenFailures, hostPageProblem } from '../request/hidden-failures.js';
import type { CheckedAssertion, Problem } from '../../run/verify.js';
import type { Visit } from './actions.js';
import type { PageState } from './page-state.js';

/**
 * An error status fails the step, as it does for a request. Assertions see only the last page, so they cannot accept an
 * earlier one.
 */
export function errorPages(
  step: StepOf<'browser'>,
  page: PageState,
  judged: CheckedAssertion[],
  { tab, context, url }: Visit,
): Problem[] {
  const target = step.browser ?? step;
  // A click or a script can lead to a host's login just as a redirect can.
  const ofHost = hostPageProblem({ ...page, redirects: page.url === url ? 0 : 1 }, target.at);
  if (ofHost) return [ofHost];
  const { loads } = tab.navigation;
  if (loads.length === 0 || (step.allowErrorStatus ?? context.defaults.allowErrorStatus)) return [];
  const earlier = loads.slice(0, -1).filter((load) => load.status() >= 400);
  return [
    ...earlier.map((load) => ({
      ...locate(target.at),
      text: 'status < 400',
      message: `On the way, ${load.url()} answered ${load.status()}`,
      hint: 'If that is expected, set "allowErrorStatus: true".',
    })),
    ...hiddenFailures({ target }, page, judged),
  ];
}

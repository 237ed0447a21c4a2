import { references } from '../../expression/references.js';
import type { Span } from '../../source/source-file.js';
import type { Flow } from '../flow.js';
import { traitsOf } from '../steps/step.js';
import { BASE_URL } from '../variables.js';
import { writtenIn, type WrittenTemplate } from '../written.js';
import { activeSteps, flowsWithin } from './outline.js';

export const isAbsoluteUrl = (url: string): boolean => /^[a-z][a-z\d+.-]*:\/\//i.test(url);

export interface BaseUrlUse {
  /** The first place that surely needs the base URL. */
  certain?: Span;
  /** URLs that start with a template, and so may turn out relative. */
  possible: WrittenTemplate[];
  hasAbsoluteUrl: boolean;
}

export function baseUrlUseOf(flow: Flow): BaseUrlUse {
  const flows = flowsWithin(flow);
  const steps = flows.flatMap((each) => activeSteps([...each.steps, ...each.cleanup], each.defaults));
  const targets = steps.flatMap((step) => traitsOf(step).urls(step)).filter((target) => target !== undefined);
  const isTemplated = ({ at }: WrittenTemplate): boolean => at.text.trimStart().startsWith('{{');
  const isMockAddress = ({ at }: WrittenTemplate): boolean => /^\s*\{\{\s*mocks\./.test(at.text);
  const isAbsolute = ({ at }: WrittenTemplate): boolean => isAbsoluteUrl(at.text.trim());

  const relative = targets.find((target) => !isTemplated(target) && !isAbsolute(target));
  const reading = (): { at: Span } | undefined =>
    writtenIn([steps, flows.map(({ variables }) => variables)]).find(({ parsed }) =>
      references(parsed).some(({ kind, name }) => kind === 'baseUrl' || (kind === 'variable' && name === BASE_URL)),
    );
  return {
    certain: (relative ?? reading())?.at,
    possible: targets.filter((target) => isTemplated(target) && !isMockAddress(target)),
    hasAbsoluteUrl: targets.some(isAbsolute),
  };
}

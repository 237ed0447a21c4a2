import { references } from '../../expression/references.js';
import type { Span } from '../../source/source-file.js';
import type { Flow } from '../flow.js';
import { traitsOf } from '../steps/step.js';
import { BASE_URL } from '../variables.js';
import { writtenIn, type WrittenTemplate } from '../written.js';
import { callsByService, setsServices } from './services.js';

export const isAbsoluteUrl = (url: string): boolean => /^[a-z][a-z\d+.-]*:\/\//i.test(url);

export interface BaseUrlUse {
  /** The first place that surely needs the base URL. */
  certain?: Span;
  /** URLs that start with a template, and so may turn out relative. */
  possible: WrittenTemplate[];
  hasAbsoluteUrl: boolean;
}

/** How a flow uses the run's own base URL. What runs against a service does not count. */
export function baseUrlUseOf(flow: Flow): BaseUrlUse {
  const { steps = [], variables = [] } = callsByService(flow).get(undefined) ?? {};
  const targets = steps.flatMap((step) => traitsOf(step).urls(step)).filter((target) => target !== undefined);
  const isTemplated = ({ at }: WrittenTemplate): boolean => at.text.trimStart().startsWith('{{');
  const isMockAddress = ({ at }: WrittenTemplate): boolean => /^\s*\{\{\s*mocks\./.test(at.text);
  const isServiceUrl = ({ at }: WrittenTemplate): boolean =>
    flow.services.byName.has(/^\s*\{\{\s*services\.([\w-]+)\.url\s*\}\}/.exec(at.text)?.[1] ?? '') &&
    !setsServices(flow);
  const isAbsolute = ({ at }: WrittenTemplate): boolean => isAbsoluteUrl(at.text.trim());

  const relative = targets.find((target) => !isTemplated(target) && !isAbsolute(target));
  const reading = (): { at: Span } | undefined =>
    writtenIn([steps, variables]).find(({ parsed }) =>
      references(parsed).some(({ kind, name }) => kind === 'baseUrl' || (kind === 'variable' && name === BASE_URL)),
    );
  return {
    certain: (relative ?? reading())?.at,
    possible: targets.filter((target) => isTemplated(target) && !isMockAddress(target) && !isServiceUrl(target)),
    hasAbsoluteUrl: targets.some(isAbsolute),
  };
}

import { traitsOf, type StepOf } from '../../flow/steps/step.js';
import type { WrittenTemplate } from '../../flow/written.js';
import { noteAnswer } from '../../run/answers.js';
import { scopeOf } from '../../run/scope.js';
import { Fault } from '../../source/fault.js';
import { urlOf } from '../request/url.js';
import type { Visit } from './actions.js';

const withoutFragment = (url: string): string => URL.parse(url)?.href.replace(/#.*/s, '') ?? url;

/** Records who delivered each page that the step loaded. What those pages load themselves is not counted. */
export async function notePages(step: StepOf<'browser'>, { tab, record, context }: Visit): Promise<void> {
  const opened = new Map<string, WrittenTemplate>();
  for (const written of traitsOf(step).urls(step)) {
    try {
      if (written) opened.set(withoutFragment(await urlOf(written, scopeOf(context))), written);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  const loads = tab.navigation.loads.filter((load) => /^https?:/.test(load.url()));
  for (const load of loads) {
    const redirected = load.request().redirectChain();
    const urls = [...redirected, load].map((each) => withoutFragment(each.url()));
    await noteAnswer({ urls, written: opened.get(urls[0] ?? ''), isOnTheWay: load !== loads.at(-1) }, record, context);
  }
}

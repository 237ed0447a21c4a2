import type { StepOf } from '../../flow/steps/step.js';
import { headersOf } from '../request/parameters.js';
import { scopeOf } from '../../run/scope.js';
import { previewUrls } from '../../run/services.js';
import { placesInHeader } from '../../secrets/places.js';
import { messageOf } from '../../source/fault.js';
import type { Visit } from './actions.js';

/** Gives the page the step's settings, and the flow's cookies. */
export async function prepare(step: StepOf<'browser'>, { tab, url, context }: Visit): Promise<void> {
  const { run, defaults, jar } = context;
  const { previewHeaders = {}, withheld } = run.settings;
  for (const preview of withheld ? [] : previewUrls(context)) {
    await tab.headers.set(`preview ${preview}`, preview, Object.entries(previewHeaders));
  }
  // A step that stays on the current page keeps that page's headers.
  if (url !== undefined || step.headers) {
    const { headers } = await headersOf(step.headers, scopeOf(context));
    for (const [name, value] of headers) run.secrets.inferPlaces(placesInHeader(name, value));
    await tab.headers.set('step', url ?? tab.page.url(), headers);
  }
  const guard = run.comparison?.guardFor(context);
  if (guard) {
    await tab.headers.filter((request) => {
      const message = { method: request.method(), url: request.url(), headers: Object.entries(request.headers()) };
      try {
        guard(message, request.redirectChain()[0]?.url() ?? message.url);
        return true;
      } catch (error) {
        tab.log.push(messageOf(error));
        return false;
      }
    });
  }
  await tab.verifyCertificates(defaults.tls?.verify ?? true);
  if (step.viewport) await tab.page.setViewport(step.viewport);
  const refused = defaults.cookies === false ? [] : await tab.cookies.takeFrom(jar);
  for (const name of refused) tab.log.push(`The browser refused the flow's cookie "${name}"`);
  tab.navigation.begin();
}

import { findBrowser } from './find.js';
import type { Tab } from './tab.js';
import type { FlowContext } from '../../run/context.js';

/** The flow's page. The run's one browser starts with the first flow that asks. */
export function tabOf({ run, resources }: FlowContext): Promise<Tab> {
  return resources.get('browser tab', async () => {
    const { environment } = run.inputs;
    const program = findBrowser(run.settings.browser, environment);
    const [{ launchBrowser }, { Tab }] = await Promise.all([import('./launch.js'), import('./tab.js')]);
    const { browser } = await run.resources.get('browser', () => launchBrowser(program, environment));
    return Tab.open(browser);
  });
}

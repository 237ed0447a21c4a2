import { pressKeys } from './keys.js';
import { Locator } from './locator.js';
import { ActionTimeout } from './action-timeout.js';
import { screenshot } from './screenshot.js';
import type { Tab } from './tab.js';
import type { BrowserAction } from '../../flow/steps/browser-actions.js';
import type { WrittenTemplate } from '../../flow/written.js';
import type { FlowContext } from '../../run/context.js';
import { pause } from '../../run/pause.js';
import type { StepRecord } from '../../run/step-record.js';
import { urlOf } from '../request/url.js';
import { scopeOf } from '../../run/scope.js';
import { recordValue } from '../../run/verify.js';
import { writtenText } from '../../run/written.js';
import { targetOf, type Narrowing } from './element.js';

/** The state of a running browser step. */
export interface Visit {
  tab: Tab;
  record: StepRecord;
  context: FlowContext;
  /** The URL to open, unless the step stays on the current page. */
  url?: string;
  timeoutMs: number;
  startedAt: number;
}

export async function perform(action: BrowserAction, visit: Visit): Promise<void> {
  const { signal } = visit.context;
  if (action.kind === 'wait') await pause(action.wait, signal);
  const timeout = new ActionTimeout(action.timeout ?? visit.timeoutMs, signal);
  await timeout.bound(() => act(action, timeout, visit));
}

export async function addScreenshot(name: string, fullPage: boolean, { tab, record, context }: Visit): Promise<void> {
  const png = await screenshot(tab.page, fullPage, (text) => context.run.secrets.holds(text));
  (record.screenshots ??= []).push({ name, png });
}

async function act(action: BrowserAction, timeout: ActionTimeout, visit: Visit): Promise<void> {
  const { tab, record, context } = visit;
  const { secrets } = context.run;
  const scope = scopeOf(context);
  const text = (template: WrittenTemplate): Promise<string> => writtenText(template, scope);
  const find = async (selector: WrittenTemplate): Promise<Locator> =>
    new Locator(tab.page, await targetOf(selector, action as Narrowing, scope), timeout);
  const change = (work: () => Promise<void>): Promise<void> => tab.navigation.after(timeout, work);
  const keep = ({ as, secret }: { as: string; secret?: boolean }, value: string): void => {
    if (secret) secrets.declare(as, value, 'captured');
    context.variables.set(as, value);
    recordValue(record, as, value, context);
  };

  switch (action.kind) {
    case 'goto':
      return tab.navigation.open(await urlOf(action.goto, scope), timeout);
    case 'click':
      return change(async () => (await find(action.click)).click());
    case 'hover':
      return change(async () => (await find(action.hover)).hover());
    case 'check':
      return change(async () => (await find(action.check)).setChecked(true));
    case 'uncheck':
      return change(async () => (await find(action.uncheck)).setChecked(false));
    case 'fill': {
      const value = await text(action.value);
      // CSS may show the text in upper or lower case.
      if (secrets.holds(value))
        for (const shown of [value.toUpperCase(), value.toLowerCase()]) secrets.infer('typed', shown);
      return change(async () => (await find(action.fill)).fill(value, () => secrets.infer('password', value)));
    }
    case 'select':
      return change(async () => (await find(action.select)).select(await text(action.value)));
    case 'press':
      if (action.on) await (await find(action.on)).focus();
      return change(async () => pressKeys(tab.page, await text(action.press)));
    case 'waitFor':
      return (await find(action.waitFor))[action.hidden ? 'waitUntilHidden' : 'waitUntilVisible']();
    case 'text':
      return keep(action, await (await find(action.text)).text());
    case 'attribute':
      return keep(action, await (await find(action.attribute)).attribute(action.name));
    case 'screenshot': {
      const name = await text(action.screenshot);
      if (!action.snapshot && !action.mask) return addScreenshot(name, action.fullPage ?? false, visit);
      return (await import('./visual.js')).takeMaskedPicture(name, action, timeout, visit);
    }
    case 'wait':
      return;
  }
}

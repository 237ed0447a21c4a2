import { Fault } from '../../source/fault.js';
import { parameters } from '../request/body.js';
import { settingFields } from '../request/settings.js';
import { listOf } from '../shapes/collections.js';
import { optional } from '../shapes/object.js';
import { duration, text } from '../shapes/scalars.js';
import { refine } from '../shapes/shape.js';
import { browserAction, pageUrl } from './browser-actions.js';
import { checkFields, extractedNames } from './checks.js';
import { stepKind } from './kind.js';

export const PAGE_SUBJECTS = ['status', 'url', 'title', 'body', 'cookies', 'duration', 'pageErrors'] as const;

const viewport = refine(text, (size) => {
  const [, width, height] = /^([1-9]\d{1,3})x([1-9]\d{1,3})$/.exec(size) ?? [];
  if (!width) throw new Fault(`"viewport" must be a width and a height such as 1280x720, and is "${size}"`);
  return { width: Number(width), height: Number(height) };
});

export const browser = stepKind({
  kind: 'browser',
  markers: ['browser', 'do'],
  fields: {
    browser: optional(pageUrl, 'Open this URL, or this path of the base URL. Without it, "do" stays on the open page.'),
    do: optional(listOf(browserAction), 'What to do on the page, in order.'),
    timeout: optional(duration, 'For loading the page, and for each action; 30s by default.'),
    headers: optional(parameters, "Headers for the requests to the page's own origin."),
    viewport: optional(viewport, "The window's size from here on; 1280x720 at first."),
    allowErrorStatus: settingFields.allowErrorStatus,
    ...checkFields,
  },
  complete: ({ browser }) => ({ label: browser ? `Open ${browser.at.text}` : 'On the page' }),
  traits: {
    urls: (step) => [
      step.browser,
      ...(step.do ?? []).map((action) => (action.kind === 'goto' ? action.goto : undefined)),
    ],
    sets: (step) => [
      ...(step.do ?? []).flatMap((action) => ('as' in action ? [action.as] : [])),
      ...extractedNames(step),
    ],
    scripts: () => [],
    isRetried: true,
    isCheck: true,
    takesDefaults: false,
    reads: { names: [...PAGE_SUBJECTS, 'headers'], content: true, of: 'page' },
  },
});

import { Fault } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import { oneOrMore } from '../shapes/collections.js';
import { nearestKey, object, optional, required, type Fields, type Values } from '../shapes/object.js';
import { boolean, duration, text } from '../shapes/scalars.js';
import { mismatch, refine, type Shape, type ValueOf } from '../shapes/shape.js';
import { template } from '../shapes/templates.js';
import type { WrittenTemplate } from '../written.js';
import { isNull } from '../../data/yaml/node.js';
import { quotingHint } from '../../data/yaml/quoting.js';
import { atMostOne } from './kind.js';

export const pageUrl = refine(template, (url) => {
  const scheme = /^\s*([a-z][a-z\d+.-]*):(?!\d)/i.exec(url.at.text)?.[1];
  if (scheme && !/^https?$/i.test(scheme)) throw new Fault(`Only http and https pages open, not ${scheme}:`);
  return url;
});

const selector: Shape<WrittenTemplate> = {
  schema: { type: 'string' },
  read(node, reader, key) {
    // To YAML, `#email` starts a comment, also in `form #email`, and `[type=submit]` is a list.
    const { source = '' } = locate(node);
    const [, lead, typed = ''] = new RegExp(`^([\\s-]*${key}: +)([^"'].*?)(?: +# .*)?$`).exec(source) ?? [];
    // `mask` takes a list, so there only `[name=value]` is a selector that YAML took for one.
    const isList = key === 'mask' && /^\[(?![\w-]+[~|^$*]?=)/.test(typed);
    const isTakenApart = lead !== undefined && !isList && /^\[|(^| )#\S/.test(typed);
    if (isTakenApart && (node.kind !== 'scalar' || node.style === 'plain')) {
      const hint = quotingHint(`${lead}'${typed.replaceAll("'", "''")}'`);
      throw new Fault('YAML takes this selector apart as it is written', { hint });
    }
    if (node.kind !== 'scalar' || isNull(node)) throw mismatch(node, key, 'a selector', 'Write it in quotes.');
    return template.read(node, reader, key);
  },
};

/** A share of all the pixels. A share of 1 is refused, because such a comparison could not fail. */
const pixelShare: Shape<number> = {
  schema: {
    anyOf: [
      { type: 'number', minimum: 0, exclusiveMaximum: 1 },
      { type: 'string', pattern: '%$' },
    ],
  },
  read(node, _, key) {
    const [, digits, percent] = /^(\d*\.?\d+(?:e-\d+)?) ?(%)?$/.exec(node.kind === 'scalar' ? node.text : '') ?? [];
    const share = Number(digits) / (percent ? 100 : 1);
    if (share < 1) return share;
    throw mismatch(node, key, 'a share of the pixels below 1, such as 0.01 or 1%');
  },
};

const common = { timeout: optional(duration, "How long to wait; by default the step's timeout.") };

function actionOf<const K extends string, F extends Fields>(
  kind: K,
  fields: F,
): Shape<Values<F & typeof common> & { kind: K; at: Span }> {
  return refine(object(`the action "${kind}"`, { ...fields, ...common }), (values, at) => ({ ...values, kind, at }));
}

const narrowing = {
  contains: optional(template, 'Only an element that holds this text.'),
  frame: optional(selector, 'The iframe that the element is in.'),
};

const reading = {
  ...narrowing,
  as: required(text, 'The variable to set.'),
  secret: optional(boolean, 'Hide the value in every output.'),
};

const actions = {
  goto: actionOf('goto', { goto: required(pageUrl, 'Open this URL, or this path of the base URL.') }),
  click: actionOf('click', { click: required(selector, 'Click this element.'), ...narrowing }),
  hover: actionOf('hover', { hover: required(selector, 'Move the pointer onto this element.'), ...narrowing }),
  check: actionOf('check', { check: required(selector, 'Tick this checkbox or radio button.'), ...narrowing }),
  uncheck: actionOf('uncheck', { uncheck: required(selector, 'Clear this checkbox.'), ...narrowing }),
  fill: actionOf('fill', {
    fill: required(selector, 'Replace the text of this field.'),
    value: required(template, 'The text to enter.'),
    ...narrowing,
  }),
  select: actionOf('select', {
    select: required(selector, 'Choose an option of this list.'),
    value: required(template, "The option's value, or else its label."),
    ...narrowing,
  }),
  press: actionOf('press', {
    press: required(template, 'Press a key, such as Enter or Control+a.'),
    on: optional(selector, 'The element to focus first.'),
    ...narrowing,
  }),
  waitFor: actionOf('waitFor', {
    waitFor: required(selector, 'Wait until this element is visible.'),
    hidden: optional(boolean, 'Wait until it is hidden or gone instead.'),
    ...narrowing,
  }),
  text: actionOf('text', {
    text: required(selector, "Read this element's visible text, or a field's value."),
    ...reading,
  }),
  attribute: actionOf('attribute', {
    attribute: required(selector, 'Read an attribute of this element.'),
    name: required(text, "The attribute's name."),
    ...reading,
  }),
  screenshot: refine(
    actionOf('screenshot', {
      screenshot: required(template, 'Put a picture of this name in the HTML report.'),
      fullPage: optional(boolean, 'Take the whole page, and not only the window.'),
      snapshot: optional(boolean, 'Compare the picture with the stored one of this name.'),
      mask: optional(oneOrMore(selector), 'Selectors of elements to draw as grey boxes.'),
      threshold: optional(pixelShare, 'The share of the pixels that may differ, such as 0.01 or 1%; 0 by default.'),
    }),
    (action) => {
      if (action.threshold !== undefined && action.snapshot === undefined)
        throw new Fault('"threshold" compares nothing without "snapshot: true"');
      return action;
    },
  ),
  wait: actionOf('wait', { wait: required(duration, 'Pause for this long.') }),
};

export type BrowserAction = ValueOf<(typeof actions)[keyof typeof actions]>;

const kinds = Object.keys(actions) as (keyof typeof actions)[];

export const browserAction: Shape<BrowserAction> = {
  schema: { anyOf: Object.values(actions).map(({ schema }) => schema) },
  read(node, reader, key) {
    if (node.kind !== 'map') throw mismatch(node, key, 'a list of actions, each a map such as "click: button"');
    const typed = node.entries.map((entry) => entry.key.text);
    const named = [...typed, ...typed.map((name) => nearestKey(name, kinds))];
    const [kind] = named.flatMap((name) => kinds.filter((each) => each === name));
    if (!kind) throw new Fault('This action does not say what to do', { hint: `Give it one of ${kinds.join(', ')}.` });
    atMostOne(node, kinds, reader, 'Start the next action with "- ".');
    const entries = node.entries.filter(({ key }) => key.text === kind || !Object.hasOwn(actions, key.text));
    return actions[kind].read({ ...node, entries }, reader, key);
  },
};

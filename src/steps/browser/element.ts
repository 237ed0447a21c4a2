import type { ElementQuery } from './locator.js';
import { forCss, type Escape } from '../../expression/escape.js';
import { Evaluation } from '../../expression/evaluation.js';
import { textOf } from '../../expression/json.js';
import type { Scope } from '../../expression/scope.js';
import { loneExpression } from '../../expression/syntax/tree.js';
import type { WrittenTemplate } from '../../flow/written.js';
import { Fault } from '../../source/fault.js';
import { placed, writtenText } from '../../run/written.js';

export interface Narrowing {
  contains?: WrittenTemplate;
  frame?: WrittenTemplate;
}

export async function targetOf(
  selector: WrittenTemplate,
  { contains, frame }: Narrowing,
  scope: Scope,
): Promise<ElementQuery> {
  return {
    selector: await selectorOf(selector, scope),
    label: await writtenText(selector, scope),
    contains: contains && (await writtenText(contains, scope)),
    frame: frame && (await selectorOf(frame, scope)),
  };
}

/** If the selector is only `{{ }}`, the value is the selector. Inside a longer selector, a value is escaped. */
function selectorOf(template: WrittenTemplate, scope: Scope): Promise<string> {
  return placed(
    template,
    ({ parts }) => new Evaluation(scope).fill(parts, loneExpression(parts) ? undefined : forSelector),
    scope,
  );
}

const forSelector: Escape = (value, written) => {
  if (/^(text|aria|xpath)[/=]|::-p-xpath\(/.test(written)) {
    throw new Fault('A value cannot be escaped for this kind of selector', {
      hint: 'Use "contains", or write raw(...).',
    });
  }
  // Puppeteer's own selectors do not support hexadecimal escapes.
  return /::-p-\w+\([^)]*$/.test(written) ? textOf(value).replace(/\W/g, '\\$&') : forCss(value, written);
};

import type { AssertionResult, MessageRecord, ResponseRecord, Screenshot, StepResult } from '../../run/result.js';
import { formatSize } from '../../source/size.js';
import type { Failure } from '../failures.js';
import { isJson } from '../json-tokens.js';
import { placeOf, plural } from '../names.js';
import { textBlock } from './body.js';
import { button, disclosure, fill, pairs, panel, tag, type Child } from './dom.js';
import { failureBlock } from './failure.js';
import { icon } from './icon.js';
import { phaseLegend } from './waterfall.js';

function messagePanel(
  title: string,
  firstLine: string,
  message: MessageRecord & Partial<ResponseRecord>,
  ...more: Child[]
): HTMLElement {
  const { headers, body, bodyCut, bodyExcerpt, bodyEnd, failedFields, size = 0 } = message;
  const fields = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  return panel(
    title,
    tag('p', 'first-line', firstLine),
    ...more,
    fields.length > 0 &&
      disclosure('headers', [plural(fields.length, 'header')], () => [pairs(fields)], body === undefined),
    bodyCut && bodyExcerpt && panel('The part that was checked', textBlock(bodyExcerpt, failedFields)),
    bodyCut && bodyExcerpt && tag('h4', '', 'The start of the body'),
    body !== undefined && textBlock(body, failedFields, bodyCut),
    body === undefined && size > 0 && tag('p', 'note', `${formatSize(size)}, ${bodyCut ? 'not kept' : 'not text'}`),
    bodyCut && body !== undefined && tag('p', 'note', `Cut: the whole body is ${formatSize(size)}`),
    bodyCut && bodyEnd && !isJson(body ?? '', true) && panel('The end of the body', textBlock(bodyEnd)),
  );
}

function exchange({ request, response }: StepResult): Child {
  if (!request && !response) return undefined;
  const redirected = response?.url && response.url !== request?.url && tag('p', 'note', `From ${response.url}`);
  const status = response && `${response.status} ${response.statusText}`;
  return tag(
    'div',
    'exchange',
    request && messagePanel('Request', `${request.method} ${request.url}`, request),
    response && messagePanel('Response', status ?? '', response, redirected, phaseLegend(response)),
  );
}

function assertionLine({ passed, warn, notEvaluated, text }: AssertionResult): HTMLElement {
  const look = passed ? 'passed' : warn ? 'warning' : 'failed';
  return tag('li', '', icon(look), tag('code', '', text), notEvaluated && tag('span', 'note', 'not evaluated yet'));
}

function screenshot({ name, png }: Screenshot): HTMLElement {
  const image = Object.assign(tag('img', ''), { alt: `Screenshot: ${name}`, src: `data:image/png;base64,${png}` });
  const figure = tag('figure', '');
  const zoom = tag('button', 'zoom', image);
  zoom.title = 'Enlarge or shrink';
  zoom.addEventListener('click', () => figure.classList.toggle('enlarged'));
  figure.append(tag('figcaption', 'note', name), zoom);
  return figure;
}

function curlPanel(curl: string): HTMLElement {
  const block = textBlock(curl);
  async function copy(self: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(curl);
      self.textContent = 'Copied';
    } catch {
      // Pages that are served without HTTPS have no clipboard.
      getSelection()?.selectAllChildren(block);
      self.textContent = 'Selected';
    }
  }
  return panel(
    'Repeat with curl',
    button('Copy', (self) => void copy(self), 'copy'),
    block,
  );
}

function valuesPanel(title: string, values: Record<string, string | number> = {}): Child {
  const entries = Object.entries(values).map(([name, value]): [string, string] => [name, String(value)]);
  return entries.length > 0 && panel(title, pairs(entries));
}

export function stepDetails(step: StepResult, failures: Failure[]): Child[] {
  const { assertions, logs = [], screenshots = [], skipReason, curl, error } = step;
  const excusedError = error && failures.length === 0 && error.message;
  return [
    ...failures.map(failureBlock),
    failures.length === 0 && tag('p', 'place', placeOf(step)),
    excusedError && tag('p', 'sentence', excusedError),
    skipReason && tag('p', 'sentence', `Skipped: ${skipReason}`),
    assertions.length > 0 && panel('Assertions', fill(tag('ul', 'assertions'), assertions.map(assertionLine))),
    screenshots.length > 0 && panel('Screenshots', tag('div', 'screenshots', ...screenshots.map(screenshot))),
    exchange(step),
    valuesPanel('Extracted', step.extracted),
    valuesPanel('Metrics', step.metrics),
    step.appLog && panel('App log', textBlock(step.appLog.join('\n'))),
    logs.length > 0 && panel('Logs', textBlock(logs.join('\n'))),
    curl && curlPanel(curl),
  ];
}

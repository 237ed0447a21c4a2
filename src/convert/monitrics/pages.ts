import { CREDENTIAL_FIELD } from '../../secrets/names.js';
import type { Fields } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import { Text, text, Variable } from '../draft/text.js';
import { UniqueNames } from '../names.js';
import { mostCommon } from '../passes/most-common.js';
import { originOf } from '../recording/url.js';

/** Does for pages what is done later for every format's requests: the base URL, and credentials. */
export function tidyPages(flow: DraftFlow, taken: Iterable<string>): void {
  const actions = flow.steps.flatMap(({ keys }) => (Array.isArray(keys.do) ? (keys.do as Fields[]) : []));
  const pages = [...flow.steps.map(({ keys }) => keys.browser), ...actions.map((action) => action.goto)];
  const opened = pages.filter((url) => url instanceof Text);
  if (opened.length > 0) useBaseUrl(flow, [...flow.steps.flatMap(({ request }) => request?.url ?? []), ...opened]);

  const names = new UniqueNames();
  for (const name of taken) names.take(name);
  for (const action of actions) {
    const { fill, value } = action;
    const [label] = (fill instanceof Text && CREDENTIAL_FIELD.exec(fill.start)) || [];
    if (!label || !(value instanceof Text) || !value.constant) continue;
    const name = names.take(label.toLowerCase());
    flow.variables.set(name, { at: flow.at, value, credential: true });
    action.value = text(new Variable(name));
  }
}

function useBaseUrl(flow: DraftFlow, urls: Text[]): void {
  const mainOf = ({ start, constant }: Text): string | undefined =>
    (/^\w+:\/\/[^/?#@]+(\/|$)/.test(constant ?? `${start}?`) && originOf(start)) || undefined;
  const main = mostCommon(urls.map(mainOf));
  // Relative URLs already wait for a base URL, which need not be this one.
  if (!main || urls.some(({ start }) => start.startsWith('/'))) return;
  flow.baseUrl = text(main);
  for (const url of urls.filter((each) => mainOf(each) === main)) {
    url.replace(['/', url.after(/^\w+:\/\/[^/]+\/?/.exec(url.start)?.[0].length ?? 0)]);
  }
}

import { pathTo } from '../../expression/describe.js';
import { indentJson, isJson } from '../json-tokens.js';
import { fill, tag, type Child } from './dom.js';

/** Coloured JSON, in which the value at each of `marked` is marked together with its name. */
function jsonParts(json: string, marked: string[]): Child[] {
  const parts: Child[] = [];
  let open: { path: string; element: HTMLElement } | undefined;
  for (const { text, kind, keys } of indentJson(json)) {
    const part = kind === 'punctuation' ? text : tag('span', kind, text);
    const paths = marked.length > 0 ? keys.map((_, depth) => keys.slice(0, depth + 1).reduce<string>(pathTo, '$')) : [];
    const path = paths.find((one) => marked.includes(one));
    if (path === undefined) {
      open = undefined;
      parts.push(part);
      continue;
    }
    if (open?.path !== path) {
      open = { path, element: Object.assign(tag('mark', 'field'), { title: `${path} failed a check` }) };
      parts.push(open.element);
    }
    fill(open.element, [part]);
  }
  return parts;
}

/** Preformatted text that can be scrolled from the keyboard. It starts out scrolled to its first marked field. */
export function textBlock(text: string, marked: string[] = [], isCut = false): HTMLElement {
  const block = fill(tag('pre', ''), isJson(text, isCut) ? jsonParts(text, marked) : [text]);
  block.tabIndex = 0;
  const first = block.querySelector('mark');
  if (first) {
    requestAnimationFrame(() => {
      block.scrollTop = first.getBoundingClientRect().top - block.getBoundingClientRect().top - block.clientHeight / 3;
    });
  }
  return block;
}

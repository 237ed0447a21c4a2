import type { Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import { Fault } from '../../../source/fault.js';
import { describeBody, type Document } from '../document.js';
import { parseHtml } from './html-parser.js';

export type HtmlNode = Htmlparser2TreeAdapterMap['node'];
export type HtmlElement = Htmlparser2TreeAdapterMap['element'];

/** Parses as a browser does. Any text would parse, so a body with no markup is refused: it must not read as "no match". */
export function html(document: Document): Htmlparser2TreeAdapterMap['document'] {
  const { text, type } = document;
  const isMarkup = /html/i.test(type) ? /<[a-z!]/i.test(text) : /^\s*</.test(text);
  if (!isMarkup) throw new Fault(`The body is not HTML or XML: it is ${describeBody(document)}`);
  return parseHtml(text);
}

import { DOMImplementation, type Document as Dom, type Node } from '@xmldom/xmldom';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { Fault } from '../../../source/fault.js';
import { describeBody, type Document } from '../document.js';
import { html, type HtmlNode } from './html.js';
import { DOM_NODE_LIMIT } from './limits.js';
import { parseXml } from './xml.js';

/** The body as the tree that XPath reads. */
export function domOf(document: Document): { dom: Dom; isHtml: boolean } {
  const { text, type } = document;
  const isPage = /^\s*<(?:!doctype\s+html|html)\b/i.test(text);
  const mayBeHtml = isPage || /html/i.test(type);
  const isMarkup = /^\s*</.test(text);
  if (!isMarkup && !mayBeHtml) throw new Fault(`The body is not HTML or XML: it is ${describeBody(document)}`);
  // Servers often send XML under their default type, which is HTML.
  if (isMarkup && (!isPage || /xml/i.test(type))) {
    try {
      return { dom: parseXml(text, 'The body'), isHtml: false };
    } catch (error) {
      if (!mayBeHtml) throw error;
    }
  }
  DOM_NODE_LIMIT.check(countNodes(document.as(html)), 'For XPath, the body');
  const dom = new DOMImplementation().createDocument(null, '');
  for (const child of document.as(html).children) copyInto(dom, child, dom);
  return { dom, isHtml: true };
}

function countNodes(node: HtmlNode): number {
  const own = adapter.isElementNode(node) ? 1 + Object.keys(node.attribs).length : 1;
  return 'children' in node ? node.children.reduce((sum, child) => sum + countNodes(child), own) : own;
}

function copyInto(parent: Node, source: HtmlNode, dom: Dom): void {
  if (adapter.isTextNode(source)) parent.appendChild(dom.createTextNode(source.data));
  if (adapter.isCommentNode(source)) parent.appendChild(dom.createComment(source.data));
  if (!adapter.isElementNode(source)) return;
  const element = dom.createElement(asXmlName(source.name));
  for (const [name, value] of Object.entries(source.attribs)) element.setAttribute(asXmlName(name), value);
  parent.appendChild(element);
  for (const child of source.children) copyInto(element, child, dom);
}

/** HTML allows names such as `@click`, which XML does not. */
function asXmlName(name: string): string {
  return name.replace(/^[^A-Za-z_]|[^\w.-]/g, '_');
}

import { DOMParser, type Document as Dom, type Element, type Node } from '@xmldom/xmldom';
import { Fault } from '../../../source/fault.js';
import { DOM_NODE_LIMIT, MARKUP_SIZE_LIMIT } from './limits.js';

/** Counts the starts of tags, texts and attribute values, since the parser cannot be stopped part of the way. */
function checkSize(text: string, what: string): void {
  MARKUP_SIZE_LIMIT.check(text.length, what);
  const starts = /<(?!\/)|>(?=[^<])|=\s*["']/g;
  for (let nodes = 1; starts.test(text); nodes++) DOM_NODE_LIMIT.check(nodes, what);
}

/** `what` names the text in a fault. No entity that a DTD declares is expanded, and nothing is fetched. */
export function parseXml(text: string, what: string): Dom {
  checkSize(text, what);
  let problem: string | undefined;
  const parser = new DOMParser({
    // The default is that of XML 1.1, which also changes U+0085 and U+2028.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    onError(level, message, context: { locator?: { lineNumber?: number } }) {
      if (level === 'warning' && message.includes('replacement character')) return;
      const line = context.locator?.lineNumber;
      problem ??= `${message.split('\n')[0]}${line ? ` (line ${line})` : ''}`;
      throw new Error(message);
    },
  });
  try {
    return parser.parseFromString(text.replace(/^\uFEFF/, '').trimStart(), 'text/xml');
  } catch (error) {
    if (problem === undefined) throw error;
    const hint =
      /entity/i.test(problem) && text.includes('<!ENTITY')
        ? 'Entities that a DTD declares are never expanded.'
        : undefined;
    throw new Fault(`${what} is not well-formed XML: ${problem}`, { hint });
  }
}

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

/** A node, its attributes and all below it, in document order. */
export function* nodesOf(root: Node): Generator<Node> {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    yield node;
    if (isElement(node)) yield* node.attributes;
    for (let child = node.lastChild; child; child = child.previousSibling) pending.push(child);
  }
}

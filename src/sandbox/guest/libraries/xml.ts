import { DOMParser, Node, onErrorStopParsing, type Element } from '@xmldom/xmldom';

export function parseXml(text: unknown): Element {
  try {
    const parser = new DOMParser({ onError: onErrorStopParsing });
    return parser.parseFromString(String(text).trim(), 'text/xml').documentElement as Element;
  } catch (cause) {
    // The parser's own message quotes a part of the text, which could be a part of a secret.
    throw new SyntaxError('The text is not well-formed XML', { cause });
  }
}

const childrenOfType = (element: Element, ...types: number[]): Node[] =>
  Array.from(element.childNodes).filter(({ nodeType }) => types.includes(nodeType));

const joined = (nodes: Node[]): string => nodes.map(({ nodeValue }) => nodeValue).join('');

export const childElements = (element: Element): Element[] => childrenOfType(element, Node.ELEMENT_NODE) as Element[];

export const ownText = (element: Element): string =>
  joined(childrenOfType(element, Node.TEXT_NODE, Node.CDATA_SECTION_NODE));

export const commentText = (element: Element): string => joined(childrenOfType(element, Node.COMMENT_NODE));

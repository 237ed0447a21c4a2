// The common calls of the marknote XML library. As there, what is not found is false or empty text.
import { DOMImplementation, XMLSerializer, type Attr, type Element } from '@xmldom/xmldom';
import { childElements, commentText, ownText, parseXml } from './xml.js';

const blank = new DOMImplementation().createDocument(null, '');

const attributeOf = ({ name, value }: Attr): object => ({ getName: () => name, getValue: () => value });

class XmlElement {
  readonly #node: Element;

  constructor(nameOrNode: string | Element) {
    this.#node = typeof nameOrNode === 'string' ? blank.createElement(nameOrNode) : nameOrNode;
  }

  getName(): string {
    return this.#node.nodeName;
  }

  getQName(): object {
    const { nodeName, prefix, localName } = this.#node;
    return { getName: () => nodeName, getPrefix: () => prefix ?? '', getLocalPart: () => localName };
  }

  getText(): string {
    return ownText(this.#node);
  }

  setText(text: unknown): void {
    this.#node.textContent = String(text);
  }

  getCommentText(): string {
    return commentText(this.#node);
  }

  hasContents(): boolean {
    return this.#node.hasChildNodes();
  }

  getChildElements(name?: string): XmlElement[] {
    const children = childElements(this.#node).filter(({ nodeName }) => !name || nodeName === name);
    return children.map((child) => new XmlElement(child));
  }

  getChildElement(name: string): XmlElement | false {
    return this.getChildElements(name)[0] ?? false;
  }

  getChildElementAt(index: number): XmlElement | undefined {
    return this.getChildElements()[index];
  }

  addChildElement(child: XmlElement): void {
    this.#node.appendChild(child.#node);
  }

  removeChildElement(name: string): void {
    const child = this.getChildElement(name);
    if (child) this.#node.removeChild(child.#node);
  }

  getAttributes(): object[] {
    return Array.from(this.#node.attributes, attributeOf);
  }

  getAttribute(name: string): object | false {
    const attribute = this.#node.getAttributeNode(name);
    return attribute ? attributeOf(attribute) : false;
  }

  getAttributeAt(index: number): object | undefined {
    return this.getAttributes()[index];
  }

  getAttributeValue(name: string): string {
    return this.#node.getAttribute(name) ?? '';
  }

  setAttribute(name: string, value: unknown): void {
    this.#node.setAttribute(name, String(value));
  }

  removeAttribute(name: string): void {
    this.#node.removeAttribute(name);
  }

  toString(): string {
    return new XMLSerializer().serializeToString(this.#node);
  }
}

class XmlDocument {
  #root: XmlElement | undefined;

  getRootElement(): XmlElement | undefined {
    return this.#root;
  }

  setRootElement(root: XmlElement): void {
    this.#root = root;
  }

  toString(): string {
    return this.#root?.toString() ?? '';
  }
}

class Parser {
  parse(text: unknown): XmlDocument {
    const document = new XmlDocument();
    document.setRootElement(new XmlElement(parseXml(text)));
    return document;
  }
}

export const marknote = { Parser, Document: XmlDocument, Element: XmlElement };

// The common calls of the marknote XML library. As there, what is not found is false or empty text.
import { DOMImplementation, Node, XMLSerializer, type Attr, type Element } from '@xmldom/xmldom';
import { childElements, commentText, ownText, parseXml } from './xml.js';

const blank = new DOMImplementation().createDocument(null, '');

const attributeOf = ({ name, value }: Attr): object => new Attribute(name, value);

/** The node behind each element, text, comment and CDATA section that a script holds. */
const nodes = new WeakMap<object, Node>();

const asText = (text: unknown): string => [text].join('');

function characterData(create: (text: string) => Node): new (text?: unknown) => object {
  return class {
    readonly #node: Node;

    constructor(text?: unknown) {
      this.#node = text instanceof Node ? text : create(asText(text));
      nodes.set(this, this.#node);
    }

    getText(): string {
      return this.#node.nodeValue ?? '';
    }

    setText(text: unknown): void {
      this.#node.textContent = asText(text);
    }

    toString(): string {
      return this.getText();
    }
  };
}

const Text = characterData((text) => blank.createTextNode(text));
const Comment = characterData((text) => blank.createComment(text));
const CDATA = characterData((text) => blank.createCDATASection(text));

class Attribute {
  constructor(
    private name: string,
    private value: unknown = '',
  ) {}

  getName(): string {
    return this.name;
  }

  getValue(): string {
    return asText(this.value);
  }
}

function contentOf(node: Node): object {
  if (node.nodeType === Node.ELEMENT_NODE) return new XmlElement(node as Element);
  if (node.nodeType === Node.COMMENT_NODE) return new Comment(node);
  return node.nodeType === Node.CDATA_SECTION_NODE ? new CDATA(node) : new Text(node);
}

class XmlElement {
  readonly #node: Element;

  constructor(nameOrNode: string | Element) {
    this.#node = typeof nameOrNode === 'string' ? blank.createElement(nameOrNode) : nameOrNode;
    nodes.set(this, this.#node);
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

  /** The white space between elements is no content. */
  #contents(): Node[] {
    return Array.from(this.#node.childNodes).filter(
      ({ nodeType, nodeValue }) => nodeType !== Node.TEXT_NODE || nodeValue?.trim(),
    );
  }

  getContents(): object[] {
    return this.#contents().map(contentOf);
  }

  getContentAt(index: number): object | undefined {
    return this.getContents()[index];
  }

  addContent(content: object): void {
    const node = nodes.get(content);
    if (node) this.#node.appendChild(node);
  }

  removeContent(index: number): void {
    const node = this.#contents()[index];
    if (node) this.#node.removeChild(node);
  }

  setContents(contents: object[]): void {
    for (const node of Array.from(this.#node.childNodes)) this.#node.removeChild(node);
    for (const content of contents) this.addContent(content);
  }

  setCDATAText(text: unknown): void {
    this.setContents([new CDATA(text)]);
  }

  removeChildElements(name?: string): void {
    for (const child of this.getChildElements(name)) this.#node.removeChild(child.#node);
  }

  putAttribute(attribute: Attribute): void {
    this.setAttribute(attribute.getName(), attribute.getValue());
  }

  removeAllAttributes(): void {
    for (const { name } of Array.from(this.#node.attributes)) this.removeAttribute(name);
  }

  clone(): XmlElement {
    return new XmlElement(this.#node.cloneNode(true) as Element);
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

export const marknote = { Parser, Document: XmlDocument, Element: XmlElement, Attribute, Text, Comment, CDATA };

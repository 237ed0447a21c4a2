import { Parser } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap as Tree } from 'parse5-htmlparser2-tree-adapter';
import { KB } from '../../../source/size.js';
import { HTML_NODE_LIMIT, MARKUP_SIZE_LIMIT } from './limits.js';

const CHUNK = 256 * KB;

/** An object with this prototype inherits no names, and is far smaller than one with no prototype. */
const NO_NAMES = Object.create(null) as object;

/** The parser adds to a string one character at a time, at 32 bytes each. A match makes V8 join the pieces. */
function flatten(text: unknown): void {
  if (typeof text === 'string') /^./s.test(text);
}

/** Parses as a browser does, in a fraction of the memory that the library takes when left to itself. */
export function parseHtml(text: string): Tree['document'] {
  MARKUP_SIZE_LIMIT.check(text.length, "The body's HTML");
  const grown = new Set<Tree['textNode']>();
  // No query reads the namespaces of attributes, so all elements share one record of them.
  const unread = Object.create(null) as Record<string, string>;
  let nodes = 0;
  const count = (more: number): void => HTML_NODE_LIMIT.check((nodes += more), "The body's HTML");
  const noteText = (node: Tree['node'] | null | undefined, isNew: boolean): void => {
    if (isNew) count(1);
    if (node && adapter.isTextNode(node)) grown.add(node);
  };

  const treeAdapter: typeof adapter = {
    ...adapter,
    createElement(name, namespace, attributes) {
      count(1 + attributes.length);
      const element = adapter.createElement(name, namespace, []);
      element.attribs = Object.create(NO_NAMES) as Record<string, string>;
      element['x-attribsNamespace'] = element['x-attribsPrefix'] = unread;
      for (const attribute of attributes) {
        flatten(attribute.value);
        element.attribs[attribute.name] = attribute.value;
      }
      return element;
    },
    createCommentNode(data) {
      count(1);
      flatten(data);
      return adapter.createCommentNode(data);
    },
    insertText(parent, data) {
      const { length } = parent.children;
      adapter.insertText(parent, data);
      noteText(parent.children.at(-1), parent.children.length > length);
    },
    insertTextBefore(parent, data, reference) {
      const { length } = parent.children;
      adapter.insertTextBefore(parent, data, reference);
      noteText(reference.prev, parent.children.length > length);
    },
    onItemPop(element) {
      // A list that has been pushed to has room for 17 items, and its copy has none to spare.
      element.children = element.children.slice();
    },
  };

  const parser = new Parser<Tree>({ treeAdapter, scriptingEnabled: false });
  const unfinished = parser.tokenizer as unknown as Record<string, Record<string, unknown> | null>;
  for (let start = 0; start < text.length; start += CHUNK) {
    parser.tokenizer.write(text.slice(start, start + CHUNK), start + CHUNK >= text.length);
    flatten(unfinished.currentCharacterToken?.chars);
    flatten(unfinished.currentAttr?.value);
    flatten(unfinished.currentToken?.data);
    for (const node of grown) flatten(node.data);
    grown.clear();
  }
  return parser.document;
}

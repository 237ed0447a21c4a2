// XML as plain objects, in the shape that the xml2js library gives: attributes under `$`, and text under `_`.
import type { Element } from '@xmldom/xmldom';
import { childElements, ownText, parseXml } from './xml.js';

const DEFAULTS = {
  explicitArray: true,
  explicitRoot: true,
  ignoreAttrs: false,
  mergeAttrs: false,
  trim: false,
  async: false,
};

type Options = typeof DEFAULTS;
type Callback = (error: unknown, result?: unknown) => void;

function plain(element: Element, options: Options): unknown {
  const members = new Map<string, unknown[]>();
  const add = (name: string, value: unknown): unknown => members.get(name)?.push(value) ?? members.set(name, [value]);
  const attributes = options.ignoreAttrs
    ? []
    : Array.from(element.attributes, ({ name, value }) => [name, value] as const);
  if (options.mergeAttrs) for (const [name, value] of attributes) add(name, value);
  for (const child of childElements(element)) add(child.nodeName, plain(child, options));

  const text = options.trim ? ownText(element).trim() : ownText(element);
  if (members.size + attributes.length === 0) return text;
  return Object.fromEntries([
    ...(text.trim() === '' ? [] : [['_', text] as const]),
    ...(attributes.length === 0 || options.mergeAttrs ? [] : [['$', Object.fromEntries(attributes)] as const]),
    ...Array.from(
      members,
      ([name, values]) => [name, options.explicitArray || values.length > 1 ? values : values[0]] as const,
    ),
  ]);
}

function convert(text: unknown, given: Partial<Options>): unknown {
  const unknown = Object.keys(given).find((name) => !(name in DEFAULTS));
  if (unknown) throw new Error(`The xml2js option ${unknown} is not supported`);
  const options = { ...DEFAULTS, ...given };
  const root = parseXml(text);
  return options.explicitRoot ? { [root.nodeName]: plain(root, options) } : plain(root, options);
}

export const xml2Json = (text: unknown): unknown => convert(text, { explicitArray: false, trim: true });

export const xml2js = {
  parseString(text: unknown, ...rest: [Callback] | [Partial<Options>, Callback]): void {
    const [options, callback] = rest.length === 1 ? [{}, rest[0]] : rest;
    let result: unknown;
    try {
      result = convert(text, options);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return callback(error);
    }
    callback(null, result);
  },
};

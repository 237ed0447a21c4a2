import type { Attr, Document as Dom } from '@xmldom/xmldom';
import { Fault, messageOf } from '../../../source/fault.js';
import { didYouMean, nearest } from '../../../source/suggest.js';
import { listNames } from '../../describe.js';
import { isStackOverflow } from '../../errors.js';
import type { Document } from '../document.js';
import type { Matches } from '../matches.js';
import { domOf } from './dom.js';
import { library, type ParsedXPath } from './node-set.js';
import { isElement, nodesOf } from './xml.js';

const LITERAL = /"[^"]*"|'[^']*'/g;

export function compileXPath(path: string): ParsedXPath {
  try {
    return library.parse(path);
  } catch (error) {
    const reason = messageOf(error);
    throw new Fault(`Not a valid XPath 1.0 expression${reason === 'XPath parse error' ? '' : `: ${reason}`}`);
  }
}

export function answer({ path, all }: { path: string; all: boolean }, document: Document): Matches {
  const result = evaluate(path, document);
  if ('b' in result) return { values: [result.b] };
  if ('str' in result) return { values: [result.str] };
  if ('num' in result)
    return Number.isFinite(result.num)
      ? { values: [result.num + 0] }
      : { values: [], instead: `it gives ${result.num}` };
  const values = result
    .toArray()
    .slice(0, all ? undefined : 1)
    .map((node) => result.stringForNode(node));
  return values.length > 0 ? { values } : { values, instead: describeNames(path, document.as(domOf).dom) };
}

function evaluate(path: string, document: Document): ReturnType<ParsedXPath['evaluate']> {
  const parsed = compileXPath(path);
  const { dom, isHtml } = document.as(domOf);
  const namespaces = (prefix: string): string => {
    const declared = document.as(prefixesOf);
    const uri = declared.get(prefix);
    if (uri !== undefined) return uri;
    const hint =
      didYouMean(prefix, declared.keys()) ??
      `It has: ${listNames([...declared.keys()])}. A default namespace needs no prefix.`;
    throw new Fault(`The document has no namespace prefix "${prefix}"`, { hint });
  };
  try {
    return parsed.evaluate({ node: dom, isHtml, allowAnyNamespaceForNoPrefix: true, namespaces });
  } catch (error) {
    throw error instanceof Fault || isStackOverflow(error) ? error : new Fault(`The XPath failed: ${messageOf(error)}`);
  }
}

/** Collects the namespace prefixes declared anywhere in the document. If a prefix is declared twice, the first wins. */
function prefixesOf(document: Document): Map<string, string> {
  const prefixes = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);
  for (const node of nodesOf(document.as(domOf).dom)) {
    const prefix = node.prefix === 'xmlns' ? node.localName : null;
    if (prefix && !prefixes.has(prefix)) prefixes.set(prefix, (node as Attr).value);
  }
  return prefixes;
}

/** Points at the first element that the path names and the document lacks. */
function describeNames(path: string, dom: Dom): string {
  const names = new Set<string>();
  for (const node of nodesOf(dom)) if (isElement(node)) names.add(node.tagName);
  const named = path.replace(LITERAL, '').match(/(?<=^|\/)[A-Za-z_][\w.-]*(?::[\w.-]+)?(?![\w.:(-])/g);
  const absent = named?.find((name) => !names.has(name));
  if (/\btable(?:\[[^\]]*\])?\/tr\b/.test(path) && names.has('tbody'))
    return 'HTML puts the rows of a table in a <tbody>';
  if (absent === undefined) return `the root element is <${dom.documentElement?.tagName}>`;
  const prefixed = [...names].find((name) => name.endsWith(`:${absent}`));
  if (prefixed) return `<${absent}> is in a namespace, so write it with its prefix: ${prefixed}`;
  const near = nearest(absent, names);
  return `there is no <${absent}>, ${near ? `but there is <${near}>` : `only ${listNames([...names])}`}`;
}

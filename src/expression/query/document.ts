import { Fault } from '../../source/fault.js';
import { describe } from '../describe.js';
import { checkJsonSize } from '../json-limit.js';
import { parseJson } from '../json.js';
import { NO_RESPONSE } from '../lookup.js';
import type { Scope } from '../scope.js';
import type { Value } from '../value.js';

/** Parsing more than this would hold up the flows that share the main thread. */
const LARGE = 512 * 1024;

type Parser<Form> = (document: Document) => Form;

/** A text that queries read, with each form that it has been parsed into. */
export class Document {
  /** Most documents are read only as JSON, and need no map. */
  #json?: Value;
  #forms?: Map<Parser<unknown>, unknown>;
  /** The document is large or has been slow to query, so it is read in a worker. */
  isHeavy: boolean;

  constructor(
    readonly text: string,
    readonly type = '',
  ) {
    this.isHeavy = text.length > LARGE;
  }

  as<Form>(parse: Parser<Form>): Form {
    if (parse === json) return (this.#json ??= json(this)) as Form;
    const forms = (this.#forms ??= new Map<Parser<unknown>, unknown>());
    if (!forms.has(parse)) forms.set(parse, parse(this));
    return forms.get(parse) as Form;
  }
}

export function documentOf(scope: Scope): Document {
  const content = scope.subjects?.content;
  if (!content) throw new Fault(NO_RESPONSE);
  return (content.document ??= new Document(content.text(), content.type));
}

export function json(document: Document): Value {
  checkJsonSize(document.text);
  try {
    return parseJson(document.text);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    if (document.text.trim() === '') throw new Fault('The body is empty, so it is not JSON');
    const detail = /^\s*[[{]/.test(document.text) ? `. ${error.message}` : '';
    throw new Fault(`The body is not JSON: it is ${describeBody(document)}${detail}`);
  }
}

/** Describes the body for an error message. */
export function describeBody({ text, type }: Document): string {
  if (text.trim() === '') return 'empty';
  const title = /<title[^<>]{0,200}>([^<]{1,200})<\/title>/i.exec(text)?.[1]?.trim();
  const what = title ? `a page titled "${title}"` : describe(text.trim());
  return type ? `${what} (${type})` : what;
}

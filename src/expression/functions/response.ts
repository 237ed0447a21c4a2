import { Fault } from '../../source/fault.js';
import { describe } from '../describe.js';
import { ExpressionError, MissingValue } from '../errors.js';
import { finishXPath, forCss, forRegex, forXPath } from '../escape.js';
import { NO_RESPONSE } from '../lookup.js';
import { ask } from '../query/ask.js';
import { describeBody, Document, documentOf } from '../query/document.js';
import type { Matches } from '../query/matches.js';
import { isRaw, loneExpression } from '../syntax/tree.js';
import { isNumber, type Value } from '../value.js';
import type { Arguments } from './arguments.js';
import type { FunctionDefinition, FunctionTable } from './definition.js';

type Search = (args: Arguments, all: boolean) => Promise<Matches>;

/** `name`, which gives the first match, and `nameAll`, which gives the list. */
function firstAndAll(
  name: string,
  what: string,
  shared: Pick<FunctionDefinition, 'parameters' | 'language'>,
  search: Search,
): FunctionTable {
  return {
    [name]: {
      ...shared,
      reads: 'content',
      description: `The first ${what}`,
      run: async (args) => first(await search(args, false), args),
    },
    [`${name}All`]: {
      ...shared,
      reads: 'content',
      listsMatches: true,
      description: `The list of every ${what}`,
      run: async (args) => (await search(args, true)).values,
    },
  };
}

function first({ values: [value], instead }: Matches, { call, scope }: Arguments): Value {
  if (value !== undefined) return value;
  throw new MissingValue(
    `Nothing matches ${call.text}: ${instead ?? `the body is ${describeBody(documentOf(scope))}`}`,
    call,
  );
}

/** A query that is only `{{ }}` would be escaped into a literal, which is never what its author meant. */
function queryIn(args: Arguments): string {
  const [written] = args.call.args;
  const lone = written?.kind === 'template' ? loneExpression(written.parts) : undefined;
  if (!lone || isRaw(lone)) return args.text(0);
  const hint = `To take the whole query from it, write ${args.call.name}(${lone.text}).`;
  throw new ExpressionError('A {{ }} in a query is data, so it cannot be the whole query', lone, hint);
}

async function searchText(document: Document, args: Arguments, at: number, all: boolean): Promise<Value[]> {
  const group = !args.has(at + 1) ? null : isNumber(args.value(at + 1)) ? args.integer(at + 1) : args.text(at + 1);
  return ask('regex', { pattern: args.text(at), group, all }, document);
}

export const RESPONSE_FUNCTIONS: FunctionTable = {
  ...firstAndAll(
    'xpath',
    'match of an XPath in XML or HTML',
    { parameters: ['path'], language: { name: 'xpath', at: 0, escape: forXPath } },
    (args, all) => ask('xpath', { path: finishXPath(queryIn(args)), all }, documentOf(args.scope)),
  ),
  ...firstAndAll(
    'css',
    'text or attribute of the elements that a CSS selector finds',
    { parameters: ['selector', 'attribute?'], language: { name: 'css', at: 0, escape: forCss } },
    (args, all) =>
      ask(
        'css',
        { selector: queryIn(args), attribute: args.has(1) ? args.text(1) : null, all },
        documentOf(args.scope),
      ),
  ),
  ...firstAndAll(
    'regex',
    'match of a regular expression in the body',
    { parameters: ['pattern', 'group?'], language: { name: 'regex', at: 0, escape: forRegex } },
    async (args, all) => ({ values: await searchText(documentOf(args.scope), args, 0, all) }),
  ),
  capture: {
    parameters: ['text', 'pattern', 'group?'],
    description: 'As regex, but in any text',
    language: { name: 'regex', at: 1, escape: forRegex },
    async run(args) {
      const values = await searchText(new Document(args.text(0)), args, 1, false);
      return first({ values, instead: `it looked in ${describe(args.text(0))}` }, args);
    },
  },
  headerValues: {
    parameters: ['name'],
    description: 'The list of the values of a header',
    reads: 'headers',
    listsMatches: true,
    run(args) {
      const headers = args.scope.subjects?.headers;
      if (!headers) throw new Fault(NO_RESPONSE);
      return [...(headers.get(args.text(0).toLowerCase()) ?? [])];
    },
  },
  resolveUrl: {
    parameters: ['link'],
    description: "The absolute URL of a link, which may be relative to the response's URL",
    reads: 'headers',
    run(args) {
      const base = args.scope.subjects?.values.url?.();
      if (typeof base !== 'string') throw new Fault(NO_RESPONSE);
      const link = args.text(0);
      if (!URL.canParse(link, base)) throw args.refuse(0, 'a URL or a relative link');
      return new URL(link, base).href;
    },
  },
};

import { ExpressionError, placed } from './errors.js';
import { FUNCTIONS } from './functions/table.js';
import { toJson } from './json.js';
import { isScriptDialect } from './query/json-path/dialect.js';
import { childrenOf, constantText, isRaw, type Expression } from './syntax/tree.js';
import type { Value } from './value.js';

const COMPILERS = {
  regex: async (source: string) => (await import('./query/regex.js')).compileRegex(source),
  xpath: async (source: string) => (await import('./query/markup/xpath.js')).compileXPath(source),
  css: async (source: string) => (await import('./query/markup/css.js')).compileSelector(source),
  jsonPath: async (path: string) => (await import('./query/json-path/standard.js')).compilePath({ path, filled: [] }),
  async schema(schemas: string) {
    (await import('./query/schema/validate.js')).prepare({ schemas, refusesTypos: true });
    (await import('./operators/empty-schema.js')).refuseEmptySchema(schemas);
  },
};

/** A piece of an expression that is written in another language. */
interface Embedded {
  language: keyof typeof COMPILERS;
  source: string;
  at: Expression;
}

export function needsVerifying(expression: Expression): boolean {
  return embeddedIn(expression).length > 0;
}

/** Finds the faults in what the parser leaves unread: JSONPath filters, XPaths, selectors, patterns and schemas. */
export function verify(expression: Expression): Promise<ExpressionError[]> {
  return faultsIn(embeddedIn(expression));
}

/** Checks a test's operand as a pattern or a schema, when the subject and the operand were verified separately. */
export function verifyOperand(test: Expression): Promise<ExpressionError[]> {
  return faultsIn(ownEmbedded(test));
}

async function faultsIn(pieces: Embedded[]): Promise<ExpressionError[]> {
  const faults: ExpressionError[] = [];
  for (const { language, source, at } of pieces) {
    try {
      await COMPILERS[language](source);
    } catch (error) {
      const fault = placed(error, at);
      if (!(fault instanceof ExpressionError)) throw fault;
      faults.push(fault);
    }
  }
  return faults;
}

function embeddedIn(node: Expression): Embedded[] {
  return [...ownEmbedded(node), ...childrenOf(node).flatMap(embeddedIn)];
}

function ownEmbedded(node: Expression): Embedded[] {
  if (node.kind === 'path') {
    // A zero is valid wherever a value is: as an index, as a literal and within a string.
    const source = node.parts.map((part) => (typeof part === 'string' ? part : '0')).join('');
    const isKnown = !node.keys && !childrenOf(node).some(isRaw) && !isScriptDialect(source);
    return isKnown ? [{ language: 'jsonPath', source, at: node }] : [];
  }
  if (node.kind === 'test' && node.operator === 'matches') return constant('regex', node.operands[0]);
  if (node.kind === 'test' && node.operator === 'schema') return inlineSchema(node.operands[0]);
  const language = node.kind === 'call' ? FUNCTIONS[node.name]?.language : undefined;
  return language ? constant(language.name, childrenOf(node)[language.at]) : [];
}

function constant(language: Embedded['language'], at: Expression | undefined): Embedded[] {
  const source = constantText(at);
  return at && source !== undefined ? [{ language, source, at }] : [];
}

/** A schema that holds a `{{ }}` or refers to a file is complete only when its step runs. */
function inlineSchema(at: Expression | undefined): Embedded[] {
  const schema = at?.kind === 'object' ? constantValue(at) : undefined;
  if (!at || schema === undefined) return [];
  const source = toJson({ 'schema:/0': schema });
  return /"\$ref":"(?!#)/.test(source) ? [] : [{ language: 'schema', source, at }];
}

function constantValue(node: Expression): Value | undefined {
  if (node.kind === 'literal') return node.value;
  if (node.kind !== 'list' && node.kind !== 'object') return undefined;
  const parts = childrenOf(node).map(constantValue);
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (node.kind === 'list') return parts;
  return Object.fromEntries(node.entries.map((_, index) => parts.slice(index * 2, index * 2 + 2) as [string, Value]));
}

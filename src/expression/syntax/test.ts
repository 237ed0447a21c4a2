import { didYouMean } from '../../source/suggest.js';
import { ExpressionError } from '../errors.js';
import { KINDS } from '../operators/kinds.js';
import { OPERATORS } from '../operators/table.js';
import { memberOf } from '../value.js';
import { readSum } from './grammar.js';
import { NAME, type Scanner } from './scanner.js';
import type { Expression } from './tree.js';

const SYMBOL = /(?:[=!]=|[<>]=?)(?![=>~])/y;

/** A comparison or a word form, or just its left side when no operator follows. */
export function readTest(scanner: Scanner): Expression {
  const start = scanner.skipSpace();
  const subject = readSum(scanner);
  const found = takeOperator(scanner);
  if (!found) return subject;
  const { operator } = found;
  const negated = found.negated || (operator === 'is' && scanner.takeWord('not'));
  const operands = readOperands(scanner, operator);
  const test: Expression = { kind: 'test', operator, negated, subject, operands, ...scanner.since(start) };
  const next = scanner.upcoming();
  if (!takeOperator(scanner)) return test;
  throw new ExpressionError('Comparisons do not chain', next, 'Join them with "and", or write: a between 1 and 5');
}

function takeOperator(scanner: Scanner): { operator: string; negated: boolean } | undefined {
  const symbol = scanner.take(SYMBOL);
  if (symbol) return { operator: symbol, negated: false };
  const before = scanner.offset;
  const negated = scanner.takeWord('not');
  const { text: upcoming } = scanner.upcoming();
  if (memberOf(OPERATORS, upcoming) && scanner.takeWord(upcoming)) return { operator: upcoming, negated };
  if (negated) {
    throw scanner.expected('a word such as "contains" or "exists" after "not"', operatorHint(upcoming));
  }
  scanner.offset = before;
  return undefined;
}

function readOperands(scanner: Scanner, operator: string): Expression[] {
  if (operator === 'exists') return [];
  if (operator === 'is') return [readKind(scanner)];
  const first = readSum(scanner);
  if (operator !== 'between') return [first];
  if (!scanner.takeWord('and')) throw scanner.expected('"and"', 'Write: a between 200 and 299');
  return [first, readSum(scanner)];
}

function readKind(scanner: Scanner): Expression {
  const start = scanner.skipSpace();
  const word = scanner.match(NAME) ?? '';
  if (memberOf(KINDS, word)) return { kind: 'literal', value: word, ...scanner.since(start) };
  scanner.offset = start;
  const kinds = Object.keys(KINDS);
  throw scanner.expected(
    'a kind of value',
    didYouMean(word, kinds) ?? `Use == to compare, or one of: ${kinds.join(', ')}.`,
  );
}

/** Operators of other languages and tools, each with our equivalent. */
const HABITS: Record<string, string> = {
  '=': '==',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  '=>': '>=',
  '=<': '<=',
  '=~': 'matches',
  '&&': 'and',
  '||': 'or',
  '!': 'not',
  AND: 'and',
  OR: 'or',
  equals: '==',
  eq: '==',
  includes: 'contains',
  has: 'contains',
  isEmpty: 'is empty',
  empty: 'is empty',
};

/** A hint for a word or a symbol that stands where an operator should. */
export function operatorHint(token: string): string | undefined {
  const habit = memberOf(HABITS, token);
  if (habit) return `Write "${habit}".`;
  if (token === '-') return 'Subtraction needs a space on each side: a - b';
  return /^\w/.test(token) ? didYouMean(token, Object.keys(OPERATORS)) : undefined;
}

/** The fault for text that follows a complete expression. */
export function leftOver(scanner: Scanner, wanted: string): ExpressionError {
  const { text } = scanner.upcoming();
  const isBareText = /[\p{L}\p{N}]/u.test(text) && /(==|!=|contains|With) +\p{L}/u.test(scanner.source);
  return scanner.expected(wanted, operatorHint(text) ?? (isBareText ? 'Write text in quotes.' : undefined));
}

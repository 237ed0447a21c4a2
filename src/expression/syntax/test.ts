import { didYouMean } from '../../source/suggest.js';
import { ExpressionError } from '../errors.js';
import { KINDS } from '../operators/kinds.js';
import { OPERATORS } from '../operators/table.js';
import { memberOf } from '../value.js';
import { readSum } from './grammar.js';
import { hurlHint, OPERATOR_HABITS } from './habits.js';
import { NAME, type Scanner } from './scanner.js';
import type { Expression, Quantifier } from './tree.js';

const SYMBOL = /(?:[=!]=|[<>]=?)(?![=>~])/y;
const QUANTIFIER = /(?:all|any|none)(?=\s+[$([{"'\p{L}_])/uy;

/** A comparison or a word form, or just its left side when no operator follows. */
export function readTest(scanner: Scanner): Expression {
  const start = scanner.skipSpace();
  const quantifier = takeQuantifier(scanner);
  const subject = readSum(scanner);
  const found = takeOperator(scanner);
  if (!found) {
    if (!quantifier) return subject;
    const at = scanner.since(start);
    const operands: Expression[] = [{ kind: 'literal', value: true, ...at }];
    return { kind: 'test', operator: '==', negated: false, subject, operands, quantifier, isImplied: true, ...at };
  }
  const { operator } = found;
  const negated = found.negated || (operator === 'is' && scanner.takeWord('not'));
  const operands = readOperands(scanner, operator);
  const test: Expression = { kind: 'test', operator, negated, subject, operands, quantifier, ...scanner.since(start) };
  const next = scanner.upcoming();
  if (!takeOperator(scanner)) return test;
  throw new ExpressionError('Comparisons do not chain', next, 'Join them with "and", or write: a between 1 and 5');
}

/** The word is a quantifier only before a value. Before an operator it is a variable, as in `all contains "a"`. */
function takeQuantifier(scanner: Scanner): Quantifier | undefined {
  const start = scanner.offset;
  const word = scanner.match(QUANTIFIER) as Quantifier | undefined;
  if (!word) return undefined;
  const end = scanner.offset;
  const next = scanner.take(NAME) ?? '';
  const isVariable = memberOf(OPERATORS, next) !== undefined || ['and', 'or', 'not'].includes(next);
  scanner.offset = isVariable ? start : end;
  return isVariable ? undefined : word;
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

/** A hint for a word or a symbol that stands where an operator should. */
export function operatorHint(token: string): string | undefined {
  const habit = memberOf(OPERATOR_HABITS, token);
  if (habit) return `Write "${habit}".`;
  if (token === '-') return 'Subtraction needs a space on each side: a - b';
  return /^\w/.test(token) ? didYouMean(token, Object.keys(OPERATORS)) : undefined;
}

/** The fault for text that follows a complete expression. */
export function leftOver(scanner: Scanner, wanted: string): ExpressionError {
  const { text } = scanner.upcoming();
  const isBareText = /[\p{L}\p{N}]/u.test(text) && /(==|!=|contains|With) +\p{L}/u.test(scanner.source);
  const { source, offset } = scanner;
  const hint = hurlHint(source.slice(0, offset).trim(), source.slice(offset).trim());
  return scanner.expected(wanted, hint ?? operatorHint(text) ?? (isBareText ? 'Write text in quotes.' : undefined));
}

import { Fault } from '../source/fault.js';
import { didYouMean } from '../source/suggest.js';
import { KINDS } from './operators/kinds.js';
import { OPERATORS, type Operator } from './operators/table.js';
import type { Expression } from './syntax/tree.js';
import { memberOf } from './value.js';

interface Form {
  operator: string;
  negated: boolean;
  description: string;
}

function formsOf([operator, { key, description }]: [string, Operator]): [string, Form][] {
  const plain: [string, Form] = [key ?? operator, { operator, negated: false, description: `${description}.` }];
  if (key !== undefined || operator === 'exists') return [plain];
  const opposite = operator === 'is' ? 'isNot' : `not${operator.charAt(0).toUpperCase()}${operator.slice(1)}`;
  return [plain, [opposite, { operator, negated: true, description: `The opposite of "${operator}".` }]];
}

const FORMS = new Map(Object.entries(OPERATORS).flatMap(formsOf));

/** The keys that stand for an operator beside `that`, each with what it means. */
export const OPERATOR_KEYS: Record<string, string> = Object.fromEntries(
  [...FORMS].map(([key, { description }]) => [key, description]),
);

export function parseLongForm(that: Expression, key: string, operand: Expression): Expression {
  const form = FORMS.get(key);
  if (!form) throw new Fault(`"${key}" is not an operator`);
  const { operator, negated } = form;
  const { offset, length, text } = that;
  const { subject, quantifier } =
    that.kind === 'test' && that.isImplied ? that : { subject: that, quantifier: undefined };
  const test = { kind: 'test', operator, negated, subject, quantifier, offset, length, text } as const;
  const written = operand.kind === 'literal' ? operand.value : undefined;
  if (operator === 'exists') {
    if (typeof written !== 'boolean') throw new Fault('"exists" takes true or false');
    return { ...test, negated: !written, operands: [] };
  }
  if (operator === 'between') {
    if (operand.kind === 'list' && operand.items.length === 2) return { ...test, operands: operand.items };
    throw new Fault(`"${key}" takes a list of its two ends, such as [200, 299]`);
  }
  if (operator !== 'is') return { ...test, operands: [operand] };
  const value = written === null ? 'null' : typeof written === 'string' ? written : '';
  if (memberOf(KINDS, value)) return { ...test, operands: [{ kind: 'literal', value, offset, length, text: value }] };
  const kinds = Object.keys(KINDS);
  throw new Fault(`"${key}" takes one of: ${kinds.join(', ')}`, { hint: didYouMean(value, kinds) });
}

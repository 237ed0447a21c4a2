import {
  FunctionExpressionType,
  jsonpath,
  JSONPathNodeList,
  JSONPathQuery,
  Nothing,
  type FilterFunction,
  type JSONValue,
} from 'json-p3';
import { Fault } from '../../../source/fault.js';
import { replaceExactNumbers } from '../../json.js';
import { lengthOf, step } from '../../member.js';
import { compareNumbers, numericOf } from '../../number.js';
import { equals } from '../../operators/equality.js';
import { isNumber, isObject, numberFrom, type Value } from '../../value.js';
import type { PathQuestion } from './dialect.js';

const { FilterQuery, FunctionExtension, InfixExpression, LogicalExpression, NumberLiteral, PrefixExpression } =
  jsonpath.expressions;
type Filter = jsonpath.expressions.FilterExpression;
type Context = Parameters<Filter['evaluate']>[0];

/** The library would look inside an `ExactNumber`, so it is given a symbol instead, which only our comparisons read. */
export function toOpaque(value: Value): JSONValue {
  return replaceExactNumbers(value, ({ text }) => Symbol(text)) as JSONValue;
}

export function fromOpaque(value: unknown): Value {
  if (typeof value === 'symbol') return numberFrom(value.description ?? '');
  if (Array.isArray(value)) return value.map(fromOpaque);
  if (!isObject(value)) return value as Value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, fromOpaque(member)]));
}

/** Takes over the comparisons in a query's filters, for exact numbers, `.length` and the values of `{{ }}`. */
export function adaptFilters(query: JSONPathQuery, question: PathQuestion): void {
  const adapt = (filter: Filter): void => {
    if (filter instanceof LogicalExpression) adapt(filter.expression);
    else if (filter instanceof PrefixExpression) adapt(filter.right);
    else if (filter instanceof FunctionExtension) filter.args.forEach(adapt);
    else if (filter instanceof FilterQuery) adaptFilters(filter.path, question);
    else if (filter instanceof InfixExpression) {
      [filter.left, filter.right].forEach(adapt);
      if (filter.logical) return;
      const left = readerOf(filter.left, question);
      const right = readerOf(filter.right, question);
      const strict = !isFilled(filter.left, question) && !isFilled(filter.right, question);
      filter.evaluate = (context) => compare(left(context), filter.operator, right(context), strict);
    }
  };
  for (const selector of query.segments.flatMap(({ selectors }) => selectors)) {
    if (selector instanceof jsonpath.selectors.FilterSelector) adapt(selector.expression);
  }
}

function isFilled({ token }: Filter, { filled }: PathQuestion): boolean {
  // A string's token leaves out its quotes.
  return filled.some((offset) => offset >= token.index - 1 && offset < token.index + token.value.length);
}

function readerOf(side: Filter, { path }: PathQuestion): (context: Context) => Value | undefined {
  if (side instanceof NumberLiteral) {
    const number = numberFrom(path.slice(side.token.index, side.token.index + side.token.value.length));
    return () => number;
  }
  const read = (context: Context, filter = side): Value | undefined => {
    const result = filter.evaluate(context);
    const value = result instanceof JSONPathNodeList ? result.nodes[0]?.value : result;
    return value === undefined || value === Nothing ? undefined : fromOpaque(value);
  };
  const last = side instanceof FilterQuery ? side.path.segments.at(-1)?.selectors[0] : undefined;
  if (!(side instanceof FilterQuery && last instanceof jsonpath.selectors.NameSelector && last.name === 'length'))
    return read;
  const ownerPath = new JSONPathQuery(side.path.environment, side.path.segments.slice(0, -1));
  const owner = Object.create(side, { path: { value: ownerPath } }) as Filter;
  return (context) => step(read(context, owner) ?? null, 'length');
}

function compare(a: Value | undefined, operator: string, b: Value | undefined, strict: boolean): boolean {
  const same = a === undefined || b === undefined ? a === b : equals(a, b, { strict });
  if (operator === '!=') return !same;
  if (same || operator === '==' || a === undefined || b === undefined) return same && operator.endsWith('=');
  return operator.startsWith('<') ? isLess(a, b, strict) : isLess(b, a, strict);
}

function isLess(a: Value, b: Value, strict: boolean): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a < b;
  const [x, y] = strict ? [a, b] : [numericOf(a), numericOf(b)];
  return isNumber(x) && isNumber(y) && compareNumbers(x, y) < 0;
}

const { ValueType } = FunctionExpressionType;

/** The RFC makes a bad pattern match nothing, and so a `not exists` would pass. It is refused instead. */
function matcher(library: FilterFunction): FilterFunction {
  return {
    argTypes: library.argTypes,
    returnType: library.returnType,
    call(text: unknown, pattern: unknown) {
      if (typeof text !== 'string' || typeof pattern !== 'string') return false;
      try {
        return library.call(text, pattern);
      } catch {
        throw new Fault(`Not a valid regular expression: ${pattern}`);
      }
    },
  };
}

const patternOptions = { throwErrors: true, iRegexpCheck: false };

export const FILTER_FUNCTIONS: Record<string, FilterFunction> = {
  // The library counts UTF-16 units.
  length: {
    argTypes: [ValueType],
    returnType: ValueType,
    call: (value: unknown) => lengthOf(value as Value) ?? Nothing,
  },
  match: matcher(new jsonpath.functions.Match(patternOptions)),
  search: matcher(new jsonpath.functions.Search(patternOptions)),
};

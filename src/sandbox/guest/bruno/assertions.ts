// The `assert` block of a request, and the expressions of its post-response variables.
import { ask, tellTest } from '../core/host.js';
import { test } from '../core/tests.js';
import { getVariable } from '../core/variables.js';
import { chai } from './chai.js';

type Check = (that: Chai.Assertion, operand: never, actual: unknown) => unknown;

const UNARY: Record<string, Check> = {
  isEmpty: (that) => that.empty,
  isNotEmpty: (that) => that.not.empty,
  isNull: (that) => that.null,
  isUndefined: (that) => that.undefined,
  isDefined: (that) => that.not.undefined,
  isTruthy: (that) => that.true,
  isFalsy: (that) => that.false,
  isJson: (that) => Reflect.get(that, 'json') as unknown,
  isNumber: (that) => that.a('number'),
  isString: (that) => that.a('string'),
  isBoolean: (that) => that.a('boolean'),
  isArray: (that) => that.an('array'),
};

const atEdge =
  (method: 'startsWith' | 'endsWith', words: string): Check =>
  (that, operand: string, actual) => {
    that.a('string');
    if (!(actual as string)[method](operand))
      throw new (chai().AssertionError)(`expected '${actual as string}' to ${words} '${operand}'`);
  };

const BINARY: Record<string, Check> = {
  eq: (that, operand) => that.equal(operand),
  neq: (that, operand) => that.not.equal(operand),
  gt: (that, operand) => that.above(operand),
  gte: (that, operand) => that.least(operand),
  lt: (that, operand) => that.below(operand),
  lte: (that, operand) => that.most(operand),
  in: (that, operand) => that.oneOf(operand),
  notIn: (that, operand) => that.not.oneOf(operand),
  contains: (that, operand) => that.include(operand),
  notContains: (that, operand) => that.not.include(operand),
  length: (that, operand) => that.lengthOf(operand),
  matches: (that, operand: RegExp, actual) => (actual === undefined ? that.a('string') : that.match(operand)),
  notMatches: (that, operand: RegExp, actual) => actual === undefined || that.not.match(operand),
  startsWith: atEdge('startsWith', 'start with'),
  endsWith: atEdge('endsWith', 'end with'),
  between: (that, [least, most]: [number, number]) => that.within(least, most),
};

const FunctionOf = Function;

/** Evaluates JavaScript in which variables are names, beside `res` and what else `given` holds. */
function run(expression: string, given: Record<string, unknown>): unknown {
  const variables = new Set(ask('variableNames', {}));
  for (const name of ['bru', 'req']) variables.delete(name);
  const names = new Proxy(given, {
    has: (_, name) => typeof name === 'string' && (Object.hasOwn(given, name) || variables.has(name)),
    get: (_, name) => (typeof name === 'symbol' ? undefined : (given[name] ?? getVariable(name))),
  });
  const evaluate = FunctionOf('__names', '__source', 'with (__names) return eval(__source)');
  return (evaluate as (names: object, source: string) => unknown)(names, expression);
}

/** In Bruno an expression that throws has the error as its value. */
export function evaluate(expression: string, given: Record<string, unknown>): { value: unknown; error?: string } {
  try {
    return { value: expression === '' ? '' : run(expression, given) };
  } catch (thrown) {
    const { name, message } = Object(thrown) as Error;
    return { value: { name, message }, error: String(thrown) };
  }
}

const LITERALS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null, undefined }));

const filled = (text: string): string =>
  text.replace(/\{\{([^{}]+)\}\}/g, (whole, name: string) => ask('placeholder', name) ?? whole);

function literalOf(written: string, given: Record<string, unknown>): unknown {
  const text = filled(written).trim();
  if (text === '') return '';
  if (!Number.isNaN(Number(text))) return Number(text) > Number.MAX_SAFE_INTEGER ? text : Number(text);
  if (LITERALS.has(text)) return LITERALS.get(text);
  const unquoted = (each: string): string => each.replace(/^(["'])(.*)\1$/s, '$2');
  // Bruno reads the text as a template literal. What a variable brings in may be a response's, and is never run.
  if (!/\$\{|[\\`]/.test(written)) return unquoted(text);
  const { value } = evaluate(`\`${unquoted(written.trim())}\``, given);
  return typeof value === 'string' ? filled(value) : value;
}

function operandOf(operator: string, written: string, given: Record<string, unknown>): unknown {
  if (/^(in|notIn|between)$/.test(operator)) {
    const list = operator === 'between' ? written : written.replace(/^\[(.*)\]$/s, '$1');
    return list.split(',').map((item) => literalOf(item, given));
  }
  return /^(matches|notMatches)$/.test(operator)
    ? new RegExp(filled(written.replace(/^\/(.*)\/$/s, '$1')))
    : literalOf(written, given);
}

/** `condition` is an operator and its operand, such as "eq 200". With no operator, it is a value to equal. */
export function assertThat(expression: string, condition: string, given: Record<string, unknown>): void {
  const name = `${expression}: ${condition}`;
  const [word = '', ...rest] = condition.trim().split(' ');
  const isUnary = Object.hasOwn(UNARY, word);
  const [operator, operand] = isUnary || Object.hasOwn(BINARY, word) ? [word, rest.join(' ')] : ['eq', condition];
  const { value, error } = evaluate(expression, given);
  test(name, () => {
    const check = (isUnary ? UNARY : BINARY)[operator];
    try {
      check?.(chai().expect(value).to.be, (isUnary ? undefined : operandOf(operator, operand, given)) as never, value);
    } catch (thrown) {
      throw error === undefined ? thrown : new Error(`${expression} cannot be evaluated: ${error}`);
    }
    if (error === undefined) return;
    const message = `This passes, as in Bruno, only because ${expression} cannot be evaluated: ${error}`;
    tellTest({ name, stack: new Error().stack, warn: true, failure: { message } });
  });
}

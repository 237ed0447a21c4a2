import { constantText, type Expression, type JsonPath, type Test } from '../../expression/syntax/tree.js';
import { isNumber } from '../../expression/value.js';
import type { Checks } from '../../flow/steps/checks.js';
import { NUMERIC_OPERATORS } from '../runscope/comparisons.js';
import { Unfit, type Losses } from './losses.js';
import { runscopeText, unconverted } from './text.js';

interface Source {
  source: string;
  property?: string;
}

interface Comparison {
  subject: Expression;
  comparison: string;
  value: string | number | null;
}

export type RunscopeAssertion = Source & Omit<Comparison, 'subject'>;

const NAMED_SOURCES = new Map([
  ['status', 'response_status'],
  ['duration', 'response_time'],
  ['size', 'response_size'],
  ['body', 'response_text'],
]);

/** By operator, with `!` before a negated one. */
const COMPARISONS = new Map([
  ...Object.entries(NUMERIC_OPERATORS).map(([name, operator]) => [operator, name] as const),
  ['==', 'equal'],
  ['!=', 'not_equal'],
  ['contains', 'contains'],
  ['!contains', 'does_not_contain'],
  ['hasKey', 'has_key'],
  ['hasValue', 'has_value'],
  ['is empty', 'empty'],
  ['!is empty', 'not_empty'],
  ['in ["",null]', 'empty'],
  ['!in ["",null]', 'not_empty'],
  ['is null', 'is_null'],
  ['is numeric', 'is_a_number'],
  ['is number', 'is_a_number'],
]);

export function exportChecks(
  { assert = [], extract = [] }: Checks,
  losses: Losses,
): { assertions: RunscopeAssertion[]; variables: (Source & { name: string })[] } {
  const assertions = assert.flatMap(({ condition, warn }) => {
    const exported = losses.attempt(condition.at, 'so this assertion is left out', () => {
      if (warn) throw new Unfit('"warn"');
      return comparisonsOf(condition.parsed).map(({ subject, ...rest }) => ({ ...sourceOf(subject), ...rest }));
    });
    return exported ?? [];
  });
  const variables = extract.flatMap(({ name, value }) => {
    if (value.secret) losses.cannotHold(name, '"secret"', 'so its results show this value');
    if (value.default !== undefined) losses.cannotHold(name, '"default"');
    const source = losses.attempt(name, `so nothing sets ${name.text}`, () => sourceOf(value.from.parsed));
    return source ? [{ name: name.text, ...source }] : [];
  });
  return { assertions, variables };
}

/** Those that together mean this condition. */
export function comparisonsOf(node: Expression): Comparison[] {
  if (node.kind === 'logic' && node.operator === 'and') return node.operands.flatMap(comparisonsOf);
  if (node.kind === 'logic') {
    // Alternatives that differ only in a value's type are one to Runscope.
    const [first = [], ...others] = node.operands.map(comparisonsOf);
    const spelling = (all: Comparison[]): string =>
      JSON.stringify(all.map(({ subject, comparison, value }) => [subject.text, comparison, String(value)]));
    if (others.every((other) => spelling(other) === spelling(first))) return first;
  }
  if (node.kind !== 'test') throw new Unfit(node.kind === 'logic' ? '"or"' : `the condition ${node.text}`);
  if (node.quantifier) throw new Unfit(`"${node.quantifier}"`);
  return comparisonsOfTest(node);
}

function comparisonsOfTest({ subject, operator, operands, negated }: Test): Comparison[] {
  const [first, second] = operands;
  const path = unconverted(subject);
  if (operator === 'between' && !negated && first && second) {
    return [
      { subject, comparison: 'is_greater_than_or_equal', value: targetOf(first) },
      { subject, comparison: 'is_less_than_or_equal', value: targetOf(second) },
    ];
  }
  const last = path.kind === 'path' ? path.keys?.at(-1) : undefined;
  if (operator === 'exists' && !negated && path.kind === 'path' && typeof last === 'string') {
    return [{ subject: { ...path, keys: path.keys?.slice(0, -1) }, comparison: 'has_key', value: last }];
  }
  const fixed =
    operator === 'is' ? constantText(first) : operator === 'in' ? first?.text.replace(/\s/g, '') : undefined;
  const key = `${negated ? '!' : ''}${operator}${fixed ? ` ${fixed}` : ''}`;
  const comparison = COMPARISONS.get(key);
  if (!comparison || !first)
    throw new Unfit(`the comparison "${negated ? 'not ' : ''}${operator === 'is' ? `is ${fixed}` : operator}"`);
  if (fixed) return [{ subject, comparison, value: null }];
  const value = targetOf(first);
  if (operator === '==' && first.kind === 'literal' && first.value === null)
    return [{ subject, comparison: 'is_null', value: null }];
  const isNumeric =
    typeof value === 'number' || [subject, first].some((side) => side.kind === 'call' && side.name === 'number');
  return [{ subject, comparison: operator === '==' && isNumeric ? 'equal_number' : comparison, value }];
}

/** A number that JSON would change stays text. */
function targetOf(node: Expression): string | number {
  if (node.kind === 'name' && NAMED_SOURCES.has(node.name)) throw new Unfit('a comparison of two parts of a response');
  if (node.kind === 'literal' && typeof node.value === 'object' && node.value !== null && !isNumber(node.value))
    throw new Unfit('a list or an object as a target');
  return node.kind === 'literal' && typeof node.value === 'number' ? node.value : runscopeText(node);
}

function sourceOf(written: Expression): Source {
  const node = unconverted(written);
  const named = node.kind === 'name' ? NAMED_SOURCES.get(node.name) : undefined;
  if (named) return { source: named };
  if (node.kind === 'lookup' && node.table === 'headers')
    return { source: 'response_headers', property: runscopeText(node.key) };
  if (node.kind === 'call' && node.name === 'xpath' && node.args[0])
    return { source: 'response_xml', property: runscopeText(node.args[0]) };
  if (node.kind === 'path' && node.keys) return { source: 'response_json', property: propertyOf(node.keys) };
  throw new Unfit(`the source ${node.text}`);
}

function propertyOf(keys: NonNullable<JsonPath['keys']>): string {
  const segments = keys.map((key) => {
    if (typeof key !== 'string') return `[${typeof key === 'number' ? key : runscopeText(key)}]`;
    return /^[^.[\]]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  });
  return segments.join('').replace(/^\./, '');
}

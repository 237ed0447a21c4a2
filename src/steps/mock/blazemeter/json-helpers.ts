import { parseJson, toJson } from '../../../expression/json.js';
import { isObject, type Value } from '../../../expression/value.js';
import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { Fault } from '../../../source/fault.js';
import { asNumber, asText, FormattedDate, JsonText, Markup, Parts, type Helper } from './call.js';

const LONGEST_RANGE = 100_000;

/** A text is read as JSON. What other helpers gave is taken as it is. */
function parsed(value: unknown): Value {
  const isText =
    typeof value === 'string' || value instanceof Markup || value instanceof JsonText || value instanceof Parts;
  if (!isText) return plain(value);
  return asText(value).trim() === '' ? {} : parseJson(asText(value));
}

function plain(value: unknown): Value {
  if (value instanceof JsonText) return parseJson(value.text);
  if (value instanceof Markup || value instanceof FormattedDate) return value.text;
  if (value instanceof Parts && value.length === 1) return asText(value);
  if (Array.isArray(value)) return value.map(plain);
  if (!isObject(value)) return (value ?? null) as Value;
  return Object.fromEntries(Object.entries(value as object).map(([name, member]) => [name, plain(member)]));
}

function indented(value: Value, indent = ''): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value))
    return block(
      '[',
      value.map((item) => indented(item, inner)),
      ']',
    );
  if (!isObject(value)) return toJson(value);
  return block(
    '{',
    Object.entries(value).map(([name, member]) => `${toJson(name)}: ${indented(member, inner)}`),
    '}',
  );
}

/** Objects merge member by member. Anything else, a list too, is replaced. */
function merged(base: Value | undefined, over: Value, removesNulls: boolean): Value {
  if (!isObject(base) || !isObject(over)) return over;
  const members = new Map(Object.entries(base));
  for (const [name, value] of Object.entries(over)) {
    if (value === null && removesNulls) members.delete(name);
    else members.set(name, merged(members.get(name), value, removesNulls));
  }
  return Object.fromEntries(members);
}

export const jsonHelpers: Record<HelperName<'json'>, Helper> = {
  array: ({ values }) => values,
  arrayJoin({ values: [separator, ...rest], options: { prefix, suffix } }) {
    const items = rest.length === 1 && Array.isArray(rest[0]) ? (rest[0] as unknown[]) : rest;
    return asText(prefix) + items.map(asText).join(asText(separator)) + asText(suffix);
  },
  formatJson({ values: [json], options: { format = 'pretty' } }) {
    if (format !== 'pretty' && format !== 'compact')
      throw new Fault(`formatJson has the formats pretty and compact, not "${asText(format)}"`);
    return new JsonText(format === 'pretty' ? indented(parsed(json)) : toJson(parsed(json)));
  },
  jsonMerge({ values: [base, over], options: { removeNulls } }) {
    return new JsonText(toJson(merged(parsed(base), parsed(over), Boolean(removeNulls))));
  },
  parseJson({ values, assign, isBlock }) {
    const [json, name] = isBlock ? values.toReversed() : values;
    return name === undefined ? parsed(json) : assign(asText(name), parsed(json));
  },
  range(call) {
    const first = Math.trunc(asNumber(call, call.values[0]));
    const length = Math.max(0, Math.trunc(asNumber(call, call.values[1])) - first + 1);
    if (length > LONGEST_RANGE)
      throw new Fault(`range gives at most ${LONGEST_RANGE} numbers, and was asked for ${length}`);
    return Array.from({ length }, (_, index) => first + index);
  },
  toJson: ({ values: [value] }) => new JsonText(value === undefined ? '' : indented(plain(value))),
  val({ values: [value], options, assign }) {
    const chosen = value ?? options.or ?? options.default;
    return options.assign === undefined ? chosen : assign(asText(options.assign), chosen);
  },
};

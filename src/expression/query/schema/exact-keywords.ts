import type { FuncKeywordDefinition } from 'ajv';
import { toJson } from '../../json.js';
import { compareNumbers, decimalOf, type Numeric } from '../../number.js';
import { equals } from '../../operators/equality.js';
import { isNumber, isObject, type Value, type ValueObject } from '../../value.js';
import { originalAt } from '../doubles.js';
import { FORMATS } from './formats.js';

type Test = (value: Value, operand: Value, schema: ValueObject) => boolean;

interface Keyword {
  schemaType?: FuncKeywordDefinition['schemaType'];
  test: Test;
  /** The words after "expected" in a failure message. */
  wants: (operand: Value, schema: ValueObject) => string;
}

/** In draft 4, `exclusiveMinimum: true` makes `minimum` exclusive. */
function bound(direction: number, exclusiveKey: string, always: boolean): Keyword {
  const isExclusive = (schema: ValueObject): boolean => always || schema[exclusiveKey] === true;
  const [inclusive, exclusive] = direction > 0 ? ['at least', 'more than'] : ['at most', 'less than'];
  return {
    schemaType: always ? ['number', 'boolean'] : 'number',
    test: (value, limit, schema) =>
      !isNumber(value) || !isNumber(limit) || compareNumbers(value, limit) * direction >= (isExclusive(schema) ? 1 : 0),
    wants: (limit, schema) => `${isExclusive(schema) ? exclusive : inclusive} ${toJson(limit)}`,
  };
}

function isMultiple(value: Numeric, unit: Numeric): boolean {
  const a = decimalOf(value);
  const b = decimalOf(unit);
  if (a.sign === 0 || b.sign === 0) return a.sign === 0;
  const shift = a.magnitude - a.digits.length - (b.magnitude - b.digits.length);
  // Cap the power of ten. Once it covers the unit's factors of 2 and 5, a higher power gives the same result.
  return (
    shift >= 0 && (BigInt(a.digits) * 10n ** BigInt(Math.min(shift, 4 * b.digits.length))) % BigInt(b.digits) === 0n
  );
}

/** Returns the same string for any two values that are equal. */
function canonical(value: Value): string {
  if (isNumber(value)) return `<${Object.values(decimalOf(value)).join()}>`;
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return toJson(value);
  return `{${Object.entries(value)
    .map(([name, member]) => `${toJson(name)}:${canonical(member)}`)
    .sort()
    .join()}}`;
}

const same = (a: Value, b: Value): boolean => equals(a, b, { strict: true });

/** Ajv compares doubles, so it can find two different 64-bit ids equal, and 19.99 not a multiple of 0.01. */
export const EXACT_KEYWORDS: Record<string, Keyword> = {
  const: { test: same, wants: (operand) => toJson(operand) },
  enum: {
    schemaType: 'array',
    test: (value, choices) => (choices as Value[]).some((choice) => same(value, choice)),
    wants: (choices) => `one of ${toJson(choices)}`,
  },
  minimum: bound(1, 'exclusiveMinimum', false),
  maximum: bound(-1, 'exclusiveMaximum', false),
  exclusiveMinimum: bound(1, 'exclusiveMinimum', true),
  exclusiveMaximum: bound(-1, 'exclusiveMaximum', true),
  multipleOf: {
    schemaType: 'number',
    test: (value, unit) => !isNumber(value) || isMultiple(value, unit as Numeric),
    wants: (unit) => `a multiple of ${toJson(unit)}`,
  },
  format: {
    schemaType: 'string',
    test: (value, name) => FORMATS.get(name as string)?.(value) ?? true,
    wants: (name) => `the format ${name as string}`,
  },
  uniqueItems: {
    schemaType: 'boolean',
    test: (value, wanted) => !wanted || !Array.isArray(value) || new Set(value.map(canonical)).size === value.length,
    wants: () => 'no item twice',
  },
};

export function definitionOf(keyword: string, { schemaType, test }: Keyword): FuncKeywordDefinition {
  return {
    keyword,
    schemaType: schemaType ?? [],
    errors: false,
    validate(
      _: unknown,
      data: unknown,
      parentSchema?: object,
      place?: { parentData: object; parentDataProperty: string | number },
    ) {
      const schema = originalAt(parentSchema, null, '') as ValueObject;
      return test(
        originalAt(data, place?.parentData, place?.parentDataProperty ?? ''),
        schema[keyword] ?? null,
        schema,
      );
    },
  };
}

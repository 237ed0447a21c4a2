import { describe, typeOf } from '../describe.js';
import { isObject, type Value } from '../value.js';
import { equals } from './equality.js';

/** Finds two values that a test would compare although their types differ: the subject's side first. */
export type Clash = (subject: Value, operands: Value[]) => [Value, Value] | undefined;

/** `null` stands in for a value of any type, so it clashes with none. */
export const withOperands: Clash = (subject, operands) => {
  const other = operands.find((operand) => operand !== null && subject !== null && typeOf(operand) !== typeOf(subject));
  return other === undefined ? undefined : [subject, other];
};

export const withChoices: Clash = (subject, [choices]) => {
  const twin = Array.isArray(choices) ? twinOf(subject, choices) : undefined;
  return twin === undefined ? undefined : [subject, twin];
};

export const withItems: Clash = (subject, [wanted = null]) => {
  const twin = twinOf(wanted, Array.isArray(subject) ? subject : isObject(subject) ? Object.values(subject) : []);
  return twin === undefined ? undefined : [twin, wanted];
};

/** Says why a search can find nothing, if it looks for a plain value among lists and objects, or the other way round. */
export function shapeClash(operator: string, subject: Value, [operand = null]: Value[]): string | undefined {
  if (operator === 'in' && Array.isArray(operand)) {
    // `not in [null, ""]` asks whether there is a value at all, and suits a value of any type.
    const isFutile =
      isCollection(subject) && operand.length > 0 && operand.every((choice) => choice && !isCollection(choice));
    return isFutile ? `is ${describe(subject)}, which can never be one of these values` : undefined;
  }
  if ((operator !== 'contains' && operator !== 'hasValue') || !Array.isArray(subject) || operand === null)
    return undefined;
  const items = subject.filter((item) => item !== null);
  if (items.length === 0 || items.some((item) => isCollection(item) === isCollection(operand))) return undefined;
  return `holds ${isCollection(operand) ? 'no' : 'only'} lists or objects, so no item can be ${describe(operand)}`;
}

export function isCollection(value: Value): value is Value[] | Record<string, Value> {
  return Array.isArray(value) || isObject(value);
}

/** The candidate that equals `value` except for its type. There is none if a candidate equals `value` exactly. */
function twinOf(value: Value, candidates: Value[]): Value | undefined {
  if (candidates.some((candidate) => equals(candidate, value, { strict: true }))) return undefined;
  return candidates.find(
    (candidate) => typeOf(candidate) !== typeOf(value) && equals(candidate, value, { strict: false }),
  );
}

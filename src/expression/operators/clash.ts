import { typeOf } from '../describe.js';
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

/** The candidate that equals `value` except for its type. There is none if a candidate equals `value` exactly. */
function twinOf(value: Value, candidates: Value[]): Value | undefined {
  if (candidates.some((candidate) => equals(candidate, value, { strict: true }))) return undefined;
  return candidates.find(
    (candidate) => typeOf(candidate) !== typeOf(value) && equals(candidate, value, { strict: false }),
  );
}

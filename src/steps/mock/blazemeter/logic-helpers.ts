import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { asText, isTruthy, Parts, type HelperCall } from './call.js';
import { javaRegExp } from './regexp.js';

type Condition = (call: HelperCall) => boolean;

/** A request holds only strings, so two numeric strings are compared as numbers. A missing value cannot be compared. */
const ordered =
  (holds: (difference: number) => boolean): Condition =>
  ({ values }) => {
    const [a = '', b = ''] = values.map(asText);
    if (a === '' || b === '') return false;
    const difference = Number(a) - Number(b);
    return holds(Number.isNaN(difference) ? Number(a > b) - Number(a < b) : difference);
  };

const equal: Condition = ({ values: [a, b] }) => (a === undefined) === (b === undefined) && asText(a) === asText(b);

export const logicHelpers: Record<HelperName<'logic'>, Condition> = {
  eq: equal,
  neq: (call) => !equal(call),
  gt: ordered((difference) => difference > 0),
  gte: ordered((difference) => difference >= 0),
  lt: ordered((difference) => difference < 0),
  lte: ordered((difference) => difference <= 0),
  and: ({ values }) => values.every(isTruthy),
  or: ({ values }) => values.some(isTruthy),
  not: ({ values: [value] }) => !isTruthy(value),
  contains({ values: [whole, part] }) {
    const isList = Array.isArray(whole) && !(whole instanceof Parts && whole.length === 1);
    return isList ? whole.some((item) => asText(item) === asText(part)) : asText(whole).includes(asText(part));
  },
  matches: ({ values: [text, pattern] }) => javaRegExp(asText(pattern), true).test(asText(text)),
};

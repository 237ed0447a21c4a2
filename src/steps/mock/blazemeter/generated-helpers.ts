import { randomInt, randomUUID } from 'node:crypto';
import { memberOf } from '../../../expression/value.js';
import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { Fault } from '../../../source/fault.js';
import { asLength, asNumber, asText, type Helper, type HelperCall } from './call.js';
import { shownDate } from './date-helpers.js';

const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const LARGEST_INT = 2 ** 31 - 1;

const alphabets: Record<string, string> = {
  ALPHANUMERIC: LETTERS + DIGITS,
  ALPHABETIC: LETTERS,
  NUMERIC: DIGITS,
  HEXADECIMAL: `${DIGITS}abcdef`,
  ALPHANUMERIC_AND_SYMBOLS: `${LETTERS}${DIGITS}!#$%()*+,-.:;=?@^_~`,
};

/** From `lower` up to, and not including, `upper`. */
function between(call: HelperCall): number {
  const lower = asNumber(call, call.options.lower ?? -LARGEST_INT);
  const upper = asNumber(call, call.options.upper ?? LARGEST_INT);
  if (upper < lower) throw new Fault(`${call.name} has a lower bound of ${lower}, above its upper bound of ${upper}`);
  return lower + Math.random() * (upper - lower);
}

export const generatedHelpers: Record<HelperName<'generated'>, Helper> = {
  now: ({ options }) => shownDate(new Date(), options),
  pickRandom({ values }) {
    const choices = values.length === 1 && Array.isArray(values[0]) ? (values[0] as unknown[]) : values;
    return choices[Math.floor(Math.random() * choices.length)];
  },
  randomDecimal: between,
  randomInt: (call) => Math.floor(between(call)),
  randomValue(call) {
    const { type = 'ALPHANUMERIC', length = 36, uppercase } = call.options;
    const alphabet = memberOf(alphabets, asText(type));
    if (!alphabet && type !== 'UUID') {
      throw new Fault(`randomValue has no type "${asText(type)}", only UUID, ${Object.keys(alphabets).join(', ')}`);
    }
    const text = alphabet
      ? Array.from({ length: asLength(call, length) }, () => alphabet[randomInt(alphabet.length)]).join('')
      : randomUUID();
    return uppercase ? text.toUpperCase() : text;
  },
};

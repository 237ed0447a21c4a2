import { mayHoldLongNumber } from './host.js';
import { isLong, LongNumber, numberSpelled } from './long-number.js';
import { shielded } from './own-json.js';

type Reviver = (this: unknown, key: string, value: unknown) => unknown;

const { parse, stringify } = JSON;

const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]{15,}(?:[eE][-+]?\d+)?/g;

// A long number passes through the built-in functions as a string with this in front.
const MARK = `long-number-${Math.random().toString(36).slice(2)}:`;
const MARKED = new RegExp(`"${MARK}([-\\d.]+)"`, 'g');

export function parseJson(source: unknown, reviver?: Reviver): unknown {
  const text = String(source);
  const marked = mayHoldLongNumber(text)
    ? text.replace(STRING_OR_LONG_NUMBER, (token) => (token[0] !== '"' && isLong(token) ? `"${MARK}${token}"` : token))
    : text;
  if (marked.length === text.length) return parseOrExplain(text, reviver);
  // Marking numbers could make invalid JSON valid, such as JSON with a number as a key.
  parseOrExplain(text);
  return parse(marked, function (this: unknown, key, value: unknown) {
    const exact = typeof value === 'string' && value.startsWith(MARK) ? numberSpelled(value.slice(MARK.length)) : value;
    return reviver ? reviver.call(this, key, exact) : exact;
  });
}

function parseOrExplain(text: string, reviver?: Reviver): unknown {
  try {
    return parse(text, reviver);
  } catch (error) {
    // QuickJS quotes the first word, which could be a part of a secret.
    if (error instanceof SyntaxError)
      error.message = `The text is not JSON: ${error.message.replace(/: '\w{2,}'$/, '')}`;
    throw error;
  }
}

/** A script's value, on its way out of the sandbox. */
export const toJson = (value: unknown, indent?: number): string | undefined =>
  stringifyExactly(shielded(value), null, indent);

function stringifyExactly(value: unknown, replacer?: Reviver | null, space?: string | number): string | undefined {
  const text = stringify(value, replacer as Reviver | undefined, space) as string | undefined;
  return text?.includes(MARK) ? text.replace(MARKED, '$1') : text;
}

/** Makes `JSON.parse` and `JSON.stringify` keep every digit. */
export function installJson(): void {
  function toJSON(this: LongNumber | bigint): string {
    return MARK + this.toString();
  }
  for (const prototype of [LongNumber.prototype, BigInt.prototype]) {
    Object.defineProperty(prototype, 'toJSON', { value: toJSON, writable: true, configurable: true });
  }
  Object.assign(JSON, { parse: parseJson, stringify: stringifyExactly });
}

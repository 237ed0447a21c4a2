import { textOf } from '../../../expression/json.js';
import type { Value } from '../../../expression/value.js';
import { Fault } from '../../../source/fault.js';

/** The values of a repeated name, or a path's segments: a list that also reads as one text. */
export class Parts extends Array<string> {
  #whole = '';

  /** `map` and similar helpers return a plain list. */
  static override readonly [Symbol.species] = Array;

  static reading(parts: string[], whole = parts[0] ?? ''): Parts {
    const list = new Parts();
    for (const part of parts) list.push(part);
    list.#whole = whole;
    return list;
  }

  override toString(): string {
    return this.#whole;
  }
}

/** Text that goes into a reply as it is, with no escaping. */
export class Markup {
  constructor(readonly text: string) {}
}

/** JSON that a helper wrote. In a JSON reply it stands as a value, and is escaped inside a string. */
export class JsonText {
  constructor(readonly text: string) {}
}

/** A date that prints in the format which it was given, and that other helpers can still calculate with. */
export class FormattedDate {
  constructor(
    readonly date: Date,
    readonly text: string,
  ) {}
}

/** One use of a helper. */
export interface HelperCall {
  name: string;
  /** For a block whose helper is no condition, the block's text comes last. */
  values: unknown[];
  isBlock?: boolean;
  /** The arguments that are written as `name=value`. */
  options: Record<string, unknown>;
  /** Sets a variable for the rest of the template. */
  assign: (name: string, value: unknown) => void;
}

export type Helper = (call: HelperCall) => unknown;

/** A missing value reads as an empty string, as it does in BlazeMeter. */
export function asText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (value instanceof Markup || value instanceof JsonText || value instanceof FormattedDate) return value.text;
  return value instanceof Parts ? value.toString() : textOf(value as Value);
}

export function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function asNumber({ name }: HelperCall, value: unknown): number {
  const text = asText(value).trim();
  if (text === '' || !Number.isFinite(Number(text))) throw new Fault(`${name} needs a number, and got "${text}"`);
  return Number(text);
}

/** A length that a caller may have chosen. */
export function asLength(call: HelperCall, value: unknown): number {
  const length = Math.trunc(asNumber(call, value));
  if (length < 0 || length > 1_000_000)
    throw new Fault(`${call.name} needs a length from 0 to 1000000, and got ${length}`);
  return length;
}

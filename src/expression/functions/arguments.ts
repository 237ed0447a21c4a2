import { describe } from '../describe.js';
import { ExpressionError } from '../errors.js';
import { textOf } from '../json.js';
import { isInteger, numericOf, type Numeric } from '../number.js';
import type { Scope } from '../scope.js';
import type { NodeOf } from '../syntax/tree.js';
import { decodable } from '../undecodable.js';
import { Bytes, isNumber, type Value } from '../value.js';

/** The arguments of a call. Each reader throws if the type is wrong, and points at the argument. */
export class Arguments {
  constructor(
    readonly values: Value[],
    readonly call: NodeOf<'call'>,
    readonly scope: Scope,
  ) {}

  has(index: number): boolean {
    return index < this.values.length;
  }

  value(index: number): Value {
    return this.values[index] ?? null;
  }

  /** Numbers and booleans are converted to strings. */
  text(index: number): string {
    const value = this.value(index);
    if (typeof value === 'string' || typeof value === 'boolean' || isNumber(value)) return String(value);
    throw this.refuse(index, 'text');
  }

  /** Bytes as they are, text as UTF-8, and any other value as JSON. */
  bytes(index: number): Buffer {
    const value = decodable(this.value(index), this.call.args[index]?.text);
    return value instanceof Bytes ? value.buffer : Buffer.from(textOf(value));
  }

  number(index: number): Numeric {
    const number = numericOf(this.value(index));
    if (number === undefined) throw this.refuse(index, 'a number');
    return number;
  }

  integer(index: number): number {
    const number = this.number(index);
    if (!isInteger(number) || !Number.isSafeInteger(Number(number))) throw this.refuse(index, 'a whole number');
    return Number(number);
  }

  list(index: number): Value[] {
    const value = this.value(index);
    if (!Array.isArray(value)) throw this.refuse(index, 'a list');
    return value;
  }

  refuse(index: number, wanted: string, got = this.value(index)): ExpressionError {
    const { call } = this;
    return new ExpressionError(`${call.name}() needs ${wanted}, but got ${describe(got)}`, call.args[index] ?? call);
  }
}

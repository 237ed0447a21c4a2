/** A number that a double would change, in value (64-bit ids) or in spelling (`1.10`). `text` is a JSON number. */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** Binary data, such as a downloaded file. JSON has no such type, so there it is written as Base64. */
export class Bytes {
  constructor(readonly buffer: Buffer) {}
}

export type Value = null | boolean | string | number | ExactNumber | Bytes | Value[] | ValueObject;

/** The keys can come from a response, so read the object with `memberOf` and build it with `Object.fromEntries`. */
export interface ValueObject {
  [name: string]: Value;
}

/** The number that `text`, a JSON number, spells. */
export function numberFrom(text: string): number | ExactNumber {
  const double = Number(text);
  return String(double) === text ? double : new ExactNumber(text);
}

export function isNumber(value: unknown): value is number | ExactNumber {
  return typeof value === 'number' || value instanceof ExactNumber;
}

export function isObject(value: unknown): value is ValueObject {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return !(value instanceof ExactNumber || value instanceof Bytes);
}

/** Reads an own property only, never one of a prototype. */
export function memberOf<T>(object: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}

const interned = new Map<string, LongNumber>();

/**
 * A number with more digits than a double holds. It keeps them in text, JSON and variables, and there is one object
 * for each value, so `===` is exact. Arithmetic rounds it, as everywhere in JavaScript.
 */
export class LongNumber extends Number {
  readonly #text: string;

  constructor(digits: unknown) {
    super(digits);
    this.#text = String(digits);
  }

  get isInteger(): boolean {
    return /^-?\d+$/.test(this.#text);
  }

  override toString(radix = 10): string {
    return radix === 10 ? this.#text : BigInt(this.#text).toString(radix);
  }

  /** Chai's deep equality compares what this returns, so it must be exact. */
  override valueOf(): number {
    return (this.isInteger ? BigInt(this.#text) : this.#text) as unknown as number;
  }

  // `+` does not say whether it wants a string or a number. A BigInt concatenates exactly, and throws rather than round
  // in a sum.
  [Symbol.toPrimitive](hint: string): string | number | bigint {
    if (hint === 'string') return this.#text;
    return hint === 'default' && this.isInteger ? BigInt(this.#text) : Number(this.#text);
  }
}

/** Seventeen digits is how many programs print any double, so such a fraction is an ordinary number. */
export function isLong(text: string): boolean {
  const double = Number(text);
  if (/^-?\d+$/.test(text)) return !Number.isSafeInteger(double) && String(double) !== text;
  return !/e/i.test(text) && text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > 17;
}

export function numberSpelled(text: string): number | LongNumber {
  if (!isLong(text)) return Number(text);
  const number = interned.get(text) ?? new LongNumber(text);
  interned.set(text, number);
  return number;
}

/** Lets the usual checks on an id go on working. */
export function installLongNumbers(): void {
  const { isInteger, isFinite, parseInt } = Number;
  Number.isInteger = (value) => (value instanceof LongNumber ? value.isInteger : isInteger(value));
  Number.isFinite = (value) => value instanceof LongNumber || isFinite(value);
  globalThis.parseInt = Number.parseInt = (value: unknown, radix) =>
    value instanceof LongNumber && value.isInteger && !(radix && radix !== 10)
      ? (value as unknown as number)
      : parseInt(value as string, radix);
}

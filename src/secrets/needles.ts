export interface Secret {
  /** The name of the shell variable that stands for the secret in a curl command. */
  name: string;
  value: string;
}

/** A stretch of text to hide. */
export interface Match {
  start: number;
  end: number;
  secret: Secret;
}

const WINDOW = 4;
const FILTER_SIZE = 1 << 18;

const roll = (hash: number, code: number): number => (hash << 8) | (code & 0xff) | 0;
const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 14;

/** Finds any of many texts in one pass. The cost follows the text's length, not the number of needles. */
export class Needles {
  readonly #secrets = new Map<string, Secret>();
  readonly #short: string[] = [];
  /** Maps the hash of a needle's first characters to the lengths of all needles that start that way. */
  readonly #lengths = new Map<number, Set<number>>();
  readonly #filter = new Uint8Array(FILTER_SIZE);

  add(needle: string, secret: Secret): void {
    if (needle === '' || this.#secrets.has(needle)) return;
    this.#secrets.set(needle, secret);
    if (needle.length < WINDOW) return void this.#short.push(needle);
    let hash = 0;
    for (let index = 0; index < WINDOW; index++) hash = roll(hash, needle.charCodeAt(index));
    this.#filter[slotOf(hash)] = 1;
    this.#lengths.set(hash, (this.#lengths.get(hash) ?? new Set<number>()).add(needle.length));
  }

  find(text: string): Match[] {
    const matches: Match[] = [];
    if (this.#secrets.size === 0) return matches;
    const check = (start: number, length: number): void => {
      const secret = start + length <= text.length && this.#secrets.get(text.slice(start, start + length));
      if (secret) matches.push({ start, end: start + length, secret });
    };
    for (const needle of this.#short) {
      for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) check(at, needle.length);
    }
    for (let index = 0, hash = 0; index < text.length; index++) {
      hash = roll(hash, text.charCodeAt(index));
      if (index < WINDOW - 1 || this.#filter[slotOf(hash)] === 0) continue;
      for (const length of this.#lengths.get(hash) ?? []) check(index - WINDOW + 1, length);
    }
    return matches;
  }
}

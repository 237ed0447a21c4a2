import { Needles, type Match, type Secret } from './needles.js';
import { spellingsOf } from './spellings.js';

/** Fewer characters than this give little away, and ordinary text often ends in them by chance. */
const SHORTEST_BEGINNING = 4;

/** Values to search for, each in all of its spellings. */
export class SecretSet {
  readonly #byValue = new Map<string, Secret>();
  /** Secrets whose encoded forms are not computed yet. That work is put off until there is text to search. */
  #unspelled: Secret[] = [];
  #needles?: Needles;

  get size(): number {
    return this.#byValue.size;
  }

  has(value: string): boolean {
    return this.#byValue.has(value);
  }

  get(value: string): Secret | undefined {
    return this.#byValue.get(value);
  }

  add(secret: Secret): void {
    if (this.has(secret.value)) return;
    this.#byValue.set(secret.value, secret);
    this.#unspelled.push(secret);
  }

  remove(values: string[]): void {
    const { size } = this;
    for (const value of values) this.#byValue.delete(value);
    if (this.size === size) return;
    this.#needles = undefined;
    this.#unspelled = [...this.#byValue.values()];
  }

  /** Where the beginning of a secret starts that the end of the text cuts off. If there is none, the text's length. */
  cutOffAt(text: string): number {
    let earliest = text.length;
    for (const spelling of [...this.#byValue.keys()].flatMap((value) => [value, ...spellingsOf(value)])) {
      const beginning = spelling.slice(0, SHORTEST_BEGINNING);
      let at = text.indexOf(beginning, text.length - spelling.length + 1);
      while (at >= 0 && at < earliest && !spelling.startsWith(text.slice(at))) at = text.indexOf(beginning, at + 1);
      if (at >= 0) earliest = Math.min(earliest, at);
    }
    return earliest;
  }

  find(text: string): Match[] {
    if (this.size === 0) return [];
    const needles = (this.#needles ??= new Needles());
    const fresh = this.#unspelled.splice(0);
    // Add the plain values first, so that a secret keeps its name even if it is also an encoded form of another.
    for (const secret of fresh) needles.add(secret.value, secret);
    for (const secret of fresh) for (const spelling of spellingsOf(secret.value)) needles.add(spelling, secret);
    return needles.find(text);
  }
}

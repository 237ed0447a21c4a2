import { Needles, type Match, type Secret } from './needles.js';
import { spellingsOf } from './spellings.js';

/** Values to search for, each in all of its spellings. */
export class SecretSet {
  readonly #byValue = new Map<string, Secret>();
  /** Secrets whose encoded forms are not computed yet. That work is put off until there is text to search. */
  readonly #unspelled: Secret[] = [];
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

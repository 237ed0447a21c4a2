import { textOf } from '../expression/json.js';
import { isNumber, isObject, type Value } from '../expression/value.js';
import { findThroughEscapes } from './escapes.js';
import { isSecretTextName, SECRET_HINT } from './names.js';
import { Needles, type Match, type Secret } from './needles.js';
import { placesIn, type CredentialMatch } from './places.js';
import { contentsOf, DISTINCTIVE_LENGTH, spellingsOf } from './spellings.js';

export const MASK = '***';

/** A credential's name, a URL's password, or an escape that could spell either. */
const MAY_HIDE_PLACE = new RegExp(`[@%&\\\\]|${SECRET_HINT.source}`, 'i');

/** The secrets of one run, which no output may show. */
export class Secrets {
  readonly #known = new Map<string, Secret>();
  readonly #needles = new Needles();
  /** Secrets whose encoded forms are not computed yet. That work is put off until there is text to search. */
  readonly #unspelled: Secret[] = [];
  /** Inferred secrets that are too short or common to hide everywhere, as JSON strings. */
  readonly #indistinct = new Set<string>();
  readonly #declared = new Set<string>();
  #longest = 0;

  constructor(private readonly onSecret?: (value: string) => void) {}

  /** The number of secrets. Text that was redacted at the same count need not be redacted again. */
  get count(): number {
    return this.#known.size + this.#indistinct.size;
  }

  /** How far past a cut a secret could reach, however it is escaped. */
  get reach(): number {
    return Math.max(4096, this.#longest * 12);
  }

  /** Hides the value everywhere, whatever its length. For a list or an object, hides every string and number in it. */
  declare(name: string, value: Value): void {
    if (typeof value === 'string' || isNumber(value)) {
      const text = textOf(value);
      if (this.#declared.has(text)) return;
      this.#declared.add(text);
      this.#add(name, text);
      for (const content of contentsOf(text)) this.#add(`${name}_CONTENT`, content);
    } else if (typeof value === 'object' && value) for (const part of Object.values(value)) this.declare(name, part);
  }

  /** Hides a likely credential everywhere, if it cannot match by chance. The password "password" would hide every mention of one. */
  infer(name: string, value: string): void {
    if (value.length >= DISTINCTIVE_LENGTH && value.toLowerCase() !== 'password') this.#add(name, value);
    else if (value !== '') this.#indistinct.add(JSON.stringify(value));
  }

  /** Infers secrets from a variable's name, and from the names of its fields. */
  inferNamed(name: string, value: Value): void {
    const pending: [string, Value][] = [[name, value]];
    for (const [key, part] of pending) {
      if (typeof part === 'string' && isSecretTextName(key)) this.infer(key, part);
      else if (Array.isArray(part)) for (const item of part) pending.push([key, item]);
      else if (isObject(part)) for (const entry of Object.entries(part)) pending.push(entry);
    }
  }

  inferPlaces(places: CredentialMatch[]): void {
    for (const { secret, isText } of places) if (isText) this.infer(secret.name, secret.value);
  }

  holds(text: string): boolean {
    return this.#known.size > 0 && findThroughEscapes(text, (view) => this.#findKnown(view)).length > 0;
  }

  /** The ranges to hide, in order and without overlaps. `places` adds ranges that the caller has already found. */
  find(text: string, places: Match[] = []): Match[] {
    const found = findThroughEscapes(text, (view) => [...this.#findKnown(view), ...placesIn(view)]);
    const merged: Match[] = [];
    // When two matches cover the same text, prefer the declared secret, whose name the user knows.
    const rank = ({ secret }: Match): number =>
      Number(!this.#declared.has(secret.value) || this.#known.get(secret.value) !== secret);
    for (const match of [...found, ...places].sort((a, b) => a.start - b.start || b.end - a.end || rank(a) - rank(b))) {
      const last = merged.at(-1);
      if (last && match.start < last.end) last.end = Math.max(last.end, match.end);
      else merged.push({ ...match });
    }
    return merged;
  }

  redact(text: string, places?: Match[]): string {
    const isClear = this.#known.size === 0 && !places?.length && !MAY_HIDE_PLACE.test(text);
    return isClear ? text : replaceMatches(text, this.find(text, places), () => MASK);
  }

  /** For a message about a credential. Also hides a short inferred secret where it is a whole quoted value. */
  redactQuoted(text: string): string {
    return text.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => (this.#indistinct.has(quoted) ? `"${MASK}"` : quoted));
  }

  #findKnown(text: string): Match[] {
    const fresh = this.#unspelled.splice(0);
    // Add the plain values first, so that a secret keeps its name even if it is also an encoded form of another.
    for (const secret of fresh) this.#needles.add(secret.value, secret);
    for (const secret of fresh) for (const spelling of spellingsOf(secret.value)) this.#needles.add(spelling, secret);
    return this.#needles.find(text);
  }

  #add(name: string, value: string): void {
    if (value.trim() === '' || this.#known.has(value)) return;
    const secret = { name, value };
    this.#known.set(value, secret);
    this.#unspelled.push(secret);
    this.#longest = Math.max(this.#longest, value.length);
    this.onSecret?.(value);
  }
}

export function replaceMatches(text: string, matches: Match[], replacement: (match: Match) => string): string {
  let result = '';
  let next = 0;
  for (const match of matches) {
    result += text.slice(next, match.start) + replacement(match);
    next = match.end;
  }
  return result + text.slice(next);
}

import { textOf } from '../expression/json.js';
import { isNumber, isObject, type Value, type ValueObject } from '../expression/value.js';
import { isDistinctive, isWorthHiding, looksLikeKey } from './credential-signs.js';
import { findThroughEscapes } from './escapes.js';
import { isSecretName, kindOfName, SECRET_HINT } from './names.js';
import type { Match, Secret } from './needles.js';
import { placesByFormat, placesIn, placesInHinted, type CredentialMatch } from './places.js';
import { SecretSet } from './secret-set.js';
import { contentsOf, DISTINCTIVE_LENGTH } from './spellings.js';

export const MASK = '***';

/**
 * Who supplied a value. What the `user` gave or sent as a credential is hidden everywhere. What was only `seen`, as in a
 * response, may be an ordinary word, so it is hidden elsewhere only if it looks random.
 */
export type Supplier = 'user' | 'seen';

/** A secret-like name inside a text that is itself escaped, such as a GraphQL query in JSON. */
const ESCAPED_LABEL = new RegExp(`(?:${SECRET_HINT.source})[\\w-]{0,40}(?:[:= ]{0,3}(?:\\\\"|&quot;)|%22|%3[ad])`, 'i');
/** Undoing escapes copies the text several times, so only this much of it is searched for new secrets that way. */
const UNESCAPED_LENGTH = 256 * 1024;

/** The secrets of one run, which no output may show. */
export class Secrets {
  readonly #declared = new SecretSet();
  readonly #inferred = new SecretSet();
  /** Values that stood under a secret-like name and are shown all the same. They do not go on to another origin. */
  readonly #shown = new SecretSet();
  /** Inferred secrets that are too short or common to hide everywhere, as JSON strings. */
  readonly #indistinct = new Set<string>();
  /** The declared secrets that came from outside the run. */
  readonly #given: Secret[] = [];
  readonly #notSecret: Set<string>;
  #infers = true;
  #longest = 0;
  /** In a load run: the values that may be forgotten, each with the round in which it was last met. */
  #lastMet?: Map<string, number>;
  #round = 0;

  constructor(
    private readonly onSecret?: (value: string) => void,
    notSecret: string[] = [],
  ) {
    this.#notSecret = new Set(notSecret.map((name) => name.toLowerCase()));
  }

  /** The number of secrets. Text that was redacted at the same count need not be redacted again. */
  get count(): number {
    return this.#declared.size + this.#inferred.size + this.#indistinct.size;
  }

  /** How far past a cut a secret could reach, however it is escaped. */
  get reach(): number {
    return Math.max(4096, this.#longest * 12);
  }

  /** Forgets what the round that ends did not meet. What was known before the first call, or is given, stays. */
  startRound(): void {
    const lastMet = (this.#lastMet ??= new Map<string, number>());
    const unused = [...lastMet].filter(([, round]) => round < this.#round).map(([value]) => value);
    for (const set of [this.#declared, this.#inferred, this.#shown]) set.remove(unused);
    for (const value of unused) {
      this.#indistinct.delete(JSON.stringify(value));
      lastMet.delete(value);
    }
    this.#round++;
  }

  /** No later round forgets what is known at this moment. */
  keepAll(): void {
    this.#lastMet?.clear();
  }

  /** For `--reveal`: hides the secrets that the run was given, and nothing that it captured or inferred. */
  onlyGiven(): Secrets {
    const secrets = new Secrets();
    secrets.#infers = false;
    for (const { name, value } of this.#given) secrets.declare(name, value);
    return secrets;
  }

  /** Hides the value everywhere, whatever its length. For a list or an object, hides every string and number in it. */
  declare(name: string, value: Value, from: 'given' | 'captured' = 'given'): void {
    if (typeof value === 'string' || isNumber(value)) {
      const text = textOf(value);
      if (from === 'given' && !this.#given.some((secret) => secret.value === text))
        this.#given.push({ name, value: text });
      if (this.#declared.has(text) && !this.#lastMet?.has(text)) return;
      const contents = contentsOf(text);
      this.#add(this.#declared, name, text);
      for (const content of contents) this.#add(this.#declared, `${name}_CONTENT`, content);
      if (from === 'given') for (const each of [text, ...contents]) this.#lastMet?.delete(each);
    } else if (typeof value === 'object' && value)
      for (const part of Object.values(value) as Value[]) this.declare(name, part, from);
  }

  /** Whether nothing is inferred from this name. */
  isExempt(name = ''): boolean {
    if (!this.#infers) return true;
    if (this.#notSecret.size === 0) return false;
    // A form or a lookup writes the name as `user[token]` or `user.token`.
    const last = /([^.[\]]+)\]?$/.exec(name.slice(-200))?.[1] ?? '';
    return this.#notSecret.has(name.toLowerCase()) || this.#notSecret.has(last.toLowerCase());
  }

  /** Hides a likely credential everywhere, if it cannot match by chance. The password "password" would hide every mention of one. */
  infer(name: string, value: string, supplier: Supplier = 'user'): void {
    const isLong = value.length >= DISTINCTIVE_LENGTH && value.toLowerCase() !== 'password';
    if (isLong && isWorthHiding(value) && (supplier === 'user' || isDistinctive(value)))
      return this.#add(this.#inferred, name, value);
    this.#meet(value);
    if (isLong) this.#shown.add({ name, value });
    if (value !== '') this.#indistinct.add(JSON.stringify(value));
  }

  /** Infers secrets from a variable's name, and from the names of its fields. Without a supplier, a value that was seen stays so. */
  inferNamed(name: string, value: Value, supplier?: Supplier): void {
    if (typeof value === 'string' && !kindOfName(name)) return;
    // Only lists and objects wait their turn, since an entry for each value of a large answer would fill the heap.
    const [names, pending]: [string[], (Value[] | ValueObject)[]] = [[], []];
    const visit = (key: string, part: Value): void => {
      if (typeof part === 'string') {
        const kind = kindOfName(key);
        if (!kind || (kind === 'likely' && !looksLikeKey(part))) return;
        if (kind === 'harmless' || this.isExempt(key)) this.#show(key, part);
        else this.infer(key, part, supplier ?? (this.#shown.has(part) ? 'seen' : 'user'));
      } else if (Array.isArray(part) || isObject(part)) {
        names.push(key);
        pending.push(part);
      }
    };
    visit(name, value);
    for (const [index, part] of pending.entries()) {
      if (Array.isArray(part)) for (const item of part) visit(names[index] as string, item);
      else for (const [key, member] of Object.entries(part)) visit(key, member);
    }
  }

  inferPlaces(places: CredentialMatch[], supplier: Supplier = 'user'): void {
    for (const place of places) {
      const { name, value } = place.secret;
      if (!place.isText) continue;
      if (this.#hides(place)) this.infer(name, value, supplier);
      else this.#show(name, value);
    }
  }

  /** Infers secrets from a body, a URL or any other text. */
  inferFrom(text: string, supplier: Supplier): void {
    if (!SECRET_HINT.test(text)) return this.inferPlaces(placesByFormat(text), supplier);
    this.inferPlaces(placesInHinted(text), supplier);
    const start = text.slice(0, UNESCAPED_LENGTH);
    if (ESCAPED_LABEL.test(start)) this.inferPlaces(findThroughEscapes(start, placesIn) as CredentialMatch[], supplier);
  }

  /** For text that broke off: masks the beginning of a secret at its end, which no search for whole values would find. */
  maskCutOff(text: string): string {
    const at = Math.min(this.#declared.cutOffAt(text), this.#inferred.cutOffAt(text));
    if (at === text.length) return text;
    // A whole secret that overlaps this one must not be cut in two.
    const overlapping = this.find(text).find(({ start, end }) => start < at && end > at);
    return text.slice(0, overlapping?.start ?? at) + MASK;
  }

  /** Whether the text holds a value that is hidden everywhere. */
  holds(text: string): boolean {
    return isAnyIn(text, [this.#declared, this.#inferred]);
  }

  /** Whether a header with this value must stay with its origin. This errs on the safe side, whatever is shown. */
  withholds(text: string): boolean {
    return isAnyIn(text, [this.#declared, this.#inferred, this.#shown]);
  }

  /**
   * The ranges to hide, in order and without overlaps. `places` adds ranges that the caller has already found. What also
   * stands in `written` is hidden only if it is declared.
   */
  find(text: string, places: Match[] = [], written = ''): Match[] {
    const declared = this.#declared.size > 0 ? findThroughEscapes(text, (view) => this.#declared.find(view)) : [];
    const inferred = findThroughEscapes(text, (view) => [...this.#inferred.find(view), ...placesIn(view)])
      .concat(places)
      .filter((match) => this.#hides(match) && !(written && written.includes(text.slice(match.start, match.end))));
    const merged: Match[] = [];
    // The sort is stable, so of two matches with the same range the declared one wins, whose name the user knows.
    for (const match of [...declared, ...inferred].sort((a, b) => a.start - b.start || b.end - a.end)) {
      const last = merged.at(-1);
      if (last && match.start < last.end) last.end = Math.max(last.end, match.end);
      else merged.push({ ...match });
    }
    return merged;
  }

  redact(text: string, places?: Match[]): string {
    return replaceMatches(text, this.find(text, places), () => MASK);
  }

  /** Redacts the name of a flow or a step. Inference hides nothing of the name as it was `written`. */
  redactName(name: string, written = name): string {
    return replaceMatches(name, this.find(name, [], written), () => MASK);
  }

  /** For a message about a credential. Also hides a short inferred secret where it is a whole quoted value. */
  redactQuoted(text: string): string {
    return text.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => (this.#indistinct.has(quoted) ? `"${MASK}"` : quoted));
  }

  #hides({ field, isHarmless }: Partial<CredentialMatch>): boolean {
    return !isHarmless && !this.isExempt(field);
  }

  #show(name: string, value: string): void {
    if (value.length < DISTINCTIVE_LENGTH) return;
    this.#meet(value);
    this.#shown.add({ name, value });
  }

  /** Call this before the value is stored: one that is stored and has no round is kept for good. */
  #meet(value: string): void {
    if (!this.#lastMet) return;
    const isStored =
      [this.#declared, this.#inferred, this.#shown].some((set) => set.has(value)) ||
      this.#indistinct.has(JSON.stringify(value));
    if (!isStored || this.#lastMet.has(value)) this.#lastMet.set(value, this.#round);
  }

  #add(set: SecretSet, name: string, value: string): void {
    this.#meet(value);
    // A login often gives one value as the cookie `session` and as `access_token`. Curl calls it by the clearer name.
    const known = this.#inferred.get(value);
    if (known && kindOfName(known.name) === 'likely' && isSecretName(name) && !name.startsWith('cookie '))
      known.name = name;
    if (value.trim() === '' || set.has(value) || this.#declared.has(value)) return;
    if (!this.#inferred.has(value)) this.onSecret?.(value);
    set.add({ name, value });
    this.#longest = Math.max(this.#longest, value.length);
  }
}

function isAnyIn(text: string, sets: SecretSet[]): boolean {
  return sets.some((set) => set.size > 0 && findThroughEscapes(text, (view) => set.find(view)).length > 0);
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

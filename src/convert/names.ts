import { wordsOf } from '../secrets/names.js';

/** Hands out names, adding a number to one that is taken. Case does not tell names apart, as on Windows. */
export class UniqueNames {
  readonly #uses = new Map<string, number>();

  constructor(private readonly separator = '') {}

  take(wanted: string): string {
    let count = this.#uses.get(wanted.toLowerCase()) ?? 0;
    let name = wanted;
    while (this.#uses.has(name.toLowerCase())) name = `${wanted}${this.separator}${++count}`;
    this.#uses.set(name.toLowerCase(), 1).set(wanted.toLowerCase(), Math.max(count, 1));
    return name;
  }
}

export function camelCase(words: string[]): string {
  const name = words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('');
  return /^[a-z]/.test(name) ? name : `value${name}`;
}

/** A name for an environment variable or a secret, such as `API_KEY`. */
export function constantCase(name: string): string {
  return (wordsOf(name).join('_').toUpperCase() || 'SECRET').replace(/^\d/, '_$&');
}

/** A file's name that is safe on every system: no separators, no dots and none of Windows's device names. */
export function slug(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['flow'];
  const short = [...words.join('-')].slice(0, 60).join('').replace(/-$/, '');
  return /^(con|prn|aux|nul|(com|lpt).)$/.test(short) ? `${short}-flow` : short;
}

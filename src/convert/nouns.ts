import { wordsOf } from '../secrets/names.js';

/** Good enough for the names of resources: `orders`, `categories`, `addresses`, `status`. */
export function singular(word: string): string {
  if (/[^aeiou]ies$/.test(word)) return word.replace(/ies$/, 'y');
  if (/(ss|x|ch|sh|tus)es$/.test(word)) return word.slice(0, -2);
  return /[^su]s$/.test(word) ? word.slice(0, -1) : word;
}

/** What a path or a name is about: `item` for `/carts/7/line-items` and for `lineItems`. Empty if it has no word. */
export function nounOf(name: string): string {
  const words = wordsOf(name.replace(/\.(json|xml|php|aspx?|html?)$/, '')).filter((word) => /^[a-z]{2,}$/.test(word));
  return singular(words.at(-1) ?? '');
}

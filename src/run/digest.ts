/** A short, stable fingerprint (two rounds of FNV-1a). It is for ids, and is not cryptographic. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ low, 0x5bd1e995) ^ (high >>> 15);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}

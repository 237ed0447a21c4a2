/** `index`, or the one before where it would split a surrogate pair. */
export const wholeIndex = (text: string, index: number): number =>
  index > 0 && /[\udc00-\udfff]/.test(text[index] ?? '') ? index - 1 : index;

/** At most `max` characters of `text` from `from` on, with `…` wherever some were left out. */
export function clip(text: string, max: number, from = 0): string {
  if (text.length <= max) return text;
  const [start, end] = [wholeIndex(text, from), wholeIndex(text, from + max)];
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

/** Clips two long values so that the place where they first differ stays in view. */
export function clipPair(expected: string, actual: string, max: number): [string, string] {
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const from = same < max * 0.75 ? 0 : same - Math.floor(max / 4);
  return [clip(expected, max, from), clip(actual, max, from)];
}

/** The start and the end of a long text, `max` characters in all. */
export function clipMiddle(text: string, max: number): string {
  if (text.length <= max) return text;
  const half = Math.floor(max / 2);
  return `${text.slice(0, wholeIndex(text, half))} … ${text.slice(wholeIndex(text, text.length - half))}`;
}

/**
 * Pairs expected items with actual ones in any order, and gives the indexes of those left over. A placeholder may fit
 * several items, so an earlier pair is undone where that makes room for a later one.
 */
export function leftOver<T>(
  expected: T[],
  actual: T[],
  fits: (expected: T, actual: T) => boolean,
): { missing: number[]; extra: number[] } {
  const partners = new Map<number, number>();
  const pair = (wanted: number, tried: Set<number>): boolean => {
    const fitsAt = (index: number): boolean => fits(expected[wanted] as T, actual[index] as T);
    const take = (index: number): boolean => partners.set(index, wanted).size > 0;
    // Try the item at the same index first, which is quick when the lists are in the same order.
    for (let shift = 0; shift < actual.length; shift++) {
      const index = (wanted + shift) % actual.length;
      if (!partners.has(index) && fitsAt(index)) return take(index);
    }
    for (const [index, rival] of partners) {
      if (!tried.has(index) && fitsAt(index) && pair(rival, tried.add(index))) return take(index);
    }
    return false;
  };
  const missing = [...expected.keys()].filter((wanted) => !pair(wanted, new Set()));
  return { missing, extra: [...actual.keys()].filter((index) => !partners.has(index)) };
}

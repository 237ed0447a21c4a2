// QuickJS compares strings by code unit. This follows Unicode's default order, which is also that of English.
const SYMBOLS = '\t\n\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$';
/** Accents, in the order in which they sort. */
const ACCENTS = '\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328\u0304';
/** Letters that sort as others with an accent, though Unicode does not take them apart. */
const SPELLINGS: Record<string, string> = {
  ß: 's\u036fs',
  æ: 'a\u036fe',
  œ: 'o\u036fe',
  ø: 'o\u0338',
  ł: 'l\u036f',
  đ: 'd\u036f',
};

interface Key {
  letters: number[];
  accents: number[];
  cases: number[];
}

function keyOf(text: string, { numeric, caseFirst, ignorePunctuation }: Intl.CollatorOptions): Key {
  const key: Key = { letters: [], accents: [], cases: [] };
  const padded = numeric ? text.replace(/\d+/g, (digits) => digits.padStart(40, '0')) : text;
  for (const written of padded.normalize('NFD')) {
    const lower = written.toLowerCase();
    for (const character of SPELLINGS[lower] ?? lower) {
      const point = character.codePointAt(0) ?? 0;
      const symbol = SYMBOLS.indexOf(character);
      if (point >= 0x300 && point <= 0x36f) key.accents.push(ACCENTS.indexOf(character) + 1 || point);
      else if (symbol < 0 || !ignorePunctuation) {
        key.letters.push(symbol < 0 ? SYMBOLS.length + point : symbol);
        key.accents.push(0);
        key.cases.push(Number((written !== lower) !== (caseFirst === 'upper')));
      }
    }
  }
  return key;
}

function compareLists(one: number[], other: number[]): number {
  const index = one.findIndex((value, place) => value !== other[place]);
  return Math.sign(index < 0 ? one.length - other.length : (one[index] ?? 0) - (other[index] ?? -1));
}

function localeCompare(this: unknown, that: unknown, _locale?: unknown, options: Intl.CollatorOptions = {}): number {
  const { sensitivity = 'variant' } = options;
  const one = keyOf(String(this), options);
  const other = keyOf(String(that), options);
  const level = (name: keyof Key, counts: boolean): number => (counts ? compareLists(one[name], other[name]) : 0);
  return (
    level('letters', true) ||
    level('accents', sensitivity === 'accent' || sensitivity === 'variant') ||
    level('cases', sensitivity === 'case' || sensitivity === 'variant')
  );
}

export function installCollation(): void {
  Object.defineProperty(String.prototype, 'localeCompare', { value: localeCompare });
}

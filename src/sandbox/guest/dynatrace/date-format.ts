// Java's SimpleDateFormat, in UTC and American English.

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAY_MS = 86_400_000;

const named = (name: string | undefined, width: number): string => (name ?? '').slice(0, width < 4 ? 3 : undefined);
const year = (full: number, width: number): number => (width === 2 ? full % 100 : full);
const month = (date: Date, width: number): string | number =>
  width < 3 ? date.getUTCMonth() + 1 : named(MONTHS[date.getUTCMonth()], width);
const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY_MS) + 1;

/** Weeks start on Sunday, and each belongs to the year that its Saturday is in. */
const saturdayOf = (date: Date): Date => new Date(date.getTime() + (6 - date.getUTCDay()) * DAY_MS);

/** A number is padded to the width of its letters. */
const fields: Record<string, (date: Date, width: number) => string | number> = {
  G: () => 'AD',
  y: (date, width) => year(date.getUTCFullYear(), width),
  Y: (date, width) => year(saturdayOf(date).getUTCFullYear(), width),
  M: month,
  L: month,
  w: (date) => Math.ceil(dayOfYear(saturdayOf(date)) / 7),
  W: (date) => Math.ceil((date.getUTCDate() + 6 - date.getUTCDay()) / 7),
  D: dayOfYear,
  d: (date) => date.getUTCDate(),
  F: (date) => Math.ceil(date.getUTCDate() / 7),
  E: (date, width) => named(DAYS[date.getUTCDay()], width),
  u: (date) => date.getUTCDay() || 7,
  a: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  H: (date) => date.getUTCHours(),
  k: (date) => date.getUTCHours() || 24,
  K: (date) => date.getUTCHours() % 12,
  h: (date) => date.getUTCHours() % 12 || 12,
  m: (date) => date.getUTCMinutes(),
  s: (date) => date.getUTCSeconds(),
  S: (date) => date.getUTCMilliseconds(),
  z: (_date, width) => (width < 4 ? 'UTC' : 'Coordinated Universal Time'),
  Z: () => '+0000',
  X: () => 'Z',
};

export function formatDate(date: Date, format: string): string {
  if (Number.isNaN(date.getTime())) throw new RangeError('api.dateToFormat needs a timestamp in milliseconds');
  return format.replace(/'((?:[^']|'')*)'|([A-Za-z])\2*/g, (letters, quoted?: string, letter: string = '') => {
    if (quoted !== undefined) return quoted === '' ? "'" : quoted.replaceAll("''", "'");
    const value = fields[letter]?.(date, letters.length);
    if (value === undefined)
      throw new RangeError(`"${letter}" means nothing in a date format; put text in single quotes`);
    return typeof value === 'number' ? String(value).padStart(letters.length, '0') : value;
  });
}

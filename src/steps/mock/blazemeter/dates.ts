import { memberOf } from '../../../expression/value.js';
import { Fault } from '../../../source/fault.js';

const SECONDS: Record<string, number> = { second: 1, minute: 60, hour: 3600, day: 86_400 };

/** `offset` is an amount and a unit, such as `-3 days`. */
export function offsetDate(date: Date, offset: string): Date {
  const [, amount, unit = ''] =
    /^([+-]?\d{1,9}) +(second|minute|hour|day|month|year)s?$/.exec(offset.trim().toLowerCase()) ?? [];
  if (!amount) throw new Fault(`"${offset}" is no offset such as "3 days" or "-1 hours"`);
  const seconds = memberOf(SECONDS, unit);
  if (seconds) return new Date(date.getTime() + Number(amount) * seconds * 1000);
  const moved = new Date(date);
  moved.setUTCMonth(date.getUTCMonth() + Number(amount) * (unit === 'year' ? 12 : 1));
  // A month after 31 January is the end of February.
  if (moved.getUTCDate() !== date.getUTCDate()) moved.setUTCDate(0);
  return moved;
}

/** `format` is `epoch`, `unix` or a pattern of Java's SimpleDateFormat. */
export function formatDate(date: Date, format: string, timeZone: string): string {
  if (format === 'epoch' || format === 'unix')
    return String(Math.floor(date.getTime() / (format === 'unix' ? 1000 : 1)));
  const part = (type: Intl.DateTimeFormatPartTypes, style: string, more?: Intl.DateTimeFormatOptions): string => {
    const parts = new Intl.DateTimeFormat('en-US', { timeZone, [type]: style, ...more }).formatToParts(date);
    return parts.find((each) => each.type === type)?.value ?? '';
  };
  const digits = (type: Intl.DateTimeFormatPartTypes, width: number, hourCycle?: 'h12' | 'h23'): string =>
    String(Number(part(type, 'numeric', { hourCycle }))).padStart(width, '0');
  const zone = (): string => part('timeZoneName', 'longOffset').slice(3) || '+00:00';
  const fields: Record<string, (width: number) => string> = {
    y: (width) => digits('year', 4).slice(width === 2 ? 2 : 0),
    M: (width) => (width < 3 ? digits('month', width) : part('month', width > 3 ? 'long' : 'short')),
    d: (width) => digits('day', width),
    E: (width) => part('weekday', width > 3 ? 'long' : 'short'),
    H: (width) => digits('hour', width, 'h23'),
    h: (width) => digits('hour', width, 'h12'),
    a: () => (Number(digits('hour', 1, 'h23')) < 12 ? 'AM' : 'PM'),
    m: (width) => digits('minute', width),
    s: (width) => digits('second', width),
    S: (width) => String(date.getUTCMilliseconds()).padStart(width, '0'),
    z: () => part('timeZoneName', 'short'),
    Z: () => zone().replace(':', ''),
    X: (width) =>
      zone() === '+00:00'
        ? 'Z'
        : width > 2
          ? zone()
          : zone()
              .replace(':', '')
              .slice(0, 1 + 2 * width),
  };
  return format.replace(/'([^']*)'|([A-Za-z])\2*/g, (token, quoted: string | undefined, letter: string) => {
    if (quoted !== undefined) return quoted || "'";
    const field = memberOf(fields, letter);
    if (!field) throw new Fault(`The date format "${format}" has the letter ${letter}, which is not supported`);
    return field(token.length);
  });
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Reads what `formatDate` writes. A text without a zone is in UTC. */
export function parseDate(text: string, format: string): Date {
  const misfit = new Fault(`"${text}" is not a date of the format "${format}"`);
  if (format === 'epoch' || format === 'unix') {
    if (!/^-?\d{1,15}$/.test(text)) throw misfit;
    return new Date(Number(text) * (format === 'unix' ? 1000 : 1));
  }
  const fields: Record<string, string> = {};
  let rest = text;
  for (const [token, quoted, letter] of format.matchAll(/'([^']*)'|([A-Za-z])\2*|./gs)) {
    const literal = quoted === undefined ? token : quoted || "'";
    const found = letter ? patternOf(token).exec(rest)?.[0] : rest.startsWith(literal) ? literal : undefined;
    if (found === undefined) throw misfit;
    if (letter) fields[/[Zz]/.test(letter) ? 'X' : letter] = found;
    rest = rest.slice(found.length);
  }
  const { y = '1970', M = '1', d = '1', H, h, a = 'AM', m = '0', s = '0', S = '0', X = '' } = fields;
  const month = /\d/.test(M) ? Number(M) - 1 : MONTHS.indexOf(M.slice(0, 3).toLowerCase());
  const hour = H === undefined ? (Number(h ?? 0) % 12) + (/^p/i.test(a) ? 12 : 0) : Number(H);
  const [, sign = '+', zoneHours = '0', zoneMinutes = '0'] = /^([+-])(\d\d):?(\d\d)?$/.exec(X) ?? [];
  const zoneMs = Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000;
  const year = Number(y) + (y.length === 2 ? 2000 : 0);
  if (rest !== '' || month < 0) throw misfit;
  return new Date(Date.UTC(year, month, Number(d), hour, Number(m), Number(s), Number(S)) - zoneMs);
}

function patternOf(token: string): RegExp {
  if (/^(MMM|E|a)/.test(token)) return /^[A-Za-z]+/;
  if (/^[XZz]/.test(token)) return /^(Z|UTC|GMT|[+-]\d\d(:?\d\d)?)/;
  return new RegExp(`^\\d{1,${Math.max(token.length, 2)}}`);
}

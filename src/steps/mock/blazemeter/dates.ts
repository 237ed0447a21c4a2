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

const ISO_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?([Zz]|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Milliseconds since 1970 of an ISO 8601 date, with or without a time. One without a zone is UTC. */
export function parseIsoTime(text: string): number | undefined {
  const [found, year, month, day, hour = '00', minute = '00', second = '00', fraction = '0', zone = 'Z'] =
    ISO_TIME.exec(text) ?? [];
  if (!found) return undefined;
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  const time = Date.parse(`${local}Z`);
  // `Date` would roll February 30 over into March.
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(local)) return undefined;
  const [, sign, hours = '0', minutes = '0'] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  if (Number(hours) > 23 || Number(minutes) > 59) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return time + Number(`0.${fraction}`) * 1000 - offset;
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** The usual form with those of RFC 850 and of cookies, and then that of C's `asctime`. */
const HTTP_DATES = [
  /^[A-Z][a-z]{2,8}, (?<day>\d\d?)[ -](?<month>\w{3})[ -](?<year>\d\d|\d{4}) (?<time>[\d:]{8}) (?:GMT|UTC|(?<zone>[+-]\d{4}))$/,
  /^[A-Z][a-z]{2} (?<month>\w{3}) +(?<day>\d\d?) (?<time>[\d:]{8}) (?<year>\d{4})$/,
];

/** Milliseconds since 1970 of a date in any of HTTP's forms. */
export function parseHttpDate(text: string): number | undefined {
  const parts = HTTP_DATES.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { day = '', month = '', year = '', time = '', zone = 'Z' } = parts;
  const fullYear = year.padStart(4, Number(year) < 70 ? '20' : '19');
  const monthNumber = String(MONTHS.indexOf(month) + 1).padStart(2, '0');
  return parseIsoTime(`${fullYear}-${monthNumber}-${day.padStart(2, '0')}T${time}${zone}`);
}

/** An ISO 8601 time or an HTTP date. The digits after the second stay text, since a double would lose the last ones. */
export function instantOf(text: string): { seconds: number; fraction: string } | undefined {
  const fraction = ISO_TIME.exec(text)?.[7] ?? '';
  const milliseconds = parseIsoTime(fraction ? text.replace(/[.,]\d+/, '') : text) ?? parseHttpDate(text);
  return milliseconds === undefined
    ? undefined
    : { seconds: milliseconds / 1000, fraction: fraction.replace(/0+$/, '') };
}

import { instantOf } from '../../../expression/time.js';
import { memberOf } from '../../../expression/value.js';
import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { Fault } from '../../../source/fault.js';
import { asText, FormattedDate, type Helper, type HelperCall } from './call.js';
import { formatDate, offsetDate, parseDate } from './dates.js';

const ISO_FORMAT = "yyyy-MM-dd'T'HH:mm:ssXXX";

const NAMED_FORMATS: Record<string, string> = {
  full: 'EEEE, MMMM d, yyyy',
  long: 'MMMM d, yyyy',
  medium: 'MMM d, yyyy',
  short: 'M/d/yy',
};

/** Each gives the arguments of `Date.UTC` from the year, month, day and hour. */
const TRUNCATIONS: Record<string, (y: number, m: number, d: number, h: number) => [number, number, number, number?]> = {
  'first minute of hour': (y, m, d, h) => [y, m, d, h],
  'first hour of day': (y, m, d) => [y, m, d],
  'first day of month': (y, m) => [y, m, 1],
  'first day of next month': (y, m) => [y, m + 1, 1],
  'last day of month': (y, m) => [y, m + 1, 0],
  'first day of year': (y) => [y, 0, 1],
  'first day of next year': (y) => [y + 1, 0, 1],
  'last day of year': (y) => [y, 11, 31],
};

/** Moves a date by `offset=`, and writes it by `format=` and `timezone=`. */
export function shownDate(
  date: Date,
  { offset, format = ISO_FORMAT, timezone = 'UTC' }: HelperCall['options'],
): FormattedDate {
  const moved = offset === undefined ? date : offsetDate(date, asText(offset));
  return new FormattedDate(moved, formatDate(moved, asText(format), asText(timezone)));
}

function asDate({ name }: HelperCall, value: unknown): Date {
  if (value instanceof FormattedDate) return value.date;
  const text = asText(value).trim();
  const instant = instantOf(text);
  if (!instant)
    throw new Fault(`${name} needs a date, and got "${text}"`, { hint: "Read it with parseDate and format='...'." });
  return new Date((instant.seconds + Number(`0.${instant.fraction}`)) * 1000);
}

export const dateHelpers: Record<HelperName<'date'>, Helper> = {
  date: (call) => shownDate(call.values.length > 0 ? asDate(call, call.values[0]) : new Date(), call.options),
  dateFormat(call) {
    const [value, written] = call.values;
    const format = asText(written ?? call.options.format ?? 'medium');
    return formatDate(asDate(call, value), memberOf(NAMED_FORMATS, format) ?? format, asText(call.options.tz ?? 'UTC'));
  },
  parseDate(call) {
    const { format } = call.options;
    const [value] = call.values;
    return shownDate(format === undefined ? asDate(call, value) : parseDate(asText(value).trim(), asText(format)), {});
  },
  truncateDate(call) {
    const date = asDate(call, call.values[0]);
    const wanted = asText(call.values[1]);
    const truncate = memberOf(TRUNCATIONS, wanted.toLowerCase());
    if (!truncate) throw new Fault(`truncateDate has no "${wanted}", only ${Object.keys(TRUNCATIONS).join(', ')}`);
    const [year, month, day, hour = 0] = truncate(
      date.getUTCFullYear(),
      date.getUTCMonth(),
      date.getUTCDate(),
      date.getUTCHours(),
    );
    return shownDate(new Date(Date.UTC(year, month, day, hour)), {});
  },
};

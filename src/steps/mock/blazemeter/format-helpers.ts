import { memberOf } from '../../../expression/value.js';
import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { Fault } from '../../../source/fault.js';
import { asLength, asNumber, asText, type Helper, type HelperCall } from './call.js';

type NumberOptions = Intl.NumberFormatOptions & { roundingMode?: string };

const ROUNDING: Record<string, string> = {
  up: 'expand',
  down: 'trunc',
  ceiling: 'ceil',
  floor: 'floor',
  half_up: 'halfExpand',
  half_down: 'halfTrunc',
  half_even: 'halfEven',
};

/** Java takes the currency from the locale's country. JavaScript has no such table. */
const CURRENCIES: Record<string, string> = {
  EUR: 'AT BE DE ES FI FR GR IE IT NL PT',
  USD: 'US',
  GBP: 'GB',
  JPY: 'JP',
  CAD: 'CA',
  AUD: 'AU',
  CHF: 'CH',
  CNY: 'CN',
  INR: 'IN',
  BRL: 'BR',
};

function currencyOf(locale: string): string {
  const { region = '' } = new Intl.Locale(locale).maximize();
  const [currency] = Object.entries(CURRENCIES).find(([, regions]) => regions.split(' ').includes(region)) ?? [];
  if (!currency)
    throw new Fault(`numberFormat does not know the currency of ${locale}`, { hint: "Give it currency='...'." });
  return currency;
}

/** Reads a named format, or a pattern of Java's DecimalFormat such as `$#,##0.00`. */
function styleOf(
  format: string,
  locale: string,
  { options }: HelperCall,
): [prefix: string, NumberOptions, suffix: string] {
  if (format === 'currency')
    return ['', { style: format, currency: asText(options.currency ?? currencyOf(locale)) }, ''];
  if (format === 'percent') return ['', { style: format }, ''];
  if (format === 'integer') return ['', { maximumFractionDigits: 0 }, ''];
  if (format === 'default') return ['', {}, ''];
  const [, prefix = '', whole, fraction = '', suffix = ''] =
    /^([^#0,.]*)([#0,]*)(?:\.([#0]*))?([^#0;]*)$/.exec(format) ?? [];
  if (whole === undefined || whole + fraction === '')
    throw new Fault(`numberFormat cannot read the format "${format}"`);
  const zeros = (digits: string): number => digits.replace(/[^0]/g, '').length;
  const style: NumberOptions = {
    style: suffix.startsWith('%') ? 'percent' : 'decimal',
    useGrouping: whole.includes(','),
    minimumIntegerDigits: Math.max(1, zeros(whole)),
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: fraction.length,
  };
  return [prefix, style, suffix.replace(/^%/, '')];
}

function numberFormat(call: HelperCall): string {
  const [value, format = 'default', written = 'en_US'] = call.values;
  const locale = asText(written).replace('_', '-');
  const [prefix, style, suffix] = styleOf(asText(format), locale, call);
  for (const key of ['minimumIntegerDigits', 'minimumFractionDigits', 'maximumFractionDigits'] as const) {
    if (call.options[key] !== undefined) style[key] = asNumber(call, call.options[key]);
  }
  const { groupingUsed, roundingMode = 'half_even' } = call.options;
  if (groupingUsed !== undefined) style.useGrouping = Boolean(groupingUsed);
  const rounding = memberOf(ROUNDING, asText(roundingMode).toLowerCase());
  if (!rounding) throw new Fault(`numberFormat has the rounding modes ${Object.keys(ROUNDING).join(', ')}`);
  const formatter = new Intl.NumberFormat(locale, { ...style, roundingMode: rounding } as Intl.NumberFormatOptions);
  return prefix + formatter.format(asNumber(call, value)) + suffix;
}

/** Java's `String.format`, for texts, booleans and numbers. */
function stringFormat(call: HelperCall): string {
  const [format, ...values] = call.values;
  let next = 0;
  const fill = (whole: string, position?: string, flags = '', width = '0', precision?: string, kind = ''): string => {
    if (kind === '%' || kind === 'n') return kind === 'n' ? '\n' : '%';
    const index = position ? Number(position) - 1 : next++;
    if (index >= values.length) throw new Fault(`stringFormat has no value for ${whole}`);
    const text = converted(call, values[index], kind, flags, precision === undefined ? undefined : Number(precision));
    const size = asLength(call, width || 0);
    if (flags.includes('-')) return text.padEnd(size);
    return flags.includes('0')
      ? text.replace(/^[+-]?/, (sign) => sign + '0'.repeat(Math.max(0, size - text.length)))
      : text.padStart(size);
  };
  return asText(format).replace(/%(?:(\d+)\$)?([-+0,]*)(\d*)(?:\.(\d+))?(.)/g, fill);
}

function converted(call: HelperCall, value: unknown, kind: string, flags: string, precision?: number): string {
  if (kind === 's') return asText(value).slice(0, precision);
  if (kind === 'S') return asText(value).slice(0, precision).toUpperCase();
  if (kind === 'b') return String(value !== undefined && value !== null && value !== false);
  if (kind === 'x') return Math.trunc(asNumber(call, value)).toString(16);
  if (kind === 'X') return Math.trunc(asNumber(call, value)).toString(16).toUpperCase();
  if (kind !== 'd' && kind !== 'f')
    throw new Fault(`stringFormat has no %${kind}, only %s, %S, %b, %d, %f, %x, %X, %n and %%`);
  const digits = kind === 'd' ? 0 : (precision ?? 6);
  return asNumber(call, value).toLocaleString('en-US', {
    useGrouping: flags.includes(','),
    signDisplay: flags.includes('+') ? 'always' : 'auto',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** A word that is longer than a line stays whole. */
function wordWrap(call: HelperCall): string {
  const width = asLength(call, call.values[1]);
  const lines: string[] = [];
  for (const word of asText(call.values[0]).split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.join('\n');
}

const isEven = (call: HelperCall): boolean => asNumber(call, call.values[0]) % 2 === 0;

export const formatHelpers: Record<HelperName<'format'>, Helper> = {
  isEven: (call) => (isEven(call) ? (call.values[1] ?? 'even') : undefined),
  isOdd: (call) => (isEven(call) ? undefined : (call.values[1] ?? 'odd')),
  numberFormat,
  stringFormat,
  stripes: (call) => (isEven(call) ? (call.values[1] ?? 'even') : (call.values[2] ?? 'odd')),
  wordWrap,
};

import { Fault } from '../../source/fault.js';
import { describe } from '../describe.js';
import { compareNumbers, numericOf } from '../number.js';
import { instantOf } from '../time.js';
import type { Value } from '../value.js';

const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?`;
const DATE_FORMS = [
  String.raw`(?:\d{1,2}([/-])\d{1,2}\1\d{2}(?:\d\d)?|\d{1,2}\. ?\d{1,2}\. ?\d{4}|\d{1,2}/\d{4})(?!\d)`,
  String.raw`\d{4}(?:[/.-]\d{1,2}[/.-]\d{1,2}(?![\d-])|\d{4}T\d)`,
  String.raw`\d{1,4}(?:st|nd|rd|th|\.)?[ /-]${MONTH}[.,]?(?:[ /-]\d|$)`,
  String.raw`${MONTH}\.?[ /-]+\d`,
  String.raw`\d{1,2}:\d\d(?::\d\d)? ?[ap]m\b`,
];
const DATE_LIKE = new RegExp(`^${WEEKDAY}(?:${DATE_FORMS.join('|')})`, 'i');

/** Digits from the year down, and then whatever names the zone. */
const YEAR_FIRST = /^(\d{4}[/.-]?\d{1,2}[/.-]?\d{1,2}(?:[T _,]+\d[\d:.,]*)?)(.*)$/s;

const MONTH_ONLY = /^\d{4}-\d\d$/;
const STARTS_WITH_MONTH = /^\d{4}-\d\d(?:-\d\d|$)/;
const CLOCK_TIME = /^\d{1,2}:\d\d(?::\d\d)?$/;
const VERSION = /^v?\d+(?:\.\d+){2,}$/;

/** The order for `<` and its kin, where 1.10.0 comes after 1.9.0. A list is left to `order`, as servers sort it as text. */
export function compare(left: Value, right: Value): number {
  const sign = order(left, right);
  if (typeof left !== 'string' || typeof right !== 'string' || !VERSION.test(left) || !VERSION.test(right)) return sign;
  const [a = [], b = []] = [left, right].map((text) => text.replace('v', '').split('.').map(BigInt));
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0n) - (b[index] ?? 0n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}

/** Orders numbers by value, ISO 8601 times and HTTP dates by instant, and other texts by character. */
function order(left: Value, right: Value): number {
  const a = numericOf(left);
  const b = numericOf(right);
  if (a !== undefined && b !== undefined) return compareNumbers(a, b);
  const problem = (): string => `Cannot compare ${describe(left)} with ${describe(right)}`;
  if (typeof left !== 'string' || typeof right !== 'string' || a !== undefined || b !== undefined)
    throw new Fault(problem());
  if (CLOCK_TIME.test(left) && CLOCK_TIME.test(right)) return Math.sign(secondsOf(left) - secondsOf(right));
  const from = instantOf(left);
  const to = instantOf(right);
  if (from && to) return Math.sign(from.seconds - to.seconds) || byCharacter(from.fraction, to.fraction);
  const isDate = from !== undefined || to !== undefined || DATE_LIKE.test(left) || DATE_LIKE.test(right);
  if (!isDate || shareLayout(left, right)) return byCharacter(left, right);
  throw new Fault(problem(), { hint: 'To order dates of this form, write parseTime(text, format) around each.' });
}

/** The order for a list's items. Among words, a text that happens to spell a number is one more word. */
export function orderFor(items: Value[]): (left: Value, right: Value) => number {
  const isText = items.every((item) => typeof item === 'string');
  const numbers = items.filter((item) => numericOf(item) !== undefined).length;
  if (!isText || numbers === 0 || numbers === items.length) return order;
  return (left, right) => byCharacter(left as string, right as string);
}

function secondsOf(clockTime: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clockTime.split(':').map(Number);
  return (hours * 60 + minutes) * 60 + seconds;
}

function byCharacter(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1;
}

/** Dates that start with the year are in order by character, if their digits line up and their zone is the same. */
function shareLayout(left: string, right: string): boolean {
  const both = [left, right];
  if (both.some((text) => MONTH_ONLY.test(text)) && both.every((text) => STARTS_WITH_MONTH.test(text))) return true;
  const layoutOf = (text: string): string | undefined => {
    const [, digits, zone = ''] = YEAR_FIRST.exec(text) ?? [];
    return digits && !/^ ?[ap]m\b/i.test(zone) ? digits.replace(/\d/g, '0') + zone : undefined;
  };
  const layout = layoutOf(left);
  return layout !== undefined && layout === layoutOf(right);
}

import { parseHttpDate, parseIsoTime } from '../time.js';
import type { Arguments } from './arguments.js';
import type { FunctionTable } from './definition.js';
import { numericOf } from '../number.js';

/** The start of the year 10000. A number beyond it is most likely in milliseconds. */
const LAST_SECOND = 253_402_300_800;

function dateAt(seconds: number, args: Arguments, index: number): Date {
  if (Math.abs(seconds) < LAST_SECOND) return new Date(Math.round(seconds * 1000));
  throw args.refuse(index, 'seconds (divide milliseconds by 1000)');
}

function fromNow(args: Arguments, index: number): Date {
  return dateAt(Date.now() / 1000 + (args.has(index) ? Number(args.number(index)) : 0), args, index);
}

async function format(date: Date, args: Arguments, index: number): Promise<string> {
  const pattern = args.has(index) && args.value(index) !== null ? args.text(index) : '';
  if (pattern === '' || /^iso$/i.test(pattern)) return date.toISOString();
  const { default: moment } = await import('moment');
  return moment.utc(date).format(pattern);
}

/** ISO 8601, or the form of HTTP's `Date` header. */
function secondsOf(args: Arguments): number {
  const text = args.text(0);
  const milliseconds = parseIsoTime(text) ?? parseHttpDate(text);
  if (milliseconds === undefined) throw args.refuse(0, 'an ISO 8601 time or an HTTP date');
  return Math.round(milliseconds) / 1000;
}

export const TIME_FUNCTIONS: FunctionTable = {
  timestamp: {
    parameters: ['offsetSeconds?'],
    description: 'Whole seconds since 1970',
    run: (args) => Math.floor(fromNow(args, 0).getTime() / 1000),
  },
  now: {
    parameters: ['format?', 'offsetSeconds?'],
    description: 'The time in UTC, as ISO 8601 unless a format is given',
    run: (args) => format(fromNow(args, 1), args, 0),
  },
  formatTime: {
    parameters: ['time', 'format?'],
    description: 'Seconds since 1970, or an ISO 8601 time, written in a format',
    run: (args) => format(dateAt(Number(numericOf(args.value(0)) ?? secondsOf(args)), args, 0), args, 1),
  },
  parseTime: {
    parameters: ['text', 'format?'],
    description: 'The seconds since 1970 of an ISO 8601 time, an HTTP date, or a time in the format',
    async run(args) {
      if (!args.has(1)) return secondsOf(args);
      const { default: moment } = await import('moment');
      const time = moment.utc(args.text(0), args.text(1), true);
      if (!time.isValid()) throw args.refuse(0, `a time in the format "${args.text(1)}"`);
      return time.valueOf() / 1000;
    },
  },
};

import { tell } from './host.js';
import { toJson } from './json.js';

/** Any value as text; objects as JSON. */
export function describe(value: unknown, indent?: number): string {
  if (typeof value !== 'object' || value === null || value instanceof Error || value instanceof RegExp)
    return String(value);
  try {
    return toJson(value instanceof Map || value instanceof Set ? [...value] : value, indent) ?? 'undefined';
  } catch {
    return '[an object that JSON cannot show]';
  }
}

/** Converts as `String` does, except that a missing value becomes an empty string. */
export const asText = (value: unknown): string => (value === undefined || value === null ? '' : toText(value));

const toText: (value: unknown) => string = String;

function format([first, ...rest]: unknown[]): string {
  const head =
    typeof first === 'string'
      ? first.replace(/%[sdifjoO]/g, (slot) => (rest.length > 0 ? describe(rest.shift()) : slot))
      : describe(first);
  return [head, ...rest.map((value) => describe(value))].join(' ');
}

const logWith =
  (prefix: string) =>
  (...values: unknown[]): void =>
    tell('log', prefix + (values.length > 0 ? format(values) : ''));

export const console = {
  log: logWith(''),
  info: logWith(''),
  debug: logWith(''),
  dir: logWith(''),
  table: logWith(''),
  warn: logWith('warning: '),
  error: logWith('error: '),
  /** What is logged stays in the report. */
  clear(): void {},
};

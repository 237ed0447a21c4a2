import type { Failure, ScriptPosition } from '../../calls.js';
import { describe } from './console.js';
import { here, placeIn, tell } from './host.js';
import { toJson } from './json.js';

/** Only an Error knows its own line, so the places of other thrown values are kept here. */
const thrownAt = new Map<unknown, ScriptPosition | undefined>();

export function noteThrown<T>(value: T): T {
  if (!(value instanceof Error)) thrownAt.set(value, here());
  return value;
}

export function failureOf(thrown: unknown): Failure {
  if (!(thrown instanceof Error)) return { message: `The script threw ${describe(thrown)}`, at: thrownAt.get(thrown) };
  const at = placeIn(thrown.stack);
  if (thrown.name !== 'AssertionError') {
    const { hint } = thrown as { hint?: unknown };
    const message = thrown.name === 'Error' ? thrown.message || 'Error' : String(thrown);
    return { message, hint: typeof hint === 'string' ? hint : undefined, at };
  }
  const { showDiff, expected, actual } = thrown as { showDiff?: boolean; expected?: unknown; actual?: unknown };
  // Chai puts a backslash before a quote, and a secret in that form would not be recognised.
  const failure = { message: thrown.message.replaceAll("\\'", "'") || 'The assertion failed', at, isAssertion: true };
  return showDiff && expected !== undefined
    ? { ...failure, expected: asJson(expected), actual: asJson(actual) }
    : failure;
}

export const reportThrown = (thrown: unknown): void => tell('fail', failureOf(thrown));

function asJson(value: unknown): string | undefined {
  try {
    return toJson(value);
  } catch {
    return undefined;
  }
}

import { Fault } from '../source/fault.js';
import type { Span } from './syntax/tree.js';
import type { Value } from './value.js';

/** A fault at a place within the text of an expression or a template. */
export class ExpressionError extends Fault {
  readonly offset: number;
  readonly length: number;
  /**
   * The value that was found instead. It stays out of the message, so that it can be redacted before it is truncated.
   */
  found?: Value;

  constructor(
    message: string,
    readonly at: Span,
    hint?: string,
  ) {
    super(message, hint === undefined ? {} : { hint });
    this.offset = at.offset;
    this.length = at.length;
  }

  showing(found: Value | undefined): this {
    this.found = found;
    return this;
  }
}

/** A lookup that found nothing. Only `exists` and `default` recover from it. */
export class MissingValue extends ExpressionError {
  /** The lookup could never have found anything, so it is no evidence for `not exists`. */
  isFutile = false;
}

export class UnknownVariable extends MissingValue {}

/** A subject that has no value yet, by design: the assertion neither passes nor fails. */
export class NotEvaluated extends Fault {}

export const TOO_DEEP = 'The value is nested too deeply to be read';

/** Adds a position to an error from an operator or a function, which see only values. */
export function placed(error: unknown, at: Span): unknown {
  if (isStackOverflow(error)) return new ExpressionError(TOO_DEEP, at);
  const isPlain = error instanceof Fault && error.constructor === Fault && error.details.file === undefined;
  return isPlain ? new ExpressionError(error.message, at, error.details.hint) : error;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

import { Fault } from '../source/fault.js';
import type { RawResponse } from './connection/raw-response.js';
import type { HttpResponse } from './exchange.js';

/** A response whose head came, and whose body timed out or broke off. */
export class IncompleteResponse extends Fault {
  /** What had arrived. The transfer fills it in from `raw`. */
  response: HttpResponse | undefined;

  constructor(
    cause: Fault,
    readonly raw: RawResponse,
  ) {
    const hints = [hintFor(raw, cause), cause.details.hint].filter(Boolean);
    super(cause.message, { ...cause.details, hint: hints.join(' ') || undefined });
  }
}

function hintFor({ headers, body }: RawResponse, cause: Fault): string | undefined {
  if (cause.message.startsWith('Interrupted')) return undefined;
  const isStream =
    /event-stream|ndjson|jsonl|json-seq/i.test(headers.get('content-type')?.at(-1) ?? '') ||
    (!headers.has('content-length') && /^\s*(\{.*\}\r?\n|data:)/.test(body.toString('utf8', 0, 10_000)));
  if (isStream)
    return 'This looks like a stream. To read its messages, add `stream: { count: 1 }` or `stream: { until: … }`.';
  return cause.details.hint
    ? undefined
    : 'The server, or a proxy before it, stopped in the middle. Its log may say why.';
}

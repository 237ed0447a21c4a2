import { isUtf8 } from 'node:buffer';
import type { Subjects } from '../../expression/scope.js';
import { toJson, tryParseJson } from '../../expression/json.js';
import { Bytes } from '../../expression/value.js';
import type { HttpResponse } from '../../http/exchange.js';
import { redactAndCut } from '../../secrets/cut.js';
import type { Secrets } from '../../secrets/secrets.js';

const MOST_LISTED = 10;
const LONGEST_LINE = 300;

/** One message of a stream or a channel, whatever the protocol. */
export interface StreamMessage {
  /** What `body` reads, and what `$` reads as JSON. */
  text: string;
  /** Of a server-sent event, its data as it was sent. */
  data?: string;
  /** Set for a binary message. */
  bytes?: Buffer;
  /** On the clock of `now()` in `http/connection/stopwatch.ts`. */
  arrivedAt: number;
  /** Set when the message reports errors. It then fails the step that meets it, unless that asserts on `$.errors`. */
  errors?: string;
}

export const sizeOf = ({ text, bytes }: StreamMessage): number => bytes?.length ?? Buffer.byteLength(text);

export function messageSubjects(message: StreamMessage): Subjects {
  const text = (): string => message.text;
  return {
    values: {
      body: text,
      bytes: () => new Bytes(message.bytes ?? Buffer.from(message.text)),
      size: () => sizeOf(message),
    },
    content: { text, bytes: message.bytes },
  };
}

/** The messages as one JSON list. A message that is not JSON is a string in it. */
export function listText(messages: StreamMessage[]): string {
  return `[${messages.map(({ text }) => (tryParseJson(text) === undefined ? toJson(text) : text)).join(',')}]`;
}

/** The response with other content, so that scripts, snapshots and reports see messages as they see a body. */
export function withContent(
  response: HttpResponse,
  { text, bytes }: Pick<StreamMessage, 'text' | 'bytes'>,
): HttpResponse {
  return { ...response, bytes: bytes ?? Buffer.from(text), text: () => text };
}

/** The last messages, one to a line, for a failure's text. `noteOn` says why one was not the message wanted. */
export function listArrivals(
  messages: StreamMessage[],
  secrets: Secrets,
  noteOn: (message: StreamMessage) => string | undefined = () => undefined,
  total = messages.length,
): string[] {
  const shown = messages.slice(-MOST_LISTED);
  if (shown.length === 0) return [];
  // A credential must be known before its line is cut, or a part of it would be left that nothing recognises.
  for (const { text } of shown) secrets.inferFrom(text, 'seen');
  const cut = (whole: string): string => {
    const { text, isCut } = redactAndCut(whole, LONGEST_LINE, secrets);
    return text.replace(/\s*[\r\n]\s*/g, ' ') + (isCut ? '…' : '');
  };
  const lines = shown.map((message) => {
    const { text, bytes } = message;
    const note = noteOn(message);
    const content = bytes && !isUtf8(bytes) ? `${bytes.length} bytes of binary data` : cut(text);
    return `  ${content}${note ? ` (${cut(note)})` : ''}`;
  });
  return [total > lines.length ? `${total} did arrive. The last were:` : 'What did arrive:', ...lines];
}

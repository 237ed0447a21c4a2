import { toJson, tryParseJson } from '../../expression/json.js';
import { streamDecoder } from '../../http/charset.js';
import type { StreamItem } from '../../http/exchange.js';
import { essenceOf } from '../../http/media-type.js';
import { Fault } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';

const EVENT_LINE = /^(:|(data|event|id|retry)(:|$))/;
const RECORD_SEPARATOR = '\x1e';

/** A line of NDJSON that cannot be read. The line stays out of the message, so that it is redacted before it is cut. */
export class NotARecord extends Fault {
  constructor(
    number: number,
    readonly line: string,
  ) {
    super(`Line ${number} of the stream is not JSON`, {
      hint: '"stream" reads server-sent events, or one JSON value on each line. Leave it out to read any other body.',
    });
  }
}

/**
 * Turns the bytes of server-sent events or NDJSON into messages, however they are cut into pieces. The first line
 * tells the two apart, since servers label both in many ways. Both methods throw a `Fault` for what cannot be read.
 */
export class StreamParser {
  readonly #decoder: TextDecoder;
  #format: 'events' | 'records' | undefined;
  #line = '';
  #lineNumber = 0;
  #endedInReturn = false;
  #event = '';
  #data: string | undefined;
  #id = '';

  constructor(
    private readonly contentType: string,
    private readonly maxSize: number,
    private readonly emit: (item: StreamItem) => void,
  ) {
    this.#decoder = streamDecoder(contentType);
  }

  /** An event lacks the blank line that ends it. As in a browser, it does not count. */
  get hasUnfinishedEvent(): boolean {
    return this.#data !== undefined;
  }

  write(chunk: Buffer): void {
    this.#read(this.#decoder.decode(chunk, { stream: true }));
  }

  /** For a stream that ended normally. Its last record needs no line break. */
  end(): void {
    this.#read(this.#decoder.decode());
    if (this.#line !== '') this.#endLine();
  }

  #read(piece: string): void {
    if (piece === '') return;
    // A line ends at its CR without waiting, so the LF that may follow in the next piece ends no second one.
    const text = this.#endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.#endedInReturn = piece.endsWith('\r');
    for (const [index, part] of text.split(/\r\n|\r|\n/).entries()) {
      if (index > 0) this.#endLine();
      this.#line += part;
      if (this.#line.length + (this.#data?.length ?? 0) <= this.maxSize) continue;
      const hint = 'If that is expected, raise `maxResponseSize`.';
      throw new Fault(`A message is over the limit of ${formatSize(this.maxSize)}`, { hint });
    }
  }

  #endLine(): void {
    const line = this.#line;
    this.#line = '';
    this.#lineNumber++;
    if (!this.#format && line.trim() === '') return;
    this.#format ??= this.#isEventLine(line) ? 'events' : 'records';
    if (this.#format === 'events') this.#readField(line);
    else this.#readRecord(line);
  }

  #isEventLine(line: string): boolean {
    return EVENT_LINE.test(line) || (essenceOf(this.contentType) === 'text/event-stream' && !/^\s*[{[]/.test(line));
  }

  #readRecord(line: string): void {
    const text = (line.startsWith(RECORD_SEPARATOR) ? line.slice(1) : line).trim();
    if (text === '') return;
    if (tryParseJson(text) === undefined) throw new NotARecord(this.#lineNumber, line);
    this.emit({ text });
  }

  #readField(line: string): void {
    if (line === '') return this.#endEvent();
    const colon = line.indexOf(':');
    const name = colon < 0 ? line : line.slice(0, colon);
    const value = colon < 0 ? '' : line.slice(colon + (line[colon + 1] === ' ' ? 2 : 1));
    if (name === 'data') this.#data = this.#data === undefined ? value : `${this.#data}\n${value}`;
    else if (name === 'event') this.#event = value;
    else if (name === 'id' && !value.includes('\0')) this.#id = value;
  }

  #endEvent(): void {
    const event = this.#event;
    // A browser drops an event that has a name and no data, but servers send such events to say that they are done.
    const data = this.#data ?? (event === '' ? undefined : '');
    this.#event = '';
    this.#data = undefined;
    if (data === undefined) return;
    const parsed = tryParseJson(data);
    const message = {
      event: event || 'message',
      ...(this.#id !== '' && { id: this.#id }),
      data: parsed === undefined ? data : parsed,
    };
    this.emit({ text: toJson(message), data });
  }
}

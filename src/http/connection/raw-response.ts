import { now } from '../../source/clock.js';
import { Fault } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';
import type { HttpResponse } from '../exchange.js';
import type { LiveBody } from './live-body.js';

const EMPTY = Buffer.alloc(0);

export function tooLarge(host: string, limit: number): Fault {
  return new Fault(`The response from ${host} is over the limit of ${formatSize(limit)}`, {
    hint: 'If that is expected, raise `maxResponseSize`.',
  });
}

type Head = Pick<HttpResponse, 'status' | 'statusText' | 'httpVersion' | 'headers'>;

/** One response as it came: not yet decompressed, and perhaps a redirect. */
export interface RawResponse extends Head, Pick<HttpResponse, 'certificate' | 'open'> {
  body: Buffer;
}

/**
 * A response that is still arriving. Its progress decides how a failure is described, and whether to resend the
 * request.
 */
export class Arrival {
  sentAt: number | undefined;
  firstByteAt: number | undefined;
  endedAt: number | undefined;
  head: Head | undefined;
  /** The `Content-Length`, where a body is to follow. */
  announced: number | undefined;
  size = 0;
  isTooLarge = false;
  onTooLarge: ((fault: Fault) => void) | undefined;
  /** Asked when the head has come. If it gives a `LiveBody`, the body goes there and is not kept. */
  divert: ((head: Head) => LiveBody | undefined) | undefined;
  live: LiveBody | undefined;
  // One growing buffer: a list of chunks would cost far more than its bytes when they come one at a time.
  #buffer: Buffer = EMPTY;

  constructor(
    private readonly host: string,
    private readonly method: string,
    private readonly maxSize: number,
  ) {}

  get hasBody(): boolean {
    return this.method !== 'HEAD' && this.head?.status !== 204 && this.head?.status !== 304;
  }

  /** A 204, a 304 or the answer to HEAD may yet send the body that it announces, which would pass for the next response. */
  get mayStillSend(): boolean {
    if (!this.head || this.hasBody) return false;
    const { headers } = this.head;
    return Number(headers.get('content-length')?.[0]) > 0 || headers.has('transfer-encoding');
  }

  get body(): Buffer {
    return this.size === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.size);
  }

  /** Such as `5 B of 100 B`. */
  get progress(): string {
    return formatSize(this.size) + (this.announced === undefined ? '' : ` of ${formatSize(this.announced)}`);
  }

  begin(head: Head): void {
    this.firstByteAt ??= now();
    this.head = head;
    this.live = this.divert?.(head);
    const length = this.hasBody ? head.headers.get('content-length')?.[0] : undefined;
    if (length === undefined) return;
    this.announced = Number(length);
    if (!this.live && this.announced > this.maxSize) this.#refuse();
  }

  append(chunk: Buffer): void {
    const size = this.size + chunk.length;
    if (this.live) {
      this.size = size;
      return this.live.data(chunk);
    }
    if (size > this.maxSize) return this.#refuse();
    if (this.size === 0) {
      this.#buffer = chunk;
    } else {
      if (size > this.#buffer.length) this.#grow(Math.max(size, Math.min(this.announced ?? size * 2, this.maxSize)));
      chunk.copy(this.#buffer, this.size);
    }
    this.size = size;
  }

  #refuse(): void {
    this.isTooLarge = true;
    this.onTooLarge?.(tooLarge(this.host, this.maxSize));
  }

  #grow(capacity: number): void {
    const larger = Buffer.allocUnsafe(capacity);
    this.body.copy(larger);
    this.#buffer = larger;
  }
}

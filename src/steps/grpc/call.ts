import { STATUS_CODES } from 'node:http';
import http2 from 'node:http2';
import { connectFault } from '../../http/connection/network-fault.js';
import type { Deadline } from '../../http/deadline.js';
import { readHeaders } from '../../http/headers.js';
import { Fault } from '../../source/fault.js';
import { frame, FrameReader } from './frames.js';
import { statusIn, type Status } from './status.js';

type Metadata = Map<string, string[]>;

export interface Head {
  status: number;
  statusText: string;
  headers: Metadata;
}

export const isGrpc = ({ status, headers }: Head): boolean =>
  headers.has('grpc-status') ||
  (status === 200 && /^application\/grpc($|[+;])/i.test(headers.get('content-type')?.[0] ?? ''));

/** One call of any of the four kinds: an HTTP/2 stream that carries encoded messages both ways. */
export class Call {
  /** Rejects if the stream closes before the server has sent its headers. */
  readonly head: Promise<Head>;
  trailers: Metadata = new Map();
  /** Set once `messages` has ended. */
  status: Status | undefined;
  #error: unknown;

  constructor(
    private readonly stream: http2.ClientHttp2Stream,
    readonly host: string,
    private readonly maxSize: number,
  ) {
    stream.on('error', (error: Error) => (this.#error = error));
    stream.on('trailers', (_trailers, _flags, raw: string[] = []) => (this.trailers = readHeaders(raw)));
    this.head = new Promise((resolve, reject) => {
      stream.on('response', ({ ':status': status = 0 }, _flags, raw: string[] = []) => {
        const headers = readHeaders(raw);
        headers.delete(':status');
        // An error may come as headers alone, which then stand for the trailers.
        if (headers.has('grpc-status')) this.trailers = headers;
        resolve({ status, statusText: STATUS_CODES[status] ?? '', headers });
      });
      stream.on('close', () => reject(this.#unanswered()));
    });
    // A call that is cancelled at once has nobody waiting for its head.
    this.head.catch(() => undefined);
  }

  get isWritable(): boolean {
    return this.stream.writable && !this.stream.closed;
  }

  write(message: Uint8Array): Promise<void> {
    return new Promise((resolve) => this.stream.write(frame(message), () => resolve()));
  }

  /** Tells the server that no more messages follow. It may go on answering. */
  end(): void {
    this.stream.end();
  }

  cancel(): void {
    this.stream.close(http2.constants.NGHTTP2_CANCEL);
    this.stream.destroy();
  }

  /** Waits until the server has shown that it speaks HTTP/2, which it does before it answers any call. */
  async reachesServer(): Promise<void> {
    const { session } = this.stream;
    if (session && !session.connecting && !session.pendingSettingsAck) return;
    const acknowledged = new Promise((resolve) => session?.once('localSettings', resolve));
    await Promise.race([acknowledged, this.head]);
  }

  /** The body as it comes. If the stream breaks, this just ends: the missing status tells. */
  async *chunks(): AsyncGenerator<Buffer> {
    try {
      yield* this.stream as AsyncIterable<Buffer>;
    } catch (error) {
      this.#error ??= error;
    }
  }

  /** The same as `messages`, within a time limit. It cancels the call when the reader has had enough. */
  async *messagesWithin(deadline: Deadline): AsyncGenerator<Buffer> {
    const messages = this.messages();
    try {
      for (;;) {
        const next = await deadline.wait(
          () => `reading the answer from ${this.host}`,
          () => messages.next(),
        );
        if (next.done) return;
        yield next.value;
      }
    } finally {
      this.cancel();
    }
  }

  /** Throws unless the server ends the call with a status. */
  async *messages(): AsyncGenerator<Buffer> {
    const head = await this.head;
    if (!isGrpc(head)) throw notGrpc(this.host, head);
    const reader = new FrameReader(this.host, head.headers.get('grpc-encoding')?.[0], this.maxSize);
    for await (const chunk of this.chunks()) yield* reader.read(chunk);
    const status = statusIn(this.trailers);
    if (reader.isInsideMessage && !status?.code) throw new Fault(`${this.host} broke off in the middle of a message`);
    if (!status) throw new Fault(`${this.host} ended the call without a gRPC status`);
    this.status = status;
  }

  #unanswered(): Fault {
    const { code = '' } = (this.#error ?? {}) as NodeJS.ErrnoException;
    if (/^ERR_(SSL|HTTP2_STREAM_ERROR)/.test(code)) return connectFault(this.#error, this.host);
    return new Fault(`${this.host} closed the connection without answering in HTTP/2`, {
      hint: 'Is this the gRPC port? If the server uses TLS, the base URL must start with https://.',
    });
  }
}

export function notGrpc(host: string, { status, statusText, headers }: Head): Fault {
  const type = headers.get('content-type')?.[0];
  const answer = `${status} ${statusText}`.trim() + (type ? ` with ${type}` : '');
  return new Fault(`The answer from ${host} is not gRPC, but HTTP ${answer}`, {
    hint: 'Is this the gRPC port, and does every proxy on the way pass gRPC on?',
  });
}

import { gunzipSync, inflateSync } from 'node:zlib';
import { tooLarge } from '../../http/connection/raw-response.js';
import { Fault } from '../../source/fault.js';

/** One byte says whether the message is compressed, and four give its length. */
const PREFIX_SIZE = 5;

const DECOMPRESSORS = new Map([
  ['gzip', gunzipSync],
  ['deflate', inflateSync],
]);

export const ACCEPTED_ENCODINGS = ['identity', ...DECOMPRESSORS.keys()].join(',');

export function frame(message: Uint8Array): Buffer {
  const prefix = Buffer.alloc(PREFIX_SIZE);
  prefix.writeUInt32BE(message.length, 1);
  return Buffer.concat([prefix, message]);
}

/** Cuts the body of a gRPC answer into its messages, wherever its chunks end. */
export class FrameReader {
  #chunks: Buffer[] = [];
  #size = 0;
  #needed = PREFIX_SIZE;

  constructor(
    private readonly host: string,
    private readonly encoding: string | undefined,
    private readonly maxSize: number,
  ) {}

  get isInsideMessage(): boolean {
    return this.#size > 0;
  }

  *read(chunk: Buffer): Generator<Buffer> {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size < this.#needed) return;
    let rest = Buffer.concat(this.#chunks);
    for (;;) {
      this.#needed = PREFIX_SIZE + (rest.length < PREFIX_SIZE ? 0 : this.#lengthIn(rest));
      if (rest.length < this.#needed) break;
      const message = rest.subarray(PREFIX_SIZE, this.#needed);
      yield rest[0] ? this.#decompress(message) : message;
      rest = rest.subarray(this.#needed);
    }
    this.#chunks = [rest];
    this.#size = rest.length;
  }

  #lengthIn(prefix: Buffer): number {
    if (prefix.readUInt8(0) > 1) throw new Fault(`The answer from ${this.host} is not made of gRPC messages`);
    const length = prefix.readUInt32BE(1);
    if (length > this.maxSize) throw tooLarge(this.host, this.maxSize);
    return length;
  }

  #decompress(message: Buffer): Buffer {
    const { host, encoding = 'identity', maxSize } = this;
    const decompress = DECOMPRESSORS.get(encoding);
    if (!decompress) throw new Fault(`${host} compressed a message with "${encoding}"; only gzip and deflate are read`);
    try {
      return decompress(message, { maxOutputLength: maxSize });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(host, maxSize);
      throw new Fault(`A message from ${host} is not valid ${encoding}`);
    }
  }
}

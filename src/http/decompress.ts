import type { Transform } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Fault, messageOf } from '../source/fault.js';
import type { BodyListener } from './connection/live-body.js';
import { tooLarge } from './connection/raw-response.js';

type Decoder = (
  bytes: Buffer,
  options: { maxOutputLength: number; finishFlush?: number },
  done: zlib.CompressCallback,
) => void;

// Each layer of compression can expand up to the size limit, so the number of layers is limited too.
const MAX_LAYERS = 5;

const decoders = new Map<string, Decoder | undefined>([
  ['gzip', zlib.gunzip],
  ['x-gzip', zlib.gunzip],
  // Some servers leave out the zlib wrapper that the standard asks for.
  ['deflate', (bytes, ...rest) => (hasZlibHeader(bytes) ? zlib.inflate : zlib.inflateRaw)(bytes, ...rest)],
  ['br', zlib.brotliDecompress],
  ['zstd', (zlib as { zstdDecompress?: Decoder }).zstdDecompress],
]);

/** Undoes a `Content-Encoding`, stopping as soon as the output passes `limit`. */
export async function decompress(
  body: Buffer,
  contentEncoding: string,
  host: string,
  limit: number,
  isIncomplete = false,
): Promise<Buffer> {
  let bytes = body;
  for (const name of layersOf(contentEncoding, host)) {
    const decode = promisify(decoderFor(name, host));
    const options = { maxOutputLength: Math.max(1, Math.min(limit, 2 ** 32)), ...(isIncomplete && unfinished(name)) };
    bytes = await decode(bytes, options).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(host, limit);
      throw notValid(host, name, error);
    });
  }
  return bytes;
}

/** The same for a body that is still arriving. `isWanted` is asked after each piece, since a small input can expand without end. */
export function decompressing(
  listener: BodyListener,
  contentEncoding: string,
  host: string,
  isWanted: () => boolean,
): BodyListener {
  return layersOf(contentEncoding, host).reduceRight((next, name): BodyListener => {
    decoderFor(name, host);
    let stream: Transform | undefined;
    let cause: Fault | undefined;
    const start = (first: Buffer): Transform =>
      streamFor(name, first)
        .on('data', (chunk: Buffer) => (isWanted() ? next.data(chunk) : stream?.destroy()))
        .on('error', (error) => next.end(cause ?? notValid(host, name, error)))
        .on('end', () => next.end(cause));
    return {
      data: (chunk) => void (stream ??= start(chunk)).write(chunk),
      end(fault) {
        cause = fault;
        if (stream) stream.end();
        else next.end(fault);
      },
    };
  }, listener);
}

function streamFor(name: string, first: Buffer): Transform {
  if (/gzip/i.test(name)) return zlib.createGunzip();
  if (/deflate/i.test(name)) return hasZlibHeader(first) ? zlib.createInflate() : zlib.createInflateRaw();
  if (/br/i.test(name)) return zlib.createBrotliDecompress();
  return (zlib as unknown as { createZstdDecompress(): Transform }).createZstdDecompress();
}

/** In the order in which they are undone. */
function layersOf(contentEncoding: string, host: string): string[] {
  const layers = contentEncoding.split(/[\s,]+/).filter((name) => !/^(identity|none|utf-?8|)$/i.test(name));
  if (layers.length <= MAX_LAYERS) return layers.reverse();
  throw new Fault(`The response from ${host} is compressed ${layers.length} times over; the limit is ${MAX_LAYERS}`);
}

/** The option that lets input end early. Brotli and Zstandard use one number for it. */
function unfinished(name: string): { finishFlush: number } {
  const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
  return { finishFlush: /gzip|deflate/i.test(name) ? Z_SYNC_FLUSH : BROTLI_OPERATION_FLUSH };
}

function notValid(host: string, name: string, error: unknown): Fault {
  return new Fault(`The response from ${host} is not valid ${name}, as it claims to be: ${messageOf(error)}`);
}

function decoderFor(name: string, host: string): Decoder {
  const decoder = decoders.get(name.toLowerCase());
  if (decoder) return decoder;
  const problem = decoders.has(name.toLowerCase()) ? 'needs Node 22.15 or later' : 'is not supported';
  throw new Fault(`The response from ${host} has the Content-Encoding "${name}", which ${problem}`);
}

function hasZlibHeader([method = 0, flags = 0]: Buffer): boolean {
  return (method & 0x0f) === 8 && (method * 256 + flags) % 31 === 0;
}

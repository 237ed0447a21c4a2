import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Fault, messageOf } from '../source/fault.js';
import { tooLarge } from './connection/raw-response.js';

type Decoder = (bytes: Buffer, options: { maxOutputLength: number }, done: zlib.CompressCallback) => void;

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
export async function decompress(body: Buffer, contentEncoding: string, host: string, limit: number): Promise<Buffer> {
  const layers = contentEncoding.split(/[\s,]+/).filter((name) => !/^(identity|none|utf-?8|)$/i.test(name));
  if (layers.length > MAX_LAYERS) {
    throw new Fault(`The response from ${host} is compressed ${layers.length} times over; the limit is ${MAX_LAYERS}`);
  }
  let bytes = body;
  for (const name of layers.reverse()) {
    const decode = promisify(decoderFor(name, host));
    bytes = await decode(bytes, { maxOutputLength: Math.max(1, Math.min(limit, 2 ** 32)) }).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(host, limit);
      throw new Fault(`The response from ${host} is not valid ${name}, as it claims to be: ${messageOf(error)}`);
    });
  }
  return bytes;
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

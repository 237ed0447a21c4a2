import { isUtf8 } from 'node:buffer';
import { HeapLimit } from './heap-limit.js';
import { MB } from './size.js';

/** Bytes lie outside the heap, and the text that they are decoded into does not. */
export const TEXT_SIZE_LIMIT = new HeapLimit(32 * MB, 'bytes', 'Split the file');

export interface DecodedText {
  /** Without a byte order mark, and with LF line ends. */
  text: string;
  /** True when the bytes were no Unicode, and were taken for Windows-1252. */
  guessed: boolean;
}

/** Reads a file's bytes however an editor or a spreadsheet saved them. */
export async function decodeText(bytes: Buffer): Promise<DecodedText> {
  const encoding = unicodeEncodingOf(bytes);
  // Some Node releases decode Windows-1252 as Latin-1, which loses € and curly quotes.
  const text = encoding
    ? new TextDecoder(encoding).decode(bytes)
    : (await import('iconv-lite')).default.decode(bytes, 'windows-1252');
  return { text: text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'), guessed: !encoding };
}

function unicodeEncodingOf(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

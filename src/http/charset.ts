import { Fault } from '../source/fault.js';

const byteOrderMarks = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** A body as text. A byte order mark decides, then `Content-Type`, then an XML or HTML document itself; else UTF-8. */
export function decodeBody(bytes: Buffer, contentType = ''): string {
  if (bytes.length === 0) return '';
  const charset = markedCharset(bytes) ?? declaredCharset(contentType) ?? documentCharset(bytes, contentType);
  if (charset === undefined || /^utf-?8$/i.test(charset)) return bytes.toString().replace(/^\uFEFF/, '');
  const decoder = decoderFor(charset);
  // Unless it is streaming, the decoder of some Node releases reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** For a body that comes in pieces. It drops a byte order mark. */
export function streamDecoder(contentType = ''): TextDecoder {
  return decoderFor(declaredCharset(contentType) ?? 'utf-8');
}

function decoderFor(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset);
  } catch {
    throw new Fault(`The response declares the charset "${charset}", which is unknown, so it cannot be read as text`);
  }
}

function markedCharset(bytes: Buffer): string | undefined {
  if ((bytes[0] ?? 0) < 0xef) return undefined;
  const start = bytes.toString('hex', 0, 3);
  return Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
}

function declaredCharset(contentType: string): string | undefined {
  return /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(contentType)?.[1];
}

function documentCharset(bytes: Buffer, contentType: string): string | undefined {
  if (!/xml|html/i.test(contentType)) return undefined;
  const declaration = /(?:^<\?xml[^>]+encoding|<meta[^>]+charset)\s*=\s*["']?([\w.:-]+)/i;
  const charset = declaration.exec(bytes.toString('latin1', 0, 1024))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return charset && /^utf-?16/i.test(charset) ? undefined : charset;
}

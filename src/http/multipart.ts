import path from 'node:path';
import { checkHeader } from './headers.js';

export interface Part {
  name: string;
  data: Buffer;
  filename?: string;
  type?: string;
}

const typesByExtension: Record<string, string> = {
  '.csv': 'text/csv',
  '.docx': 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  '.gif': 'image/gif',
  '.gz': 'application/gzip',
  '.htm': 'text/html',
  '.html': 'text/html',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.webp': 'image/webp',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.xml': 'application/xml',
  '.yaml': 'application/yaml',
  '.yml': 'application/yaml',
  '.zip': 'application/zip',
};

export function contentTypeOfFile(filename: string): string {
  return typesByExtension[path.extname(filename).toLowerCase()] ?? 'application/octet-stream';
}

export function encodeMultipart(parts: Part[]): { body: Buffer; contentType: string } {
  const boundary = `stepgate-${crypto.randomUUID()}`;
  const pieces = parts.flatMap((part) => [`--${boundary}\r\n${headOf(part)}\r\n`, part.data, '\r\n']);
  return {
    body: Buffer.concat([...pieces, `--${boundary}--\r\n`].map((piece) => Buffer.from(piece))),
    contentType: `multipart/form-data; boundary=${boundary}`,
  };
}

function headOf({ name, filename, type }: Part): string {
  const isFile = filename !== undefined;
  const disposition = `Content-Disposition: form-data; name=${quote(name)}${isFile ? `; filename=${quote(filename)}` : ''}\r\n`;
  const contentType = type ?? (isFile ? contentTypeOfFile(filename) : undefined);
  if (contentType === undefined) return disposition;
  checkHeader(['Content-Type', contentType]);
  return `${disposition}Content-Type: ${contentType}\r\n`;
}

/** Escapes a name as browsers and curl do. */
function quote(text: string): string {
  return `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
}

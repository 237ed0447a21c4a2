import { asText } from '../core/console.js';
import type { List } from './list.js';

const EXTENSIONS: Record<string, string> = {
  'application/json': 'json',
  'application/xml': 'xml',
  'application/javascript': 'js',
  'application/pdf': 'pdf',
  'application/zip': 'zip',
  'application/octet-stream': 'bin',
  'audio/mpeg': 'mpga',
  'image/gif': 'gif',
  'image/jpeg': 'jpeg',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/webp': 'webp',
  'text/css': 'css',
  'text/csv': 'csv',
  'text/html': 'html',
  'text/plain': 'txt',
  'text/xml': 'xml',
  'video/mp4': 'mp4',
};

/** Postman's own two words for a media type: how to show it, and how to format it. */
function kindOf(type: string): [mimeType: string, mimeFormat: string] {
  const [media] = /^(image|audio|video)(?=\/)/.exec(type) ?? [];
  if (media) return [media, media];
  if (type === 'application/pdf') return ['embed', 'pdf'];
  const [format] = /html$|json|xml|script|yaml/.exec(type) ?? [];
  if (format) return ['text', format];
  if (type === 'text/css') return ['text', 'stylesheet'];
  return type.startsWith('text/') ? ['text', 'plain'] : ['unknown', 'raw'];
}

function fileNameIn(disposition: string): string | undefined {
  const [, encoded] = /;\s*filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition) ?? [];
  if (encoded) return decodeURIComponent(encoded);
  const [, quoted, bare] = /;\s*filename\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]+))/i.exec(disposition) ?? [];
  return quoted?.replace(/\\(.)/g, '$1') ?? bare;
}

/** What `pm.response.contentInfo()` gives. */
export function contentInfo(headers: List): Record<string, string> & { contentType: string } {
  const header = asText(headers.get('content-type')) || 'text/plain';
  const contentType = header.replace(/\s*;.*/, '').toLowerCase();
  const [mimeType, mimeFormat] = kindOf(contentType);
  const [, charset = 'utf8'] = /charset\s*=\s*"?([^\s;"]+)/i.exec(header) ?? [];
  const fileExtension = EXTENSIONS[contentType];
  const fileName =
    fileNameIn(asText(headers.get('content-disposition'))) ??
    (fileExtension ? `response.${fileExtension}` : 'response');
  return { contentType, mimeType, mimeFormat, charset, ...(fileExtension && { fileExtension }), fileName };
}

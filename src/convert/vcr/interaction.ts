import { isUtf8 } from 'node:buffer';
import type { DataNode } from '../../data/data-node.js';
import type { Header } from '../../http/exchange.js';
import type { RecordedExchange } from '../recording/exchange.js';

/** Reads the layouts of Ruby's VCR, vcrpy, Betamax, go-vcr and php-vcr. */
export function exchangeOf(interaction: DataNode): RecordedExchange {
  const [request, response] = [interaction.get('request'), interaction.get('response')];
  const stated = response.either('status_code', 'code', 'status');
  const status = (stated.kind === 'map' ? stated.either('code', 'status_code') : stated).number;
  const at = request.either('uri', 'url', 'path');
  const body = (): Buffer => bytesOf(response.either('body', 'content'));
  return {
    at,
    // VCR 1 writes a Ruby symbol, such as :get.
    method: textOf(request.get('method')).replace(/^:/, '').toUpperCase() || 'GET',
    url: at.key === 'path' ? earlyUrl(request) : textOf(at),
    headers: headersOf(request.get('headers')),
    body: bodyOf(request),
    response: status ? { status, headers: headersOf(response.get('headers')), body } : undefined,
  };
}

/** Before 1.0, vcrpy wrote a URL's parts. */
function earlyUrl(request: DataNode): string {
  const [protocol, host, port, path] = ['protocol', 'host', 'port', 'path'].map((key) => request.get(key).text);
  return `${protocol || 'http'}://${host}${port ? `:${port}` : ''}${path}`;
}

function bodyOf(request: DataNode): RecordedExchange['body'] {
  const body = request.get('body');
  const bytes = bytesOf(body);
  const isStream = body.kind !== 'scalar' && body.filled && !body.has('string') && !body.has('base64_string');
  if (bytes.length > 0) return bytes;
  if (isStream) return 'missing';
  return request
    .either('post_fields', 'form')
    .members.flatMap(({ key, oneOrMany }) => oneOrMany.map((value) => ({ name: key, content: bytesOf(value) })))
    .filter(() => request.get('method').text !== 'GET');
}

function bytesOf(node: DataNode): Buffer {
  if (node.kind === 'binary') return Buffer.from(node.text, 'base64');
  if (node.kind !== 'map') return Buffer.from(node.text, isEscapedBytes(node) ? 'latin1' : 'utf8');
  const encoded = node.get('base64_string');
  return encoded.filled ? Buffer.from(encoded.text, 'base64') : bytesOf(node.get('string'));
}

/** Ruby 1.8 wrote é as its bytes, "\xC3\xA9", which YAML reads as two characters. */
function isEscapedBytes({ text, file, offset }: DataNode): boolean {
  if (!/[\xc2-\xf4]/.test(text) || /[\u0100-\uffff]/.test(text) || !isUtf8(Buffer.from(text, 'latin1'))) return false;
  return /\\x[C-F]/.test(file.text.slice(offset, offset + 100 + text.length * 4));
}

const textOf = (node: DataNode): string => bytesOf(node).toString();

/** A map of names to values or lists of them; in early vcrpy, lines or pairs inside Python's wrappers. */
function headersOf(node: DataNode): Header[] {
  if (node.kind === 'map') {
    return node.members.flatMap((header) => header.oneOrMany.map((value): Header => [nameOf(header), textOf(value)]));
  }
  const [name, value] = node.items;
  if (name?.kind === 'scalar' && !name.text.includes(':') && value) return [[name.text, textOf(value)]];
  const [, lineName, lineValue = ''] = /^([^:]+): *(.*)/.exec(node.text) ?? [];
  return lineName ? [[lineName, lineValue]] : node.items.flatMap(headersOf);
}

/** Ruby 1.9 wrote header names as `!binary "..."` too. */
function nameOf({ key, file, offset }: DataNode): string {
  return file.text.endsWith('!binary ', offset) ? Buffer.from(key, 'base64').toString() : key;
}

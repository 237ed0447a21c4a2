import type { DataNode } from '../../data/data-node.js';
import type { Header } from '../../http/exchange.js';
import { withFallbacks } from '../../http/headers.js';
import { isMultipartType } from '../draft/media.js';
import type { RecordedExchange, RecordedPart } from '../recording/exchange.js';

export function exchangeOf(entry: DataNode, isRecorded: boolean): RecordedExchange {
  const [request, response] = [entry.get('request'), entry.get('response')];
  const status = response.get('status').number ?? 0;
  const content = response.get('content');
  const body = bodyOf(request);
  const cookies = pairsOf(request.get('cookies')).map((pair) => pair.join('='));
  const sentType = body.length > 0 ? request.get('postData', 'mimeType').text : '';
  const headers = headersOf(response, {
    'Content-Type': content.get('mimeType').text,
    Location: response.get('redirectURL').text,
    'Set-Cookie': pairsOf(response.get('cookies'))
      .map((pair) => pair.join('='))
      .join('\n'),
  });
  return {
    at: request.get('url'),
    method: request.get('method').text.toUpperCase() || 'GET',
    url: urlOf(request),
    headers: headersOf(request, { 'Content-Type': sentType, Cookie: cookies.join('; ') }),
    body,
    response: status > 0 ? { status, headers, body: () => bytesOf(content) } : undefined,
    purpose: entry.get('_resourceType').text,
    failure: isRecorded && status <= 0 ? response.either('_error', '_failureText').text || 'no response' : undefined,
  };
}

const pairsOf = (list: DataNode): Header[] => list.items.map((pair) => [pair.get('name').text, pair.get('value').text]);

/** Some tools write a fact only in its own member, and not among the headers. */
function headersOf(message: DataNode, stated: Record<string, string>): Header[] {
  const fallbacks = Object.entries(stated).filter(([, value]) => value);
  return withFallbacks(pairsOf(message.get('headers')), fallbacks);
}

/** API clients leave the query out of the URL. */
function urlOf(request: DataNode): string {
  const url = request.get('url').text.trim();
  const query = new URLSearchParams(pairsOf(request.get('queryString'))).toString();
  return url.includes('?') || !query ? url : `${url.replace(/#.*/s, '')}?${query}`;
}

function bytesOf(content: DataNode): Buffer {
  const isBase64 = content.either('encoding', '_encoding').text === 'base64';
  return Buffer.from(content.get('text').text, isBase64 ? 'base64' : 'utf8');
}

/** The text is exact; `params` are decoded by some tools and not by others. */
function bodyOf(request: DataNode): RecordedExchange['body'] {
  const data = request.get('postData');
  const parts = data.get('params').items.map(partOf);
  const bytes = bytesOf(data);
  const isWhole = !isMultipartType(data.get('mimeType').text) || bytes.includes('name=');
  if (bytes.length > 0 && (isWhole || parts.length === 0)) return bytes;
  return parts.length === 0 && (request.get('bodySize').number ?? 0) > 0 ? 'missing' : parts;
}

function partOf(parameter: DataNode): RecordedPart {
  const value = parameter.get('value').text;
  // This is what Chrome shows in place of an upload.
  const isWithheld = value === '(binary)';
  return {
    name: parameter.get('name').text,
    content: Buffer.from(isWithheld ? '' : value),
    filename: parameter.get('fileName').text || (isWithheld ? 'upload' : undefined),
    type: parameter.get('contentType').text,
  };
}

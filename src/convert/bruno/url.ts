import type { DataNode } from '../../data/data-node.js';
import { tryPercentDecode } from '../../http/request-url.js';
import { aroundPlaceholders } from '../../sandbox/placeholder.js';
import type { ReadAt } from '../draft/placeholders.js';
import { code, splitUrl, Text, text, unescaped, unescapedUrl } from '../draft/text.js';
import { namedIn } from './tree.js';

const encoded = (part: string): string => encodeURIComponent(Buffer.from(part).toString());

export function urlOf(http: DataNode, encodes: boolean, read: ReadAt): Text {
  const url = writtenUrl(http, encodes, read);
  if (/^[\p{L}\d[]/u.test(url.start) || (url.start === '' && url.constant !== '')) return url;
  // A flow would send a URL without a host to its base URL. As an expression it fails its own step, as in Bruno.
  return text(code`${text('http://', url.start)}`, url.after(url.start.length));
}

/** The URL holds the query already: the list of query parameters is only the app's view of it. */
function writtenUrl(http: DataNode, encodes: boolean, read: ReadAt): Text {
  const url = http.get('url');
  const written = withPathParameters(url.text.trim().replace(/^([^?]*)\?$/, '$1'), http.get('params'));
  if (!encodes) return unescapedUrl(read(url, written));

  const [, address = '', query] = /^([^?]*)(?:\?(.*))?$/s.exec(written) ?? [];
  const [base, path] = splitUrl(read(url, address));
  const segments = path.pieces.map((piece) =>
    typeof piece === 'string'
      ? piece.replace(/[^/]+/g, (segment) => encoded(tryPercentDecode(segment) ?? segment))
      : piece,
  );
  // Bruno encodes a query even if it is encoded already.
  const pairs = (query ?? '').split('&').filter((pair) => /^[^=]/.test(pair));
  const encodedPairs = pairs.map((pair) =>
    pair
      .split(/=(.*)/s, 2)
      .map((side) => aroundPlaceholders(side, encoded))
      .join('='),
  );
  return text(base, unescaped(new Text(segments)), query === undefined ? '' : read(url, `?${encodedPairs.join('&')}`));
}

function withPathParameters(url: string, params: DataNode): string {
  const parameters = namedIn(params).filter((each) => each.get('type').text === 'path');
  if (parameters.length === 0) return url;
  const filled = (whole: string, name: string): string =>
    parameters
      .find((each) => each.get('name').text === name)
      ?.get('value')
      .text.trim() || whole;
  return url.replace(/^[^?]*/, (address) =>
    address
      .replace(/(?<!:)\/{2,}/g, '/')
      .replace(/(?<=\/):([^/]+)/g, filled)
      // OData writes its keys in brackets, as in Products(':id').
      .replace(/\/[\w.-]+\([^)/]*\)/g, (segment) => segment.replace(/:([A-Za-z_]\w*)/g, filled)),
  );
}

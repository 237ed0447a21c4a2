import type { DataNode } from '../../data/data-node.js';
import { jsonField, type Pairs } from '../draft/fields.js';
import { contentTypeOf, isFormType, setPastedBody } from '../draft/media.js';
import { pairsAt } from '../draft/pairs.js';
import { draftRequest, type Request } from '../draft/step.js';
import { unescapedUrl, type Text } from '../draft/text.js';
import type { Read } from './templates.js';

/** Of a map with `method`, `url` and `headers`. */
export function requestIn(node: DataNode, read: Read): Request {
  const url = unescapedUrl(read(node.get('url').text.trim()));
  return draftRequest(node.get('method').text, url, pairsIn(node.get('headers'), read));
}

export const pairsIn = (node: DataNode, read: Read): Pairs<Text> =>
  pairsAt(node, (at, source = at.text) => read(source));

/** Text goes as it is, and anything else as JSON unless a header asks for a form. */
export function setPlainBody(request: Request, body: DataNode, read: Read): void {
  if (!body.exists) return;
  if (body.kind === 'scalar') return setPastedBody(request, read(body.text));
  const type = contentTypeOf(request);
  request.body = isFormType(type) ? { form: pairsIn(body, read) } : { json: jsonField(body.value, read) };
  if (/^application\/(json|x-www-form-urlencoded)$/.test(type)) request.headers.remove('content-type');
}

/** As a flow writes it; undefined for zero, which means no limit of its own. */
export function durationOf(milliseconds: number | undefined): string | undefined {
  if (!milliseconds || milliseconds < 0) return undefined;
  return milliseconds % 1000 === 0 ? `${milliseconds / 1000}s` : `${Math.ceil(milliseconds)}ms`;
}

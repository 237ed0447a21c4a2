import { checkJsonSize } from '../../expression/json-limit.js';
import { tryParseJson } from '../../expression/json.js';
import type { HttpResponse } from '../../http/exchange.js';
import { essenceOf, JSON_MEDIA_TYPE } from '../../http/media-type.js';
import type { Observed } from '../../snapshot/infer.js';

/** What a snapshot sees of a response. Some servers send JSON under another media type, so the body counts too. */
export function observedOf(response: HttpResponse): Observed {
  const mediaType = essenceOf(response.headers.get('content-type')?.at(-1) ?? '');
  const mayBeJson = JSON_MEDIA_TYPE.test(mediaType) || /^\s*[{[]/.test(response.bytes.toString('utf8', 0, 100));
  const text = mayBeJson ? response.text() : undefined;
  if (text !== undefined) checkJsonSize(text);
  return { status: response.status, mediaType, json: text === undefined ? undefined : tryParseJson(text) };
}

import { headerValue } from '../../http/headers.js';
import type { RecordedExchange } from './exchange.js';

const ASSET_PURPOSE = /^(image|media|audio|video|font|script|style|stylesheet|manifest|texttrack|track|\w*worker)$/i;
const CALL_PURPOSE = /^(xhr|fetch|empty|document)$/i;
const ASSET_TYPE =
  /^(image|font|audio|video)\/|^text\/css|(java|ecma)script|^application\/(wasm|(x-)?font|vnd\.ms-font)/i;
const ASSET_ENDING =
  /\.(css|m?js|map|wasm|png|jpe?g|gif|svg|ico|webp|avif|bmp|woff2?|[ot]tf|eot|mp[34]|webm|webmanifest)$/i;

export function isStaticAsset({ method, url, headers, response, purpose }: RecordedExchange): boolean {
  if (method !== 'GET') return false;
  const wantedFor = purpose || (headerValue(headers, 'sec-fetch-dest') ?? '');
  if (ASSET_PURPOSE.test(wantedFor)) return true;
  const type = headerValue(response?.headers ?? [], 'content-type') ?? '';
  const [path = ''] = url.replace(/^\w+:\/\/[^/]*/, '').split(/[?#]/);
  // An API's path may end like a file's, as in /packages/chart.js; and a call may fetch a picture.
  if (ASSET_ENDING.test(path)) return !/json/i.test(type) || /\.(map|webmanifest)$/.test(path);
  return ASSET_TYPE.test(type) && !CALL_PURPOSE.test(wantedFor) && !headerValue(headers, 'authorization');
}

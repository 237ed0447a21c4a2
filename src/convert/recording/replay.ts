import { headerValue } from '../../http/headers.js';
import { DraftStep, type Request } from '../draft/step.js';
import { code, text } from '../draft/text.js';
import { addBody } from './body.js';
import type { Cookies } from './cookies.js';
import type { RecordedExchange } from './exchange.js';
import { addHeaders } from './headers.js';
import { requestTo } from './url.js';
import { expectNoPage } from '../draft/not-a-page.js';

/** A recorded request, and the step that repeats it. */
export interface Replay {
  exchange: RecordedExchange;
  step: DraftStep;
  request: Request;
}

/** `cookies` and `etags` hold what the earlier responses gave, and take in this one's. */
export function replayOf(exchange: RecordedExchange, cookies: Cookies, etags: Set<string>): Replay {
  const { at, method, url, response, failure } = exchange;
  const step = new DraftStep(at);
  const request = (step.request = requestTo(method, url));
  const replay = { exchange, step, request };
  addHeaders(replay);
  const cookie = cookies.notFromJar(exchange);
  if (cookie) request.headers.add('Cookie', text(cookie));
  addBody(replay);

  const isRevalidated = response?.status === 304 && etags.has(request.headers.get('if-none-match')?.start ?? '');
  const isCached = /^(GET|HEAD)$/.test(method) && dropCacheHeaders(request, isRevalidated);
  if (failure) {
    step.control.skip = true;
    step.note(at, `It is skipped because it was not answered when it was recorded: ${failure}`);
  }
  if (!response) return replay;
  const { status, headers } = response;
  step.assert.push({ that: code`status == ${status === 304 && isCached ? 200 : status}` });
  const type = headerValue(headers, 'content-type');
  if (type && status < 300) expectNoPage(step, [type]);
  // Where the redirect led is a request of its own in the recording.
  if (status >= 300 && status < 400 && status !== 304) step.keys.followRedirects = false;
  cookies.store(exchange);
  const etag = headerValue(headers, 'etag');
  if (etag) etags.add(etag);
  return replay;
}

/** A run starts without a cache, so it can only ask about what it has fetched itself. True if it fetches afresh. */
function dropCacheHeaders({ headers }: Request, isRevalidated: boolean): boolean {
  headers.remove('if-modified-since');
  if (!isRevalidated) headers.remove('if-none-match');
  return !isRevalidated;
}

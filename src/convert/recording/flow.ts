import type { DataNode } from '../../data/data-node.js';
import { headerValue } from '../../http/headers.js';
import { DraftFlow } from '../draft/flow.js';
import { text } from '../draft/text.js';
import type { ReadContext } from '../format.js';
import { renameNamesakes } from '../namesakes.js';
import { rebaseHeaders } from '../passes/base-url.js';
import { mostCommon } from '../passes/most-common.js';
import { isStaticAsset } from './assets.js';
import { Cookies } from './cookies.js';
import { correlate } from './correlation/correlate.js';
import type { RecordedExchange } from './exchange.js';
import { renewIdempotencyKeys } from './idempotency.js';
import { replayOf, type Replay } from './replay.js';
import { originOf, siteOf } from './url.js';

const MOST_LISTED = 5;

/** A flow that repeats what was recorded, with the ids and tokens that the server hands out this time. */
export function recordingFlow(root: DataNode, recorded: RecordedExchange[], context: ReadContext): DraftFlow {
  const flow = new DraftFlow(root, context.fileTitle);
  const leaveOut = (
    exchanges: RecordedExchange[],
    isUnwanted: (exchange: RecordedExchange) => boolean,
    what: string,
  ): RecordedExchange[] => {
    const unwanted = new Set(exchanges.filter(isUnwanted));
    const [first] = unwanted;
    if (first) context.warn(first.at, `Left out ${unwanted.size} of ${recorded.length} requests: ${what}`);
    return exchanges.filter((exchange) => !unwanted.has(exchange));
  };
  const sendable = leaveOut(recorded, isNotHttp, 'tunnels, WebSockets and URLs that are not http:// or https://');
  const exchanges = context.all ? sendable : leaveOut(sendable, isStaticAsset, 'static assets, which --all keeps');

  const cookies = new Cookies();
  const etags = new Set<string>();
  const replays = exchanges.map((exchange) => replayOf(exchange, cookies, etags));
  useBaseUrl(flow, replays);
  correlate(replays);
  renewIdempotencyKeys(flow, replays);
  flow.steps = replays.map(({ step }) => step);
  renameNamesakes(flow);
  return flow;
}

function isNotHttp({ method, url, response }: RecordedExchange): boolean {
  return method === 'CONNECT' || response?.status === 101 || !originOf(url);
}

/** A page may call its analytics more often than its own site. */
function mainOrigin(exchanges: RecordedExchange[]): string | undefined {
  const page = exchanges.find(({ headers }) => headerValue(headers, 'accept')?.startsWith('text/html'));
  const calls = exchanges.filter((call) => !isStaticAsset(call) && (!page || siteOf(call.url) === siteOf(page.url)));
  return mostCommon((calls.length > 0 ? calls : exchanges).map(({ url }) => originOf(url)));
}

function useBaseUrl(flow: DraftFlow, replays: Replay[]): void {
  const main = mainOrigin(replays.map(({ exchange }) => exchange));
  if (!main) return;
  flow.baseUrl = text(main);
  for (const { request } of replays) {
    if (originOf(request.url.start) === main) request.url = request.url.after(main.length);
    rebaseHeaders(request, main);
  }
  const foreign = replays.filter(({ exchange }) => originOf(exchange.url) !== main);
  const others = [...new Set(foreign.map(({ exchange }) => originOf(exchange.url)))];
  const listed = others.slice(0, MOST_LISTED).join(', ') + (others.length > MOST_LISTED ? ' and more' : '');
  if (foreign[0]) flow.note(foreign[0].step.at, `Whatever the base URL, it also calls ${listed}`);
}

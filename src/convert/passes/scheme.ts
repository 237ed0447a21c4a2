import type { DraftEnvironment, DraftFlow } from '../draft/flow.js';
import { code, text } from '../draft/text.js';
import { startOf } from './start-of.js';

/** Other tools take `localhost:3000/x` for an HTTP URL, where a flow would take it for a path. */
export function addSchemes(flow: DraftFlow, environments: DraftEnvironment[]): void {
  if (flow.baseUrl) return;
  const layers = [flow, ...environments].map(({ variables }) => variables);
  for (const { request } of flow.allSteps) {
    if (!request) continue;
    const start = startOf(request.url, layers);
    if (!/^[\p{L}\d[]/u.test(start)) continue;
    const [, scheme] = /^([^/?#]*):\/\//.exec(start) ?? [];
    if (scheme === undefined && !/^https?:?\0/i.test(start)) request.url = text('http://', request.url);
    // Such as "POST https://…". As an expression it fails its own step, and does not go to the base URL.
    else if (scheme && /[^\w+.\0-]/.test(scheme)) request.url = text(code`${text('http://')}`, request.url);
  }
}

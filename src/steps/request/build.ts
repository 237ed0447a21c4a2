import type { StepOf } from '../../flow/steps/step.js';
import type { HttpRequest } from '../../http/exchange.js';
import { headerValue, withoutHeaders } from '../../http/headers.js';
import { MB } from '../../source/size.js';
import type { FlowContext } from '../../run/context.js';
import type { RequestFiles } from './curl/command.js';
import { scopeOf } from '../../run/scope.js';
import { writtenText } from '../../run/written.js';
import { authOf } from './auth.js';
import { bodyOf, hasBody } from './body.js';
import { headersOf, pairsOf, requiredText, valueRulesOf } from './parameters.js';
import { tlsOf } from './tls.js';
import { constantUrlOf, encodePairs, urlOf, withQuery } from './url.js';

export const DEFAULT_TIMEOUT_MS = 30_000;
export const DEFAULT_RESPONSE_LIMIT = 50 * MB;

export interface PreparedRequest {
  request: HttpRequest;
  files: RequestFiles;
}

/** Fills in a step's templates. `step` has its defaults applied, and `own` is the step as written. */
export async function buildRequest(
  step: StepOf<'request'>,
  own: StepOf<'request'>,
  context: FlowContext,
): Promise<PreparedRequest> {
  const scope = scopeOf(context);
  const method = step.method ? (await requiredText(step.method, scope, 'the method', {})).toUpperCase() : step.verb;
  const rules = valueRulesOf(context.flow, method);
  const target = constantUrlOf(step.target, scope) ?? (await urlOf(step.target, scope, rules));
  // A WebSocket's handshake is a request to the same address over HTTP.
  const url = withQuery(
    'websocket' in step ? target.replace(/^ws(s?):/i, 'http$1:') : target,
    step.query ? encodePairs(await pairsOf(step.query, scope, rules)) : '',
  );
  const { headers, omitted } = step.headers
    ? await headersOf(step.headers, scope, rules)
    : { headers: [], omitted: [] };
  const isOwn = own.headers?.some(({ name }) => /^content-type$/i.test(name.at.text)) ?? false;
  const body = hasBody(step)
    ? await bodyOf(step, { type: headerValue(headers, 'content-type'), isOwn }, context)
    : undefined;
  const files = body?.files ?? {};
  const proxy = step.proxy && (await writtenText(step.proxy, scope));
  const isTyped = body && !omitted.includes('content-type');
  // A type from `defaults` describes a body, which some servers then look for. A script may still add that body.
  const keepsType = !isTyped && (body !== undefined || isOwn || step.before !== undefined);
  const sentHeaders = keepsType ? headers : withoutHeaders(headers, /^content-type$/i);
  const request: HttpRequest = {
    method,
    url,
    headers: isTyped ? [...sentHeaders, ['Content-Type', body.type]] : sentHeaders,
    omitHeaders: omitted,
    body: body?.bytes,
    auth: step.auth && (await authOf(step.auth, context)),
    timeoutMs: step.timeout ?? DEFAULT_TIMEOUT_MS,
    followRedirects: step.followRedirects ?? true,
    maxResponseSize: step.maxResponseSize ?? DEFAULT_RESPONSE_LIMIT,
    tls: step.tls && (await tlsOf(step.tls, files, context)),
    proxy: proxy === 'false' ? false : proxy,
    http2: step.http2,
    // `httpClientFor` fills this in. Copying an object is much faster when it gains no member.
    guard: undefined,
  };
  const ofRun = context.flow.collection?.tlsFor?.(url);
  if (ofRun) request.tls = { ...ofRun, ...request.tls };
  return { request, files };
}

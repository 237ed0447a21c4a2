import { headersOf } from '../../http/connection/http2.js';
import type { Header, HttpRequest, HttpResponse, Message } from '../../http/exchange.js';
import { headerValue, toWire, withFallbacks, withoutHeaders } from '../../http/headers.js';
import type { SendContext } from '../../http/transfer.js';
import type { FlowContext } from '../../run/context.js';
import { now } from '../../source/clock.js';
import { Fault } from '../../source/fault.js';
import type { Span } from '../../source/source-file.js';
import { httpClientFor } from '../request/client.js';
import { hostPageProblem } from '../request/hidden-failures.js';
import { Call, isGrpc, notGrpc } from './call.js';
import { ACCEPTED_ENCODINGS, frame } from './frames.js';
import { sessionsOf } from './sessions.js';

/** Enough of an answer that is not gRPC to recognise a host's page, and to show it. */
const PAGE_LIMIT = 65_536;

/** `grpc-timeout` has room for eight digits. */
const LONGEST_TIMEOUT = 99_999_999;

export interface CallOptions {
  message?: Uint8Array;
  /** The call outlasts its step, and so has no deadline. */
  staysOpen?: boolean;
  /** A call that stays open takes no message after this one. */
  isLast?: boolean;
  cookies?: boolean;
  onSend?: (sent: Message) => void;
}

export interface Started {
  call: Call;
  /** The answer's head. It has a body only where it is not gRPC. */
  response: HttpResponse;
}

/** Starts a call through the HTTP client, which adds credentials, cookies and preview headers, and picks the proxy. */
export async function startCall(request: HttpRequest, options: CallOptions, context: FlowContext): Promise<Started> {
  const { message, staysOpen, isLast, cookies = true, onSend } = options;
  const sessions = await sessionsOf(context);
  let call: Call | undefined;

  const exchange: SendContext['exchange'] = async ({ headers, body }, route, limits) => {
    const { host, pathname } = route.url;
    const { session, certificate } = await sessions.to(route, limits);
    const fields = withoutHeaders(headers, /^host$/i).map(([name, value]): Header => [name, toWire(value)]);
    const authority = headerValue(headers, 'host') ?? host;
    const stream = session.request(headersOf({ method: 'POST', path: pathname, host: authority, headers: fields }));
    const started = (call = new Call(stream, host, limits.maxSize));
    const activity = (): string => `waiting for ${host} to answer`;
    const sentAt = now();
    if (body) stream.write(body);
    if (!staysOpen || isLast) stream.end();
    if (staysOpen) {
      // A server may hold back its headers until it has a message, so a call that stays open cannot wait for them.
      await limits.deadline.wait(activity, () => started.reachesServer());
      return { status: 200, statusText: 'OK', httpVersion: '2', headers: new Map(), body: Buffer.of(), certificate };
    }
    const head = await limits.deadline.wait(activity, () => started.head);
    limits.stopwatch.addExchange(sentAt, now(), now());
    const page = isGrpc(head) ? Buffer.of() : await limits.deadline.wait(activity, () => pageOf(started));
    return { ...head, httpVersion: '2', body: page, certificate };
  };

  const headers = withFallbacks(withoutHeaders(request.headers, /^(content-type|te|accept-encoding)$/i), [
    ['content-type', 'application/grpc'],
    ['te', 'trailers'],
    ['grpc-accept-encoding', ACCEPTED_ENCODINGS],
    ...(!staysOpen ? [['grpc-timeout', `${Math.min(Math.ceil(request.timeoutMs), LONGEST_TIMEOUT)}m`] as Header] : []),
  ]);
  const omitHeaders = [...(request.omitHeaders ?? []), 'accept'];
  try {
    const response = await (
      await httpClientFor(context)
    ).send(
      { ...request, headers, omitHeaders, body: message && frame(message), followRedirects: false },
      { jar: cookies ? context.jar : undefined, signal: context.signal, onSend, exchange },
    );
    return { call: call as Call, response };
  } catch (error) {
    call?.cancel();
    throw error;
  }
}

async function pageOf(call: Call): Promise<Buffer> {
  let page = Buffer.of();
  for await (const chunk of call.chunks()) {
    page = Buffer.concat([page, chunk]);
    if (page.length > PAGE_LIMIT) break;
  }
  return page;
}

/** Throws unless a gRPC server gave the answer. No assertion can accept another, since it has no gRPC status. */
export function requireGrpc({ call, response }: Started, at?: Span): void {
  if (isGrpc(response)) return;
  call.cancel();
  const ofHost = at && hostPageProblem(response, at);
  throw ofHost ? new Fault(ofHost.message, { hint: ofHost.hint }) : notGrpc(call.host, response);
}

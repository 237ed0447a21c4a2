import type { HttpRequest, HttpResponse, Message } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import { recordResponse } from '../../run/message-record.js';
import type { StepRecord } from '../../run/step-record.js';
import type { CheckedAssertion, Problem } from '../../run/verify.js';
import type { PreparedRequest } from './build.js';
import { send } from './send.js';
import { now } from '../../source/clock.js';

/** How a step reads an answer that stays open, such as a stream or a WebSocket. The rest of the step is a request's. */
export interface Reading {
  adapt(request: HttpRequest): HttpRequest;
  /** `timeLeftMs` is what the request has left of the step's time limit. */
  read(exchange: { sent: Message; response: HttpResponse }, request: HttpRequest, timeLeftMs: number): Promise<Read>;
}

export interface Read {
  /** What the step's checks see. */
  response: HttpResponse;
  /** The reading failed, so there is nothing to check. */
  problem?: Problem;
  /** What else fails the step, unless one of its assertions expects it. */
  unexpected?: (judged: CheckedAssertion[]) => Problem[];
}

export async function sendAndRead(
  prepared: PreparedRequest,
  settings: { cookies?: boolean },
  reading: Reading,
  record: StepRecord,
  context: FlowContext,
): Promise<Read & { sent: Message }> {
  const { request } = prepared;
  const endsAt = now() + request.timeoutMs;
  const exchange = await send(prepared, settings, record, context);
  try {
    const read = await reading.read(exchange, request, Math.max(0, endsAt - now()));
    record.response = recordResponse(read.response, context.run.secrets);
    // The problem lists the messages itself.
    if (read.problem) Object.assign(record.response, { body: undefined, size: undefined });
    record.isIncomplete = read.problem !== undefined;
    return { ...read, sent: exchange.sent };
  } catch (error) {
    exchange.response.open?.socket.destroy();
    throw error;
  }
}

/** For an answer that opened nothing. An error status fails by itself, and any other must not pass in silence. */
export function notOpened(response: HttpResponse, problem: Problem): Read {
  const expects = ({ assertion, verdict }: CheckedAssertion): boolean => !assertion.warn && !!verdict.expectsStatus;
  return { response, unexpected: (judged) => (response.status >= 400 || judged.some(expects) ? [] : [problem]) };
}

import type { StepOf } from '../../flow/steps/step.js';
import type { Stream } from '../../flow/steps/stream.js';
import type { HttpResponse, OpenConnection } from '../../http/exchange.js';
import { withFallbacks } from '../../http/headers.js';
import type { FlowContext } from '../../run/context.js';
import { contractOf } from '../../run/services.js';
import { roundMs } from '../../run/step-record.js';
import { now } from '../../source/clock.js';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { keepChannel, type Channel } from '../channel/channel.js';
import { collect } from '../channel/collect.js';
import { expectsErrors } from '../channel/graphql-errors.js';
import { withContent, type StreamMessage } from '../channel/message.js';
import type { MessageQueue } from '../channel/queue.js';
import { notOpened, type Read, type Reading } from '../request/reading.js';
import { queueOf, UNFINISHED_EVENT } from './feed.js';

/** Some servers stream only when they are asked to, and others refuse a client that does not take JSON too. */
const ACCEPT = 'text/event-stream, application/x-ndjson;q=0.9, application/json;q=0.8, */*;q=0.5';

/** Reads the answer to a request as server-sent events or NDJSON. */
export function streamReading(step: StepOf<'request'>, stream: Stream, context: FlowContext): Reading {
  return {
    adapt(request) {
      const isOmitted = request.omitHeaders?.includes('accept');
      const headers = isOmitted ? request.headers : withFallbacks(request.headers, [['Accept', ACCEPT]]);
      return { ...request, headers, isStreamed: true };
    },

    async read({ sent, response }, { timeoutMs, maxResponseSize: maxSize }, timeLeftMs) {
      const { open, status, statusText } = response;
      if (!open) {
        const message = `The server answered ${`${status} ${statusText}`.trim()}, and opened no stream`;
        return notOpened(response, { ...locate(stream.at), text: 'stream', message });
      }
      const queue = await queueOf(response, open, { maxSize, isGraphql: !!step.graphql }, context.run.secrets);
      if (stream.channel) {
        await keepChannel(stream.channel, channelOf(step, queue, open, { sent, response }, context), context);
        return { response: { ...response, items: [] } };
      }
      try {
        const source = messagesOf(queue, timeLeftMs, timeoutMs, stream, context);
        const { messages, problem } = await collect(source, stream, maxSize, context);
        const endedAt = (!problem && (stream.until ?? stream.count) ? messages.at(-1)?.arrivedAt : undefined) ?? now();
        return {
          response: withMessages(response, open, messages, endedAt),
          problem,
          unexpected: errorsOf(messages, step),
        };
      } finally {
        queue.end({ reason: 'Enough was read' });
        open.socket.destroy();
      }
    },
  };
}

async function* messagesOf(
  queue: MessageQueue,
  timeLeftMs: number,
  timeoutMs: number,
  { until, count }: Stream,
  { signal }: FlowContext,
): AsyncGenerator<StreamMessage> {
  const awaited = until ? '"until" to hold' : count ? `${count} messages` : 'the stream to end';
  const hint =
    (until ?? count)
      ? 'If it needs longer, raise `timeout`.'
      : 'If it stays open, give "stream" an "until" or a "count".';
  const timeOut = (): void =>
    queue.fail(new Fault(`Timed out after ${formatDuration(timeoutMs)} while waiting for ${awaited}`, { hint }));
  // Ending the queue leaves what came in time to be read, and keeps out what comes later.
  const timer = setTimeout(timeOut, timeLeftMs);
  try {
    for (let message; (message = await queue.take(() => true, timeoutMs * 2, signal));) yield message;
  } finally {
    clearTimeout(timer);
  }
  signal?.throwIfAborted();
  if (!queue.ended) timeOut();
  if (queue.fault) throw queue.fault;
  const { isFailure, reason = '' } = queue.ended ?? {};
  if (isFailure || reason === UNFINISHED_EVENT) throw new Fault(reason);
}

/** The response as a step's checks see it: its body is the list of messages, and it lasted until `endedAt`. */
function withMessages(
  response: HttpResponse,
  { since }: OpenConnection,
  messages: StreamMessage[],
  endedAt: number,
): HttpResponse {
  const elapsed = (at: number): number => roundMs(response.durationMs + at - since);
  const [first] = messages;
  return {
    ...withContent(response, { text: `[${messages.map(({ text }) => text).join(',')}]` }),
    items: messages,
    durationMs: elapsed(endedAt),
    timings: { ...response.timings, ...(first && { firstMessage: elapsed(first.arrivedAt) }) },
  };
}

function errorsOf(messages: StreamMessage[], { target }: StepOf<'request'>): Read['unexpected'] {
  const message = messages.find(({ errors }) => errors)?.errors;
  const hint = 'If that is expected, assert on $..errors.';
  return (judged) =>
    message && !expectsErrors(judged) ? [{ ...locate(target.at), text: '$..errors not exists', message, hint }] : [];
}

function channelOf(
  step: StepOf<'request'>,
  queue: MessageQueue,
  { socket }: OpenConnection,
  opening: Channel['opening'],
  context: FlowContext,
): Channel {
  const contract = step.contract === false ? undefined : contractOf(context);
  const destroy = (): void => {
    queue.end({ reason: 'A step closed the stream' });
    socket.destroy();
  };
  return {
    queue,
    opening,
    finish: destroy,
    destroy,
    async check(message, at) {
      if (!contract) return [];
      const { checkContract } = await import('../request/contracts.js');
      return checkContract(contract, at, { ...opening, response: { ...opening.response, items: [message] } }, context);
    },
  };
}

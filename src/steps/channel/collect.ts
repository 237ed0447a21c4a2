import type { Assertion } from '../../flow/assertion.js';
import type { Stream } from '../../flow/steps/stream.js';
import type { FlowContext } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import type { Problem } from '../../run/verify.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { unmetConditions } from '../mock/conditions.js';
import { listArrivals, messageSubjects, sizeOf, type StreamMessage } from './message.js';
import { overLimit } from './queue.js';

export interface Collected {
  /** Everything that was read, including the message that `until` held for. */
  messages: StreamMessage[];
  /** Set when the stream ended too early, failed or passed a limit. It lists what came. */
  problem?: Problem;
}

/** Why the message is not the one wanted, or nothing if it is. A missing value only means that it is not. */
export async function whyNot(
  conditions: Assertion[],
  message: StreamMessage,
  context: FlowContext,
): Promise<string | undefined> {
  const [unmet] = await unmetConditions(conditions, scopeOf(context, messageSubjects(message)));
  return unmet && `${unmet.condition.text} fails${unmet.found ? `: ${unmet.found}` : ''}`;
}

/**
 * Reads messages until `until` holds, `count` is reached or, with neither, the source ends. The source throws a `Fault`
 * when it times out or breaks off. It is ended through its iterator's `return` when enough has been read.
 */
export async function collect(
  source: AsyncIterable<StreamMessage>,
  { until, count, at }: Stream,
  maxSize: number,
  context: FlowContext,
): Promise<Collected> {
  const messages: StreamMessage[] = [];
  const passedOver = new Map<StreamMessage, string>();
  const failure = (lead: string, hint?: string): Collected => {
    const arrivals = listArrivals(messages, context.run.secrets, (message) => passedOver.get(message));
    const message = [lead, ...(arrivals.length > 0 ? arrivals : ['No message arrived.'])].join('\n');
    return { messages, problem: { ...locate(until?.[0]?.condition.at ?? at), text: 'stream', message, hint } };
  };

  let size = 0;
  try {
    for await (const message of source) {
      size += sizeOf(message);
      const fault = overLimit(messages.length + 1, size, maxSize);
      if (fault) throw fault;
      messages.push(message);
      if (messages.length === count) return { messages };
      if (!until) continue;
      const why = await whyNot(until, message, context);
      if (why === undefined) return { messages };
      passedOver.set(message, why);
    }
  } catch (error) {
    context.signal?.throwIfAborted();
    if (!(error instanceof Fault)) throw error;
    return failure(error.message, error.details.hint);
  }
  if (until) return failure('The stream ended before "until" held');
  return count ? failure(`The stream ended after ${messages.length} of ${count} messages`) : { messages };
}

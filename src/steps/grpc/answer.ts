import { toJson } from '../../expression/json.js';
import type { Stream } from '../../flow/steps/stream.js';
import type { Deadline } from '../../http/deadline.js';
import type { FlowContext } from '../../run/context.js';
import type { Problem } from '../../run/verify.js';
import { now } from '../../source/clock.js';
import { Fault } from '../../source/fault.js';
import { collect } from '../channel/collect.js';
import { listText, type StreamMessage } from '../channel/message.js';
import type { Call } from './call.js';
import { decodeMessage, errorValue } from './decode.js';
import type { Method } from './method.js';
import { OK, type Status } from './status.js';

export interface Answer {
  /** What `$` reads: the message, the list of a stream's messages, or the error. */
  text: string;
  /** OK too for a stream that was left while it was still open. */
  status: Status;
  firstMessageAt?: number;
  /** Why a stream did not give what the step waited for. */
  problem?: Problem;
}

export async function* decodedMessages(
  source: AsyncIterable<Buffer>,
  call: Call,
  { name, output, givesStream }: Method,
): AsyncGenerator<StreamMessage> {
  let count = 0;
  for await (const bytes of source) {
    if (++count > 1 && !givesStream)
      throw new Fault(`${call.host} sent a stream, but ${name} answers with one message`);
    yield { arrivedAt: now(), text: toJson(decodeMessage(output, bytes)) };
  }
  if (count === 0 && !givesStream && call.status?.code === 0)
    throw new Fault(`${call.host} ended the call with OK, but sent no message`);
}

export async function readAnswer(
  call: Call,
  method: Method,
  { stream, deadline, maxSize }: { stream?: Stream; deadline: Deadline; maxSize: number },
  context: FlowContext,
): Promise<Answer> {
  const source = decodedMessages(call.messagesWithin(deadline), call, method);
  if (stream) {
    const { messages, problem } = await collect(source, stream, maxSize, context);
    return { text: listText(messages), status: call.status ?? OK, firstMessageAt: messages[0]?.arrivedAt, problem };
  }
  let text = '';
  for await (const message of source) text = message.text;
  const status = call.status ?? OK;
  return { text: status.code === 0 ? text : toJson(errorValue(status, method.output)), status };
}

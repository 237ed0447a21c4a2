import { parseJson } from '../../expression/json.js';
import type { Message } from '../../http/exchange.js';
import { Fault, messageOf } from '../../source/fault.js';
import type { Channel } from '../channel/channel.js';
import { MessageQueue } from '../channel/queue.js';
import { decodedMessages } from './answer.js';
import type { Call } from './call.js';
import { encodeMessage } from './encode.js';
import type { Method } from './method.js';
import type { Started } from './start-call.js';
import { describeStatus, OK } from './status.js';

/** An open call as a channel. Its answers are queued from now on. */
export function channelOf({ call, response }: Started, sent: Message, method: Method, maxSize: number): Channel {
  const queue = new MessageQueue(maxSize);
  void fill(queue, call, method);
  const send: Channel['send'] = async (outgoing, step) => {
    const value = 'json' in outgoing ? outgoing.json : parseJson(outgoing.body.toString());
    const message = encodeMessage(method.input, value, step.json);
    if (!call.isWritable) throw new Fault(`The call to ${method.name} takes no more messages`);
    await call.write(message);
  };
  return {
    queue,
    opening: { sent, response: { ...response, status: OK.code, statusText: OK.name } },
    send: method.takesStream ? send : undefined,
    finish() {
      // Where only the server streams, the client's one way to end the call is to cancel it.
      if (method.takesStream) call.end();
      else queue.end({ reason: 'The call was closed', status: OK.name, statusText: '' });
    },
    destroy() {
      // Ending the queue first keeps our own cancellation from counting as the server's failure.
      queue.end({ reason: 'A step closed the call' });
      call.cancel();
    },
  };
}

async function fill(queue: MessageQueue, call: Call, method: Method): Promise<void> {
  try {
    for await (const message of decodedMessages(call.messages(), call, method)) queue.push(message);
    const status = call.status ?? OK;
    const reason = `The call ended with ${describeStatus(status)}`;
    const reported = { status: status.code, statusText: status.name };
    queue.end({ reason, status: status.name, statusText: status.message, isFailure: status.code !== 0, reported });
  } catch (error) {
    queue.fail(error instanceof Fault ? error : new Fault(messageOf(error)));
  }
}

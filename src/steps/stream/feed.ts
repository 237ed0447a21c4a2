import { tryParseJson } from '../../expression/json.js';
import { isObject, memberOf } from '../../expression/value.js';
import type { BodyListener } from '../../http/connection/live-body.js';
import type { HttpResponse, OpenConnection, StreamItem } from '../../http/exchange.js';
import { redactAndCut } from '../../secrets/cut.js';
import type { Secrets } from '../../secrets/secrets.js';
import { now } from '../../source/clock.js';
import { Fault, messageOf } from '../../source/fault.js';
import { graphqlErrorsIn } from '../channel/graphql-errors.js';
import { MessageQueue } from '../channel/queue.js';
import { NotARecord, StreamParser } from './parser.js';

const LONGEST_QUOTE = 300;
export const UNFINISHED_EVENT =
  'The server ended the stream, and its last event does not count: no blank line follows it';

/** A queue that fills with the messages of an open response, and ends when that does. */
export async function queueOf(
  { headers, url }: HttpResponse,
  { socket, body }: OpenConnection,
  { maxSize, isGraphql }: { maxSize: number; isGraphql: boolean },
  secrets: Secrets,
): Promise<MessageQueue> {
  const queue = new MessageQueue(maxSize);
  queue.onFault = () => socket.destroy();
  const parser = new StreamParser(headers.get('content-type')?.at(-1) ?? '', maxSize, (item) =>
    queue.push({ ...item, arrivedAt: now(), errors: isGraphql ? errorsIn(item) : undefined }),
  );
  // This runs in the socket's events, where anything thrown would end the process.
  const parse = (work: () => void): void => {
    try {
      if (!queue.ended) work();
    } catch (error) {
      queue.fail(faultOf(error, secrets));
    }
  };
  const listener: BodyListener = {
    data: (chunk) => parse(() => parser.write(chunk)),
    end(fault) {
      if (fault) return queue.end({ reason: `The stream broke off: ${fault.message}`, isFailure: true });
      parse(() => parser.end());
      queue.end({ reason: parser.hasUnfinishedEvent ? UNFINISHED_EVENT : 'The server ended the stream' });
    },
  };
  const encoding = headers.get('content-encoding')?.join();
  if (!encoding) body.listen(listener);
  else {
    const { decompressing } = await import('../../http/decompress.js');
    body.listen(decompressing(listener, encoding, new URL(url).host, () => !queue.ended));
  }
  return queue;
}

function faultOf(error: unknown, secrets: Secrets): Fault {
  if (!(error instanceof NotARecord))
    return error instanceof Fault ? error : new Fault(`A message cannot be read: ${messageOf(error)}`);
  secrets.inferFrom(error.line, 'seen');
  const { text, isCut } = redactAndCut(secrets.maskCutOff(error.line), LONGEST_QUOTE, secrets);
  return new Fault(`${error.message}: ${text}${isCut ? '…' : ''}`, error.details);
}

/** Over server-sent events, only `next` and unnamed events carry a result. */
function errorsIn({ text, data }: StreamItem): string | undefined {
  const message = tryParseJson(text) ?? null;
  if (data === undefined || !isObject(message)) return graphqlErrorsIn(message);
  const event = memberOf(message, 'event');
  if (event === 'error') return `GraphQL reported errors: ${data}`;
  return event === 'next' || event === 'message' ? graphqlErrorsIn(memberOf(message, 'data')) : undefined;
}

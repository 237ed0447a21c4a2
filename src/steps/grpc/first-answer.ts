import { Deadline } from '../../http/deadline.js';
import type { HttpRequest } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import { isGrpc } from './call.js';
import { startCall, type CallOptions, type Started } from './start-call.js';
import { OK, type Status } from './status.js';

/** Makes a call, and ends it at its first message. The status is the server's only where no message came before it. */
export async function firstAnswer(
  request: HttpRequest,
  options: CallOptions,
  context: FlowContext,
): Promise<Started & { answer?: Buffer; status: Status }> {
  const deadline = new Deadline(request.timeoutMs, context.signal);
  try {
    const started = await startCall(request, options, context);
    if (isGrpc(started.response))
      for await (const answer of started.call.messagesWithin(deadline)) return { ...started, answer, status: OK };
    return { ...started, status: started.call.status ?? OK };
  } finally {
    deadline.release();
  }
}

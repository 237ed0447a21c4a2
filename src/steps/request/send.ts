import type { HttpResponse, Message } from '../../http/exchange.js';
import { IncompleteResponse } from '../../http/incomplete.js';
import type { FlowContext } from '../../run/context.js';
import { CurlReplay } from './curl/command.js';
import { httpClientFor } from './client.js';
import { recordRequest, recordResponse } from '../../run/message-record.js';
import type { StepRecord } from '../../run/step-record.js';
import { isKnownToBePlain, placesInHeader } from '../../secrets/places.js';
import type { PreparedRequest } from './build.js';

/** Sends a request, and puts both sides in the record: the request also when no response comes. */
export async function send(
  { request, files }: PreparedRequest,
  { cookies = true }: { cookies?: boolean },
  record: StepRecord,
  context: FlowContext,
): Promise<{ sent: Message; response: HttpResponse }> {
  const { jar, signal, run } = context;
  const client = await httpClientFor(context);
  // A credential in a written header must be known before a redirect could take it to another origin.
  for (const [name, value] of request.headers)
    if (!isKnownToBePlain(name, value)) run.secrets.inferPlaces(placesInHeader(name, value));
  const replay = new CurlReplay(request, request, files);
  record.replay = replay;
  try {
    const response = await client.send(request, {
      jar: cookies ? jar : undefined,
      signal,
      onSend: (sent) => (replay.sent = sent),
    });
    replay.redirected = response.redirects > 0;
    record.response = recordResponse(response, run.secrets);
    return { sent: replay.sent, response };
  } catch (error) {
    if (error instanceof IncompleteResponse && error.response) {
      const { response } = error;
      // The request's credentials must be known first, since the body may end in the middle of one.
      recordRequest(replay.sent, run.secrets);
      record.response = recordResponse(
        { ...response, text: () => run.secrets.maskCutOff(response.text()) },
        run.secrets,
      );
      record.isIncomplete = true;
    }
    throw error;
  } finally {
    record.request = recordRequest(replay.sent, run.secrets);
  }
}

import type { RequestSettings } from '../../flow/request/settings.js';
import { isAbsoluteUrl } from '../../flow/analysis/base-url.js';
import type { StepOf } from '../../flow/steps/step.js';
import { withoutHeaders } from '../../http/headers.js';
import { encodeMultipart } from '../../http/multipart.js';
import type { SideRequest, SideResponse } from '../../sandbox/calls.js';
import type { FlowContext } from '../../run/context.js';
import { httpClientFor } from '../request/client.js';
import { recordRequest, recordResponse } from '../../run/message-record.js';
import { buildRequest } from '../request/build.js';
import { shownResponse } from './messages.js';
import { templateOf } from './placeholders.js';
import { noteAnswer } from '../../run/answers.js';
import type { StepRecord } from '../../run/step-record.js';

/** Sends a script's own request. It takes the step's way of connecting, and none of its headers or credentials. */
export async function sendAside(
  side: SideRequest,
  settings: RequestSettings,
  record: StepRecord,
  context: FlowContext,
  signal: AbortSignal,
): Promise<SideResponse> {
  const { timeout, followRedirects, maxResponseSize, tls, proxy, http2 } = settings;
  // In Bruno a script's own request neither sends nor keeps cookies.
  const cookies = context.flow.scriptApi !== 'bruno' && settings.cookies !== false;
  const at = { kind: 'scalar', style: 'text', text: '', file: context.flow.file, offset: 0, length: 1 } as const;
  const connection = { timeout, followRedirects, maxResponseSize, tls, proxy, http2 };
  const blank: StepOf<'request'> = {
    kind: 'request',
    label: '',
    at,
    verb: side.method,
    target: templateOf('http://localhost', at),
    ...connection,
  };
  const url = isAbsoluteUrl(side.url) ? side.url : `http://${side.url}`;
  const request = { ...(await buildRequest(blank, blank, context)).request, url, auth: side.auth, ...contentOf(side) };

  // No report shows these two, but recording them tells their credentials to redaction.
  const { secrets } = context.run;
  // A script from `defaults` runs around every request, so one step's `safe` does not vouch for it.
  const isInherited = record.kind !== 'script' && Boolean(context.defaults.before ?? context.defaults.after);
  const client = await httpClientFor(isInherited ? { ...context, isSafe: false } : context);
  const response = await client
    .send(request, { jar: cookies ? context.jar : undefined, signal, onSend: (sent) => recordRequest(sent, secrets) })
    .catch((error: unknown) => {
      if (!signal.aborted) record.hasUnansweredRequest = true;
      throw error;
    });
  recordResponse(response, secrets);
  await noteAnswer({ urls: response.urls ?? [url] }, record, context);
  return { ...shownResponse(response), body: response.text() };
}

function contentOf({ headers, body, parts }: SideRequest): Pick<SideRequest, 'headers'> & { body?: Buffer } {
  if (!parts) return { headers, body: body === undefined ? undefined : Buffer.from(body) };
  const form = encodeMultipart(parts.map(([name, value]) => ({ name, data: Buffer.from(value) })));
  return {
    headers: [...withoutHeaders(headers, /^content-type$/i), ['Content-Type', form.contentType]],
    body: form.body,
  };
}

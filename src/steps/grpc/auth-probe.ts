import type { StepOf } from '../../flow/steps/step.js';
import type { HttpRequest } from '../../http/exchange.js';
import { hostPageOf } from '../../http/host-pages.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { anonymous } from '../request/without-credentials.js';
import { firstAnswer } from './first-answer.js';
import { requireGrpc } from './start-call.js';

const REFUSALS = ['UNAUTHENTICATED', 'PERMISSION_DENIED', 'NOT_FOUND'];
const RULE = `Only ${REFUSALS.join(', ')} or HTTP's 401 and 403 pass. For a public method, set "requiresAuth: false".`;

/** A retry must not pass because the call that was let in has deleted the thing. Keyed by a flow's resources. */
const admitted = new WeakMap<object, Map<string, Fault>>();

/** Makes the call without credentials, and throws unless the server refuses it. `written` is the step without its defaults. */
export async function probeAuth(
  call: { request: HttpRequest; message?: Uint8Array; cookies?: boolean },
  written: StepOf<'grpc'>,
  record: StepRecord,
  context: FlowContext,
): Promise<void> {
  const { request, hadCredentials } = anonymous(call.request, context.run.secrets);
  if (!written.requiresAuth) {
    const hasCookies = call.cookies !== false && (await context.jar.forUrl(new URL(request.url))).length > 0;
    if (context.isCleanup || (!hadCredentials && !hasCookies)) return;
  }
  const earlier = admitted.get(context.resources) ?? new Map<string, Fault>();
  admitted.set(context.resources, earlier);
  const known = earlier.get(record.id);
  if (known) throw known;

  const place = locate(written.target.at);
  const first = await firstAnswer(request, { message: call.message, cookies: false }, context);
  const { response, status } = first;
  const isTurnedAway = [401, 403].includes(response.status) && !hostPageOf(response);
  if (!isTurnedAway) requireGrpc(first, written.target.at);
  if (!isTurnedAway && !REFUSALS.includes(status.name)) {
    const fault = new Fault(`Without credentials, the call was answered ${status.name}`, { ...place, hint: RULE });
    if (status.code === 0) earlier.set(record.id, fault);
    throw fault;
  }
  const actual = isTurnedAway ? String(response.status) : status.name;
  record.assertions.push({ ...place, text: 'requiresAuth', passed: true, actual });
}

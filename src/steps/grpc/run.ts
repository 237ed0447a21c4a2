import { parseJson } from '../../expression/json.js';
import { references } from '../../expression/references.js';
import type { Subjects } from '../../expression/scope.js';
import { withDefaults, type Defaults } from '../../flow/defaults.js';
import { channelOpenedBy } from '../../flow/steps/channel.js';
import type { StepOf } from '../../flow/steps/step.js';
import { Deadline } from '../../http/deadline.js';
import type { HttpRequest, HttpResponse, Message } from '../../http/exchange.js';
import { noteAnswer } from '../../run/answers.js';
import type { FlowContext } from '../../run/context.js';
import type { StepEnd } from '../../run/features.js';
import { recordRequest, recordResponse } from '../../run/message-record.js';
import { scopeOf } from '../../run/scope.js';
import { roundMs, type StepRecord } from '../../run/step-record.js';
import { addProblems, type CheckedAssertion } from '../../run/verify.js';
import { observeResponse } from '../../snapshot/observe.js';
import { now } from '../../source/clock.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { keepChannel } from '../channel/channel.js';
import { withContent } from '../channel/message.js';
import { buildRequest } from '../request/build.js';
import { responseSubjects } from '../request/subjects.js';
import { verifyWithScripts } from '../script/checks.js';
import { readAnswer, type Answer } from './answer.js';
import { isGrpc, type Call } from './call.js';
import { channelOf } from './channel.js';
import { encodeMessage } from './encode.js';
import { methodOf, type Method } from './method.js';
import { requireGrpc, startCall } from './start-call.js';
import { describeStatus } from './status.js';

type GrpcStep = Defaults & StepOf<'grpc'>;

export async function runGrpc(written: StepOf<'grpc'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const step = withDefaults(context.defaults, written);
  const { secrets, comparison } = context.run;
  const request = await requestOf(step, written, record, context);
  if (!request) return { status: 'skipped', skipReason: 'a script skipped it' };
  // Reports show the message as JSON. Recording it first makes its credentials known before anything can fail.
  let sent: Message = { ...request, method: 'GRPC' };
  record.request = recordRequest(sent, secrets);
  const onSend = ({ headers }: Message): void => {
    sent = { ...sent, headers };
    record.request = recordRequest(sent, secrets);
  };

  const method = await methodOf(step, request, context);
  const channel = channelOpenedBy(step);
  checkCallKind(step, method, channel !== undefined);
  const json = request.body?.length ? parseJson(request.body.toString()) : undefined;
  const sendsLater = channel && method.takesStream && json === undefined;
  const message = sendsLater ? undefined : encodeMessage(method.input, json ?? {}, step.json);
  const { cookies } = step;
  if (step.requiresAuth && !comparison?.isReference)
    await (await import('./auth-probe.js')).probeAuth({ request, message, cookies }, written, record, context);

  const deadline = new Deadline(request.timeoutMs, context.signal);
  try {
    const options = { message, cookies, onSend, staysOpen: channel !== undefined, isLast: !method.takesStream };
    const started = await startCall(request, options, context);
    const headAt = now();
    const maxSize = request.maxResponseSize;
    if (channel) await keepChannel(channel, channelOf(started, sent, method, maxSize), context);
    await noteAnswer({ urls: [request.url], written: step.target }, record, context);
    if (channel) return {};
    if (!isGrpc(started.response)) record.response = recordResponse(started.response, secrets);
    requireGrpc(started, step.target.at);
    const answer = await readAnswer(started.call, method, { stream: step.stream, deadline, maxSize }, context);
    await judge(
      step,
      { sent, response: responseOf(started.response, headAt, started.call, answer) },
      answer,
      started.call,
      record,
      context,
    );
    return {};
  } finally {
    deadline.release();
  }
}

/** Templates and `before` scripts treat the call as a POST with a JSON body. */
async function requestOf(
  step: GrpcStep,
  written: StepOf<'grpc'>,
  record: StepRecord,
  context: FlowContext,
): Promise<HttpRequest | undefined> {
  const asPost = (each: StepOf<'grpc'>): StepOf<'request'> => ({
    ...each,
    kind: 'request',
    verb: 'POST',
    stream: undefined,
  });
  const prepared = await (step.before
    ? (await import('../script/request.js')).prepare(asPost(step), asPost(written), record, context)
    : buildRequest(asPost(step), asPost(written), context));
  // A base URL may have a query, which no gRPC server takes.
  return prepared && { ...prepared.request, url: prepared.request.url.replace(/[?#].*/s, '') };
}

function checkCallKind({ stream }: GrpcStep, { name, takesStream, givesStream }: Method, isChannel: boolean): void {
  if (givesStream && !stream && !isChannel) {
    const hint = 'Add "stream: true" to read all of it, "stream" with "until" or "count", or a "channel".';
    throw new Fault(`${name} answers with a stream`, { hint });
  }
  if (!givesStream && (isChannel ? !takesStream : stream)) {
    const hint = `Leave out "${stream ? 'stream' : 'channel'}".`;
    throw new Fault(`${name} answers with one message, not with a stream`, { ...(stream && locate(stream.at)), hint });
  }
}

/** The answer as scripts and reports see one: the gRPC code for its status, the trailers among its headers, and JSON. */
function responseOf(head: HttpResponse, headAt: number, { trailers }: Call, answer: Answer): HttpResponse {
  const { status, firstMessageAt } = answer;
  const sinceStart = (time: number): number => roundMs(head.durationMs + time - headAt);
  return {
    ...withContent(head, answer),
    status: status.code,
    statusText: status.name,
    headers: new Map([...head.headers, ...trailers]),
    durationMs: sinceStart(now()),
    timings: { ...head.timings, ...(firstMessageAt !== undefined && { firstMessage: sinceStart(firstMessageAt) }) },
  };
}

async function judge(
  step: GrpcStep,
  seen: { sent: Message; response: HttpResponse },
  { text, status, problem }: Answer,
  { trailers }: Call,
  record: StepRecord,
  context: FlowContext,
): Promise<void> {
  const { response } = seen;
  record.response = recordResponse(response, context.run.secrets);
  const ofStatus = {
    ...locate(step.target.at),
    text: 'status == "OK"',
    message: `The server answered ${describeStatus(status)}`,
    hint: `If that is expected, assert: status == "${status.name}"`,
  };
  if (problem) return addProblems(record, status.code === 0 ? [problem] : [{ ...ofStatus, hint: undefined }, problem]);
  context.run.comparison?.observe(response, step.snapshot, record, context);

  const { values, headers } = responseSubjects(response, record.id, context);
  const subjects: Subjects = {
    values: {
      ...values,
      status: () => status.name,
      statusText: () => status.message,
      trailers: () => Object.fromEntries([...trailers].map(([name, all]) => [name, all.join(', ')])),
    },
    headers,
    content: { text: () => text, type: 'application/json' },
  };
  const judged = await verifyWithScripts(step, scopeOf(context, subjects), seen, record, context);
  // Cleanup wants the thing gone, and a flow that passed has often deleted it already.
  const isAlreadyGone = context.isCleanup && status.name === 'NOT_FOUND' && /\/(Delete|Remove)\w*$/.test(response.url);
  if (status.code !== 0 && !step.allowErrorStatus && !isAlreadyGone && !judged.some(settlesStatus))
    addProblems(record, [ofStatus]);
  await observeResponse(() => ({ status: status.name, json: parseJson(text) }), step.snapshot, record);
}

/** Whether the assertion expects this status, or has failed on the status and so already reports it. */
function settlesStatus({ assertion, verdict }: CheckedAssertion): boolean {
  if (assertion.warn || verdict.notEvaluated) return false;
  if (verdict.passed) return Boolean(verdict.expectsStatus);
  return references(assertion.condition.parsed).some(({ kind, name }) => kind === 'name' && name === 'status');
}

import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import type { StepEnd } from '../../run/features.js';
import { recordResponse } from '../../run/message-record.js';
import { scopeOf } from '../../run/scope.js';
import type { StepRecord } from '../../run/step-record.js';
import { addProblems, verify } from '../../run/verify.js';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { DEFAULT_TIMEOUT_MS } from '../request/build.js';
import { channelNamed, channelsOf, requireWhole } from './channel.js';
import { expectsErrors } from './graphql-errors.js';
import { listText, withContent } from './message.js';

/** The messages that are waiting stay, so that a later `receive` can take the answer to a stream of the client's. */
export async function runClose(step: StepOf<'close'>, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  const { close: name, timeout = DEFAULT_TIMEOUT_MS } = step;
  if (context.isCleanup && !(await channelsOf(context)).has(name.text))
    return { status: 'skipped', skipReason: 'the channel was never opened' };
  const channel = await channelNamed(name, context);
  const { queue, opening } = channel;
  channel.isClosedByStep = true;
  if (!queue.ended) channel.finish();
  const end = await queue.waitForEnd(timeout, context.signal);
  channel.destroy();
  context.signal?.throwIfAborted();
  requireWhole(channel, name);
  if (!end) throw new Fault(`The server did not close "${name.text}" in ${formatDuration(timeout)}`, locate(name));

  const text = listText(queue.waiting);
  record.response = recordResponse(
    withContent({ ...opening.response, ...end.reported }, { text }),
    context.run.secrets,
  );
  const values = { status: () => end.status, statusText: () => end.statusText };
  const judged = await verify(step, scopeOf(context, { values, content: { text: () => text } }), record, context);
  const expectsStatus = judged.some(({ assertion, verdict }) => !assertion.warn && verdict.expectsStatus);
  if (end.isFailure && !expectsStatus) {
    const hint = end.status === undefined ? undefined : 'If that is expected, assert on "status".';
    addProblems(record, [{ ...locate(name), text: 'the channel closes normally', message: end.reason, hint }]);
  }
  const errors = queue.waiting.find((message) => message.errors)?.errors;
  if (errors && !expectsErrors(judged))
    addProblems(record, [{ ...locate(name), text: '$.errors not exists', message: errors }]);
  return {};
}

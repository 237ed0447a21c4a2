import { withDefaults } from '../../flow/defaults.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { FlowContext } from '../../run/context.js';
import { recordResponse } from '../../run/message-record.js';
import { scopeOf } from '../../run/scope.js';
import { roundMs, type StepRecord } from '../../run/step-record.js';
import { addProblems } from '../../run/verify.js';
import { observeResponse } from '../../snapshot/observe.js';
import { now } from '../../source/clock.js';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { inboxesIn } from '../mock/running.js';
import { DEFAULT_TIMEOUT_MS } from '../request/build.js';
import { observedOf } from '../request/observed.js';
import { verifyWithScripts } from '../script/checks.js';
import { channelNamed, requireWhole } from './channel.js';
import { whyNot } from './collect.js';
import { expectsErrors } from './graphql-errors.js';
import { listArrivals, messageSubjects, withContent, type StreamMessage } from './message.js';

/** Takes a request from a mock, or a message from a channel. */
export async function runReceive(step: StepOf<'receive'>, record: StepRecord, context: FlowContext): Promise<void> {
  const { receive: name, when = [], timeout = DEFAULT_TIMEOUT_MS } = step;
  if (inboxesIn(context).has(name.text)) return (await import('../mock/receive.js')).runReceive(step, record, context);
  const { secrets } = context.run;
  const channel = await channelNamed(name, context);
  const { queue, opening } = channel;

  const passedOver = new Map<StreamMessage, string>();
  const isWanted = async (message: StreamMessage): Promise<boolean> => {
    const why = await whyNot(when, message, context);
    if (why !== undefined) passedOver.set(message, why);
    // A message that reports errors must not go unnoticed because `when` passes over it.
    return why === undefined || message.errors !== undefined;
  };
  const startedAt = now();
  const message = await queue.take(isWanted, timeout, context.signal);
  context.signal?.throwIfAborted();
  requireWhole(channel, name);
  if (!message) {
    const what = `No ${queue.waiting.length > 0 ? 'matching ' : queue.total > 0 ? 'further ' : ''}message came on "${name.text}"`;
    const lead = queue.ended ? `${what}. ${queue.ended.reason}` : `${what} in ${formatDuration(timeout)}`;
    const arrivals = listArrivals(queue.waiting, secrets, (each) => passedOver.get(each));
    throw new Fault([lead, ...arrivals].join('\n'), locate(name));
  }

  // The times of the opening request say nothing about this step, so it reports how long it waited.
  const response = { ...withContent(opening.response, message), durationMs: roundMs(now() - startedAt) };
  record.response = { ...recordResponse(response, secrets), timings: undefined };
  const failOnErrors = (text: string): void => {
    const hint = 'If that is expected, assert on $.errors.';
    addProblems(record, [{ ...locate(name), text: '$.errors not exists', message: text, hint }]);
  };
  if (message.errors && passedOver.has(message)) return failOnErrors(message.errors);
  const scope = scopeOf(context, messageSubjects(message));
  const judged = await verifyWithScripts(step, scope, { sent: opening.sent, response }, record, context);
  if (message.errors && !expectsErrors(judged)) failOnErrors(message.errors);
  const { snapshot } = withDefaults(context.defaults, step);
  context.run.comparison?.observe(response, snapshot, record, context);
  await observeResponse(() => observedOf(response), snapshot, record);
  record.assertions.push(...((await channel.check?.(message, name)) ?? []));
}

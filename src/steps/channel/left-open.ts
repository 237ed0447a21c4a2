import type { ScalarNode } from '../../data/yaml/node.js';
import type { FlowContext } from '../../run/context.js';
import { checkLater } from '../../run/late-checks.js';
import type { StepRecord } from '../../run/step-record.js';
import type { Problem } from '../../run/verify.js';
import { locate } from '../../source/source-file.js';
import { channelsOf, type Channel } from './channel.js';

/** A refusal may still be on its way when the flow's last step ends. */
const WAIT_FOR_REFUSAL_MS = 500;

const watched = new WeakSet<Channel>();

/** Makes the step that opened a channel fail if the channel goes wrong and no `close` step judges it. */
export async function watchChannel(name: ScalarNode, record: StepRecord, context: FlowContext): Promise<void> {
  const channel = (await channelsOf(context)).get(name.text);
  // A step that a script skipped has opened nothing, and finds an earlier step's channel under its name.
  if (!channel || watched.has(channel)) return;
  watched.add(channel);
  const { queue } = channel;
  checkLater(record, {
    isSettled: () => channel.isClosedByStep === true,
    async find() {
      await queue.waitFor(() => queue.total > 0, WAIT_FOR_REFUSAL_MS, context.signal);
      return problemOf(channel, name);
    },
  });
}

function problemOf({ queue }: Channel, name: ScalarNode): Problem | undefined {
  const problem = (why: string, hint?: string): Problem => ({
    ...locate(name),
    text: 'the channel stays sound',
    message: `The channel "${name.text}" failed after this step had opened it. ${why}`,
    hint,
  });
  if (queue.fault) return problem(queue.fault.message, queue.fault.details.hint);
  const errors = queue.waiting.find((message) => message.errors)?.errors;
  if (errors) return problem(errors, 'If that is expected, receive that message and assert on its errors.');
  const { isFailure, isHangUp, reason = '', status } = queue.ended ?? {};
  // Some servers, such as websocketd, simply hang up when they have said everything.
  if (!isFailure || (isHangUp && queue.total > 0)) return undefined;
  return problem(
    reason,
    status === undefined ? undefined : 'If that is expected, add a "close" step that asserts on "status".',
  );
}

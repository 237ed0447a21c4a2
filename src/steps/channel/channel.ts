import type { ScalarNode } from '../../data/yaml/node.js';
import type { Value } from '../../expression/value.js';
import type { HttpResponse, Message } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import type { AssertionResult } from '../../run/result.js';
import { Fault } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { StreamMessage } from './message.js';
import type { MessageQueue } from './queue.js';

/** What a `send` step has written, with its templates filled in. */
export type Outgoing = { json: Value } | { body: string | Buffer };

/** A connection that stays open while other steps run. Each protocol has its own. */
export interface Channel {
  queue: MessageQueue;
  /** The request that opened it, and the head of the answer. Reports and scripts show a message as that answer's body. */
  opening: { sent: Message; response: HttpResponse };
  /** Set by a `close` step, which judges how the channel ended. */
  isClosedByStep?: boolean;
  /** Absent where only the server sends. It throws a `Fault` for a message that it cannot send. */
  send?(message: Outgoing, step: StepOf<'send'>): Promise<void>;
  /** Tells the server that nothing more will be sent. The protocol ends the queue when the server has finished too. */
  finish(): void;
  /** Drops the connection at once. It may be called more than once. */
  destroy(): void;
  /** Further checks of a message that a step has taken, such as a contract's. They are reported `at` that step. */
  check?(message: StreamMessage, at: Span): Promise<AssertionResult[]>;
}

class Channels extends Map<string, Channel> {
  close(): void {
    for (const channel of this.values()) channel.destroy();
  }
}

export const channelsOf = ({ resources }: FlowContext): Promise<Map<string, Channel>> =>
  resources.get('channels', () => new Channels());

/** Keeps the channel until the flow ends. It replaces one of the same name, as a retry or a loop needs. */
export async function keepChannel(name: ScalarNode, channel: Channel, context: FlowContext): Promise<void> {
  const channels = await channelsOf(context);
  channels.get(name.text)?.destroy();
  channels.set(name.text, channel);
  channel.queue.onFault = () => channel.destroy();
  if (channel.queue.fault) channel.destroy();
}

export async function channelNamed(name: ScalarNode, context: FlowContext): Promise<Channel> {
  const channel = (await channelsOf(context)).get(name.text);
  if (!channel) {
    const hint = 'The step that opens it must run first.';
    throw new Fault(`The channel "${name.text}" has not been opened`, { ...locate(name), hint });
  }
  return channel;
}

/** Fails a step on a channel that has lost messages. */
export function requireWhole({ queue: { fault } }: Channel, name: ScalarNode): void {
  if (!fault) return;
  throw new Fault(`The channel "${name.text}" was dropped. ${fault.message}`, { ...fault.details, ...locate(name) });
}

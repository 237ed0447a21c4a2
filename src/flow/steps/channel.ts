import type { ScalarNode } from '../../data/yaml/node.js';
import { Fault } from '../../source/fault.js';
import { bodyFields } from '../request/body.js';
import { optional, required } from '../shapes/object.js';
import { duration } from '../shapes/scalars.js';
import { checkFields, extractedNames } from './checks.js';
import { atMostOne, READS_NOTHING, stepKind } from './kind.js';
import { channelName, type Stream } from './stream.js';

/** The channel that a step opens, whatever its protocol. */
export function channelOpenedBy(step: object): ScalarNode | undefined {
  const { channel, stream } = step as { channel?: ScalarNode; stream?: Stream };
  return channel ?? stream?.channel;
}

export const send = stepKind({
  kind: 'send',
  markers: ['send'],
  fields: {
    send: required(channelName, 'Send a message on this channel.'),
    json: optional(bodyFields.json.shape, 'The message, as JSON.'),
    body: optional(bodyFields.body.shape, 'The message, as text. One template whose value is bytes is sent as binary.'),
    timeout: optional(duration, 'How long to wait for the connection to take the message; 30s by default.'),
  },
  complete(values, node, reader) {
    if (!values.send) throw new Fault('The step names no channel');
    atMostOne(node, ['json', 'body'], reader, 'A step sends one message.');
    if (!('json' in values || 'body' in values))
      reader.report(node, 'The step has nothing to send', 'Give it "json" or "body".');
    return { label: `Send on ${values.send.text}` };
  },
  traits: {
    urls: () => [],
    sets: () => [],
    scripts: () => [],
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: READS_NOTHING,
  },
});

export const close = stepKind({
  kind: 'close',
  markers: ['close'],
  fields: {
    close: required(channelName, 'Close this channel. Here $ is the list of the messages that no step has taken.'),
    timeout: optional(duration, 'How long to wait for the server to close its side; 30s by default.'),
    ...checkFields,
  },
  complete({ close }) {
    if (!close) throw new Fault('The step names no channel');
    return { label: `Close ${close.text}` };
  },
  traits: {
    urls: () => [],
    sets: extractedNames,
    scripts: () => [],
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: { names: ['status', 'statusText'], content: true, of: 'channel' },
  },
});

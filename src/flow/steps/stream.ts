import type { ScalarNode } from '../../data/yaml/node.js';
import { Fault } from '../../source/fault.js';
import type { Span } from '../../source/source-file.js';
import type { Assertion } from '../assertion.js';
import { conditions } from '../mock/incoming.js';
import { object, optional } from '../shapes/object.js';
import { boolean, integer, scalar } from '../shapes/scalars.js';
import { either, refine, type Shape } from '../shapes/shape.js';
import type { Readable } from './kind.js';

/** The most messages that a step collects, and that wait in a channel. */
export const MESSAGE_LIMIT = 10_000;

/** How a step reads an answer that comes as many messages. With none of the three keys, it reads to the end. */
export interface Stream {
  at: Span;
  until?: Assertion[];
  count?: number;
  channel?: ScalarNode;
}

/** What `until`, and a `receive` step on a channel, can read of one message. */
export const READS_MESSAGE: Readable = { names: ['body', 'bytes', 'size'], content: true, of: 'message' };

export const channelName = refine(scalar, (name) => {
  if (/^[\p{L}\p{N}_.-]+$/u.test(name.text)) return name;
  throw new Fault(`"${name.text}" cannot be the name of a channel`, { hint: 'Use letters, digits, "-" and "_".' });
});

const fields = object('"stream"', {
  until: optional(conditions, 'Stop at the first message for which this holds. Here $ is one message.'),
  count: optional(integer(1, MESSAGE_LIMIT), 'Stop after this many messages.'),
  channel: optional(channelName, 'Keep the stream open under this name, for "receive" steps.'),
});

export const stream: Shape<Stream | undefined> = either<Stream | undefined>({
  scalar: refine(boolean, (isOn, at) => (isOn ? { at } : undefined)),
  map: refine(fields, (values, at) => {
    if (Object.keys(values).length > 1) throw new Fault('"stream" takes only one of "until", "count" and "channel"');
    return { ...values, at };
  }),
});

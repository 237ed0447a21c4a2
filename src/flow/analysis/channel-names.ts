import { didYouMean } from '../../source/suggest.js';
import type { Flow } from '../flow.js';
import type { Reader } from '../shapes/shape.js';
import { channelOpenedBy } from '../steps/channel.js';
import type { Step } from '../steps/step.js';
import { flowsWithin, stepsOf } from './outline.js';

/** A flow and its sub-flows share their channels. */
export function channelsWithin(flow: Flow): Set<string> {
  const steps = flowsWithin(flow).flatMap(stepsOf);
  return new Set(steps.flatMap((step) => channelOpenedBy(step)?.text ?? []));
}

/** Reports a step that names a channel or a mock which the flow does not have, or gives a channel a mock's name. */
export function checkChannelNames(step: Step, channels: Set<string>, mocks: Set<string>, reader: Reader): void {
  const opened = channelOpenedBy(step);
  if (opened && mocks.has(opened.text))
    reader.report(opened, `"${opened.text}" is the name of a mock`, 'Give the channel another name.');

  if (step.kind === 'receive') {
    const { text } = step.receive;
    if (mocks.has(text) && step.snapshot?.isOn)
      reader.report(step.receive, '"snapshot" applies to a channel, and not to a mock');
    if (mocks.has(text) || channels.has(text)) return;
    const hint = didYouMean(text, [...mocks, ...channels]) ?? `Add it to the flow, as in: mocks: { ${text}: {} }`;
    reader.report(step.receive, `The flow has no mock ${channels.size > 0 ? 'or channel ' : ''}named "${text}"`, hint);
  }
  const used = step.kind === 'send' ? step.send : step.kind === 'close' ? step.close : undefined;
  if (!used || channels.has(used.text)) return;
  const hint = didYouMean(used.text, channels) ?? `Open it in an earlier step, with "channel: ${used.text}".`;
  reader.report(used, `The flow has no channel named "${used.text}"`, hint);
}

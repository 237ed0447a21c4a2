import { toJson } from '../../expression/json.js';
import { decodable } from '../../expression/undecodable.js';
import type { StepOf } from '../../flow/steps/step.js';
import { Deadline } from '../../http/deadline.js';
import type { FlowContext } from '../../run/context.js';
import { recordRequest } from '../../run/message-record.js';
import { scopeOf } from '../../run/scope.js';
import type { StepRecord } from '../../run/step-record.js';
import { writtenValue } from '../../run/written.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { bodyContent } from '../request/body.js';
import { DEFAULT_TIMEOUT_MS } from '../request/build.js';
import { channelNamed, requireWhole, type Outgoing } from './channel.js';
import { listArrivals } from './message.js';

export async function runSend(step: StepOf<'send'>, record: StepRecord, context: FlowContext): Promise<void> {
  const { send: name, timeout = DEFAULT_TIMEOUT_MS } = step;
  const { secrets } = context.run;
  const channel = await channelNamed(name, context);
  requireWhole(channel, name);
  const send = channel.send?.bind(channel);
  if (!send) throw new Fault(`Only the server sends on the channel "${name.text}"`, locate(name));

  const outgoing = await outgoingOf(step, context);
  const body = Buffer.from('json' in outgoing ? toJson(outgoing.json) : outgoing.body);
  record.request = recordRequest({ method: 'SEND', url: channel.opening.sent.url, headers: [], body }, secrets);
  // A message may change something, so a comparison treats it as a write.
  const { url } = channel.opening.sent;
  context.run.comparison?.guardFor(context)({ method: 'SEND', url, headers: [], body }, url);
  const { ended, waiting } = channel.queue;
  if (ended) {
    const lead = `The channel "${name.text}" is closed. ${ended.reason}`;
    throw new Fault([lead, ...listArrivals(waiting, secrets)].join('\n'), locate(name));
  }
  const deadline = new Deadline(timeout, context.signal);
  try {
    await deadline.wait(
      () => `sending on "${name.text}"`,
      () => send(outgoing, step),
    );
  } finally {
    deadline.release();
  }
}

async function outgoingOf({ json = null, body }: StepOf<'send'>, context: FlowContext): Promise<Outgoing> {
  const scope = scopeOf(context);
  if (!body) return { json: decodable(await writtenValue(json, scope)) };
  // A message has no content type, so text that is written as JSON has its values escaped for JSON.
  const type = /^\s*(\{\s*"|\[\s*[{["])/.test(body.at.text) ? 'application/json' : undefined;
  return { body: await bodyContent(body, type, scope) };
}

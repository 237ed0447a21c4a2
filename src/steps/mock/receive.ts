import type { Scope } from '../../expression/scope.js';
import type { StepOf } from '../../flow/steps/step.js';
import { unmetConditions } from './conditions.js';
import type { Call, Inbox } from './inbox.js';
import { subjectsOf } from './request.js';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { FlowContext } from '../../run/context.js';
import { exchangeOf, recordIncoming } from './record.js';
import { inboxesIn } from './running.js';
import type { StepRecord } from '../../run/step-record.js';
import { DEFAULT_TIMEOUT_MS } from '../request/build.js';
import { scopeOf } from '../../run/scope.js';
import { verifyWithScripts } from '../script/checks.js';

const MOST_LISTED = 10;

export async function runReceive(step: StepOf<'receive'>, record: StepRecord, context: FlowContext): Promise<void> {
  const { receive: name, when = [], timeout = DEFAULT_TIMEOUT_MS } = step;
  const { secrets } = context.run;
  const inbox = inboxesIn(context).get(name.text);
  if (!inbox) throw new Fault(`The mock "${name.text}" is not running`, locate(name));

  const scopeWith = ({ request, params }: Call): Scope => scopeOf(context, subjectsOf(request, params));
  const passedOver = new Map<Call, string>();
  const isWanted = async (call: Call): Promise<boolean> => {
    const [unmet] = await unmetConditions(when, scopeWith(call));
    if (unmet) passedOver.set(call, `${unmet.condition.text} fails${unmet.found ? `: ${unmet.found}` : ''}`);
    return !unmet;
  };
  const call = await inbox.take(isWanted, timeout, context.signal);
  context.signal?.throwIfAborted();
  if (!call) {
    for (const { request } of inbox.calls.slice(-MOST_LISTED)) recordIncoming(request, secrets);
    const lead = `No ${inbox.calls.length > 0 ? 'matching ' : ''}request came to "${name.text}" in ${formatDuration(timeout)}`;
    const hint = `The caller must reach {{mocks.${name.text}.url}}. From another machine that takes "host", or a tunnel and "publicUrl".`;
    throw new Fault([lead, ...arrivals(inbox, passedOver)].join('\n'), {
      ...locate(name),
      hint: inbox.calls.length > 0 ? undefined : hint,
    });
  }
  record.request = recordIncoming(call.request, secrets);
  await verifyWithScripts(step, scopeWith(call), exchangeOf(call), record, context);
}

function arrivals({ calls, dropped }: Inbox, passedOver: Map<Call, string>): string[] {
  if (calls.length === 0) return [];
  const lines = calls.slice(-MOST_LISTED).map((call) => {
    const why = passedOver.get(call) ?? (call.isRefused ? call.problem?.message : 'an earlier step took it');
    return `  ${call.request.method} ${call.request.target} (${why})`;
  });
  const total = calls.length + dropped;
  const lost = dropped > 0 ? `, of which the first ${dropped} were too many to keep` : '';
  return [total > lines.length ? `${total} did arrive${lost}. The last were:` : 'What did arrive:', ...lines];
}

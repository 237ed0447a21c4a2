import type { Links } from '../github/publish/comment.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { ActionContext } from './job.js';
import type { Suite } from '../engine/suite.js';
import type { RunResult } from '../run/result.js';

export const wantsAlerts = ({ inputs, gate }: ActionContext): boolean =>
  inputs.alerts ?? (gate.trigger.monitoring === true && !inputs.shard);

/** Keeps the alert issues and sends the alerts. Returns warnings about the alerts. */
export async function monitor(
  job: ActionContext,
  result: RunResult,
  suite: Suite | undefined,
  links: Links,
): Promise<Diagnostic[]> {
  const { inputs, settings, gate } = job;
  // A preview that passes must not close the issue about production.
  const keepsIssues = inputs['alert-issue'] && !inputs.shard && !gate.trigger.proposed;
  const changes = keepsIssues
    ? await (await import('../github/publish/issues.js')).keepIssues(gate, result, links)
    : undefined;
  if (!suite || !wantsAlerts(job)) return [];
  const { sendAlerts } = await import('../monitor/alerts/send.js');
  return sendAlerts(result, suite, settings, { changes, link: links.run, asked: inputs.alerts });
}

import { failuresIn, failuresOf, summarizeFailure } from '../../report/failures.js';
import { countSteps, describeCounts, headline } from '../../report/totals.js';
import type { FlowResult, RunResult } from '../../run/result.js';
import type { GitHub } from '../api/client.js';
import { newestFirst, type CommitStatus as StatusRecord } from '../api/records.js';
import { flowContexts } from './names.js';
import { fitLine } from './text.js';
import { countChecks } from '../../report/checks.js';
import { plural } from '../../report/names.js';

export interface CommitStatus {
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
}

/** Where a status goes, and where it links to. */
export interface StatusPlace {
  sha: string;
  context: string;
  link?: string;
}

const STATES = { passed: 'success', skipped: 'success', failed: 'failure', error: 'error' } as const;

/** Posting a status twice does no harm, so the request is simply repeated if its response is lost. */
export function postStatus(
  github: GitHub,
  { sha, context, link }: StatusPlace,
  verdict: CommitStatus,
): Promise<{ id: number }> {
  const description = fitLine(verdict.description, 140);
  return github.write(github.rest.repos.createCommitStatus, {
    sha,
    context,
    state: verdict.state,
    description,
    target_url: link,
  });
}

/** What has been posted to a commit under one context, newest first. GitHub ignores the case of a context. */
export async function statusHistory(github: GitHub, { sha, context }: StatusPlace): Promise<StatusRecord[]> {
  const all = await github.list(github.rest.repos.listCommitStatusesForRef, { ref: sha });
  return newestFirst(all).filter((status) => status.context.toLowerCase() === context.toLowerCase());
}

export function verdictOf(result: RunResult): CommitStatus {
  const first = result.status === 'failed' ? failuresOf(result).find(({ warn }) => !warn) : undefined;
  const hasRun = result.status === 'passed' || result.status === 'failed';
  const summary =
    hasRun && !result.load ? `${headline(result)} (${plural(countChecks(result.flows), 'check')})` : headline(result);
  return { state: STATES[result.status], description: [summary, first?.title].filter(Boolean).join(': ') };
}

function flowVerdict(flow: FlowResult): CommitStatus {
  const failure = failuresIn(flow).find(({ warn }) => !warn);
  const description =
    flow.status === 'skipped'
      ? ['Skipped', flow.skipReason].filter(Boolean).join(': ')
      : failure
        ? `${failure.step.name}: ${summarizeFailure(failure)}`
        : `Steps: ${describeCounts(countSteps([flow]))}`;
  return { state: STATES[flow.status], description };
}

/** Posts one status for each flow, failures first. Only final states are posted, so none can stay `pending`. */
export async function postFlowStatuses(github: GitHub, place: StatusPlace, flows: FlowResult[]): Promise<void> {
  const contexts = [...flowContexts(flows, place.context)];
  contexts.sort(([a], [b]) => Number(b.status === 'failed') - Number(a.status === 'failed'));
  for (const [flow, context] of contexts) await postStatus(github, { ...place, context }, flowVerdict(flow));
}

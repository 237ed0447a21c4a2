import type { Reporter } from '../engine/pipeline.js';
import { annotationsOf } from '../github/publish/annotations.js';
import { publishCheckRun } from '../github/publish/check-run.js';
import { publishComment } from '../github/publish/comment.js';
import { postFlowStatuses, verdictOf } from '../github/publish/status.js';
import type { RunResult } from '../run/result.js';
import type { ActionContext } from './context.js';
import { annotate } from './log.js';
import { linksOf, type RepositoryLinks } from './links.js';

/** Starts to post the commit status and does not wait, so that a slow GitHub cannot hold up the next reporter. */
export function statusReporter({ gate }: ActionContext): Reporter {
  return { onResult: (result) => void gate.status?.close(verdictOf(result)) };
}

/** Once the commit status is posted, publishes everything else on GitHub and updates the alert issues. */
export function githubReporter(context: ActionContext): Reporter {
  const { inputs, gate } = context;
  return {
    async onResult(result) {
      const links = linksOf(context);
      await gate.status?.close(verdictOf(result));
      await publish(context, result, links);
      // A preview that passes must not close the issue about production.
      const keepsIssues = inputs['alert-issue'] && !inputs.shard && !gate.trigger.proposed && !result.interrupted;
      const changes = keepsIssues
        ? await (await import('../github/publish/issues.js')).keepIssues(gate, result, links)
        : undefined;
      return { changes, warnings: gate.publishFailures.warnings() };
    },
  };
}

/** Publishes the annotations, the comment and the flows' own statuses. */
async function publish(
  { inputs, gate, reportOn }: ActionContext,
  result: RunResult,
  links: RepositoryLinks,
): Promise<void> {
  // The job that merges the shards annotates for them all.
  if (inputs.shard) return;
  const { github, status, publishFailures } = gate;
  const sha = result.interrupted ? undefined : reportOn;
  const annotations = annotationsOf(result, links.pathOf);
  const left =
    sha && inputs['check-run'] ? await publishCheckRun(gate, sha, result, { annotations, ...links }) : annotations;
  left.forEach(annotate);
  if (sha && inputs.comment !== 'false') {
    await publishFailures.attempt('comment on the pull request', 'pull-requests: write', () =>
      publishComment(gate, result, links, inputs.comment === 'on-failure'),
    );
  }
  if (sha && status && inputs['commit-status'] === 'per-flow') {
    await publishFailures.attempt("set the flows' statuses", 'statuses: write', () =>
      postFlowStatuses(github, status.place, result.flows),
    );
  }
}

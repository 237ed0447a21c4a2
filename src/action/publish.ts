import { annotationsOf } from '../github/publish/annotations.js';
import { publishCheckRun } from '../github/publish/check-run.js';
import { publishComment } from '../github/publish/comment.js';
import { postFlowStatuses } from '../github/publish/status.js';
import type { RunResult } from '../run/result.js';
import type { ActionContext } from './job.js';
import { annotate } from './log.js';
import type { Places } from './places.js';

/** All that follows the gate's status: the annotations, the comment and the flows' statuses. */
export async function publish(
  { inputs, gate, reportOn }: ActionContext,
  result: RunResult,
  places: Places,
): Promise<void> {
  // The job that merges the shards annotates for them all.
  if (inputs.shard) return;
  const { github, status, setbacks } = gate;
  const sha = result.interrupted ? undefined : reportOn;
  const annotations = annotationsOf(result, places.pathOf);
  const left =
    sha && inputs['check-run'] ? await publishCheckRun(gate, sha, result, { annotations, ...places }) : annotations;
  left.forEach(annotate);
  if (sha && inputs.comment !== 'false') {
    await setbacks.attempt('comment on the pull request', 'pull-requests: write', () =>
      publishComment(gate, result, places, inputs.comment === 'on-failure'),
    );
  }
  if (sha && status && inputs['commit-status'] === 'per-flow') {
    await setbacks.attempt("set the flows' statuses", 'statuses: write', () =>
      postFlowStatuses(github, status.place, result.flows),
    );
  }
}

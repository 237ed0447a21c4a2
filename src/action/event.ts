import type { GitHub } from '../github/api/client.js';
import { describeError, isDenied } from '../github/api/errors.js';
import { isFork, type CommitStatus, type PullRequest } from '../github/api/records.js';
import { describeBuild, type Commit } from '../github/preview/build.js';
import { objectionTo } from '../github/preview/candidates.js';
import { buildOfCheck } from '../github/preview/sources/checks.js';
import { buildOfDeployment } from '../github/preview/sources/deployments.js';
import { buildOfStatus } from '../github/preview/sources/statuses.js';
import type { Trigger } from '../github/trigger.js';
import type { Environment } from '../http/proxy.js';
import { Fault } from '../source/fault.js';
import { dispatchTrigger } from './dispatch.js';
import type { ActionInputs } from './inputs.js';
import { notice } from './log.js';
import { readEvent, type Payload } from './payload.js';

/** `commit.sha` is GITHUB_SHA, which for most events is not the commit to check. */
type Reader = (payload: Payload, commit: Commit, github: GitHub) => Trigger | Promise<Trigger>;

function ofPullRequest({ number, head, base }: PullRequest, { access }: GitHub): Trigger {
  const { sha, repo } = present(head);
  const fork = isFork(repo, access.repository);
  return { sha: present(sha), pullRequest: number, base: base?.sha, proposed: true, fork };
}

function present<T>(member: T | undefined): T {
  if (member === undefined)
    throw new Fault("The event's payload lacks what this kind of event has", { hint: 'Set sha.' });
  return member;
}

const pullRequest: Reader = ({ number, pull_request }, _, github) =>
  ofPullRequest({ number, ...present(pull_request) }, github);

const deployment: Reader = (payload, commit) => {
  const [record, status] = [present(payload.deployment), payload.deployment_status];
  return { sha: record.sha ?? commit.sha, build: buildOfDeployment(record, status ? [status] : [], commit) };
};

const issueComment: Reader = async ({ issue }, _, github) => {
  if (!issue?.pull_request) return { unrelated: 'the comment is not on a pull request' };
  try {
    const { number } = issue;
    const record: PullRequest = await github.get(github.rest.pulls.get, { pull_number: number });
    return ofPullRequest({ number, ...record }, github);
  } catch (error) {
    const hint = isDenied(error) ? 'Grant "pull-requests: read" under "permissions" in the workflow.' : undefined;
    throw new Fault(`Cannot read pull request ${issue.number}: ${describeError(error)}`, { hint });
  }
};

const workflowRun: Reader = ({ action, workflow_run }, _, { access }) => {
  const { name = '', event = '', conclusion, head_sha, head_repository, pull_requests = [] } = present(workflow_run);
  if (conclusion === null || action === 'requested' || action === 'in_progress')
    return { unrelated: `the workflow "${name}" has not ended` };
  // After pull_request_target, `head_sha` is the base branch's commit rather than the pull request's.
  const sha = event === 'pull_request_target' ? pull_requests[0]?.head.sha : head_sha;
  if (!sha) throw new Fault(`The run of "${name}" does not tell which commit it was for`, { hint: 'Set sha.' });
  const fork = isFork(head_repository, access.repository);
  const pull = pull_requests.find(({ head }) => head.sha === sha);
  return {
    sha,
    pullRequest: pull?.number,
    base: pull?.base?.sha,
    proposed: /^(pull_request|merge_group)/.test(event),
    // After other events, such as a deployment, the run belongs to this repository even if the commit is a fork's.
    fork: /^(pull_request|push)$/.test(event) ? fork : fork || undefined,
    failure: !conclusion || conclusion === 'success' ? undefined : `The workflow "${name}" ended as ${conclusion}`,
  };
};

const READERS: Record<string, Reader> = {
  pull_request: pullRequest,
  pull_request_target: pullRequest,
  pull_request_review: pullRequest,
  pull_request_review_comment: pullRequest,
  issue_comment: issueComment,
  push: ({ deleted, after = '' }, { sha }) =>
    deleted || /^0+$/.test(after)
      ? { unrelated: 'the push deleted its ref' }
      : { sha: sha || after, filesUrl: 'environment' },
  merge_group: ({ merge_group }) => ({ sha: present(merge_group).head_sha, proposed: true }),
  deployment,
  deployment_status: deployment,
  status: (payload, commit) => ({ sha: payload.sha, build: buildOfStatus(payload as CommitStatus, commit) }),
  check_run: ({ check_run }, commit) => ({ sha: check_run?.head_sha, build: buildOfCheck(present(check_run), commit) }),
  repository_dispatch: (payload, { sha, serverUrl }) => dispatchTrigger(payload, sha, serverUrl),
  workflow_run: workflowRun,
  workflow_dispatch: (_, { sha }) => ({ sha, filesUrl: 'always' }),
  schedule: (_, { sha }) => ({ sha, filesUrl: 'always', monitoring: true }),
};

/** Finds the commit that the event is about. If there is none and the `sha` input is not set, `failure` says why. */
export async function readTrigger(env: Environment, { sha, preview }: ActionInputs, github: GitHub): Promise<Trigger> {
  let trigger: Trigger;
  try {
    const event = await readEvent();
    const commit = { sha: event.sha ?? '', runId: env.GITHUB_RUN_ID, serverUrl: github.access.serverUrl };
    const read = READERS[event.name ?? ''];
    trigger = read ? await read(event.payload, commit, github) : { sha: event.sha };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return sha ? { sha } : { failure: [error.message, error.details.hint].filter(Boolean).join('\n') };
  }
  const { build, proposed, filesUrl, monitoring, failure } = trigger;
  // The `sha` input names another commit, so the event's preview and pull request do not apply.
  if (sha && sha !== trigger.sha) return { sha, proposed, filesUrl, monitoring, failure };
  const objection = build && objectionTo(build, { preview });
  if (!objection) return trigger;
  const unrelated = `the ${describeBuild(build)}, and ${objection}`;
  // The step passes, so a `preview` that never matches would otherwise go unnoticed.
  if (preview !== undefined && !build.own) notice(`Nothing was checked: ${unrelated}`);
  return { ...trigger, unrelated };
}

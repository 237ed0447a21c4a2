import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { GitHub } from '../github/api/client.js';
import { describeError, isDenied, statusOf } from '../github/api/errors.js';
import { isFork } from '../github/api/records.js';
import type { Gate } from '../github/gate.js';
import type { Environment } from '../http/proxy.js';
import { repositoryRoot } from '../source/workspace.js';
import { checkedOutIn } from './checkout.js';

// On these events GitHub itself decides whether a fork gets secrets, and the fork controls the workflow anyway.
const GUARDED_BY_GITHUB = /^pull_request(_review|_review_comment)?$/;
// On these events GITHUB_SHA is the deployed commit, which may be a fork's.
const DEPLOYED = /^deployment(_status)?$/;
// Only somebody with write access can cause these events.
const FROM_INSIDE = /^(push|schedule|workflow_dispatch|merge_group|release)$/;

/** Why the flows in these files must not get the job's secrets, or undefined if they may. Any doubt withholds them. */
export async function reasonToWithhold(
  files: Iterable<string>,
  gate: Gate,
  env: Environment,
): Promise<string | undefined> {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_SHA: runnersCommit } = env;
  if (GUARDED_BY_GITHUB.test(event)) return undefined;
  const { github, trigger, signal } = gate;
  const roots = new Set([...new Set([...files].map((file) => path.dirname(file)))].map(repositoryRoot));
  for (const checkedOut of new Set([...roots].map(checkedOutIn))) {
    const sha = checkedOut ?? trigger.sha ?? runnersCommit;
    if (!sha || (sha === runnersCommit && !DEPLOYED.test(event))) continue;
    // If the pull request is not from a fork, its test merge commit is as safe as its head commit.
    const told = sha === trigger.sha || !trigger.fork ? trigger.fork : undefined;
    const doubt =
      told === undefined
        ? await doubtAbout(github.within({ signal }), sha, event, !checkedOut)
        : told && 'is from a fork';
    if (!doubt) continue;
    const advice = 'Check out the flows from a branch of this repository, or set allow-fork-secrets.';
    return `The flows get no secrets, env or preview-headers: their commit ${sha.slice(0, 7)} ${doubt}. ${advice}`;
  }
  return undefined;
}

/** A path in each checkout in the workspace, to three folders deep. A submodule has a `.git` file, and is left out. */
export function filesOfCheckouts(workspace: string): string[] {
  const patterns = ['.git/HEAD', '*/.git/HEAD', '*/*/.git/HEAD', '*/*/*/.git/HEAD'];
  const heads = globSync(patterns, { cwd: workspace, dot: true, absolute: true, ignore: '**/node_modules/**' });
  return heads.map((head) => path.dirname(head));
}

/** `assumed` says that there is no checkout, and that the event's commit stands in for the files'. */
async function doubtAbout(github: GitHub, sha: string, event: string, assumed: boolean): Promise<string | undefined> {
  try {
    const own = await isOnOwnBranch(github, sha);
    // GitHub knows every fork's commits, but an unknown commit can be a merge of one that the workflow made locally.
    const harmless = own ?? (assumed || FROM_INSIDE.test(event));
    if (harmless) return undefined;
    return own === false ? 'is on no branch of this repository' : "is not known to GitHub, and may hold a fork's";
  } catch (error) {
    if (isUnknown(error) && FROM_INSIDE.test(event)) return undefined;
    const remedy = isDenied(error) ? '; that takes "contents: read" and "pull-requests: read"' : '';
    return `could not be traced to a branch of this repository (${describeError(error)}${remedy})`;
  }
}

const isUnknown = (error: unknown): boolean => [404, 422].includes(statusOf(error));

function unlessUnknown(error: unknown): undefined {
  if (!isUnknown(error)) throw error;
}

/** Whether the commit is on a branch of this repository. Returns undefined if GitHub does not know the commit. */
async function isOnOwnBranch(github: GitHub, sha: string): Promise<boolean | undefined> {
  const { repos } = github.rest;
  const branches = await github.get(repos.listBranchesForHeadCommit, { commit_sha: sha }).catch(unlessUnknown);
  if (branches && (branches.length > 0 || (await isInDefaultBranch(github, sha)))) return true;
  const pulls =
    (await github.list(repos.listPullRequestsAssociatedWithCommit, { commit_sha: sha }).catch(unlessUnknown)) ?? [];
  const forks = pulls.map(({ head }) => isFork(head.repo, github.access.repository));
  return forks.includes(false) || (branches || forks.includes(true) ? false : undefined);
}

async function isInDefaultBranch(github: GitHub, sha: string): Promise<boolean> {
  const { default_branch } = await github.get(github.rest.repos.get, {});
  const basehead = `${default_branch}...${sha}`;
  const { status } = await github.get(github.rest.repos.compareCommitsWithBasehead, { basehead, per_page: 1 });
  return status === 'behind' || status === 'identical';
}

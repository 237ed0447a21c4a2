import { link } from '../../report/markdown-text.js';
import { renderMarkdown, type MarkdownOptions } from '../../report/markdown.js';
import type { RunResult } from '../../run/result.js';
import { ownLogin, writtenBy } from '../api/account.js';
import type { GitHub } from '../api/client.js';
import type { Comment, PullRequest } from '../api/records.js';
import type { Gate } from '../gate.js';
import { MARKDOWN_BYTES, marker, readMarker } from './text.js';

export interface Links extends Pick<MarkdownOptions, 'linkTo'> {
  /** The workflow run's page. */
  run?: string;
}

export async function ownComments(github: GitHub, number: number, login: string): Promise<Comment[]> {
  return writtenBy(login, await github.list(github.rest.issues.listComments, { issue_number: number }));
}

/** Keeps one comment on the pull request up to date. With `onlyFailures`, a pass edits an existing comment but creates none. */
export async function publishComment(
  gate: Gate,
  result: RunResult,
  links: Links,
  onlyFailures: boolean,
): Promise<void> {
  const { github, name, trigger, log } = gate;
  const { sha = '' } = trigger;
  const number = trigger.pullRequest ?? (await pullRequestOf(github, sha));
  if (number === undefined) return log('This commit heads no open pull request, so there is no comment.');
  // Runs can end in any order, and the comment has to describe the pull request as it stands.
  const { head } = await github.get(github.rest.pulls.get, { pull_number: number });
  if (head.sha !== sha) return log('The pull request has moved on to another commit, whose run writes the comment.');
  const login = await ownLogin(github);
  const find = async (): Promise<Comment | undefined> =>
    (await ownComments(github, number, login)).find(({ body }) => readMarker('comment', body) === name);

  const footer = [`Commit ${sha}`, links.run && link('Workflow run', links.run)].filter(Boolean).join(' · ');
  const report = renderMarkdown(result, { maxBytes: MARKDOWN_BYTES, linkTo: links.linkTo });
  const body = `${marker('comment', name)}\n${report}\n${footer}\n`;
  const existing = await find();
  if (existing) await github.write(github.rest.issues.updateComment, { comment_id: existing.id, body });
  else if (!onlyFailures || result.status === 'failed' || result.status === 'error') {
    await github.write(github.rest.issues.createComment, { issue_number: number, body }, find);
  }
}

async function pullRequestOf(github: GitHub, sha: string): Promise<number | undefined> {
  const isOpenAtCommit = ({ state, head }: PullRequest): boolean => state === 'open' && head.sha === sha;
  const linked = await github.list(github.rest.repos.listPullRequestsAssociatedWithCommit, { commit_sha: sha });
  // A fork's pull request is not always linked to its commit.
  const candidates = linked.length > 0 ? linked : await github.list(github.rest.pulls.list, {});
  return candidates.find(isOpenAtCommit)?.number;
}

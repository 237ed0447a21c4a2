import { link } from '../../report/markdown-text.js';
import { renderMarkdown } from '../../report/markdown.js';
import { outageChanges, type OutageChange } from '../../monitor/outages.js';
import type { Outage } from '../../run/history-summary.js';
import type { RunResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';
import { ownLogin, writtenBy } from '../api/account.js';
import type { GitHub } from '../api/client.js';
import type { Comment } from '../api/records.js';
import type { Gate } from '../gate.js';
import { ownComments, type Links } from './comment.js';
import { fitLine, MARKDOWN_BYTES, marker, readMarker } from './text.js';

/** An open issue, with the outage that is stored in the marker on its first line. */
interface OutageIssue {
  number: number;
  text: string;
  outage: Outage;
}

interface IssueTracker {
  github: GitHub;
  login: string;
  /** Stored in each marker, so that several monitors in one repository leave each other's issues alone. */
  monitor: string;
}

const PERMISSION = 'issues: write';

/** Keeps one issue open for each outage. Returns what changed, or undefined where the issues could not be read. */
export async function keepIssues(gate: Gate, result: RunResult, links: Links): Promise<OutageChange[] | undefined> {
  const { github, name, publishFailures } = gate;
  const monitor = result.environment === undefined ? name : `${name} ${result.environment}`;
  return publishFailures.attempt('read the alert issues', PERMISSION, async () => {
    const tracker = { github, monitor, login: await ownLogin(github) };
    const issues = await openIssues(tracker);
    const changes = outageChanges(
      result,
      issues.map(({ outage }) => outage),
    );
    for (const change of changes) {
      const issue = issues.find(({ outage }) => outage.key === change.outage.key);
      const text = describe(change, result, links);
      const work = (): Promise<unknown> => {
        if (!issue) return open(tracker, change, text);
        return change.kind === 'recovered'
          ? close(tracker, issue, change, links)
          : commentOnChange(tracker, issue, change, text);
      };
      await publishFailures.attempt(`${issue ? 'update' : 'open'} an alert issue`, PERMISSION, work);
    }
    return changes;
  });
}

async function openIssues({ github, login, monitor }: IssueTracker): Promise<OutageIssue[]> {
  const issues = writtenBy(login, await github.list(github.rest.issues.listForRepo, { state: 'open', creator: login }));
  return issues.flatMap(({ number, body, pull_request }) => {
    const { monitor: owner, ...outage } = { ...(readMarker('outage', body) as Outage & { monitor?: string }) };
    return owner === monitor && !pull_request ? [{ number, outage, text: (body ?? '').replace(/^.*\r?\n?/, '') }] : [];
  });
}

const bodyOf = ({ monitor }: IssueTracker, outage: Outage, text: string): string =>
  `${marker('outage', { monitor, ...outage, title: fitLine(outage.title, 200) })}\n${text}`;

const sentence = (text: string, { run }: Links): string => `${text}${run ? ` (${link('workflow run', run)})` : ''}.`;

function describe({ kind, flow, outage }: OutageChange, result: RunResult, links: Links): string {
  const own = flow ? { status: 'failed' as const, message: undefined, flows: [flow], diagnostics: [] } : { flows: [] };
  const shown = { ...result, ...own, history: undefined, contracts: undefined };
  const opening = kind === 'changed' ? 'The failure has changed' : `Failing since ${outage.since}`;
  return `${sentence(opening, links)}\n\n${renderMarkdown(shown, { maxBytes: MARKDOWN_BYTES, linkTo: links.linkTo })}`;
}

function open(tracker: IssueTracker, { outage, flow }: OutageChange, text: string): Promise<unknown> {
  const what = flow ? `${fitLine(outage.title, 140)} is failing` : 'the checks cannot run';
  const fields = { title: fitLine(`${tracker.monitor}: ${what}`, 256), body: bodyOf(tracker, outage, text) };
  return tracker.github.write(tracker.github.rest.issues.create, fields, async () =>
    (await openIssues(tracker)).find((issue) => issue.outage.key === outage.key),
  );
}

async function commentOnChange(
  tracker: IssueTracker,
  issue: OutageIssue,
  { outage }: OutageChange,
  text: string,
): Promise<void> {
  const { github, login } = tracker;
  const { number } = issue;
  // An earlier run may have commented, and then failed to update the issue.
  const findComment = async (): Promise<Comment | undefined> => {
    const last = (await ownComments(github, number, login)).findLast(({ body }) => readMarker('change', body));
    return readMarker('change', last?.body) === outage.fingerprint ? last : undefined;
  };
  const body = `${marker('change', outage.fingerprint)}\n${text}`;
  if (!(await findComment()))
    await github.write(github.rest.issues.createComment, { issue_number: number, body }, findComment);
  await github.write(github.rest.issues.update, { issue_number: number, body: bodyOf(tracker, outage, issue.text) });
}

function close(
  tracker: IssueTracker,
  { number, outage, text }: OutageIssue,
  change: OutageChange,
  links: Links,
): Promise<unknown> {
  const recovery = sentence(`**Recovered after ${formatDuration(change.lastedMs)}**`, links);
  const body = bodyOf(tracker, outage, `${recovery}\n\n${text}`);
  return tracker.github.write(tracker.github.rest.issues.update, {
    issue_number: number,
    body,
    state: 'closed',
    state_reason: 'completed',
  });
}

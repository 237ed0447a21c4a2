import type { CheckRun } from '../../api/records.js';
import { UNKNOWN_HOST, type Build, type BuildState, type Commit, type Source } from '../build.js';
import { appUrlAmong, hostNaming } from '../hosts.js';

const CONCLUSIONS: Record<string, BuildState> = {
  success: 'ready',
  neutral: 'ready',
  skipped: 'skipped',
  cancelled: 'cancelled',
};

// A URL after this label serves the branch's latest commit, which may not be the commit under test.
const BRANCH_ALIAS = /Branch Preview|Preview Alias/i;

export const checks: Source = {
  label: 'check runs',
  permission: 'checks: read',
  async read(github, commit) {
    const runs = await github.list(github.rest.checks.listForRef, { ref: commit.sha });
    const latest = new Map(runs.toSorted((a, b) => a.id - b.id).map((run) => [run.name, run]));
    return [...latest.values()].map((run) => buildOfCheck(run, commit));
  },
};

export function buildOfCheck(run: CheckRun, { serverUrl }: Commit): Build {
  const { host, project } = hostNaming('check', run.name);
  const state = run.conclusion ? (CONCLUSIONS[run.conclusion] ?? 'failed') : 'building';
  const [summary = ''] = (run.output?.summary ?? '').split(BRANCH_ALIAS);
  const inSummary = summary.replace(/\bsrc=\S+|!\[.*?\]\(.*?\)/g, '').match(/https?:\/\/[^\s"'<>()[\]|`]*[\w/]/g) ?? [];
  const links = host?.urlIn === 'summary' ? inSummary : [run.details_url, ...(host ? [] : inSummary)];
  return {
    source: 'check',
    name: run.name,
    state,
    url: state === 'ready' ? appUrlAmong(links, serverUrl) : undefined,
    description: run.output?.title,
    at: run.completed_at ?? run.started_at,
    host,
    project,
    onlyIfNamed: host ? undefined : UNKNOWN_HOST,
  };
}

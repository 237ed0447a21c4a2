import { newestFirst, type CommitStatus } from '../../api/records.js';
import { stateFrom, UNKNOWN_HOST, type Build, type Commit, type Source } from '../build.js';
import { appUrlAmong, hostNaming } from '../hosts.js';

export const statuses: Source = {
  label: 'commit statuses',
  permission: 'statuses: read',
  async read(github, commit) {
    const history = newestFirst(await github.list(github.rest.repos.listCommitStatusesForRef, { ref: commit.sha }));
    const latest = new Map(history.toReversed().map((status) => [status.context.toLowerCase(), status]));
    return [...latest.values()].map((status) => buildOfStatus(status, commit));
  },
};

export function buildOfStatus(status: CommitStatus, { serverUrl }: Commit): Build {
  const { host, project } = hostNaming('status', status.context);
  const state = stateFrom(status.state, status.description, host);
  return {
    source: 'status',
    name: status.context,
    state,
    url: state === 'ready' && !host?.urlIn ? appUrlAmong([status.target_url], serverUrl) : undefined,
    description: status.description,
    at: status.created_at,
    host,
    project,
    onlyIfNamed: host ? undefined : UNKNOWN_HOST,
  };
}

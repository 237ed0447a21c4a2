import type { GitHub } from '../../api/client.js';
import { newestFirst, type Deployment, type DeploymentStatus } from '../../api/records.js';
import { stateFrom, type Build, type BuildState, type Commit, type Source } from '../build.js';
import { appUrlAmong, HOSTS, type Host } from '../hosts.js';

// Every run of a job with an environment adds a record, and each costs a request to read.
const RECORDS_FOR_AN_ENVIRONMENT = 100;
const PRODUCTION = /^prod(uction)?($|[\s/_:-])|[\s/_:(–-]prod(uction)?\)?$/i;
const NOT_PRODUCTION = /^preview\b|\bPR\W*\d|\b(pre|non)[\s_-]?prod/i;
// `target_url` is meant for the build's log, although some hosts put the app's URL there.
const LOG_PAGE = /^https?:\/\/[^/]+(\/[^?#]*)?\/(logs?|builds?|deploys?|deployments?|jobs?|pipelines?)([/?#]|$)/i;

export const deployments: Source = {
  label: 'deployments',
  permission: 'deployments: read',
  async read(github, commit) {
    const records: Deployment[] = newestFirst(
      await github.list(github.rest.repos.listDeployments, { sha: commit.sha }),
    );
    const builds: Build[] = [];
    for (const name of new Set(records.map(({ environment }) => environment))) {
      const alike = records.filter(({ environment, sha = commit.sha }) => environment === name && sha === commit.sha);
      const build = await latestOf(github, alike.slice(0, RECORDS_FOR_AN_ENVIRONMENT), commit);
      if (build) builds.push(build);
    }
    return builds;
  },
};

/** An environment's newest deployment. A job's record without a URL is returned only if there is no other. */
async function latestOf(github: GitHub, records: Deployment[], commit: Commit): Promise<Build | undefined> {
  const ofJobs: Build[] = [];
  for (const record of records) {
    const statuses = await github.list(github.rest.repos.listDeploymentStatuses, { deployment_id: record.id });
    const build = buildOfDeployment(record, newestFirst(statuses), commit);
    if (!build.own && !build.doubtful) return build;
    ofJobs.push(build);
  }
  // Records that are older than this job's own come from its earlier runs.
  return ofJobs.find(({ own, state }) => own || state !== 'ready') ?? ofJobs[0];
}

/** `statuses` are newest first. */
export function buildOfDeployment(deployment: Deployment, statuses: DeploymentStatus[], commit: Commit): Build {
  const [latest] = statuses;
  const name = latest?.environment || deployment.environment || 'unnamed';
  const served = statuses.find(({ state }) => state === 'success');
  const linked = served ?? (latest?.state === 'inactive' ? latest : undefined);
  const target = LOG_PAGE.test(linked?.target_url ?? '') ? undefined : linked?.target_url;
  const links = [linked?.environment_url, served && webUrlIn(deployment.payload), target];
  const url = appUrlAmong(links, commit.serverUrl);
  const author = HOSTS.find(({ bot }) => bot?.test(deployment.creator?.login ?? ''));
  const certainHost = author ?? HOSTS.find(({ apps }) => url && apps?.test(new URL(url).hostname));
  const host = certainHost ?? HOSTS.find(({ environment }) => environment?.test(name));
  // An environment's name does not prove who hosts it, so only a certain host is trusted to keep a URL per commit.
  const state = stateOf(statuses, author, certainHost?.permalinks);
  const runs = statuses.flatMap(
    ({ log_url, target_url }) => /\/actions\/runs\/(\d+)/.exec(`${log_url} ${target_url}`)?.[1] ?? [],
  );
  return {
    source: 'deployment',
    name,
    state,
    url: state === 'ready' || state === 'skipped' ? url : undefined,
    description: latest?.description,
    at: (latest ?? deployment).created_at,
    host,
    project: host?.environment && / [–-] (.+)$/.exec(name)?.[1],
    production: deployment.production_environment === true || (PRODUCTION.test(name) && !NOT_PRODUCTION.test(name)),
    onlyIfNamed: /^github-pages$/i.test(name) ? 'it is a GitHub Pages site' : undefined,
    doubtful: !url && !author && state !== 'skipped' && (runs.length > 0 || isByWorkflow(deployment)),
    own: state === 'building' && runs.some((run) => run === commit.runId),
  };
}

const isByWorkflow = ({ creator, performed_via_github_app: app }: Deployment): boolean =>
  app?.slug === 'github-actions' || creator?.login === 'github-actions[bot]';

/** `inactive` has three meanings: skipped, followed by a later build, or destroyed. `author` wrote the statuses. */
function stateOf(statuses: DeploymentStatus[], author: Host | undefined, permalinks?: boolean): BuildState {
  const [{ state = 'pending', description = '' } = {}] = statuses;
  if (state !== 'inactive') return stateFrom(state, description, author);
  const before = statuses.find((status) => status.state !== 'inactive');
  if (before?.state === 'success') return permalinks ? stateFrom('success', before.description, author) : 'inactive';
  if (before?.state === 'failure' || before?.state === 'error') return stateFrom(before.state, before.description);
  const saysSkipped = (author?.skipped ?? /^((build|deploy|deployment) )?skipped\b/i).test(description ?? '');
  return saysSkipped || (author?.skipped && !before) ? 'skipped' : 'inactive';
}

function webUrlIn(payload: unknown): unknown {
  try {
    return ((typeof payload === 'string' ? JSON.parse(payload) : payload) as { web_url?: unknown } | null)?.web_url;
  } catch {
    return undefined;
  }
}

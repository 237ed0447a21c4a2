import type { GitHub } from '../../api/client.js';
import { newestFirst, type Deployment, type DeploymentStatus } from '../../api/records.js';
import { stateFrom, type Build, type BuildState, type Commit, type Source } from '../build.js';
import { appUrlAmong, HOSTS, type Host } from '../hosts.js';

// Every run of a job with an environment adds a record, and each costs a request to read.
const RECORDS_FOR_AN_ENVIRONMENT = 5;
const PRODUCTION = /^prod(uction)?($|[\s/_:-])(?!.*\bPR\W*\d)|\(production\)$/i;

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

/** An environment's newest deployment. Records of jobs that deployed nothing, such as this job, are skipped. */
async function latestOf(github: GitHub, records: Deployment[], commit: Commit): Promise<Build | undefined> {
  let idle: Build | undefined;
  for (const record of records) {
    const statuses = await github.list(github.rest.repos.listDeploymentStatuses, { deployment_id: record.id });
    const build = buildOfDeployment(record, newestFirst(statuses), commit);
    // Records without a URL that are older than this job's own record come from its earlier runs.
    if (!build.own && !(build.doubtful && (idle?.own || build.state === 'ready'))) return build;
    if (!idle?.own) idle = build;
  }
  return idle;
}

/** `statuses` are newest first. */
export function buildOfDeployment(deployment: Deployment, statuses: DeploymentStatus[], commit: Commit): Build {
  const [latest] = statuses;
  const name = latest?.environment || deployment.environment || 'unnamed';
  const served = statuses.find(({ state }) => state === 'success');
  const links = [served?.environment_url, webUrlIn(deployment.payload), served?.target_url];
  const url = served && appUrlAmong(links, commit.serverUrl);
  const certainHost = hostOf(deployment, url);
  const host = certainHost ?? HOSTS.find(({ environment }) => environment?.test(name));
  // An environment's name does not prove who hosts it, so only a certain host is trusted to keep a URL per commit.
  const state = stateOf(statuses, host, certainHost?.permalinks);
  const runs = statuses.flatMap(
    ({ log_url, target_url }) => /\/actions\/runs\/(\d+)/.exec(`${log_url} ${target_url}`)?.[1] ?? [],
  );
  return {
    source: 'deployment',
    name,
    state,
    url: state === 'ready' ? url : undefined,
    description: latest?.description,
    at: (latest ?? deployment).created_at,
    host,
    project: host?.environment && / [–-] (.+)$/.exec(name)?.[1],
    production: deployment.production_environment === true || PRODUCTION.test(name),
    doubtful: !url && (runs.length > 0 || isByWorkflow(deployment)),
    own: state === 'building' && runs.some((run) => run === commit.runId),
  };
}

const isByWorkflow = ({ creator, performed_via_github_app: app }: Deployment): boolean =>
  app?.slug === 'github-actions' || creator?.login === 'github-actions[bot]';

function hostOf({ creator }: Deployment, url: string | undefined): Host | undefined {
  const hostname = url ? new URL(url).hostname : '';
  return HOSTS.find(({ bot, apps }) => bot?.test(creator?.login ?? '') || apps?.test(hostname));
}

/** `inactive` has three meanings: skipped, followed by a later build, or destroyed. */
function stateOf(statuses: DeploymentStatus[], host: Host | undefined, permalinks?: boolean): BuildState {
  const [{ state = 'pending', description = '' } = {}] = statuses;
  if (state !== 'inactive') return stateFrom(state, description, host);
  const before = statuses.find((status) => status.state !== 'inactive');
  if (before?.state === 'success') return permalinks ? stateFrom('success', before.description, host) : 'inactive';
  const saysSkipped = (host?.skipped ?? /\bskipped\b/i).test(description ?? '');
  return saysSkipped || (host?.skipped && !before) ? 'skipped' : 'inactive';
}

function webUrlIn(payload: unknown): unknown {
  try {
    return ((typeof payload === 'string' ? JSON.parse(payload) : payload) as { web_url?: unknown } | null)?.web_url;
  } catch {
    return undefined;
  }
}

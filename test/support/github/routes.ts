import type { Json } from './excerpt.js';
import { checkCheckRun, checkIssueText, checkStatus, insist, Refusal } from './limits.js';
import { account, DEFAULT_BRANCH, REPOSITORY, type Repository } from './repository.js';

interface Call {
  repository: Repository;
  /** The path's parameters and the query's. */
  params: Record<string, string>;
  body: Json;
  login: string;
}

/** `list` is paged; `wrap` names the member that holds a page, where it is not the whole answer. */
export interface Answer {
  status?: number;
  data?: Json;
  list?: Json[];
  wrap?: string;
}

type Route = [permission: string | undefined, answer: (call: Call) => Answer];

const newestFirst = (list: Json[]) => list.toReversed();
const matching = (list: Json[], wanted: Json) =>
  list.filter((item) =>
    Object.entries(wanted).every(([key, value]) => value === undefined || `${item[key]}` === value),
  );

function one(list: Json[], wanted: Json) {
  const [found] = matching(list, wanted);
  if (!found) throw new Refusal(404, 'Not Found');
  return found;
}

const showCheckRun = ({ annotations, output, ...run }: Json) => ({
  ...run,
  output: { ...output, annotations: undefined, annotations_count: annotations.length },
});

function knownCommit({ branches, pulls, deployments }: Repository, sha: string) {
  const known = [Object.values(branches), pulls.map(({ head }) => head.sha), deployments.map((made) => made.sha)];
  if (!known.flat(2).includes(sha)) throw new Refusal(404, 'Not Found');
  return sha;
}

const repo = '/repos/{owner}/{repo}';

export const routes: Record<string, Route> = {
  'GET /user': [
    undefined,
    ({ login }) => {
      if (login.endsWith('[bot]')) throw new Refusal(403, 'Resource not accessible by integration');
      return { data: account(login) };
    },
  ],
  'POST /graphql': [
    undefined,
    ({ body, login }) => {
      insist(/viewer\s*{\s*login\s*}/.test(body.query), 'the stand-in knows only the viewer query');
      return { data: { data: { viewer: { login } } } };
    },
  ],
  [`GET ${repo}`]: [undefined, () => ({ data: { full_name: REPOSITORY, default_branch: DEFAULT_BRANCH } })],

  [`GET ${repo}/deployments`]: [
    'deployments=read',
    ({ repository, params: { sha, ref, environment } }) => ({
      list: newestFirst(matching(repository.deployments, { sha, ref, environment })),
    }),
  ],
  [`GET ${repo}/deployments/{deployment_id}/statuses`]: [
    'deployments=read',
    ({ repository, params: { deployment_id } }) => ({
      list: newestFirst(matching(repository.deploymentStatuses, { deployment_id })),
    }),
  ],

  [`GET ${repo}/commits/{ref}/statuses`]: [
    'statuses=read',
    ({ repository, params }) => ({ list: newestFirst(matching(repository.statuses, { sha: params.ref })) }),
  ],
  [`POST ${repo}/statuses/{sha}`]: [
    'statuses=write',
    ({ repository, params: { sha }, body, login }) => {
      insist(/^[0-9a-f]{40}$/.test(sha), 'sha must be a valid hex object ID');
      checkStatus(body, matching(repository.statuses, { sha, context: body.context }).length);
      return { status: 201, data: repository.addStatus({ sha, ...body, creator: account(login) }) };
    },
  ],

  [`GET ${repo}/commits/{ref}/check-runs`]: [
    'checks=read',
    ({ repository, params }) => {
      const runs = newestFirst(matching(repository.checkRuns, { head_sha: params.ref, name: params.check_name }));
      const latest = runs.filter((run) => run === runs.find(({ name }) => name === run.name));
      return { list: (params.filter === 'all' ? runs : latest).map(showCheckRun), wrap: 'check_runs' };
    },
  ],
  [`GET ${repo}/check-runs/{check_run_id}`]: [
    'checks=read',
    ({ repository, params }) => ({ data: showCheckRun(one(repository.checkRuns, { id: params.check_run_id })) }),
  ],
  [`POST ${repo}/check-runs`]: [
    'checks=write',
    ({ repository, body, login }) => {
      if (!login.endsWith('[bot]')) throw new Refusal(403, 'You must authenticate via a GitHub App.');
      checkCheckRun(body);
      const annotations = [...(body.output?.annotations ?? [])];
      const app = { slug: login.replace('[bot]', '') };
      return { status: 201, data: showCheckRun(repository.addCheckRun({ ...body, annotations, app })) };
    },
  ],
  [`PATCH ${repo}/check-runs/{check_run_id}`]: [
    'checks=write',
    ({ repository, params, body }) => {
      const run = one(repository.checkRuns, { id: params.check_run_id });
      checkCheckRun(body);
      run.annotations.push(...(body.output?.annotations ?? []));
      return { data: showCheckRun(Object.assign(run, body)) };
    },
  ],

  [`GET ${repo}/pulls`]: [
    'pull_requests=read',
    ({ repository, params: { state = 'open' } }) => ({ list: newestFirst(matching(repository.pulls, { state })) }),
  ],
  [`GET ${repo}/pulls/{pull_number}`]: [
    'pull_requests=read',
    ({ repository, params }) => ({ data: one(repository.pulls, { number: params.pull_number }) }),
  ],
  // A fork's open pull request is left out, so that nothing comes to rely on finding it here.
  [`GET ${repo}/commits/{commit_sha}/pulls`]: [
    'pull_requests=read',
    ({ repository, params }) => ({
      list: repository.pulls.filter(
        ({ head, merged_at }) => head.sha === params.commit_sha && (merged_at || head.repo.full_name === REPOSITORY),
      ),
    }),
  ],
  [`GET ${repo}/commits/{commit_sha}/branches-where-head`]: [
    'contents=read',
    ({ repository, params }) => {
      const sha = knownCommit(repository, params.commit_sha);
      const branches = Object.entries(repository.branches).filter(([, commits]) => commits.at(-1) === sha);
      return { data: branches.map(([name]) => ({ name })) };
    },
  ],
  [`GET ${repo}/compare/{basehead}`]: [
    'contents=read',
    ({ repository, params }) => {
      const [base, sha] = params.basehead.split('...');
      const upTo = (tip: string) => {
        const line = Object.values(repository.branches).find((commits) => commits.includes(tip));
        return line?.slice(0, line.indexOf(tip) + 1);
      };
      const inBase = repository.branches[base] ?? upTo(base);
      if (!inBase) throw new Refusal(404, 'Not Found');
      const held = inBase.includes(knownCommit(repository, sha));
      const commits = (upTo(sha) ?? [sha]).filter((each) => !inBase.includes(each)).map((each) => ({ sha: each }));
      return { data: { status: !held ? 'ahead' : inBase.at(-1) === sha ? 'identical' : 'behind', commits } };
    },
  ],

  [`GET ${repo}/issues`]: [
    'issues=read',
    ({ repository, params: { state = 'open', creator } }) => ({
      list: newestFirst(matching(repository.issues, { state })).filter(
        ({ user }) => !creator || user.login === creator,
      ),
    }),
  ],
  [`POST ${repo}/issues`]: [
    'issues=write',
    ({ repository, body, login }) => {
      checkIssueText(body);
      return { status: 201, data: repository.addIssue({ ...body, user: account(login) }) };
    },
  ],
  [`PATCH ${repo}/issues/{issue_number}`]: [
    'issues=write',
    ({ repository, params, body }) => {
      checkIssueText(body);
      return { data: Object.assign(one(repository.issues, { number: params.issue_number }), body) };
    },
  ],
  [`GET ${repo}/issues/{issue_number}/comments`]: [
    'issues=read; pull_requests=read',
    ({ repository, params: { issue_number } }) => ({ list: matching(repository.comments, { issue_number }) }),
  ],
  [`POST ${repo}/issues/{issue_number}/comments`]: [
    'issues=write; pull_requests=write',
    ({ repository, params, body, login }) => {
      const { number } = one([...repository.issues, ...repository.pulls], { number: params.issue_number });
      checkIssueText(body);
      return { status: 201, data: repository.addComment({ ...body, issue_number: number, user: account(login) }) };
    },
  ],
  [`PATCH ${repo}/issues/comments/{comment_id}`]: [
    'issues=write; pull_requests=write',
    ({ repository, params, body }) => {
      checkIssueText(body);
      return { data: Object.assign(one(repository.comments, { id: params.comment_id }), body) };
    },
  ],
};

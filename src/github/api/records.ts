// The fields that Stepgate reads, picked from Octokit's types. The API and the events' payloads share these records.
import type { DataOf, ItemOf, Rest } from './endpoint.js';

/** The `Always` fields are relied on. The `Maybe` fields are missing from some payloads or GitHub versions. */
type Fields<T, Always extends keyof T, Maybe extends keyof T = never> = Pick<T, Always> & Partial<Pick<T, Maybe>>;

export type Deployment = Fields<
  ItemOf<Rest['repos']['listDeployments']>,
  'id' | 'created_at',
  'sha' | 'environment' | 'production_environment' | 'payload' | 'creator' | 'performed_via_github_app'
>;

export type DeploymentStatus = Fields<
  ItemOf<Rest['repos']['listDeploymentStatuses']>,
  'id' | 'created_at' | 'state',
  'environment' | 'description' | 'environment_url' | 'target_url' | 'log_url'
>;

export type CommitStatus = Fields<
  ItemOf<Rest['repos']['listCommitStatusesForRef']>,
  'id' | 'created_at' | 'context' | 'state',
  'description' | 'target_url'
>;

export type CheckRun = Fields<
  ItemOf<Rest['checks']['listForRef']>,
  'id' | 'name' | 'head_sha' | 'conclusion',
  'external_id' | 'details_url' | 'started_at' | 'completed_at' | 'output'
>;

export type Comment = Fields<ItemOf<Rest['issues']['listComments']>, 'id' | 'user', 'body'>;

type ListedPullRequest = ItemOf<Rest['pulls']['list']>;

export interface PullRequest extends Fields<ListedPullRequest, never, 'number' | 'state'> {
  head: Pick<ListedPullRequest['head'], 'sha'> & { repo?: Repository };
  base?: Pick<ListedPullRequest['base'], 'sha'>;
}

export interface WorkflowRun extends Fields<
  DataOf<Rest['actions']['getWorkflowRun']>,
  'head_sha',
  'name' | 'event' | 'conclusion'
> {
  head_repository?: Repository;
  pull_requests?: PullRequest[];
}

/** GitHub sends null for a fork that has been deleted. */
type Repository = Fields<DataOf<Rest['repos']['get']>, never, 'full_name' | 'fork'> | null;

/** Whether `repository` differs from the repository named `own`. Returns undefined if the record does not say. */
export function isFork(repository: Repository | undefined, own: string): boolean | undefined {
  if (repository === null) return true;
  return repository?.full_name ? repository.full_name.toLowerCase() !== own.toLowerCase() : repository?.fork;
}

/** GitHub does not document the order of its lists, so they are sorted here. */
export function newestFirst<T extends { id: number; created_at: string }>(records: T[]): T[] {
  return records.toSorted((a, b) => Date.parse(b.created_at) - Date.parse(a.created_at) || b.id - a.id);
}

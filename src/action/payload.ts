import { accessSync } from 'node:fs';
import type { context } from '@actions/github';
import type {
  CheckRun,
  CommitStatus,
  Deployment,
  DeploymentStatus,
  PullRequest,
  WorkflowRun,
} from '../github/api/records.js';
import { Fault } from '../source/fault.js';
import { fileProblem } from '../source/read-file.js';

/** The fields of all events' payloads that Stepgate reads. A `status` event is itself a commit status. */
export interface Payload extends Partial<CommitStatus> {
  action?: string;
  deleted?: boolean;
  after?: string;
  number?: number;
  sha?: string;
  pull_request?: PullRequest;
  merge_group?: { head_sha: string };
  issue?: { number: number; pull_request?: unknown };
  deployment?: Deployment;
  deployment_status?: DeploymentStatus;
  check_run?: CheckRun;
  workflow_run?: WorkflowRun;
  /** Whatever the sender chose. */
  client_payload?: {
    sha?: unknown;
    url?: unknown;
    environment?: unknown;
    git?: { sha?: unknown };
    project?: { name?: unknown };
    state?: { detail?: unknown };
  } | null;
}

interface RunnerEvent {
  name?: string;
  /** GITHUB_SHA */
  sha?: string;
  payload: Payload;
}

/** Reads the event that started the workflow, from the `context` of `@actions/github`. */
export async function readEvent(): Promise<RunnerEvent> {
  const file = process.env.GITHUB_EVENT_PATH;
  try {
    // The package would only print a note about a missing file, and carry on with an empty payload.
    if (file) accessSync(file);
    const { context } = await importToolkit();
    return { name: context.eventName, sha: context.sha, payload: context.payload as Payload };
  } catch (error) {
    throw new Fault(`Cannot read the event in ${file}: ${fileProblem(error)}`);
  }
}

/**
 * The package parses the event file while it is imported, so only a dynamic import can catch a damaged file. It also
 * builds a proxy agent, which Stepgate never uses, and throws on some proxy URLs. `no_proxy` makes it skip the agent.
 */
async function importToolkit(): Promise<{ context: typeof context }> {
  const { no_proxy } = process.env;
  process.env.no_proxy = '*';
  try {
    return await import('@actions/github');
  } finally {
    if (no_proxy === undefined) delete process.env.no_proxy;
    else process.env.no_proxy = no_proxy;
  }
}

import * as core from '@actions/core';
import { connect } from '../github/api/access.js';
import type { GitHub } from '../github/api/client.js';
import { describeError } from '../github/api/errors.js';
import { newestFirst } from '../github/api/records.js';
import type { UnpostedStatus } from '../github/gate-status.js';
import { postStatus } from '../github/publish/status.js';
import { say, warn } from './log.js';

const STATUS_STATE = 'status';

/** Tells the post step which status to post if the main step ends now, or that there is none left to post. */
export const saveUnpostedStatus = (status: UnpostedStatus | undefined): void =>
  core.saveState(STATUS_STATE, status ?? '');

/** The post step. It posts the final status if the main step was killed, or could not reach GitHub. */
export async function post(): Promise<void> {
  const saved = core.getState(STATUS_STATE);
  if (!saved) return;
  const unposted = JSON.parse(saved) as UnpostedStatus;
  const { env } = process;
  const github = connect(core.getInput('github-token') || (env.GITHUB_TOKEN ?? ''), env.GITHUB_REPOSITORY ?? '', env);
  try {
    if (await isOvertaken(github, unposted)) return say(`A later run has set the status "${unposted.context}".`);
    await postStatus(github, unposted, unposted);
    say(`Set the status "${unposted.context}" to ${unposted.state}: ${unposted.description}`);
  } catch (error) {
    warn({ message: `Could not set the commit status: ${describeError(error)}` });
  } finally {
    await github.transport.close();
  }
}

async function isOvertaken(github: GitHub, { sha, context, link }: UnpostedStatus): Promise<boolean> {
  const all = await github.list(github.rest.repos.listCommitStatusesForRef, { ref: sha }).catch(() => []);
  const history = newestFirst(all).filter((status) => status.context === context);
  return history.findIndex(({ target_url }) => target_url === link) > 0;
}

import * as core from '@actions/core';
import { connect } from '../github/api/access.js';
import type { GitHub } from '../github/api/client.js';
import { describeError } from '../github/api/errors.js';
import { newestFirst } from '../github/api/records.js';
import type { UnpostedStatus } from '../github/gate-status.js';
import { postStatus } from '../github/publish/status.js';
import { say, warn } from './log.js';
import { DEBT_STATE } from './state.js';

/** The backstop: posts the final status where the main step was killed, or could not reach GitHub. */
export async function post(): Promise<void> {
  const saved = core.getState(DEBT_STATE);
  if (!saved) return;
  const debt = JSON.parse(saved) as UnpostedStatus;
  const { env } = process;
  const github = connect(core.getInput('github-token') || (env.GITHUB_TOKEN ?? ''), env.GITHUB_REPOSITORY ?? '', env);
  try {
    if (await isOvertaken(github, debt)) return say(`A later run has set the status "${debt.context}".`);
    await postStatus(github, debt, debt);
    say(`Set the status "${debt.context}" to ${debt.state}: ${debt.description}`);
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

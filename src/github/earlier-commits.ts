import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import type { GitHub } from './api/client.js';
import { describeError, isDenied } from './api/errors.js';
import type { CommitStatus } from './api/records.js';
import { UNFINISHED } from './gate-status.js';
import { CANCELLED, NOTHING_CHECKED, type Gate } from './gate.js';
import { describeBuild, type Build } from './preview/build.js';
import { candidatesAmong, type Wanted } from './preview/candidates.js';
import { Survey } from './preview/survey.js';
import { statusHistory } from './publish/status.js';

// Each commit costs a request.
const MOST_COMMITS = 100;
// Looking for a commit's builds costs three or more.
const MOST_SURVEYED = 30;

interface Findings {
  /** The newest earlier commit whose checks came to an end. */
  judged?: { sha: string; status: CommitStatus };
  /** Why an earlier commit may be broken although no failure was found. */
  doubt?: string;
}

/**
 * A commit that the host did not build has the same app as the commit before it, so a skip must not hide that commit's
 * failure. Throws if there is one, and returns a warning if GitHub does not tell.
 */
export async function checkEarlierCommits(gate: Gate, skipped: Build): Promise<Diagnostic[]> {
  const { judged, doubt } = await findLastVerdict(gate).catch((error: unknown): Findings => {
    if (gate.signal.aborted) throw error;
    const remedy = isDenied(error) ? '; that takes "contents: read" and "statuses: read"' : '';
    return { doubt: `${describeError(error)}${remedy}` };
  });
  if (judged && judged.status.state !== 'success') {
    const lines = [
      `The earlier commit ${judged.sha.slice(0, 7)} failed, and the host did not build this one`,
      `Its status says: ${judged.status.description ?? judged.status.state}`,
      `The ${describeBuild(skipped)}`,
    ];
    throw new Fault(lines.join('\n'), { hint: "Push a change that the host builds, or rerun that commit's checks." });
  }
  return doubt
    ? [{ message: `Could not tell whether the skip hides an earlier commit's failure: ${doubt}`, warn: true }]
    : [];
}

/**
 * As `checkEarlierCommits`, where other services were built. The one status does not tell which service failed, but it
 * cannot be one that the branch has never changed.
 */
export async function checkEarlierBuilds(gate: Gate, skipped: Build, wanted: Wanted): Promise<Diagnostic[]> {
  try {
    return await checkEarlierCommits(gate, skipped);
  } catch (error) {
    if (error instanceof Fault && !(await wasEverBuilt(gate, wanted).catch(() => true))) return [];
    throw error;
  }
}

async function wasEverBuilt(gate: Gate, wanted: Wanted): Promise<boolean> {
  const github = gate.github.within({ signal: gate.signal });
  const commits = await earlierCommits(github, gate.trigger.sha ?? '', gate.trigger.base);
  if (commits.length > MOST_SURVEYED) return true;
  for (const sha of commits) {
    const survey = new Survey(undefined, { sha, serverUrl: github.access.serverUrl }, gate);
    const builds = candidatesAmong(await survey.read(github), wanted);
    if (survey.blindness ?? builds.some(({ state }) => state !== 'skipped')) return true;
  }
  return false;
}

const isUnfinished = ({ state, description }: CommitStatus): boolean =>
  state === 'pending' || description === CANCELLED || description === UNFINISHED.description;

const isSkip = ({ state, description }: CommitStatus): boolean =>
  state === 'success' && (description ?? '').includes(NOTHING_CHECKED);

async function findLastVerdict({ github: client, trigger, name, signal }: Gate): Promise<Findings> {
  const github = client.within({ signal });
  const commits = await earlierCommits(github, trigger.sha ?? '', trigger.base);
  let doubt: string | undefined;
  for (const sha of commits.slice(0, MOST_COMMITS)) {
    const history = await statusHistory(github, { sha, context: name });
    const status = history.find((each) => !isUnfinished(each) && !isSkip(each));
    if (status) return { judged: { sha, status }, doubt };
    if (history.length > 0 && !history.some(isSkip)) doubt ??= `the checks of ${sha.slice(0, 7)} did not finish`;
  }
  return { doubt: commits.length > MOST_COMMITS ? `none of the last ${MOST_COMMITS} commits was checked` : doubt };
}

/** The commits before `head` that the base lacks, newest first. The base is by default the default branch. */
async function earlierCommits(github: GitHub, head: string, base: string | undefined): Promise<string[]> {
  const { repos } = github.rest;
  const from = base ?? (await github.get(repos.get, {})).default_branch;
  // Without paging, GitHub lists up to 250 commits and ends with the newest.
  const { commits } = await github.get(repos.compareCommitsWithBasehead, { basehead: `${from}...${head}` });
  return commits
    .map(({ sha }) => sha)
    .filter((sha) => sha !== head)
    .reverse();
}

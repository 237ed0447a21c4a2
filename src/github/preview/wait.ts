import { setTimeout as sleep } from 'node:timers/promises';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import type { GitHub } from '../api/client.js';
import { describeError, isTransient, rateLimitPause } from '../api/errors.js';
import { describeBuild, type Build } from './build.js';
import { objectionTo, type Wanted } from './candidates.js';
import type { Survey } from './survey.js';

export interface Search {
  survey: Survey;
  sha: string;
  wanted: Wanted;
  /** The builds to decide between. */
  select: (seen: Build[]) => Build[];
  /** Whether it is enough that the build ends, with a URL or without. */
  urlOptional?: boolean;
  timeoutMs: number;
  intervalMs: number;
  signal: AbortSignal;
  log: (line: string) => void;
}

// Past the first few, each request that GitHub charges for delays the next look. At the default interval ten minutes
// then cost about 85 requests on a commit where something changes all the time.
const [FREE_REQUESTS, INTERVALS_A_REQUEST] = [24, 2.2];
// A host skips one project at once, and may take a little longer to announce the next.
const INTERVALS_TO_TRUST_A_SKIP = 3;
// A job that ended without a URL may have used its environment only for secrets, before the host announced its build.
const INTERVALS_TO_TRUST_A_JOB = 24;

/**
 * Waits for the build that is ready, or for all to be skipped. A skip that names a live preview is returned as ready.
 * Anything else is a `Fault` that says what was seen.
 */
export async function waitForBuild(client: GitHub, search: Search): Promise<Build> {
  const { survey, intervalMs, signal, log } = search;
  const [start, chargedBefore] = [Date.now(), client.transport.charged];
  const deadline = start + search.timeoutMs;
  const github = client.within({ signal, deadline });
  let seen: Build[] = [];
  let skips = 0;
  let doubts = 0;
  let told = '';
  for (;;) {
    const last = Date.now() >= deadline;
    let [trouble, pause] = ['', intervalMs];
    try {
      seen = await survey.read(github);
    } catch (error) {
      trouble = describeError(error);
      pause = Math.max(pause, rateLimitPause(error) ?? 0);
      const hopeless = !isTransient(error) || Date.now() + (rateLimitPause(error) ?? -Infinity) > deadline;
      if (hopeless) throw new Fault(`Cannot look for the preview: ${trouble}`);
    }
    const candidates = trouble ? [] : search.select(seen);
    const build = onlyLive(candidates, search.wanted);
    const hasEnded = build !== undefined && build.state !== 'building';
    doubts = hasEnded && build.doubtful ? doubts + 1 : 0;
    if (hasEnded && (!build.doubtful || last || doubts > INTERVALS_TO_TRUST_A_JOB)) {
      if (build.state !== 'ready') throw buildFailed(build);
      if (build.url || search.urlOptional) return build;
      if (!mayStillGetUrl(build, search.wanted)) throw lacksUrl(build, seen, search);
    }
    const skipped = build ? undefined : candidates[0];
    if (!trouble && survey.blindness && (build ? build.host?.urlIn === 'deployment' : !skipped)) throw survey.blindness;
    skips = skipped ? skips + 1 : 0;
    if (skipped && (last || skips > INTERVALS_TO_TRUST_A_SKIP)) return reusedAmong(candidates, search) ?? skipped;
    if (last) throw timedOut(seen, trouble, search);

    const news = trouble || candidates.map(describeBuild).join('; ') || 'none has been announced yet';
    if (news !== told) log(`Waiting for the preview of ${search.sha.slice(0, 7)}: ${news}`);
    told = news;
    const charged = client.transport.charged - chargedBefore;
    const next = Math.max(Date.now() + pause, start + (charged - FREE_REQUESTS) * INTERVALS_A_REQUEST * intervalMs);
    await sleep(Math.max(0, Math.min(next, deadline + 1) - Date.now()), undefined, { signal });
  }
}

export const buildFailed = (build: Build): Fault => new Fault(`The ${describeBuild(build)}`);

/** Vercel's commit status can succeed before its deployment shows, and a host can announce a build after a job ends. */
const mayStillGetUrl = ({ source, host, doubtful }: Build, { preview }: Wanted): boolean =>
  doubtful ? preview === undefined || host !== undefined : source === 'status' && host?.urlIn === 'deployment';

const lacksUrl = (build: Build, seen: Build[], { wanted }: Search): Fault =>
  new Fault([`Set base-url: the ${describeBuild(build)}`, ...listingOf(seen, wanted)].join('\n'), {
    hint: `Give the app's URL in base-url, and set "wait-for: ${build.source}" so that this build is still waited for.`,
  });

/** The earlier preview that a skipped build points to. It has this commit's code, as far as the app goes. */
function reusedAmong(skipped: Build[], { wanted }: Search): Build | undefined {
  const reused = skipped.filter(({ url }) => url).map((build): Build => ({ ...build, state: 'ready' }));
  return onlyLive(reused, wanted);
}

/** The one candidate that was not skipped. Throws where there are several. */
function onlyLive(candidates: Build[], { preview }: Wanted): Build | undefined {
  const live = candidates.filter(({ state }) => state !== 'skipped');
  const [build] = live;
  if (live.length > 1) {
    const names = live.map(({ name }) => `"${name}"`).join(', ');
    const problem = preview === undefined ? 'Set preview to one of' : `preview "${preview}" matches`;
    throw new Fault([`${problem} ${live.length} previews: ${names}`, ...live.map(describeBuild)].join('\n'), {
      hint: 'To check several, use a step for each, with its own preview and name.',
    });
  }
  return build;
}

function listingOf(seen: Build[], wanted: Wanted): string[] {
  const lines = seen.map((build) => {
    const objection = objectionTo(build, wanted);
    return `- ${describeBuild(build)}${objection ? ` (not used: ${objection})` : ''}`;
  });
  return lines.length > 0 ? ['Seen on the commit:', ...lines] : ['Nothing was seen on the commit.'];
}

function timedOut(seen: Build[], trouble: string, { sha, wanted, timeoutMs, select, survey }: Search): Fault {
  const [candidate] = select(seen).filter(({ state }) => state !== 'skipped');
  const reason = trouble || (candidate ? `the ${describeBuild(candidate)}` : 'none was found');
  const listing = listingOf(seen, wanted);
  const headline = `Timed out after ${formatDuration(timeoutMs)} waiting for the preview of ${sha.slice(0, 7)}: ${reason}`;
  return new Fault([headline, ...listing, ...survey.unread.map((source) => `Could not read ${source}`)].join('\n'), {
    hint:
      candidate?.state === 'building'
        ? 'Raise wait-timeout.'
        : 'Name the build in preview, or give its URL in base-url.',
  });
}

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

/** Waits for the build that is ready, or for all to be skipped. Anything else is a `Fault` that says what was seen. */
export async function waitForBuild(client: GitHub, search: Search): Promise<Build> {
  const { survey, intervalMs, signal, log } = search;
  const [start, chargedBefore] = [Date.now(), client.transport.charged];
  const deadline = start + search.timeoutMs;
  const github = client.within({ signal, deadline });
  let [seen, skips, told]: [Build[], number, string] = [[], 0, ''];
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
    if (build && build.state !== 'building' && (build.url || search.urlOptional)) return build;
    const skipped = build ? undefined : candidates[0];
    if (!trouble && survey.blindness && (build ? build.host?.urlIn === 'deployment' : !skipped)) throw survey.blindness;
    skips = skipped ? skips + 1 : 0;
    if (skipped && (last || skips > INTERVALS_TO_TRUST_A_SKIP)) return skipped;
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

/** The one candidate that was not skipped. Throws where there are several, or where it came to nothing. */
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
  if (build && build.state !== 'building' && build.state !== 'ready') throw buildFailed(build);
  return build;
}

function timedOut(seen: Build[], trouble: string, { sha, wanted, timeoutMs, select, survey }: Search): Fault {
  const [candidate] = select(seen).filter(({ state }) => state !== 'skipped');
  const reason = trouble || (candidate ? `the ${describeBuild(candidate)}` : 'none was found');
  const lines = seen.map((build) => {
    const objection = objectionTo(build, wanted);
    return `- ${describeBuild(build)}${objection ? ` (not used: ${objection})` : ''}`;
  });
  const listing = lines.length > 0 ? ['Seen on the commit:', ...lines] : ['Nothing was seen on the commit.'];
  const headline = `Timed out after ${formatDuration(timeoutMs)} waiting for the preview of ${sha.slice(0, 7)}: ${reason}`;
  return new Fault([headline, ...listing, ...survey.unread.map((source) => `Could not read ${source}`)].join('\n'), {
    hint:
      candidate?.state === 'building'
        ? 'Raise wait-timeout.'
        : 'Name the build in preview, or give its URL in base-url.',
  });
}

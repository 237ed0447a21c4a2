import { baseUrlsInFiles } from '../engine/base-url.js';
import type { Suite } from '../engine/suite.js';
import type { RunSettings } from '../run/options.js';
import { Fault } from '../source/fault.js';
import type { Gate } from './gate.js';
import type { WaitOptions } from './options.js';
import type { Build, SourceName } from './preview/build.js';
import { candidatesAmong } from './preview/candidates.js';
import { Survey } from './preview/survey.js';
import { buildFailed, waitForBuild, type Search } from './preview/wait.js';

export interface UrlsToTest {
  /** Left out when the flows use the base URLs in their own files. */
  baseUrl?: string;
  /** What must answer before the flows start. */
  urls: string[];
  /** The host chose not to build. */
  skipped?: Build;
}

const at = (baseUrl: string): UrlsToTest => ({ baseUrl, urls: [baseUrl] });

/** Decides what to test, in the order that the manual gives for `wait-for: auto`, and waits until it is built. */
export async function findUrlsToTest(
  gate: Gate,
  suite: Suite,
  settings: RunSettings,
  wait: WaitOptions,
): Promise<UrlsToTest> {
  const { trigger } = gate;
  const { waitFor } = wait;
  if (trigger.failure) throw new Fault(trigger.failure);
  const build = trigger.build && (await settle(gate, trigger.build, wait));
  if (build?.state === 'skipped') return { urls: [], skipped: build };

  const source = waitFor === 'auto' || waitFor === 'url' || waitFor === 'none' ? undefined : waitFor;
  if (settings.baseUrl !== undefined) {
    // Until this commit's build has ended, the URL serves an earlier commit.
    const mustWait = source && !trigger.monitoring && (source !== build?.source || build.doubtful);
    const found = mustWait ? await search(gate, wait, source, { urlOptional: true }) : undefined;
    return found?.state === 'skipped' ? { urls: [], skipped: found } : at(settings.baseUrl);
  }
  if (!source && !suite.needsBaseUrl) return { urls: [] };
  if (build?.url && (!source || source === build.source)) return at(build.url);
  if (!source) {
    const { urls, complete, fromEnvironment } = await baseUrlsInFiles(suite, settings);
    const allowed = trigger.filesUrl === 'always' || (trigger.filesUrl === 'environment' && fromEnvironment);
    if (waitFor !== 'auto' || (allowed && complete)) return { urls };
    // Some flows have no base URL. The run reports that on the line that needs one.
    if (trigger.monitoring && urls.length > 0) return { urls };
  }
  const select = trigger.monitoring ? alreadyThere(wait) : undefined;
  const found = await search(gate, wait, source, { select, urlOptional: !suite.needsBaseUrl });
  if (found.state === 'skipped') return { urls: [], skipped: found };
  return found.url ? at(found.url) : { urls: [] };
}

/** A schedule starts no build, so use one that exists. Finding none is an error, since a skip would hide an outage. */
const alreadyThere =
  ({ preview, othersPreviews }: WaitOptions): Search['select'] =>
  (seen) => {
    const candidates = candidatesAmong(seen, { preview, othersPreviews });
    if (candidates.some(({ state, url }) => state !== 'skipped' || url)) return candidates;
    throw new Fault('A scheduled run needs a base URL, and no deployment of its commit gives one', {
      hint: 'Set base-url, or baseUrl in stepgate.yaml.',
    });
  };

/** Waits for the build that the event names, and throws if it failed. This comes first, even with a base URL. */
async function settle(gate: Gate, build: Build, wait: WaitOptions): Promise<Build> {
  if (build.state === 'ready') return build;
  // Another project's build may not have been skipped, and the skip's own deployment may name a live preview.
  if (build.state === 'skipped') return search(gate, wait, undefined, { also: build });
  if (build.state !== 'building' && !build.doubtful) throw buildFailed(build);
  if (build.source === 'event') return search(gate, wait, undefined);
  const select: Search['select'] = (seen) => {
    const named = seen.filter(({ name, own }) => name === build.name && !own);
    return named.length > 0 ? named : [build];
  };
  return search(gate, wait, build.source, { select, urlOptional: true });
}

/** Waits for one preview. Calls share no state, so several can wait side by side. */
async function search(
  { github, trigger, runId, name, publishFailures, signal, log }: Gate,
  { preview, othersPreviews, timeoutMs, intervalMs }: WaitOptions,
  source: SourceName | undefined,
  { also, select, urlOptional }: { also?: Build } & Partial<Pick<Search, 'select' | 'urlOptional'>> = {},
): Promise<Build> {
  const { sha, proposed } = trigger;
  if (!sha) throw new Fault('There is no commit to find a preview of', { hint: 'Set sha or base-url.' });
  const wanted = { preview, othersPreviews, proposed };
  return waitForBuild(github, {
    survey: new Survey(source, { sha, runId, serverUrl: github.access.serverUrl }, { name, publishFailures }),
    select: select ?? ((seen) => candidatesAmong([...seen, ...(also ? [also] : [])], wanted)),
    ...{ sha, wanted, urlOptional, timeoutMs, intervalMs, signal, log },
  });
}

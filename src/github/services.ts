import { flowsNeedingBaseUrl } from '../engine/base-url.js';
import { locateSuiteServices, usedServices, type UsedService } from '../engine/services.js';
import type { Suite } from '../engine/suite.js';
import { memberOf } from '../expression/value.js';
import type { Flow } from '../flow/flow.js';
import { servicesOf, type Service } from '../flow/services.js';
import { openRun } from '../run/context.js';
import type { RunSettings } from '../run/options.js';
import { Fault } from '../source/fault.js';
import { locate } from '../source/source-file.js';
import { checkEarlierBuilds } from './earlier-commits.js';
import type { Gate } from './gate.js';
import type { WaitOptions } from './options.js';
import { describeBuild, type Build } from './preview/build.js';
import { objectionTo, type Wanted } from './preview/candidates.js';
import { findUrlsToTest, type UrlsToTest } from './target.js';
import type { Trigger } from './trigger.js';

/** What was found for the base URL, or for one service. */
export interface Found extends UrlsToTest {
  service?: UsedService;
  /** Which of a commit's builds is its preview. */
  wanted: Wanted;
}

/** Waits until what was found answers. */
type WaitUntilReady = (found: Found, signal: AbortSignal) => Promise<void>;

/**
 * Finds the base URL and each service that the flows use, side by side, and puts their URLs into `settings`.
 * The first that fails ends the wait for the others.
 */
export async function findTargets(
  gate: Gate,
  suite: Suite,
  settings: RunSettings,
  wait: WaitOptions,
  untilReady: WaitUntilReady,
): Promise<Found[]> {
  if (gate.trigger.failure) throw new Fault(gate.trigger.failure);
  const all = [...servicesOf(suite.config.base, suite.config.environment).byName.values()];
  const used = usedServices(suite.flows, settings);
  // This covers unused services too, since a script could read one in a way that no analysis sees.
  settings.servicesNeedingPreview = all
    .filter((each) => !mayUseFiles(each, gate.trigger, wait, settings))
    .map(({ name }) => name);

  const failure = new AbortController();
  const signal = AbortSignal.any([gate.signal, failure.signal]);
  const shared = { ...gate, signal };
  const othersPreviews = all.flatMap(({ preview }) => preview ?? []);
  const find = async (service?: UsedService): Promise<Found> => {
    try {
      const wanted = { preview: service ? service.preview : wait.preview, othersPreviews };
      const options = { ...wait, ...wanted };
      const urls = await (service
        ? findService(service, shared, suite, settings, options)
        : findOwn(shared, suite, settings, options));
      const found = { ...urls, service, wanted };
      if (!found.skipped) await untilReady(found, signal);
      return found;
    } catch (error) {
      failure.abort(service && error instanceof Fault ? ofService(service, error) : error);
      throw failure.signal.reason;
    }
  };
  const searches = [...(suite.needsBaseUrl || used.length === 0 ? [find()] : []), ...used.map(find)];
  await Promise.allSettled(searches);
  const found = await Promise.all(searches);

  refuseSharedPreviews(found, settings);
  for (const { service, baseUrl } of found) {
    if (!service) settings.baseUrl = baseUrl;
    else if (baseUrl !== undefined) settings.services = { ...settings.services, [service.name]: baseUrl };
  }
  return found;
}

const ofService = ({ name }: Service, { message, details }: Fault): Fault =>
  new Fault(message.includes(`service "${name}"`) ? message : `Service "${name}": ${message}`, details);

/** The same rule as for `baseUrl`: a URL in the files is tested only where the run is not about a preview. */
function mayUseFiles(
  service: Service,
  { filesUrl }: Trigger,
  { waitFor }: WaitOptions,
  settings: RunSettings,
): boolean {
  if (service.external) return true;
  const isLive = filesUrl === 'always' || (filesUrl === 'environment' && service.fromEnvironment);
  if (waitFor === 'auto') return isLive && service.baseUrl !== undefined;
  // A workflow that hands in one preview's URL has not asked for production in place of the others.
  const givesUrls = settings.baseUrl !== undefined || Object.keys(settings.services ?? {}).length > 0;
  return (waitFor === 'url' || waitFor === 'none') && (isLive || !givesUrls);
}

/** The build that the event tells of says nothing about another service. */
function findOwn(gate: Gate, suite: Suite, settings: RunSettings, wait: WaitOptions): Promise<UrlsToTest> {
  const { trigger } = gate;
  const { build } = trigger;
  const { preview, othersPreviews = [] } = wait;
  const isNamedBy = (glob: string): boolean =>
    build !== undefined && !objectionTo({ ...build, own: false }, { preview: glob });
  if (!build || (preview === undefined ? !othersPreviews.some(isNamedBy) : isNamedBy(preview))) {
    return findUrlsToTest(gate, suite, settings, wait);
  }
  // Beside one service's preview, another's production must not be tested.
  const proposed = trigger.proposed ?? !build.production;
  return findUrlsToTest({ ...gate, trigger: { ...trigger, build: undefined, proposed } }, suite, settings, wait);
}

async function findService(
  service: UsedService,
  gate: Gate,
  suite: Suite,
  settings: RunSettings,
  wait: WaitOptions,
): Promise<UrlsToTest> {
  const { name, preview, external } = service;
  const given = memberOf(settings.services ?? {}, name);
  if (external || (given === undefined && mayUseFiles(service, gate.trigger, wait, settings))) {
    const [, url] = (await locateSuiteServices(suite, settings)).find(([each]) => each.name === name) ?? [];
    // The run reports a missing URL on the line that needs it.
    return { urls: typeof url === 'string' && (!external || service.readyPath !== undefined) ? [url] : [] };
  }
  // Without a name to look for, whichever project was built would be taken for this service.
  if (given === undefined && preview === undefined) {
    const { file, line } = locate(service.at);
    throw new Fault(
      `The service "${name}" (${file}:${line}) has no "preview", and its baseUrl cannot stand in for one`,
      {
        hint: `Name its build in "preview", or give its URL in the input "services" (--service ${name}=URL). If this repository does not build it, set "external: true".`,
      },
    );
  }
  const own = {
    ...gate,
    trigger: { ...gate.trigger, filesUrl: undefined },
    log: (line: string) => gate.log(`${name}: ${line}`),
  };
  const waitFor = preview === undefined ? 'url' : wait.waitFor;
  const alone = { ...suite, flows: [], needsBaseUrl: true };
  return findOwn(own, alone, { ...settings, baseUrl: given }, { ...wait, waitFor });
}

/** Two different patterns that find one build mean that a pattern is too wide, and one service would go untested. */
function refuseSharedPreviews(found: Found[], settings: RunSettings): void {
  const owners = new Map<string, Service>();
  for (const { service, baseUrl } of found) {
    if (!service || baseUrl === undefined || memberOf(settings.services ?? {}, service.name)) continue;
    const other = owners.get(baseUrl);
    if (other && other.preview !== service.preview) {
      throw new Fault(`The services "${other.name}" and "${service.name}" both found the preview ${baseUrl}`, {
        hint: 'Make each "preview" match one build only. If one build serves both, give them the same "preview".',
      });
    }
    owners.set(baseUrl, service);
  }
}

/** Where only some builds were skipped, skips the flows that need those, so that the rest are still checked. */
export async function skipFlowsWithoutPreview(
  found: Found[],
  gate: Gate,
  suite: Suite,
  settings: RunSettings,
): Promise<void> {
  const atBaseUrl = new Set<Flow>();
  const run = openRun(settings, suite.workspace, suite.sources);
  for await (const { flow } of flowsNeedingBaseUrl(suite.flows, run)) atBaseUrl.add(flow);
  const flowsOf = ({ service }: Found): Flow[] => service?.flows ?? [...atBaseUrl];

  const reasons = new Map<Flow, Build>();
  for (const target of found) {
    const { skipped } = target;
    if (!skipped) continue;
    suite.diagnostics.push(...(await checkEarlierBuilds(gate, skipped, target.wanted)));
    for (const flow of flowsOf(target)) reasons.set(flow, skipped);
    const message = `${nameOf(target)} was not checked: the ${describeBuild(skipped)}`;
    suite.diagnostics.push({ message, hint: 'The flows that use it were skipped.', warn: true });
  }
  const unchecked = found.find((each) => isBuilt(each) && flowsOf(each).every((flow) => reasons.has(flow)));
  if (unchecked) {
    const [skipped] = flowsOf(unchecked).flatMap((flow) => reasons.get(flow) ?? []);
    const cause = skipped ? `: the ${describeBuild(skipped)}` : '';
    throw new Fault(`${nameOf(unchecked)} was built, but each of its flows also needs a preview that was not${cause}`, {
      hint: 'Give a URL for the skipped one in the input "services", or add a flow that uses only the built one.',
    });
  }
  suite.flows = suite.flows.map((flow) => {
    const skipped = reasons.get(flow);
    return skipped ? { ...flow, skip: `the ${describeBuild(skipped)}` } : flow;
  });
}

export const isBuilt = ({ skipped, service }: Found): boolean => !skipped && !service?.external;

const nameOf = ({ service }: Found): string => (service ? `The service "${service.name}"` : 'The app at the base URL');

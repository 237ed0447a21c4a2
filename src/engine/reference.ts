import { runReference } from '../compare/reference-run.js';
import { isSamePlace, type Sides } from '../compare/sides.js';
import { compareWith } from '../compare/target-run.js';
import { BASE_URL } from '../flow/variables.js';
import { openRun, type RunContext } from '../run/context.js';
import type { Features } from '../run/features.js';
import type { RunSettings } from '../run/options.js';
import { jobsOf, type Job } from '../run/plan.js';
import { flowKey } from '../run/result.js';
import { isSameSite } from '../run/targets.js';
import { redactDiagnostic } from '../secrets/redact.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { baseUrlsInFiles, missingBaseUrl } from './base-url.js';
import { locateSuiteServices } from './services.js';
import { withScheme } from './settings.js';
import { features } from './step-kinds.js';
import { loadSuite, type Suite } from './suite.js';

export interface Comparison {
  /** What the result calls the reference. */
  name: string;
  /** Runs these jobs against the reference, and gives the features for the target's run. */
  start(jobs: Job[]): Promise<Features>;
}

/** Finds the reference that `compare` names, or says what is wrong with it. Nothing is sent yet. */
export async function planComparison(
  compare: string,
  suite: Suite,
  run: RunContext,
): Promise<Comparison | Diagnostic[]> {
  const refuse = (...faults: Diagnostic[]): Diagnostic[] => faults.map((each) => redactDiagnostic(each, run.secrets));
  const named = withScheme(compare.trim());
  const isUrl = /^https?:\/\//i.test(named);
  // An unset shell variable must not turn the comparison off.
  if (named === '') return refuse({ message: 'The reference to compare with is empty' });
  if (isUrl && !URL.canParse(named)) return refuse({ message: 'The reference to compare with is not a valid URL' });

  const settings = referenceSettings(named, isUrl, suite, run.settings);
  const own = isUrl ? suite : await loadSuite(settings);
  const faults = own.diagnostics.filter(({ warn }) => !warn);
  if (faults.length > 0) {
    const hint = 'The reference is an http:// or https:// URL, or an environment in which the flows are valid.';
    const about = (fault: Diagnostic): string => `Cannot compare with "${named}": ${fault.message}`;
    return refuse(...faults.map((fault) => ({ ...fault, message: about(fault), hint: fault.hint ?? hint })));
  }
  const referenceRun = openRun(settings, own.workspace, own.sources);
  const missing = missingBaseUrl(own.flows, referenceRun);
  if (missing) return refuse({ ...missing, message: `The environment "${named}" has no base URL`, hint: undefined });

  const sides: Sides = { target: await urlsOf(suite, run.settings), reference: await urlsOf(own, settings) };
  const { baseUrl, services = {}, variables = {} } = run.settings;
  const given = [baseUrl, variables[BASE_URL], ...Object.values(services)].map((url) => String(url));
  // A preview may be a path on production's host. A URL from the files on that host is production itself.
  const isAlike = (url: string): typeof isSameSite =>
    given.some((each) => isSamePlace(each, url)) ? isSamePlace : isSameSite;
  const shared = sides.target.find((url) => sides.reference.some((other) => isAlike(url)(url, other)));
  if (shared) {
    const hint =
      'A build that is compared with itself always agrees. Give the target and each service a URL of its own.';
    return refuse(diagnosticOf(new Fault(`The reference is the target: both are ${shared}`, { hint })));
  }

  return {
    name: run.secrets.redact(referenceRun.secrets.redact(named)),
    async start(jobs) {
      const wanted = new Set(jobs.map(flowKey));
      const same = jobsOf(own.flows).filter((job) => wanted.has(flowKey(job)));
      const numbered = same.map((job, index) => ({ ...job, index }));
      const flows = await runReference(numbered, referenceRun, features, sides);
      return compareWith({ sides, flows, holdsSecret: (text) => referenceRun.secrets.holds(text) }, run, features);
    },
  };
}

/** Each setting is named, so that none about the preview or about writing files reaches the reference's run by default. */
function referenceSettings(named: string, isUrl: boolean, { flows }: Suite, given: RunSettings): RunSettings {
  const { cwd, workspace, config, secrets, env, envFileValues, withheld, notSecret, onSecret } = given;
  const { concurrency, browser, signal, keep } = given;
  const shared: RunSettings = {
    ...{ cwd, workspace, config, secrets, env, envFileValues, withheld, notSecret, onSecret },
    ...{ concurrency, browser, signal, keep, tags: given.tags, names: given.names, lean: true },
    variables: Object.fromEntries(Object.entries(given.variables ?? {}).filter(([name]) => name !== BASE_URL)),
  };
  if (isUrl) {
    // One URL says nothing about the services, and their URLs in the files were not named as a reference.
    const servicesNeedingPreview = [...(flows[0]?.services.byName.keys() ?? [])];
    return { ...shared, environment: given.environment, baseUrl: named, servicesNeedingPreview };
  }
  // The environment may list other flows than those that this run has.
  const paths = given.paths?.length ? given.paths : [...new Set(flows.map(({ file }) => file.path))];
  return { ...shared, environment: named, paths };
}

/** The base URLs of a run, and those of the services in use that this repository builds. */
async function urlsOf(suite: Suite, settings: RunSettings): Promise<string[]> {
  const bases = settings.baseUrl ? [settings.baseUrl] : (await baseUrlsInFiles(suite, settings)).urls;
  const services = await locateSuiteServices(suite, settings);
  return [...bases, ...services.flatMap(([{ external }, url]) => (external || url instanceof Fault ? [] : url))];
}

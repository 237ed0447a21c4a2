import { noSuchService, servicesUsedBy } from '../flow/analysis/services.js';
import type { Flow } from '../flow/flow.js';
import type { Service, Services } from '../flow/services.js';
import { openRun, type RunContext } from '../run/context.js';
import type { RunSettings } from '../run/options.js';
import { jobsOf } from '../run/plan.js';
import { serviceUrlsOf } from '../run/start.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { locate, type Span } from '../source/source-file.js';
import type { Suite } from './suite.js';

/** A service that some of the selected flows use. */
export interface UsedService extends Service {
  /** The first place that uses it. */
  usedAt: Span;
  flows: Flow[];
}

export function usedServices(flows: Flow[], { variables = {} }: RunSettings): UsedService[] {
  const used = new Map<string, UsedService>();
  for (const flow of flows) {
    for (const [name, usedAt] of servicesUsedBy(flow, Object.keys(variables))) {
      const service = used.get(name) ?? { ...(flow.services.byName.get(name) as Service), usedAt, flows: [] };
      service.flows.push(flow);
      used.set(name, service);
    }
  }
  return [...used.values()];
}

/** A misspelt name would leave the service at the URL in the files, which may be production's. */
export function unknownServices({ services: given = {} }: RunSettings, services: Services): Diagnostic[] {
  return Object.keys(given).flatMap((name) => (services.byName.has(name) ? [] : [noSuchService(name, services)]));
}

/** The URL of each service in use, or the reason why it has none. */
export async function locateServices(flows: Flow[], run: RunContext): Promise<[UsedService, string | Fault][]> {
  const used = usedServices(flows, run.settings);
  const [job] = used.length > 0 ? jobsOf(flows) : [];
  if (!job) return [];
  const urls = await serviceUrlsOf(job, run);
  return used.map((service) => [service, urls.get(service.name) as string | Fault]);
}

/** As `locateServices`, before the run has started. */
export function locateSuiteServices(suite: Suite, settings: RunSettings): ReturnType<typeof locateServices> {
  return locateServices(suite.flows, openRun(settings, suite.workspace, suite.sources));
}

/** What must answer before the flows start: each service in use, but an external one only if it has a `readyPath`. */
export async function servicesToWaitFor(
  suite: Suite,
  settings: RunSettings,
): Promise<{ url: string; path?: string; isPreview: boolean }[]> {
  return (await locateSuiteServices(suite, settings)).flatMap(([{ name, external, readyPath }, url]) => {
    if (url instanceof Fault) throw url;
    if (external && readyPath === undefined) return [];
    return [{ url, path: readyPath, isPreview: !external && Object.hasOwn(settings.services ?? {}, name) }];
  });
}

/** One fault for each service in use that has no URL. */
export async function missingServiceUrls(flows: Flow[], run: RunContext): Promise<Diagnostic[]> {
  const located = await locateServices(flows, run);
  return located.flatMap(([{ usedAt }, url]) => (url instanceof Fault ? [diagnosticOf(url, locate(usedAt))] : []));
}

/** The services' URLs as the result shows them. */
export async function reportedServices(flows: Flow[], run: RunContext): Promise<Record<string, string> | undefined> {
  const entries = (await locateServices(flows, run)).flatMap(([{ name }, url]): [string, string][] =>
    url instanceof Fault ? [] : [[name, run.secrets.redact(url)]],
  );
  return entries.length > 0 ? Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined;
}

import { servicesOf } from '../../flow/services.js';
import { parseOrigin, webOrigin } from '../../load/guard.js';
import type { RunSettings } from '../../run/options.js';
import { Fault } from '../../source/fault.js';
import { baseUrlsInFiles } from '../base-url.js';
import { locateSuiteServices } from '../services.js';
import type { Suite } from '../suite.js';

const HINT = 'Name it with --base-url, --env or --start. A base URL that is only a default in a file gets no load.';

export interface LoadTargets {
  baseUrl?: string;
  /** Where load may go. */
  origins: string[];
}

/** The targets that whoever started the run has named. It is a `Fault` if the flows need one that is not named. */
export async function namedTargets(suite: Suite, settings: RunSettings): Promise<LoadTargets> {
  // The task that starts an app has made sure that the files' URLs are on loopback.
  const isStarted = settings.appLog !== undefined;
  // A base URL in a row of data is no named target.
  const flows = suite.flows.map((flow) => ({ ...flow, data: undefined }));
  const inFiles = await baseUrlsInFiles({ ...suite, flows }, settings);
  const fromFiles = inFiles.fromEnvironment || isStarted ? inFiles.urls : [];
  const baseUrls = settings.baseUrl ? [settings.baseUrl] : fromFiles;

  const ofEnvironment = servicesOf({}, suite.config.environment).byName;
  const services = (await locateSuiteServices(suite, settings)).flatMap(([{ name, external }, url]) => {
    const isGiven = Object.hasOwn(settings.services ?? {}, name);
    const isNamed = isGiven || (!external && (isStarted || ofEnvironment.get(name)?.baseUrl !== undefined));
    return isNamed && typeof url === 'string' ? [url] : [];
  });
  if (baseUrls.length === 0 && (suite.needsBaseUrl || services.length === 0))
    throw new Fault('A load run needs a named target', { hint: HINT });
  const allowed = (settings.load?.allowOrigins ?? []).map(parseOrigin);
  const named = [...baseUrls, ...services].flatMap((url) => webOrigin(url) ?? []);
  return { baseUrl: baseUrls.length === 1 ? baseUrls[0] : undefined, origins: [...named, ...allowed] };
}

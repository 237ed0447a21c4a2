import type { RunResult } from '../run/result.js';

/** What a run tests: its base URL, then each service as `NAME at URL`. */
export function testedUrls({ baseUrl, services = {} }: Pick<RunResult, 'baseUrl' | 'services'>): string[] {
  return [...(baseUrl ? [baseUrl] : []), ...Object.entries(services).map(([name, url]) => `${name} at ${url}`)];
}

interface Tested {
  baseUrl?: string;
  services?: Record<string, string>;
}

/** What a run tests: its base URL, then each service as `NAME at URL`. */
export function testedUrls({ baseUrl, services = {} }: Tested): string[] {
  return [...(baseUrl ? [baseUrl] : []), ...Object.entries(services).map(([name, url]) => `${name} at ${url}`)];
}

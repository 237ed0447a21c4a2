import type { RunSettings } from '../run/options.js';
import type { Shard } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';

/** `errorStart` names the flag or input, as in "--retries takes". `settingsProblems` checks the range. */
export function parseWholeNumber(text: string, errorStart: string): number {
  if (!/^\d+$/.test(text)) throw new Fault(`${errorStart} a whole number, not "${text}"`);
  return Number(text);
}

/** Reads `1/4`. `errorStart` names the flag or input, as in "--shard takes". */
export function parseShard(text: string, errorStart: string): Shard {
  const [, index, total] = /^(\d+) ?\/ ?(\d+)$/.exec(text) ?? [];
  if (!total) throw new Fault(`${errorStart} a shard and their number, such as 1/4, not "${text}"`);
  return { index: Number(index), total: Number(total) };
}

const isWhole = (value: number, least: number): boolean => Number.isSafeInteger(value) && value >= least;

function urlProblem(what: string, url: string): string | undefined {
  // An unset shell variable must not send the checks to the URL in the files, which may be production's.
  if (url === '') return `${what} is empty`;
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return undefined;
  return `${what} must be an http:// or https:// URL, not "${url}"`;
}

/** A list of locations is written with commas, so a name can hold none. */
function locationProblem(name: string): string | undefined {
  if (/^[^\s,\p{C}]([^,\p{C}]{0,62}[^\s,\p{C}])?$/u.test(name)) return undefined;
  return `A location's name must be 1 to 64 characters on one line, with no comma and no space at either end, not ${JSON.stringify(name)}`;
}

/** What is wrong with the settings themselves, whether they came from the Action, the command or the library. */
export function settingsProblems({
  concurrency = 1,
  retries = 0,
  shard,
  location,
  baseUrl,
  services = {},
}: RunSettings): Diagnostic[] {
  const messages = [
    !isWhole(concurrency, 1) && `The concurrency must be a whole number of 1 or more, not ${concurrency}`,
    !isWhole(retries, 0) && `The number of retries must be a whole number of 0 or more, not ${retries}`,
    shard &&
      !(isWhole(shard.index, 1) && isWhole(shard.total, shard.index)) &&
      `There is no shard ${shard.index}/${shard.total}: shards count from 1 up to their total`,
    location !== undefined && locationProblem(location),
    baseUrl !== undefined && urlProblem('The base URL', baseUrl),
    ...Object.entries(services).map(([name, url]) => urlProblem(`The URL of the service "${name}"`, url)),
  ];
  return messages.flatMap((message) => (message ? [{ message }] : []));
}

/** Reads `localhost:3000` as an http URL. Other hosts need their scheme, since a guess could send secrets in plain text. */
export function withScheme(url: string): string {
  const isLocal = /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|0\.0\.0\.0|\[::1\])(:\d+)?([/?]|$)/i.test(url);
  return isLocal ? `http://${url}` : url;
}

/** The services' URLs, each read as `withScheme` reads a base URL. */
export const withSchemes = (urls: Record<string, string> = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(urls).map(([name, url]) => [name, withScheme(url)]));

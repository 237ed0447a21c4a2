import { renderUrl, type UrlRules } from '../../expression/render.js';
import type { Scope } from '../../expression/scope.js';
import { fixedText } from '../../expression/syntax/tree.js';
import { isAbsoluteUrl } from '../../flow/analysis/base-url.js';
import type { WrittenTemplate } from '../../flow/written.js';
import type { Header } from '../../http/exchange.js';
import { percentEncode } from '../../http/request-url.js';
import { Fault } from '../../source/fault.js';
import { placed } from '../../run/written.js';

export const BASE_URL_HINT = 'Pass --base-url, or set "baseUrl" in the flow or in stepgate.yaml.';

/** The absolute URL that a template stands for. */
export function urlOf(target: WrittenTemplate, scope: Scope, rules?: UrlRules): Promise<string> {
  return placed(target, async (template) => absolute((await renderUrl(template, scope, rules)).trim(), scope), scope);
}

const PLAIN_PATH = /^\/\S*$/;
const PLAIN_BASE = /^https?:\/\/[^?#]*[^/?#]$/;

/** What `urlOf` gives for the usual case, a written path below a base URL, without the cost of an evaluation. */
export function constantUrlOf({ parsed }: WrittenTemplate, scope: Scope): string | undefined {
  const path = fixedText(parsed);
  if (path === undefined || !PLAIN_PATH.test(path)) return undefined;
  try {
    const base = scope.baseUrl();
    return base !== undefined && PLAIN_BASE.test(base) ? base + path : undefined;
  } catch {
    // `urlOf` meets the same fault, and gives it its place.
    return undefined;
  }
}

/** A relative URL is appended to the base URL, whose path and query are kept. */
function absolute(url: string, scope: Scope): string {
  if (isAbsoluteUrl(url)) return url;
  const base = scope.baseUrl();
  if (base === undefined)
    throw new Fault(`"${url}" is a relative URL, and there is no base URL`, { hint: BASE_URL_HINT });
  if (!/^https?:\/\//i.test(base)) throw new Fault(`The base URL "${base}" must start with http:// or https://`);
  const [, root = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(base) ?? [];
  const rest = /^([?#]|$)/.test(url) ? url : `/${url.replace(/^\.?\//, '')}`;
  return withQuery(root.replace(/\/+$/, '') + rest, query);
}

export function encodePairs(pairs: Header[]): string {
  return pairs.map((pair) => pair.map(percentEncode).join('=')).join('&');
}

export function withQuery(url: string, query: string): string {
  if (query === '') return url;
  const [bare = ''] = url.split('#');
  return bare + (/[?&]$/.test(bare) ? '' : bare.includes('?') ? '&' : '?') + query;
}

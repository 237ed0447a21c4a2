import { distance } from 'fastest-levenshtein';
import type { Scope } from '../../expression/scope.js';
import { withinTimeLimit } from '../../expression/time-limit.js';
import type { ValueObject } from '../../expression/value.js';
import type { MockRoute } from '../../flow/mock/mock-file.js';
import { segmentsOf, type PathPattern } from '../../flow/mock/path-pattern.js';
import { percentDecode } from '../../http/request-url.js';
import { unmetConditions, type Unmet } from './conditions.js';
import { subjectsOf, type Incoming } from './request.js';
import { candidateRows, withRow } from './rows.js';

export type Params = Record<string, string>;

/** The result of matching a request against a route. The route matches if there is no `miss`. */
export interface Trial {
  route: MockRoute;
  params: Params;
  /** The row of `data` that answers. */
  row?: ValueObject;
  miss?: 'path' | 'method' | 'row' | Unmet;
  /** Ranks the misses. The lowest is the nearest to a match. */
  remoteness: number;
}

/** The first route that matches, or else the nearest. */
export async function bestRoute(routes: MockRoute[], request: Incoming, scope: Scope): Promise<Trial | undefined> {
  let nearest: Trial | undefined;
  for (const route of routes) {
    const trial = await tryRoute(route, request, scope);
    if (!trial.miss) return trial;
    if (trial.remoteness < (nearest?.remoteness ?? Infinity)) nearest = trial;
  }
  return nearest;
}

async function tryRoute(route: MockRoute, request: Incoming, scope: Scope): Promise<Trial> {
  const params = route.path ? paramsOf(route.path, request.path) : {};
  const isMethodRight = route.methods?.includes(request.method) ?? true;
  if (!params) {
    const edits = distance(withParamsOf(route.path, request.path), request.path);
    return { route, params: {}, miss: 'path', remoteness: 3 + edits + (isMethodRight ? 0 : 0.5) };
  }
  if (!isMethodRight) return { route, params, miss: 'method', remoteness: 2 };
  const requestScope = { ...scope, subjects: subjectsOf(request, params) };
  const rows = await candidateRows(route, params, scope);
  if (rows) {
    for (const row of rows) {
      const unmet = await unmetConditions(route.when, withRow(requestScope, row));
      if (unmet.length === 0) return { route, params, row, remoteness: 0 };
    }
    return { route, params, miss: 'row', remoteness: 0.5 };
  }
  const unmet = await unmetConditions(route.when, requestScope);
  return { route, params, miss: unmet[0], remoteness: unmet.length / (route.when.length + 1) };
}

function paramsOf(pattern: PathPattern, path: string): Params | undefined {
  if ('regex' in pattern) {
    const match = withinTimeLimit(`The path pattern ${pattern.text}`, () => pattern.regex.exec(path));
    const groups = Object.entries<string | undefined>(match?.groups ?? {});
    const params = groups.flatMap(([name, value]) =>
      value === undefined ? [] : [[name, percentDecode(value).toString()] as const],
    );
    return match ? Object.fromEntries(params) : undefined;
  }
  const sent = segmentsOf(path);
  const params: [string, string][] = [];
  for (const [index, wanted] of pattern.segments.entries()) {
    if (wanted === '*') return Object.fromEntries([...params, ['rest', sent.slice(index).join('/')]]);
    const segment = sent[index];
    if (wanted.startsWith(':') && segment) params.push([wanted.slice(1), segment]);
    else if (wanted !== segment) return undefined;
  }
  return sent.length === pattern.segments.length ? Object.fromEntries(params) : undefined;
}

/** Fills the pattern's parameters with the path's own segments, so that they do not count as differences. */
function withParamsOf(pattern: PathPattern | undefined, path: string): string {
  const sent = path.split('/');
  const written = pattern?.text.split('/') ?? [];
  return written.map((segment, index) => (/^[:*]/.test(segment) ? (sent[index] ?? segment) : segment)).join('/');
}

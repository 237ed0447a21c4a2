import type { FlowResult, OriginCount, RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { allSteps } from './totals.js';

const LISTED_ORIGINS = 20;

/** Who gave the final answers in these flows: the targets first, then by count. */
function countOrigins(flows: FlowResult[]): OriginCount[] {
  const totals = new Map<string, OriginCount>();
  for (const entry of flows.flatMap(({ steps }) => allSteps(steps)).flatMap(({ step }) => step.origins ?? [])) {
    const earlier = totals.get(entry.origin);
    totals.set(entry.origin, { ...earlier, ...entry, count: (earlier?.count ?? 0) + entry.count });
  }
  return [...totals.values()].sort(
    (a, b) =>
      Number(b.target ?? false) - Number(a.target ?? false) || b.count - a.count || (a.origin < b.origin ? -1 : 1),
  );
}

/** A run's `origins`, which it has only when one of them is no target. */
export function originsToReport(flows: FlowResult[]): OriginCount[] | undefined {
  const origins = countOrigins(flows);
  return origins.some(({ target }) => !target) ? origins : undefined;
}

/** One text for each origin, such as `https://pr-1.example.com (target): 3`. `quote` wraps the origin itself. */
export function describeOrigins({ origins = [] }: RunResult, quote = (origin: string): string => origin): string[] {
  const listed = origins.slice(0, LISTED_ORIGINS);
  return [
    ...listed.map(({ origin, count, target }) => `${quote(origin)}${target ? ' (target)' : ''}: ${count}`),
    ...(origins.length > listed.length ? [`and ${origins.length - listed.length} more`] : []),
  ];
}

/** A warning for a run that passed without calling the base URL that its reports name. */
export function unusedTargetWarnings(flows: FlowResult[], baseUrl: string | undefined): Diagnostic[] {
  const origin = URL.parse(baseUrl ?? '')?.origin;
  // Cleanup checks nothing, so its requests do not vouch for the target.
  const checking = flows.map((flow) => ({ ...flow, steps: flow.steps.filter(({ cleanup }) => !cleanup) }));
  const origins = countOrigins(checking);
  if (!origin || origins.length === 0 || origins.some(({ target }) => target)) return [];
  const wasAsked = flows
    .flatMap(({ steps }) => allSteps(steps))
    .some(({ step }) => URL.parse(step.request?.url ?? '')?.origin === origin);
  const message = wasAsked ? `No final answer came from ${origin}` : `No request went to ${origin}`;
  const aside = countOrigins(flows).some(({ target }) => target) ? ', except in cleanup' : '';
  const hint = 'The result says nothing about it. Only relative URLs, such as "get: /orders", follow the base URL.';
  return [{ message: message + aside, hint, warn: true }];
}

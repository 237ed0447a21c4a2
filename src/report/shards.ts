import { flowKey, type RunResult } from '../run/result.js';

export interface NamedReport {
  name: string;
  report: RunResult;
}

/** What the shards of one run agree on. One that could not run may not have learned it. */
const shared: Record<string, (report: RunResult) => unknown> = {
  'number of shards': ({ shard }) => shard?.total,
  'selection of flows': ({ shard }) => shard?.suite,
  'version of the files': ({ shard }) => shard?.contents,
  environment: ({ environment, flows, load }) => environment ?? (load || flows.length > 0 ? 'none' : undefined),
  'base URL': ({ baseUrl, flows, load }) => (load || flows.length > 0 ? baseUrl : undefined),
  'list of services': ({ services = {}, flows, load }) =>
    load || flows.length > 0 ? JSON.stringify(services) : undefined,
};

function foreignProblems(reports: NamedReport[]): string[] {
  return Object.entries(shared).flatMap(([what, read]) => {
    const [first, ...others] = reports.filter(({ report }) => read(report) !== undefined);
    const other = first && others.find(({ report }) => read(report) !== read(first.report));
    if (!other) return [];
    const values = [first, other].map(({ report }) => String(read(report))).join(' and ');
    return [`${first.name} and ${other.name} are from different runs: their ${what} differs (${values})`];
  });
}

function doubles(entries: [what: string, name: string][]): string[] {
  const seenIn = new Map<string, string>();
  return entries.flatMap(([what, name]) => {
    const earlier = seenIn.get(what);
    seenIn.set(what, name);
    return earlier === undefined ? [] : [`${what} is there twice, in ${earlier} and ${name}`];
  });
}

function missingProblems(reports: NamedReport[], total: number): string[] {
  const present = new Set(reports.map(({ report }) => report.shard?.index));
  const missing = Array.from({ length: total }, (_, index) => index + 1).filter((index) => !present.has(index));
  if (missing.length === 0) return [];
  const listed = missing.slice(0, 20).join(', ') + (missing.length > 20 ? ', …' : '');
  return [missing.length === 1 ? `Shard ${listed} of ${total} is missing` : `Shards ${listed} of ${total} are missing`];
}

/** Why these reports are not one whole run. A lone report that is no shard is whole. */
export function shardProblems(reports: NamedReport[]): string[] {
  const unsharded = reports.filter(({ report }) => !report.shard);
  if (unsharded.length > 0) {
    return reports.length === 1
      ? []
      : unsharded.map(({ name }) => `${name} is not a shard's: it was run without --shard`);
  }
  const foreign = foreignProblems(reports);
  if (foreign.length > 0) return foreign;
  const total = reports[0]?.report.shard?.total ?? 0;
  const problems = [
    ...missingProblems(reports, total),
    ...doubles(reports.map(({ name, report }) => [`Shard ${report.shard?.index} of ${total}`, name])),
  ];
  // Every shard of a load run has all the flows.
  if (problems.length > 0 || reports.some(({ report }) => report.load)) return problems;
  return doubles(
    reports.flatMap(({ name, report }) =>
      report.flows.map((flow): [string, string] => [`The flow ${flowKey(flow)}`, name]),
    ),
  );
}

import { flowKey, type FlowResult, type LocationRow, type RunResult } from '../run/result.js';
import { stepDurations } from '../run/step-durations.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { formatDuration } from '../source/duration.js';
import { didYouMean } from '../source/suggest.js';
import { failuresIn, summarizeFailure } from './failures.js';
import { mergeResults } from './merge.js';
import { flowTitle, plural } from './names.js';
import { shardProblems, type NamedReport } from './shards.js';
import { headline } from './totals.js';

export interface LocationOptions {
  /** In how many locations a flow must fail to count as failed. */
  quorum?: number;
  /** The locations that must have reported. */
  locations?: string[];
}

/** One location's whole run, with its shards joined. */
interface LocationRun {
  location: string;
  result: RunResult;
}

interface Finding {
  location: string;
  flow: FlowResult;
}

/** What the locations together say about one flow. */
interface Judgement {
  /** The result that stands for the flow in the merged report. */
  shown: Finding;
  row: LocationRow;
  /** Says where the flow failed, if that reached the quorum. */
  failure?: string;
  /** Why the flow has no verdict. */
  problem?: string;
  warnings: Diagnostic[];
}

const LISTED_FAILURES = 10;
const USUAL_LAG_MS = 3_600_000;

const namesOf = (items: { location: string }[]): string => items.map(({ location }) => location).join(', ');

const couldNotRun = ({ result }: LocationRun): boolean => result.status === 'error';

export const asksForLocations = ({ quorum = 1, locations = [] }: LocationOptions): boolean =>
  quorum !== 1 || locations.length > 0;

export const concernsLocations = (reports: NamedReport[], options: LocationOptions): boolean =>
  asksForLocations(options) || reports.some(({ report }) => report.location !== undefined);

const missingFrom = (present: string[], { locations = [] }: LocationOptions): string[] =>
  [...new Set(locations)].filter((name) => !present.includes(name));

/** Why these are not the reports of the locations that were expected. */
function attendanceProblems(present: string[], { quorum = 1, locations = [] }: LocationOptions): Diagnostic[] {
  const unexpected = locations.length > 0 ? present.filter((name) => !locations.includes(name)) : [];
  const missing = missingFrom(present, { locations });
  const problems: Diagnostic[] = [
    ...missing.map((name) => ({ message: `The location ${name} is missing`, hint: didYouMean(name, unexpected) })),
    ...unexpected.map((name) => ({ message: `The location ${name} is not among those expected` })),
  ];
  if (quorum < 1) problems.push({ message: `The quorum must be 1 or more, not ${quorum}` });
  if (quorum > present.length) {
    problems.push({
      message: `The quorum is ${quorum}, but there are reports of ${plural(present.length, 'location')}`,
    });
  }
  return problems;
}

function problemsWithin(location: string, reports: NamedReport[]): string[] {
  if (reports.length > 1 && reports.every(({ report }) => !report.shard)) {
    return [`The location ${location} is there twice, in ${reports[0]?.name} and ${reports[1]?.name}`];
  }
  return shardProblems(reports).map((message) => `Location ${location}: ${message}`);
}

/** Says which two locations disagree on something, if any do. One that ran no flow may not have learned it. */
function disagreement(runs: LocationRun[], what: string, read: (result: RunResult) => string | undefined): string[] {
  const [first, ...others] = runs.filter(({ result }) => result.flows.length > 0);
  const other = first && others.find(({ result }) => read(result) !== read(first.result));
  if (!other) return [];
  const values = [first, other].map(({ result }) => read(result) ?? 'none').join(' and ');
  return [`The locations ${first.location} and ${other.location} differ in their ${what} (${values})`];
}

/** A machine that has stopped reporting may have left its last report in the folder. */
function oldReports(reports: NamedReport[]): string[] {
  const startOf = ({ report }: NamedReport): number => Date.parse(report.startedAt);
  const newest = Math.max(...reports.map(startOf));
  return reports.flatMap((each) => {
    const lagMs = newest - startOf(each);
    return lagMs > USUAL_LAG_MS
      ? `${each.name} is ${formatDuration(lagMs)} older than the newest report, and may be left from an earlier run`
      : [];
  });
}

function failureWarnings({ location, flow }: Finding, note: string): Diagnostic[] {
  return failuresIn(flow)
    .filter(({ warn }) => !warn)
    .map((failure) => {
      const { file, line, column, length, source } = failure;
      const message = `${failure.title} failed in ${location}${note}\n${summarizeFailure(failure)}`;
      return { message, file, line, column, length, source, warn: true };
    });
}

function judge(findings: [Finding, ...Finding[]], broken: LocationRun[], missing: string[], quorum: number): Judgement {
  const { name, file, part, row } = findings[0].flow;
  const title = flowTitle({ name, row });
  const failed = findings.filter(({ flow }) => flow.status === 'failed');
  // A pass in a run that ended as an error is no verdict: that run may have checked nothing.
  const passed = findings.filter(
    ({ flow, location }) => flow.status === 'passed' && !broken.some((run) => run.location === location),
  );
  const results = findings.map(({ location, flow }) => ({
    location,
    status: flow.status,
    durationMs: flow.durationMs,
    stepDurations: stepDurations(flow),
  }));
  const judgement: Judgement = {
    shown: failed[0] ?? passed.find(({ flow }) => flow.flaky) ?? passed[0] ?? findings[0],
    row: { name, file, part, row, results },
    warnings: [],
  };
  const verdicts = [...failed, ...passed];
  if (failed.length >= quorum) {
    const warnings = failed.slice(1).flatMap((finding) => failureWarnings(finding, ' too'));
    const shownLines = new Set(failuresIn(judgement.shown.flow).map((failure) => `${failure.file}:${failure.line}`));
    return {
      ...judgement,
      failure: `${title} failed in ${namesOf(failed)}`,
      warnings: warnings.filter((warning) => !shownLines.has(`${warning.file}:${warning.line}`)),
    };
  }
  if (verdicts.length === 0) return judgement;
  if (!passed[0] || verdicts.length < quorum) {
    const from = `${plural(verdicts.length, 'location')} (${namesOf(verdicts)})`;
    return { ...judgement, problem: `${title} has a verdict from only ${from}, and the quorum is ${quorum}` };
  }
  const silent = [...broken, ...missing.map((location) => ({ location }))].filter(
    (run) => !failed.some(({ location }) => location === run.location),
  );
  if (failed.length > 0 && failed.length + silent.length >= quorum) {
    const problem = `${title} failed in ${namesOf(failed)}, and ${namesOf(silent)} could not run to confirm or deny it`;
    return { ...judgement, problem };
  }
  if (failed.length === 0) return judgement;
  const warnings = failed.flatMap((finding) => failureWarnings(finding, `, which is below the quorum of ${quorum}`));
  return { ...judgement, shown: passed[0], warnings };
}

function findingsByFlow(runs: LocationRun[]): [Finding, ...Finding[]][] {
  const byFlow = new Map<string, [Finding, ...Finding[]]>();
  for (const { location, result } of runs) {
    for (const flow of result.flows) {
      const earlier = byFlow.get(flowKey(flow));
      if (earlier) earlier.push({ location, flow });
      else byFlow.set(flowKey(flow), [{ location, flow }]);
    }
  }
  return [...byFlow.values()];
}

function listed(lines: string[]): string {
  const more = lines.length - LISTED_FAILURES;
  return [...lines.slice(0, LISTED_FAILURES), ...(more > 0 ? [`and ${more} more`] : [])].join('\n');
}

/** One result from the reports of locations, each of which may be in shards. `unread` are the files' own problems. */
export function mergeLocations(reports: NamedReport[], unread: Diagnostic[], options: LocationOptions): RunResult {
  const quorum = Math.max(1, options.quorum ?? 1);
  const names = [...new Set(reports.flatMap(({ report }) => report.location ?? []))].sort();
  const reportsOf = (location?: string): NamedReport[] => reports.filter(({ report }) => report.location === location);
  const runs = names.map((location): LocationRun => {
    const shards = reportsOf(location).map(({ report }) => report);
    return { location, result: mergeResults(shards, []) };
  });
  const broken = runs.filter(couldNotRun);
  const missing = missingFrom(names, options);
  const judgements = findingsByFlow(runs).map((findings) => judge(findings, broken, missing, quorum));

  // A location that could not run weighs as much as one in which every flow failed.
  const isOutvoted = broken.length < quorum;
  const ofBroken = broken.map(({ location, result }) => `Location ${location}: ${headline(result)}`);
  const isInterrupted = ({ report }: NamedReport): boolean => report.interrupted === true;
  const problems: Diagnostic[] = [
    ...unread,
    ...reportsOf(undefined).map(({ name }) => ({ message: `${name} has no location: it was run without --location` })),
    ...attendanceProblems(names, options),
    ...[
      ...names.flatMap((location) => problemsWithin(location, reportsOf(location))),
      ...disagreement(runs, 'environment', ({ environment }) => environment),
      ...(isOutvoted ? reports.filter(isInterrupted).map(({ name }) => `${name} is of an interrupted run`) : ofBroken),
      ...(quorum > names.length ? [] : judgements.flatMap(({ problem }) => problem ?? [])),
    ].map((message) => ({ message })),
  ];
  const warnings = [
    ...(isOutvoted ? ofBroken : []),
    // A base URL may be made from the location, so this is no error.
    ...disagreement(runs, 'base URL', ({ baseUrl }) => baseUrl),
    ...oldReports(reports),
  ].map((message) => ({ message, warn: true }));

  const shown = new Set(judgements.map((judgement) => judgement.shown.flow));
  const joined = mergeResults(
    runs.map(({ result }) => ({
      ...result,
      flows: result.flows.filter((flow) => shown.has(flow)),
      diagnostics: result.diagnostics.map((one) => (isOutvoted ? { ...one, warn: true } : one)),
    })),
    problems,
  );
  const failures = judgements.flatMap(({ failure }) => failure ?? []);
  const columns = [...new Set([...(options.locations ?? []), ...names])];
  // The history keeps outages by location, so this must not depend on how the run went.
  const isLone = columns.length === 1 && quorum === 1;
  return {
    ...joined,
    ...verdictOf(runs, problems, failures),
    diagnostics: [...joined.diagnostics, ...warnings, ...judgements.flatMap((judgement) => judgement.warnings)],
    ...(isLone && { location: columns[0] }),
    locations: {
      names: columns,
      quorum,
      flows: judgements.map(({ row }) => row),
    },
  };
}

function verdictOf(
  runs: LocationRun[],
  problems: Diagnostic[],
  failures: string[],
): Pick<RunResult, 'status' | 'message'> {
  if (problems[0]) return { status: 'error', message: problems[0].message };
  if (failures.length > 0) return { status: 'failed', message: listed(failures) };
  if (runs.some(({ result }) => result.status === 'passed' || result.status === 'failed')) {
    return { status: 'passed', message: undefined };
  }
  const broken = runs.find(couldNotRun);
  if (broken) return { status: 'error', message: `Location ${broken.location}: ${headline(broken.result)}` };
  return { status: 'skipped', message: runs[0]?.result.message };
}

import { flowKey, type ContractCoverage, type FlowResult, type RunResult, type StepResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { nothingCompared } from './comparison.js';
import { headline } from './totals.js';
import { originsToReport, unusedTargetWarnings } from './origins.js';
import { countChecks, NOTHING_CHECKED } from './checks.js';

const startOf = ({ startedAt }: RunResult): number => Date.parse(startedAt);

function delayed(steps: StepResult[], delayMs: number): StepResult[] {
  return steps.map((step) => ({
    ...step,
    ...(step.startMs !== undefined && { startMs: step.startMs + delayMs }),
    ...(step.steps && { steps: delayed(step.steps, delayMs) }),
  }));
}

const byPlace = (a: FlowResult, b: FlowResult): number =>
  Number(a.file > b.file) - Number(a.file < b.file) || (a.part ?? 0) - (b.part ?? 0) || (a.row ?? 0) - (b.row ?? 0);

const distinct = <T>(items: T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

function mergeCoverage(all: ContractCoverage[]): ContractCoverage[] {
  return distinct(all, ({ file }) => file).map(({ file }) => {
    const parts = all.filter((coverage) => coverage.file === file);
    const reached = new Set(parts.flatMap((part) => part.reached));
    const unreached = new Set(parts.flatMap((part) => part.unreached).filter((operation) => !reached.has(operation)));
    return {
      file,
      reached: [...reached],
      unreached: [...unreached],
      ...(parts.every(({ partial }) => partial) && { partial: true }),
    };
  });
}

function verdictOf(reports: RunResult[], problems: Diagnostic[]): Pick<RunResult, 'status' | 'message'> {
  const having = (status: RunResult['status']): RunResult | undefined => reports.find((one) => one.status === status);
  const broken = having('error') ?? reports.find(({ interrupted }) => interrupted);
  if (problems[0]) return { status: 'error', message: problems[0].message };
  if (broken) {
    const prefix = broken.shard ? `Shard ${broken.shard.index} of ${broken.shard.total}: ` : '';
    return { status: 'error', message: prefix + (broken.message ?? headline(broken)) };
  }
  if (having('failed')) return { status: 'failed' };
  // An empty shard is fine, and so is a preview that was not built. Flows that all skipped themselves are not.
  if (having('passed')) {
    const hasReference = reports.some(({ reference }) => reference !== undefined);
    const uncompared = hasReference && nothingCompared(reports.flatMap(({ flows }) => flows));
    if (uncompared) return uncompared;
    const isChecked = reports.some(({ flows, load }) => load !== undefined || countChecks(flows) > 0);
    return isChecked ? { status: 'passed' } : { status: 'error', message: NOTHING_CHECKED };
  }
  if (reports.some(({ flows }) => flows.length > 0)) return { status: 'error', message: 'No step ran in any shard' };
  return { status: 'skipped', message: reports[0]?.message };
}

/** One result from shards' results. With `problems` it is an error that still shows what the shards found. */
export function mergeResults(reports: RunResult[], problems: Diagnostic[]): RunResult {
  const start = reports.length > 0 ? Math.min(...reports.map(startOf)) : Date.now();
  const flows = reports.flatMap((report) =>
    report.flows.map((flow) => ({ ...flow, steps: delayed(flow.steps, startOf(report) - start) })),
  );
  const contracts = mergeCoverage(reports.flatMap((report) => report.contracts ?? []));
  const diagnostics = distinct(
    reports.flatMap((report) => report.diagnostics),
    (one) => JSON.stringify(one),
  );
  // Where a flow is there twice, a pass must not stand in for a failure.
  const failuresLast = flows.toSorted((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
  const merged = distinct(failuresLast, flowKey).sort(byPlace);
  const verdict = verdictOf(reports, problems);
  const baseUrl = reports.find((report) => report.baseUrl)?.baseUrl;
  const isSharded = reports.some(({ shard, load }) => shard && !load);
  const unused = verdict.status === 'passed' && isSharded ? unusedTargetWarnings(merged, baseUrl) : [];
  const origins = originsToReport(merged);
  return {
    version: 1,
    ...verdict,
    startedAt: new Date(start).toISOString(),
    durationMs: Math.max(0, ...reports.map((report) => startOf(report) - start + report.durationMs)),
    baseUrl,
    services: reports.find(({ services }) => services)?.services,
    reference: reports.find(({ reference }) => reference)?.reference,
    environment: reports.find(({ environment }) => environment)?.environment,
    diagnostics: [...problems, ...diagnostics, ...unused],
    flows: merged,
    ...(origins && { origins }),
    ...(contracts.length > 0 && { contracts }),
  };
}

import { setMaxListeners } from 'node:events';
import { contractsOf } from '../flow/analysis/outline.js';
import { notSecretIn } from '../flow/config.js';
import { nothingCompared } from '../report/comparison.js';
import { plural } from '../report/names.js';
import { openRun, type RunContext } from '../run/context.js';
import { RunInputs } from '../run/inputs.js';
import { jobsOf, shareOf, type Job } from '../run/plan.js';
import type { RunSettings } from '../run/options.js';
import { roundMs } from '../run/step-record.js';
import type { FlowResult, RunResult } from '../run/result.js';
import { runJobs } from '../run/schedule.js';
import { wantsSnapshots } from '../snapshot/wanted.js';
import { fromMembers, redactDiagnostic } from '../secrets/redact.js';
import { now } from '../source/clock.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { diagnosticOf, Fault } from '../source/fault.js';
import { baseUrlsInFiles, missingBaseUrl } from './base-url.js';
import { missingServiceUrls, reportedServices } from './services.js';
import { features } from './step-kinds.js';
import type { PendingResult } from './pipeline.js';
import type { Suite } from './suite.js';
import { targetWarnings } from './target-warnings.js';
import { urlsInFiles } from './urls-in-files.js';
import { BASE_URL } from '../flow/variables.js';
import { originsToReport, unusedTargetWarnings } from '../report/origins.js';
import { countChecks, NOTHING_CHECKED, uncheckedFlowWarnings } from '../report/checks.js';

/** Runs a suite against the baselines in its history, if it has one. A user's faults give an `error` result. */
export async function runSuite(suite: Suite, settings: RunSettings): Promise<PendingResult> {
  if (settings.load && suite.valid) {
    const { runLoad } = await import('./load/run.js');
    return { result: await runLoad(suite, settings, settings.load), skipHistory: true };
  }
  if (settings.history === undefined) return { result: await runLoadedFlows(suite, settings) };
  try {
    const { openHistory } = await import('../monitor/history/history.js');
    const { baseline } = openHistory(settings.history, settings.location);
    return { result: await runLoadedFlows(suite, { ...settings, baseline }) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { result: invalidResult([...suite.diagnostics, diagnosticOf(error)], settings), skipHistory: true };
  }
}

/** The result of a run in which no flow started. */
export function unrunResult(
  status: 'error' | 'skipped',
  message: string,
  settings: RunSettings,
  diagnostics: Diagnostic[] = [],
): RunResult {
  const { secrets } = new RunInputs(settings);
  const { baseUrl, environment, shard, signal } = settings;
  return fromMembers<RunResult>({
    version: 1,
    status,
    message: secrets.redact(message),
    interrupted: signal?.aborted || undefined,
    startedAt: new Date().toISOString(),
    durationMs: 0,
    baseUrl: baseUrl ? secrets.redact(baseUrl) : undefined,
    services: undefined,
    reference: undefined,
    environment,
    shard,
    location: settings.location,
    locations: undefined,
    diagnostics: diagnostics.map((diagnostic) => redactDiagnostic(diagnostic, secrets)),
    flows: [],
    origins: undefined,
    contracts: undefined,
    history: undefined,
    load: undefined,
  });
}

/** Hides what the settings hold, and the secrets that the suite names, in a text that is no part of a result. */
export function redactorFor(settings: RunSettings, suite?: Suite): (text: string) => string {
  const { secrets } = new RunInputs(settings, suite?.sources);
  return (text) => secrets.redact(text);
}

function invalidResult(diagnostics: Diagnostic[], settings: RunSettings): RunResult {
  const faults = diagnostics.filter(({ warn }) => !warn);
  const files = new Set(faults.flatMap(({ file }) => file ?? []));
  const placeless = faults.find(({ file }) => file === undefined)?.message;
  const where = files.size === 1 ? [...files].join() : plural(files.size, 'file');
  return unrunResult(
    'error',
    placeless ?? `Nothing ran: ${plural(faults.length, 'fault')} in ${where}`,
    settings,
    diagnostics,
  );
}

/** Runs the flows, or only those of their rows that `isWanted` picks. */
export async function runLoadedFlows(
  suite: Suite,
  given: RunSettings,
  isWanted?: (job: Job) => boolean,
): Promise<RunResult> {
  if (!suite.valid) return invalidResult(suite.diagnostics, given);
  // Every running flow listens for the interrupt, which is more than Node expects of one signal.
  const signal = given.signal && AbortSignal.any([given.signal]);
  if (signal) setMaxListeners(0, signal);
  const settings = { ...given, signal };
  const run = openRun({ ...settings, notSecret: notSecretIn(suite.config) }, suite.workspace, suite.sources);
  let named: Promise<string[]> | undefined;
  run.urlsInFiles = () => (named ??= urlsInFiles(suite, settings));
  const missing = [missingBaseUrl(suite.flows, run) ?? [], await missingServiceUrls(suite.flows, run)].flat();
  if (missing.length > 0) {
    return invalidResult(
      [...suite.diagnostics, ...missing.map((each) => redactDiagnostic(each, run.secrets))],
      settings,
    );
  }
  const comparison =
    settings.compare === undefined
      ? undefined
      : await (await import('./reference.js')).planComparison(settings.compare, suite, run);
  if (Array.isArray(comparison)) return invalidResult([...suite.diagnostics, ...comparison], settings);
  const warnings = await targetWarnings(suite, settings);

  const startedAt = new Date().toISOString();
  const every = jobsOf(suite.flows);
  const all = isWanted ? every.filter(isWanted).map((job, index) => ({ ...job, index })) : every;
  const { jobs, shard } = settings.shard
    ? shareOf(all, settings.shard, suite.sources)
    : { jobs: all, shard: undefined };
  const baseUrl = await reportedBaseUrl(suite, run);
  const services = await reportedServices(suite.flows, run);
  settings.onEvent?.({ type: 'runStarted', flows: jobs.length, baseUrl, services });
  try {
    const flows = await runJobs(jobs, run, (await comparison?.start(jobs)) ?? features);
    const hasContract = contractsOf(suite.flows).length > 0;
    const hasSnapshots = settings.updateSnapshots || jobs.some(({ flow }) => wantsSnapshots(flow));
    const ofSnapshots = hasSnapshots
      ? await (await import('../snapshot/finish.js')).finishSnapshots(jobs, flows, run)
      : [];
    const fault = ofSnapshots.find(({ warn }) => !warn);
    const { status, message, interrupted }: ReturnType<typeof verdictOn> = fault
      ? { status: 'error', message: run.secrets.redact(fault.message) }
      : verdictOn(flows, settings);
    const isGiven = run.inputs.variables.has(BASE_URL);
    // One shard may well have no flow that calls the target, so for shards the merge warns.
    const unused = status === 'passed' && isGiven && !shard ? unusedTargetWarnings(flows, baseUrl) : [];
    return fromMembers<RunResult>({
      version: 1,
      status,
      message,
      interrupted,
      startedAt,
      durationMs: roundMs(now() - run.startedAt),
      baseUrl,
      services,
      reference: comparison?.name,
      environment: settings.environment,
      shard,
      location: settings.location,
      locations: undefined,
      diagnostics: [
        ...withLateWarnings(suite),
        ...warnings,
        ...unused,
        ...ofSnapshots,
        ...uncheckedFlowWarnings(flows),
      ].map((diagnostic) => redactDiagnostic(diagnostic, run.secrets)),
      flows,
      origins: originsToReport(flows),
      contracts: hasContract ? (await import('../steps/request/contracts.js')).contractCoverage(run) : undefined,
      history: undefined,
      load: undefined,
    });
  } finally {
    await run.resources.close();
  }
}

/** The base URL that the run was given, or else the one in the files, if they all name the same. */
async function reportedBaseUrl(suite: Suite, { settings, secrets }: RunContext): Promise<string | undefined> {
  const [url, other] = settings.baseUrl ? [settings.baseUrl] : (await baseUrlsInFiles(suite, settings)).urls;
  return url === undefined || other !== undefined ? undefined : secrets.redact(url);
}

function verdictOn(
  flows: FlowResult[],
  { signal, shard, compare }: RunSettings,
): Pick<RunResult, 'status' | 'message' | 'interrupted'> {
  if (signal?.aborted) return { status: 'error', message: 'The run was interrupted', interrupted: true };
  if (flows.some(({ status }) => status === 'failed')) return { status: 'failed' };
  if (flows.some(({ status }) => status === 'passed')) {
    const uncompared = compare !== undefined && !shard && nothingCompared(flows);
    if (uncompared) return uncompared;
    return shard || countChecks(flows) > 0 ? { status: 'passed' } : { status: 'error', message: NOTHING_CHECKED };
  }
  if (!shard) return { status: 'error', message: 'Nothing was checked: every step was skipped' };
  // The merged result decides whether the shards together checked anything.
  const reason = flows.length === 0 ? 'has no flows' : 'has only skipped steps';
  return { status: 'skipped', message: `Nothing was checked: shard ${shard.index}/${shard.total} ${reason}` };
}

/** Some files are first read during the run, such as one that an inline schema refers to. Their warnings are added. */
function withLateWarnings({ diagnostics, workspace }: Suite): Diagnostic[] {
  const placeOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
  const known = new Set(diagnostics.map(placeOf));
  return [...diagnostics, ...workspace.warnings.filter((warning) => !known.has(placeOf(warning)))];
}

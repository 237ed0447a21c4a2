import { parseExpression } from '../../expression/parse.js';
import { figuresReadBy } from '../../flow/scenario.js';
import { mergeCounts, sumOf } from '../../load/counts.js';
import { mergeHistograms, percentilesOf } from '../../load/histogram.js';
import { planLoad, type LoadPlan } from '../../load/plan.js';
import { durationOf, intervalOf } from '../../load/stages.js';
import { judgeLoad } from '../../load/verdict.js';
import { formatLatency } from '../../report/load.js';
import { openRun } from '../../run/context.js';
import { digest } from '../../run/digest.js';
import type { LoadCounts, LoadOptions, LoadThreshold } from '../../run/load.js';
import type { RunSettings } from '../../run/options.js';
import { jobsOf, shareOf } from '../../run/plan.js';
import type { RunResult, Shard } from '../../run/result.js';
import { redactDiagnostic } from '../../secrets/redact.js';
import type { Secrets } from '../../secrets/secrets.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { formatDuration } from '../../source/duration.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import { limitYoungGeneration } from '../../source/young-generation.js';
import { unrunResult } from '../run.js';
import { missingServiceUrls, reportedServices } from '../services.js';
import type { Suite } from '../suite.js';
import { namedTargets } from './targets.js';
import { localThread, workerThread, type LoadThread } from './thread.js';

const PROGRESS_MS = 1000;

/** Runs a valid suite as a load run. A user's faults give an `error` result. */
export async function runLoad(suite: Suite, settings: RunSettings, options: LoadOptions): Promise<RunResult> {
  const run = openRun(settings, suite.workspace, suite.sources);
  const { secrets } = run;
  const refuse = (fault: Diagnostic): RunResult => {
    const redacted = redactDiagnostic(fault, secrets);
    return unrunResult('error', redacted.message, settings, [...suite.diagnostics, redacted]);
  };
  try {
    if (settings.compare !== undefined) throw new Fault('A load run cannot be compared with a reference');
    if (settings.newman?.iterationCount !== undefined)
      throw new Fault('A load run takes no count of iterations', {
        hint: 'The load and its duration decide how many run.',
      });
    const flows = suite.flows.filter(({ skip }) => !skip);
    const plan = planLoad(options, suite.config, flows, settings.shard?.total ?? 1);
    plan.thresholds = plan.thresholds.map((threshold) => redactThreshold(threshold, secrets));
    const { baseUrl, origins } = await namedTargets(suite, settings);
    const [missing] = await missingServiceUrls(flows, run);
    if (missing) return refuse(missing);

    const { counts, startedAt } = await generate(suite, settings, plan, origins);
    const counted = { scenario: options.scenario, ...plan, intervalMs: intervalOf(plan.stages), ...counts };
    const verdict = await judgeLoad(counted, settings.shard !== undefined);
    const warnings = flows.flatMap(({ serial, collection, file }) =>
      serial && !collection
        ? [{ message: `${file.name} is "serial", but a load run's journeys overlap`, warn: true }]
        : [],
    );
    return {
      version: 1,
      ...verdict,
      ...(settings.signal?.aborted && { status: 'error', message: 'The run was interrupted', interrupted: true }),
      startedAt,
      durationMs: counts.elapsedMs,
      baseUrl: baseUrl && secrets.redact(baseUrl),
      services: await reportedServices(flows, run),
      environment: settings.environment,
      shard: settings.shard && shardOf(settings.shard, suite, plan),
      diagnostics: [...suite.diagnostics, ...warnings, ...verdict.diagnostics],
    };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return refuse(diagnosticOf(error));
  }
}

/** The counts have the steps' names as they are shown, so a threshold must read them that way too. */
function redactThreshold({ text, ...place }: LoadThreshold, secrets: Secrets): LoadThreshold {
  const names = figuresReadBy(parseExpression(text)).flatMap(({ step }) => step ?? []);
  const { file, line, column, length, source } = redactDiagnostic({ ...place, message: '' }, secrets);
  const shown = names.reduce((sofar, name) => sofar.replaceAll(name, () => secrets.redactName(name)), text);
  return { text: shown, file, line, column, length, source };
}

/** The shards of one run also agree on the stages and the thresholds. */
function shardOf(given: Shard, { flows, sources }: Suite, { stages, thresholds }: LoadPlan): Shard {
  const { shard } = shareOf(jobsOf(flows), given, sources);
  return { ...shard, suite: digest(JSON.stringify([shard.suite, stages, thresholds.map(({ text }) => text)])) };
}

async function generate(
  suite: Suite,
  settings: RunSettings,
  { stages, threads: count }: LoadPlan,
  origins: string[],
): Promise<{ counts: LoadCounts; startedAt: string }> {
  const { signal, shard = { index: 1, total: 1 }, load } = settings;
  const halt = (): void => threads.forEach((thread) => thread.stop());
  const interrupt = (): void => threads.forEach((thread) => thread.interrupt(signal?.reason));
  const threads: LoadThread[] = await Promise.all(
    Array.from({ length: count }, (_, index) => {
      const share = { index: shard.index - 1 + index * shard.total, total: shard.total * count };
      return (index === 0 ? localThread : workerThread)(suite, settings, { stages, share, origins }, halt);
    }),
  );
  // This comes after the threads have loaded their code, because other flags would miss the compile cache.
  limitYoungGeneration();
  if (signal?.aborted) interrupt();
  signal?.addEventListener('abort', interrupt);
  const startedAt = new Date();
  const timer = setInterval(
    () => load?.onProgress?.(describeProgress(threads, Date.now() - startedAt.getTime(), durationOf(stages))),
    PROGRESS_MS,
  );
  const parts = threads.map((thread) => thread.generate());
  try {
    return { counts: mergeCounts(await Promise.all(parts)), startedAt: startedAt.toISOString() };
  } catch (error) {
    interrupt();
    await Promise.allSettled(parts);
    throw error;
  } finally {
    clearInterval(timer);
    signal?.removeEventListener('abort', interrupt);
    load?.onProgress?.(undefined);
  }
}

function describeProgress(threads: LoadThread[], elapsedMs: number, plannedMs: number): string {
  const parts = threads.flatMap((thread) => thread.progress() ?? []);
  const dropped = sumOf(parts, (part) => part.dropped);
  return [
    `${formatDuration(Math.round(elapsedMs / 1000) * 1000)} of ${formatDuration(plannedMs)}`,
    `${sumOf(parts, ({ passed }) => passed)} passed`,
    `${sumOf(parts, ({ failed }) => failed)} failed`,
    ...(dropped > 0 ? [`${dropped} not started`] : []),
    `p95 ${formatLatency(percentilesOf(mergeHistograms(parts.map(({ latency }) => latency))).p95)}`,
  ].join(' · ');
}

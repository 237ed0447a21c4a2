import type { AlertOptions } from '../monitor/alerts/send.js';
import type { OutageChange } from '../monitor/outages.js';
import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { Suite } from './suite.js';

/** A result that has yet to be recorded and reported. */
export interface PendingResult {
  result: RunResult;
  /** The files that were read, if any were. The alerts are configured in them. */
  suite?: Suite;
  /** Set when the result says nothing about the app, as with a preview that was never built. */
  skipHistory?: boolean;
}

/** Where a result comes from: `fromFlows` runs flows, and `fromReports` merges the reports of shards. */
export type ResultSource = (settings: RunSettings) => Promise<PendingResult>;

/** What a reporter found out while it published a result. */
export interface ReporterFeedback {
  /** What could not be published. A warning never changes the result's status. */
  warnings?: Diagnostic[];
  /** The outages that began or ended, from a reporter that keeps track of them. The alerts announce these. */
  changes?: OutageChange[];
}

/** Tells someone about a run. Each hook is called on all reporters, in their order, before the next hook is. */
export interface Reporter {
  /** Called before any flow or report is read. */
  onBegin?(): Promise<void> | void;
  /** Called as soon as the result is recorded, so that slow alerts cannot delay it. */
  onResult?(result: RunResult): Promise<ReporterFeedback | undefined> | undefined;
  /** Called after the alerts. `warnings` came from reporters and alerts, and are in the result's diagnostics too. */
  onEnd?(result: RunResult, warnings: Diagnostic[]): Promise<void> | void;
  /** Releases what the reporter holds. It is called in reverse order, and also after an error. */
  close?(): Promise<void>;
}

export interface Pipeline {
  settings: RunSettings;
  source: ResultSource;
  /** How to send the config's alerts about this result. Without an answer, none are sent. */
  alerts?: (result: RunResult) => AlertOptions | undefined;
  reporters?: Reporter[];
}

/** The one way from settings to a reported result, for the Action, the command and the library. */
export async function runPipeline({ settings, source, alerts, reporters = [] }: Pipeline): Promise<RunResult> {
  try {
    for (const reporter of reporters) await reporter.onBegin?.();

    const pending = await source(settings);
    const result = await record(pending, settings.history);

    const warnings: Diagnostic[] = [];
    let changes: OutageChange[] | undefined;
    for (const reporter of reporters) {
      const feedback = (await reporter.onResult?.(result)) ?? {};
      warnings.push(...(feedback.warnings ?? []));
      changes ??= feedback.changes;
    }

    const alertOptions = alerts?.(result);
    if (alertOptions && pending.suite) {
      const { sendAlerts } = await import('../monitor/alerts/send.js');
      warnings.push(...(await sendAlerts(result, pending.suite, settings, { ...alertOptions, changes })));
    }

    const final = { ...result, diagnostics: [...result.diagnostics, ...warnings] };
    for (const reporter of reporters) await reporter.onEnd?.(final, warnings);
    return final;
  } finally {
    for (const reporter of [...reporters].reverse()) await reporter.close?.();
  }
}

async function record({ result, skipHistory }: PendingResult, file: string | undefined): Promise<RunResult> {
  if (file === undefined || skipHistory || result.load) return result;
  const { withHistory } = await import('../monitor/history/history.js');
  return withHistory(result, file);
}

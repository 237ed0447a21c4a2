import { setTimeout as sleep } from 'node:timers/promises';
import type { Flow } from '../../flow/flow.js';
import { renderAlerts } from '../../monitor/alerts/receivers.js';
import { openHistory, withHistory } from '../../monitor/history/history.js';
import { Metrics } from '../../monitor/metrics.js';
import { outageChanges, outagesAfter, type OutageChange } from '../../monitor/outages.js';
import type { Outage } from '../../run/history-summary.js';
import type { BaselineLookup } from '../../run/options.js';
import { jobsOf } from '../../run/plan.js';
import { flowKey, type FlowResult, type RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { messageOf } from '../../source/fault.js';
import { redactorFor } from '../run.js';
import { AlertQueue } from './alert-queue.js';
import { MonitoredFiles, type FileOptions, type Version } from './files.js';
import { runFlow } from './run-flow.js';
import { Schedule, type Scheduled } from './schedule.js';

const POLL_MS = 1000;
/** An editor may empty a file before it writes it. */
const SETTLE_MS = 100;

/** What happened, already redacted. `unseen` are the flows that had not run since the files were read. */
export type MonitorEvent =
  | { type: 'loaded'; flows: number; isFirst: boolean }
  | { type: 'refused'; diagnostics: Diagnostic[]; isFirst: boolean }
  | { type: 'warned'; diagnostics: Diagnostic[] }
  | { type: 'ran'; result: RunResult; changes: OutageChange[]; unseen: FlowResult[] };

export interface MonitorOptions extends FileOptions {
  everyMs: number;
  history?: string;
  alerts: boolean;
  onEvent: (event: MonitorEvent) => void;
}

const keyOf = ({ file, part }: Flow): string => flowKey({ file: file.name, part });

/** Runs each flow at its interval, records the results, and sends the alerts. */
export class Monitor {
  readonly metrics = new Metrics();
  isStopping = false;
  readonly #files: MonitoredFiles;
  readonly #schedule = new Schedule();
  #alerts: AlertQueue | undefined;
  #version: Version | undefined;
  #entries: Scheduled[] = [];
  /** The keys of the flows and their rows, each with whether it has run. */
  #hasRun = new Map<string, boolean>();
  #outages: Outage[] = [];
  /** The warnings that each source gave last, so that one which lasts is told once. */
  readonly #warnings = new Map<string, Set<string>>();

  /** Throws where the history is something else, or cannot be written. */
  constructor(readonly options: MonitorOptions) {
    const { history } = options;
    if (history !== undefined) openHistory(history);
    this.#files = new MonitoredFiles(options);
  }

  /** Reads the files, and says whether they are valid. If they are not, the version before them stays. */
  async load(): Promise<boolean> {
    const { onEvent, everyMs, alerts, history } = this.options;
    const isFirst = !this.#version;
    const { version, diagnostics } = await this.#files.read();
    this.metrics.filesAreValid = Boolean(version);
    if (!version) {
      onEvent({ type: 'refused', diagnostics, isFirst });
      return false;
    }
    const { suite, settings } = version;
    const flows = suite.flows.filter(({ skip }) => !skip);
    this.#version = version;
    if (alerts) {
      this.#alerts ??= new AlertQueue(version, history, (key, problems) => this.#warn(`alerts of ${key}`, problems));
      this.#alerts.version = version;
    }
    this.#hasRun = new Map(jobsOf(flows).map((job) => [flowKey(job), false]));
    this.metrics.keepOnly(new Set(this.#hasRun.keys()));
    this.metrics.location = settings.location ?? '';
    this.#entries = flows.map((flow) => ({
      key: keyOf(flow),
      everyMs: flow.every ?? everyMs,
      group: flow.serial,
      run: (signal) => this.#check(flow, version, signal).catch((error: unknown) => this.#survive(error)),
    }));
    onEvent({ type: 'loaded', flows: flows.length, isFirst });
    this.#warnings.clear();
    // An alert that lacks its secret is better found now than during an outage.
    const receivers = alerts ? await renderAlerts(suite, settings) : [];
    const unusable = receivers.flatMap((each) => ('problem' in each ? { ...each.problem, warn: true } : []));
    this.#warn('files', [...diagnostics, ...unusable]);
    return true;
  }

  /** Whether the flow or row with this key is among those that run, and from this location. */
  watches(key: string, location: string | undefined): boolean {
    return this.#hasRun.has(key) && location === this.#version?.settings.location;
  }

  /** Runs what `load` has read until `signal` aborts, and then waits for cleanup and alerts. */
  async run(signal: AbortSignal): Promise<void> {
    const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => undefined);
    this.#schedule.set(this.#entries);
    await pause(POLL_MS);
    while (!signal.aborted) {
      const start = performance.now();
      let lookedMs = 0;
      try {
        const haveChanged = await this.#files.haveChanged();
        lookedMs = performance.now() - start;
        if (haveChanged) await pause(SETTLE_MS);
        if (haveChanged && !signal.aborted && (await this.load())) this.#schedule.set(this.#entries);
      } catch (error) {
        this.#survive(error);
      }
      // In a large tree, look less often. The limit is for a look that a suspend fell into.
      await pause(Math.min(Math.max(POLL_MS, lookedMs * 20), 30 * POLL_MS));
    }
    this.isStopping = true;
    await this.#schedule.stop();
    await this.#alerts?.close();
  }

  async #check(flow: Flow, version: Version, signal: AbortSignal): Promise<void> {
    const { history, onEvent } = this.options;
    const settings = {
      ...version.settings,
      history: undefined,
      baseline: this.#baseline(version.settings.location),
      signal,
    };
    const ran = await runFlow(flow, version.suite, settings);
    if (ran.interrupted) return;
    const result = history === undefined || ran.status === 'skipped' ? ran : withHistory(ran, history);
    // The history also knows the outages that began before this process did.
    const open = result.history?.outages ?? this.#outages;
    const changes = outageChanges(result, open);
    this.#outages = outagesAfter(open, changes);

    // An edit may have removed the flow while it ran.
    const current = result.flows.filter((each) => this.#hasRun.has(flowKey(each)));
    const unseen = current.filter((each) => !this.#hasRun.get(flowKey(each)));
    for (const each of current) {
      this.#hasRun.set(flowKey(each), true);
      this.metrics.add(each, result.startedAt);
    }
    onEvent({ type: 'ran', result, changes, unseen });
    this.#warn(`runs of ${keyOf(flow)}`, result.diagnostics);
    this.#alerts?.add(keyOf(flow), result, changes.length > 0);
  }

  /** A history that goes bad must not stop the checks. Adding the run to it gives the warning. */
  #baseline(location: string | undefined): BaselineLookup | undefined {
    try {
      return this.options.history === undefined ? undefined : openHistory(this.options.history, location).baseline;
    } catch {
      return undefined;
    }
  }

  #warn(source: string, all: Diagnostic[]): void {
    const textOf = ({ file, line, message }: Diagnostic): string => `${file}:${line}:${message}`;
    const told = all.length > 0 ? [...this.#warnings.values()] : [];
    const diagnostics = all.filter((each) => !told.some((texts) => texts.has(textOf(each))));
    this.#warnings.set(source, new Set(all.map(textOf)));
    if (diagnostics.length > 0) this.options.onEvent({ type: 'warned', diagnostics });
  }

  /** A bug that one flow or one edit meets must not end the checks of the others. */
  #survive(error: unknown): void {
    const redact = redactorFor(this.#version?.settings ?? {}, this.#version?.suite);
    this.#warn('bugs', [{ message: redact(`This is a bug in Stepgate. Please report it: ${messageOf(error)}`) }]);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Flow } from '../../flow/flow.js';
import { renderAlerts } from '../../monitor/alerts/receivers.js';
import { openHistory, withHistory } from '../../monitor/history/history.js';
import { Metrics } from '../../monitor/metrics.js';
import { outageChanges, outagesAfter, WHOLE_RUN, type OutageChange } from '../../monitor/outages.js';
import type { Watching } from '../../monitor/status-page/status.js';
import { failuresIn } from '../../report/failures.js';
import type { Outage } from '../../run/history-summary.js';
import type { BaselineLookup } from '../../run/options.js';
import { jobsOf, shareOf } from '../../run/plan.js';
import { flowKey, type FlowResult, type RunResult } from '../../run/result.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { messageOf } from '../../source/fault.js';
import { redactorFor } from '../run.js';
import type { Task } from '../tasks.js';
import { AlertQueue } from './alert-queue.js';
import { MonitoredFiles, type FileOptions, type Version } from './files.js';
import { FlowRuns, hasLooseRows, type Planned } from './flow-runs.js';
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
  /** What to wait for before the first run. */
  waits: Task[];
  onEvent: (event: MonitorEvent) => void;
}

const keyOf = ({ file, part }: Flow): string => flowKey({ file: file.name, part });

/** The flows that are not skipped, and of those only this shard's. */
function planOf({ suite, settings: { shard } }: Version, everyMs: number): Planned[] {
  const all = jobsOf(suite.flows);
  const plan = new Map<Flow, Planned>();
  for (const job of shard ? shareOf(all, shard).jobs : all) {
    const { flow } = job;
    const planned = plan.get(flow) ?? { flow, jobs: [], everyMs: flow.every ?? everyMs };
    planned.jobs.push(job);
    if (!flow.skip) plan.set(flow, planned);
  }
  return [...plan.values()];
}

/** Without a history, an assertion on a baseline would pass for months, and the log would not say why. */
function idleBaselines({ flows }: RunResult): Diagnostic[] {
  const message = 'This assertion is never evaluated, because the monitor keeps no history';
  return flows
    .flatMap((flow) => failuresIn(flow).filter(({ notEvaluated }) => notEvaluated))
    .map(({ file, line, column }) => ({ file, line, column, message, hint: 'Pass --history FILE.', warn: true }));
}

/** Runs each flow at its interval, records the results, and sends the alerts. */
export class Monitor {
  readonly #runs = new FlowRuns();
  readonly metrics = new Metrics((key) => this.#runs.since(key));
  isStopping = false;
  readonly #files: MonitoredFiles;
  readonly #schedule = new Schedule();
  #alerts: AlertQueue | undefined;
  #version: Version | undefined;
  #entries: Scheduled[] = [];
  #watched: Watching['flows'] = new Map();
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
    const plan = planOf(version, everyMs);
    this.#version = version;
    if (alerts) {
      const onSent = (key: string, problems: Diagnostic[]): void => this.#warn(`alerts of ${key}`, problems);
      this.#alerts ??= new AlertQueue(version, history, this.#isRemoved, onSent);
      this.#alerts.version = version;
    }
    this.#watched = new Map(plan.flatMap((each) => each.jobs.map((job) => [flowKey(job), { everyMs: each.everyMs }])));
    this.metrics.watch(new Set(this.#watched.keys()));
    this.metrics.location = settings.location ?? '';
    this.#entries = plan.map((planned) => ({
      key: keyOf(planned.flow),
      everyMs: planned.everyMs,
      group: planned.flow.serial,
      mayOverlap: hasLooseRows(planned),
      run: (signal) => this.#check(planned, version, signal).catch((error: unknown) => this.#survive(error)),
    }));
    onEvent({ type: 'loaded', flows: plan.length, isFirst });
    this.#warnings.clear();
    // An alert that lacks its secret is better found now than during an outage.
    const receivers = alerts ? await renderAlerts(suite, settings) : [];
    const unusable = receivers.flatMap((each) => ('problem' in each ? { ...each.problem, warn: true } : []));
    const idle = plan.length > 0 ? [] : [{ message: 'This shard has no flow to run', warn: true }];
    this.#warn('files', [...diagnostics, ...unusable, ...idle]);
    return true;
  }

  /** What runs, and from where. */
  get watching(): Watching {
    return { location: this.#version?.settings.location, flows: this.#watched };
  }

  /** Runs what `load` has read until `signal` aborts, and then waits for cleanup and alerts. */
  async run(signal: AbortSignal): Promise<void> {
    const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => undefined);
    await this.#waitForTarget(signal);
    let announcedAt = 0;
    const announceRemovals = (): void => {
      announcedAt = performance.now();
      this.#alerts?.announceRemovals();
    };
    const begin = (): void => {
      this.#schedule.set(this.#entries);
      announceRemovals();
    };
    if (!signal.aborted) begin();
    await pause(POLL_MS);
    while (!signal.aborted) {
      const start = performance.now();
      let lookedMs = 0;
      try {
        const haveChanged = await this.#files.haveChanged();
        lookedMs = performance.now() - start;
        if (haveChanged) await pause(SETTLE_MS);
        if (haveChanged && !signal.aborted && (await this.load())) begin();
        // No run of a removed flow follows, to repeat an alert that was not delivered.
        else if (start - announcedAt >= this.options.everyMs) announceRemovals();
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

  /** A target that is not ready in time does not end the monitor: that is the outage that it is there to tell of. */
  async #waitForTarget(signal: AbortSignal): Promise<void> {
    if (!this.#version) return;
    const { suite, settings } = this.#version;
    for (const task of this.options.waits) {
      const message = (await task.setUp({ suite, settings: { ...settings, signal } }))?.result.message;
      if (message && !signal.aborted) this.#warn('wait', [{ message, hint: 'The checks start anyway.', warn: true }]);
    }
  }

  async #check(planned: Planned, version: Version, signal: AbortSignal): Promise<void> {
    const baseline = this.#baseline(version.settings.location);
    const settings = { ...version.settings, shard: undefined, history: undefined, baseline, signal };
    await this.#runs.run(planned, version.suite, settings, (ran) => {
      try {
        this.#record(keyOf(planned.flow), ran);
      } catch (error) {
        this.#survive(error);
      }
    });
  }

  #record(key: string, whole: RunResult): void {
    const { history, onEvent } = this.options;
    // An edit may have removed the flow while it ran.
    const ran = { ...whole, flows: whole.flows.filter((each) => this.#watched.has(flowKey(each))) };
    const hasVerdict = ran.flows.some(({ status }) => status !== 'skipped');
    const result = history !== undefined && hasVerdict ? withHistory(ran, history, this.#isRemoved) : ran;
    // The history also knows the outages that began before this process did.
    const open = result.history?.outages ?? this.#outages.filter((outage) => !this.#isRemoved(outage.key));
    const changes = outageChanges(result, open);
    this.#outages = outagesAfter(open, changes);

    const unseen = result.flows.filter((each) => !this.#watched.get(flowKey(each))?.last);
    for (const each of result.flows) {
      const watched = this.#watched.get(flowKey(each));
      if (watched) watched.last = each.status;
      this.metrics.add(each, result.startedAt);
    }
    onEvent({ type: 'ran', result, changes, unseen });
    this.#warn(`runs of ${key}`, [...result.diagnostics, ...(history === undefined ? idleBaselines(result) : [])]);
    this.#alerts?.add(key, result, changes.length > 0);
  }

  readonly #isRemoved = (key: string): boolean => key !== WHOLE_RUN && !this.#watched.has(key);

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

import { HISTORY_VERSION, type RunCount, type RunRecord } from './record.js';
import { addRun, dateOf, emptySeries, expire, restoreSeries, storeSeries, type Series } from './series.js';

export const DAY_MS = 24 * 3_600_000;
export const KEPT_DAYS = 90;

type OpenOutages = Pick<RunRecord, 'location' | 'outages' | 'alerted'>;

const seriesId = (key: string, location?: string): string => JSON.stringify([location, key]);

/** What a history's lines add up to. It takes them one at a time, and holds on to none. */
export class Totals {
  readonly #series = new Map<string, Series>();
  readonly #counts = new Map<string, RunCount>();
  /** By location, with the one that ran last at the end. */
  readonly #open = new Map<string | undefined, OpenOutages>();
  #oldestDate = '';

  get allSeries(): Series[] {
    return [...this.#series.values()];
  }

  get runs(): number {
    return [...this.#counts.values()].reduce((sum, { runs }) => sum + runs, 0);
  }

  get since(): string | undefined {
    return [...this.#counts.values()][0]?.since;
  }

  series(key: string, location?: string): Series | undefined {
    return this.#series.get(seriesId(key, location));
  }

  /** A location's first run carries on from the runs without one, so that naming it announces no outage again. */
  openAt(location?: string): OpenOutages {
    return this.#open.get(location) ?? this.#open.get(undefined) ?? { outages: [] };
  }

  noteOutages({ location, outages, alerted }: RunRecord): void {
    this.#open.delete(location);
    this.#open.set(location, { location, outages, alerted });
  }

  add(record: RunRecord): void {
    const { at, location, summary } = record;
    if (summary?.flow) {
      this.#series.set(seriesId(summary.flow.key, location), restoreSeries(summary.flow, location));
      return;
    }
    if (summary?.runs) {
      for (const count of summary.runs) this.#counts.set(dateOf(count.since), count);
      return;
    }
    this.noteOutages(record);
    if (summary) return;

    const { since = at, runs = 0 } = this.#counts.get(dateOf(at)) ?? {};
    this.#counts.set(dateOf(at), { since, runs: runs + 1 });
    if (record.down) for (const series of this.allSeries) if (series.location === location) addRun(series, at);
    this.#addFlows(at, record.flows, location);
    for (const [name, flows] of Object.entries(record.locations ?? {})) this.#addFlows(at, flows, name);
  }

  #addFlows(at: string, flows: RunRecord['flows'], location?: string): void {
    for (const [key, flow] of Object.entries(flows)) {
      const series = this.series(key, location) ?? emptySeries(key, location);
      this.#series.set(seriesId(key, location), series);
      addRun(series, at, flow);
    }
  }

  /** Forgets the days that are too old at the time `now`. */
  expire(now: number): void {
    const oldest = dateOf(now - KEPT_DAYS * DAY_MS);
    if (oldest === this.#oldestDate) return;
    this.#oldestDate = oldest;
    for (const date of this.#counts.keys()) if (date < oldest) this.#counts.delete(date);
    for (const [id, series] of this.#series) {
      expire(series, oldest);
      if (series.days.size === 0) this.#series.delete(id);
    }
  }

  /** The lines that stand for all that were added. Each flow has its own, so that a damaged line costs little. */
  summaries(at: string): RunRecord[] {
    const line = (rest: Partial<RunRecord>): RunRecord => ({
      version: HISTORY_VERSION,
      at,
      flows: {},
      outages: [],
      ...rest,
    });
    const active = new Set(this.allSeries.map(({ location }) => location));
    return [
      line({ summary: { runs: [...this.#counts.values()] } }),
      ...this.allSeries.map((series) => line({ location: series.location, summary: { flow: storeSeries(series) } })),
      ...[...this.#open.values()]
        .filter(({ location }) => location === undefined || active.has(location))
        .map((open) => line({ ...open, summary: {} })),
    ];
  }
}

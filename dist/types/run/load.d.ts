import type { Location } from '../source/diagnostic.js';
import type { FlowResult } from './result.js';
/** What makes a run a load run. The texts are as the user gave them, and they win over the scenario. */
export interface LoadOptions {
    scenario?: string;
    rate?: string;
    users?: string;
    duration?: string;
    /** These apply besides the scenario's. */
    thresholds?: string[];
    allowOrigins?: string[];
    threads?: string;
    /** Gets a line of plain text about once a second, and `undefined` at the end. */
    onProgress?: (line: string | undefined) => void;
}
/** Either `rate`, in journeys a second, or `users`. */
export interface LoadStage {
    rate?: number;
    users?: number;
    durationMs: number;
    ramp?: boolean;
}
/** Durations, in buckets that are each 1% wider than the one before. */
export interface Histogram {
    count: number;
    max: number;
    buckets: Record<number, number>;
}
/** Milliseconds. They are all left out where there is no sample. */
export interface Percentiles {
    p50?: number;
    p90?: number;
    p95?: number;
    p99?: number;
    max?: number;
}
export interface RequestCounts extends Percentiles {
    requests: number;
    failed: number;
    histogram: Histogram;
}
export interface LoadStep extends RequestCounts {
    name: string;
    file: string;
    line: number;
    column: number;
}
/** What ended within one interval. `failed` counts journeys. */
export interface LoadInterval extends Percentiles {
    journeys: number;
    failed: number;
    histogram: Histogram;
}
/** The journeys that failed at one place and in one way, and the first of them. */
export interface LoadFailure {
    kind: string;
    count: number;
    first: FlowResult;
}
/** What a thread or a shard counted. Any number of these add up to one. */
export interface LoadCounts {
    elapsedMs: number;
    /** `dropped` were due, and could not be started. `late` started more than 50 ms after their time. */
    journeys: {
        passed: number;
        failed: number;
        skipped: number;
        dropped: number;
        late: number;
    };
    total: RequestCounts;
    steps: LoadStep[];
    timeline: LoadInterval[];
    failures: LoadFailure[];
    /** The share of its time that the busiest thread worked, from 0 to 1. */
    busy: number;
    /** The files of the flows whose turn never came. */
    idleFlows: string[];
    /** What fails the run whatever the thresholds say. */
    problems: string[];
}
export interface LoadThreshold extends Partial<Location> {
    text: string;
    /** Left out by a shard, whose thresholds are judged in the merge. */
    passed?: boolean;
}
export interface LoadResult extends LoadCounts {
    scenario?: string;
    stages: LoadStage[];
    threads: number;
    intervalMs: number;
    /** Journeys that ended, for each second. */
    rate: number;
    errorRate?: number;
    thresholds: LoadThreshold[];
}

import type { StepKindName } from '../flow/steps/kind-names.js';
import type { Diagnostic, Location } from '../source/diagnostic.js';
import type { HistorySummary } from './history-summary.js';
import type { LoadResult } from './load.js';
export type Status = 'passed' | 'failed' | 'skipped';
/** The JSON report: already redacted, and enough to draw every other report. Members that do not apply are left out. */
export interface RunResult {
    version: 1;
    /** `error` means that the checks could not run. */
    status: Status | 'error';
    /** Why the status is `error` or `skipped`. The first line stands alone. */
    message?: string;
    interrupted?: boolean;
    startedAt: string;
    durationMs: number;
    baseUrl?: string;
    /** The URL of each service that the flows use, by name. */
    services?: Record<string, string>;
    /** What the run was compared with: a URL, or an environment's name. */
    reference?: string;
    environment?: string;
    shard?: Shard;
    /** The place that the run was made from. */
    location?: string;
    /** Only a merge of several locations' reports has it. */
    locations?: LocationTable;
    diagnostics: Diagnostic[];
    flows: FlowResult[];
    /** Who gave the final answers. It is there when one of them is no target. */
    origins?: OriginCount[];
    contracts?: ContractCoverage[];
    history?: HistorySummary;
    /** In a load run. `flows` then holds only the first of each kind of failed journey, where those fail the run. */
    load?: LoadResult;
}
/** What each location found. */
export interface LocationTable {
    names: string[];
    /** In how many locations a flow must fail to count as failed. */
    quorum: number;
    flows: LocationRow[];
}
export interface LocationRow extends Pick<FlowResult, 'name' | 'file' | 'part' | 'row'> {
    /** A location that has no result for the flow is left out. */
    results: {
        location: string;
        status: Status;
        durationMs: number;
        stepDurations?: Record<string, number>;
    }[];
}
/** `index` counts from 1. */
export interface Shard {
    index: number;
    total: number;
    /** A digest of all the selected flows: shards of one run agree on it. */
    suite?: string;
    /** A digest of the text of the files that were read. They agree on that too. */
    contents?: string;
}
export interface FlowResult {
    name: string;
    file: string;
    /** Tells apart the flows of a file that holds several, as an imported one may; counts from 1. */
    part?: number;
    /** It is a Postman collection that ran as it is. */
    collection?: boolean;
    /** Which row of `data`, counting from 1. */
    row?: number;
    /** Where that row stands, and what it holds. Only a flow that has failed, at least once, has it. */
    data?: DataRow;
    tags?: string[];
    status: Status;
    skipReason?: string;
    /** It failed, then passed on a rerun. */
    flaky?: boolean;
    /** The attempts that failed before a flaky pass. */
    failedAttempts?: FailedAttempt[];
    attempts?: number;
    durationMs: number;
    /** A failed flow always has a failed step. Cleanup steps come last. */
    steps: StepResult[];
}
export interface DataRow {
    file: string;
    line: number;
    /** Values as JSON text. */
    values: Record<string, string>;
}
export interface FailedAttempt {
    /** Counts from 1. */
    attempt: number;
    steps: StepResult[];
}
export interface StepResult {
    name: string;
    /** Names the step within its flow, and stays the same from run to run while lines move. */
    id: string;
    /** Besides the kinds that a flow can write, a result may stand for a loop, the `init` scripts or a failed start. */
    kind: StepKindName | 'loop' | 'init' | 'start';
    file: string;
    line: number;
    column: number;
    status: Status;
    skipReason?: string;
    cleanup?: boolean;
    /** When it began, in milliseconds after the run's start. */
    startMs?: number;
    durationMs: number;
    attempts?: number;
    request?: RequestRecord;
    response?: ResponseRecord;
    /** Who gave the final answers to its request, its scripts' own requests, or its pages. */
    origins?: OriginCount[];
    /** In a run with a reference: whether its response was compared with the reference's. */
    comparison?: StepComparison;
    /** A shell command that repeats the request, with secrets as variables. */
    curl?: string;
    /** A failure that does not come from an assertion, such as a network error, a missing value or a script that threw. */
    error?: StepError;
    assertions: AssertionResult[];
    /** Values as JSON text. */
    extracted?: Record<string, string>;
    logs?: string[];
    /** The lines that an app which the run started logged while this step failed. */
    appLog?: string[];
    metrics?: Record<string, number>;
    screenshots?: Screenshot[];
    /** Only groups, loops and sub-flows have these. A step that fails only through them has no `error` of its own. */
    steps?: StepResult[];
}
export interface StepComparison {
    compared: boolean;
    /** Why it was not compared. */
    reason?: string;
}
export interface OriginCount {
    origin: string;
    count: number;
    /** It is the server that the run was meant to test. */
    target?: boolean;
}
export interface StepError extends Location {
    message: string;
    hint?: string;
}
export interface AssertionResult extends Location {
    text: string;
    passed: boolean;
    /** A failure is reported, and fails nothing. */
    warn?: boolean;
    /** A `baseline` had too little history. `passed` is then false and `warn` true. */
    notEvaluated?: boolean;
    /** Values as JSON text, so that numbers keep their digits and `"5"` differs from `5`. */
    expected?: string;
    actual?: string;
    /** How `expected` came about, such as `50 + 4.5`. */
    working?: string;
    message?: string;
}
export interface MessageRecord {
    /** Names are in lower case. A repeated header has a list. */
    headers: Record<string, string | string[]>;
    /** Left out when empty or binary. */
    body?: string;
    bodyCut?: boolean;
    /** Bytes in the whole body. */
    size?: number;
}
export interface RequestRecord extends MessageRecord {
    method: string;
    url: string;
}
export interface ResponseRecord extends MessageRecord {
    status: number;
    statusText: string;
    /** The last URL requested, after redirects. */
    url?: string;
    httpVersion?: string;
    /** What `duration` reads. */
    durationMs: number;
    timings?: Timings;
    /** The fields of a JSON body that failed a check, as in `$.items[2].price`. For a missing one, the value that lacks it. */
    failedFields?: string[];
    /** Of a failed step's long body, the part that its checks read: JSON cut down to those fields, or a stretch of text. */
    bodyExcerpt?: string;
    /** The end of a failed step's body, where `body` may not reach it. */
    bodyEnd?: string;
}
/** Milliseconds. `dns`, `connect` and `tls` are the lengths of phases; `firstByte` counts from the request's start. */
export interface Timings {
    dns: number;
    connect: number;
    tls: number;
    firstByte: number;
    /** Of a stream: when its first message had come, from the request's start. */
    firstMessage?: number;
}
export interface Screenshot {
    name: string;
    /** Base64. */
    png: string;
}
export interface ContractCoverage {
    file: string;
    /** Each as `GET /pets/{id}`. */
    reached: string[];
    unreached: string[];
    /** Only some of the flows ran, so `unreached` says little, and the terminal and Markdown do not list it. */
    partial?: boolean;
}
/** Tells a flow from all others, and stays the same from run to run. */
export declare function flowKey({ file, part, row }: Pick<FlowResult, 'file' | 'part' | 'row'>): string;

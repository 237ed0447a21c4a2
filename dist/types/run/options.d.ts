import type { LoadOptions } from './load.js';
import type { NewmanOptions } from './newman-options.js';
import type { FlowResult, Shard } from './result.js';
export interface RunOptions {
    /** Files, folders or globs. By default the config's `flows`, or every flow below `cwd`. */
    paths?: string[];
    /** Where paths start and `stepgate.yaml` is looked for. By default the process's working directory. */
    cwd?: string;
    /** Flows read no file outside this folder, and results name files relative to it. By default flows may read the Git
     * repository around `cwd`, and names are relative to `cwd`. */
    workspace?: string;
    /** The config's file, relative to `cwd`, in place of `stepgate.yaml`. */
    config?: string;
    /** One of the config's `environments`. */
    environment?: string;
    baseUrl?: string;
    /** URLs for the config's `services`, by name. They win over the files' own. */
    services?: Record<string, string>;
    /** A URL, or one of the config's `environments`. The flows' reads also run there, and the shapes are compared. */
    compare?: string;
    /** JSON values. They win over the files' own. */
    variables?: Record<string, unknown>;
    secrets?: Record<string, string>;
    /** What `env.NAME`, `secrets.NAME` and proxy settings are read from. By default `process.env`. */
    env?: Record<string, string | undefined>;
    /** Run only flows that have one of these tags. */
    tags?: string[];
    /** Run only flows whose name holds one of these texts, in any case. */
    names?: string[];
    /** How many flows run side by side; 8 by default. */
    concurrency?: number;
    /** How often to rerun a failed flow. */
    retries?: number;
    /** Start no more flows after one has failed. */
    bail?: boolean;
    shard?: Shard;
    /** Names the place that the run is made from, such as `eu-west`. Expressions read it as `location`. */
    location?: string;
    /** A history file to read baselines from, and to add this run to. */
    history?: string;
    /** Secret headers for the origins of the base URL and of the given services only, to get past deployment protection. */
    previewHeaders?: Record<string, string>;
    /** The Chrome or Chromium for browser steps. By default `CHROME_BIN`, or one found in the usual places. */
    browser?: string;
    /** Interrupts the run. Cleanup steps still run. */
    signal?: AbortSignal;
    onEvent?: (event: RunEvent) => void;
}
/** Progress, already redacted. `index` tells the flows of a run apart. */
export type RunEvent = {
    type: 'runStarted';
    flows: number;
    baseUrl?: string;
    services?: Record<string, string>;
} | {
    type: 'flowStarted';
    index: number;
    name: string;
    file: string;
    row?: number;
} | {
    type: 'stepStarted';
    index: number;
    name: string;
} | {
    type: 'flowFinished';
    index: number;
    flow: FlowResult;
};
export interface Baseline {
    p50: number;
    p95: number;
}
/** The past durations of one step, or undefined while there are too few. */
export type BaselineLookup = (flow: Pick<FlowResult, 'file' | 'part' | 'row'>, stepId: string) => Baseline | undefined;
/** A part of the app's log. It is read last, when all of the run's secrets are known, and comes with them hidden. */
export interface LogExcerpt {
    lines(): string[];
}
/** What the Action and the command may set besides the library's options. */
export interface RunSettings extends RunOptions {
    /** Set when flows may read no `secrets` or `env`; it is the reason that they are given. */
    withheld?: string;
    /** Hears each secret that must be hidden everywhere, before anything that holds it is reported. */
    onSecret?: (value: string) => void;
    /** The services whose URL in the files must not be used, because the run is about a preview. */
    servicesNeedingPreview?: string[];
    /** The names from which no secret is inferred. */
    notSecret?: string[];
    /** What `--env-file` gave. The credentials in it are hidden whether or not a flow reads them. */
    envFileValues?: Record<string, string>;
    /** What to suggest for a missing secret, in place of the usual advice. */
    missingSecretHint?: string;
    /** For `--reveal`: gets the flows' results with only the given secrets hidden. No report may be made of them. */
    onRevealed?: (flows: FlowResult[]) => void;
    baseline?: BaselineLookup;
    /** The log of an app that the run started. `startedAt` is on the clock of `now()`. */
    appLog?: {
        since(startedAt: number): Promise<LogExcerpt | undefined>;
    };
    /** Keep no headers or bodies of passed steps, when no report will show them. */
    lean?: boolean;
    /** Send HTTP/1.1 through undici, which is slower to start and cheaper for each request. */
    transport?: 'undici';
    /** Makes it a load run. */
    load?: LoadOptions;
    /** For the Postman collections among the paths. */
    newman?: NewmanOptions;
    /** Skip cleanup, so that what the flows made can be looked at. */
    keep?: boolean;
    /** Write the snapshots of the flows that pass, instead of comparing with them. */
    updateSnapshots?: boolean;
    /** Hears a sentence about each file that such an update wrote or left alone. */
    onSnapshotUpdate?: (sentence: string) => void;
}

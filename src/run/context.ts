import type { ValueObject } from '../expression/value.js';
import type { Defaults } from '../flow/defaults.js';
import type { Breakpoint } from '../flow/analysis/breakpoint.js';
import type { Flow } from '../flow/flow.js';
import type { CookieJar } from '../http/cookie-jar.js';
import { now } from '../source/clock.js';
import type { SourceFile } from '../source/source-file.js';
import type { Workspace } from '../source/workspace.js';
import { RunInputs } from './inputs.js';
import type { ComparisonHooks } from './comparison.js';
import type { Job } from './plan.js';
import type { RunSettings } from './options.js';
import type { ChosenService, ServiceUrls } from './services.js';
import type { StepRecord } from './step-record.js';
import { Resources } from './resources.js';
import type { Features, StepOrder } from './features.js';
import type { Secrets } from '../secrets/secrets.js';
import type { Variables } from './variables.js';

/** What all the flows of a run share. */
export interface RunContext {
  settings: RunSettings;
  workspace: Workspace;
  inputs: RunInputs;
  secrets: Secrets;
  /** Closed when the run ends. */
  resources: Resources;
  /** On the clock of `now()`. */
  startedAt: number;
  /** Every base URL that the files name, whether or not the run uses it. The engine supplies this. */
  urlsInFiles: () => Promise<string[]>;
  /** Present in a run that is compared with a reference, and in the reference's own run. */
  comparison?: ComparisonHooks;
  /** Cleanup that waits for the run's end, with the job whose result will show it. */
  postponed: { job: Job; cleanUp: () => Promise<StepRecord[]> }[];
}

/** A flow's variables, cookies and settings. That is enough to fill in its templates. */
export interface FlowState {
  run: RunContext;
  job: Job;
  /** The job's flow, or the sub-flow that is running. */
  flow: Flow;
  /** The job's row of `data`. */
  row?: ValueObject;
  /** The base URL that the job started with. Its origin gets the preview headers. A service's flow has none. */
  home?: string;
  serviceUrls: ServiceUrls;
  /** The service that gives the base URL here, if one does. */
  service?: ChosenService;
  variables: Variables;
  jar: CookieJar;
  defaults: Defaults;
  /** Closed when the job ends, after its cleanup. Sub-flows share them, unless they run `once`. */
  resources: Resources;
  /** Absent during cleanup, which an interrupt does not stop. */
  signal?: AbortSignal;
}

/** Where a step runs. Nested steps and cleanup work on a copy with some members changed. */
export interface FlowContext extends FlowState {
  features: Features;
  isCleanup?: boolean;
  /** In a comparison: the running step is marked `safe`. */
  isSafe?: boolean;
  /** Called before a sub-flow that runs `once` really runs. It may throw a `Fault`. */
  beforeSharedRun?: () => void;
  /** Present while a feature decides which step runs next. */
  order?: StepOrder;
  /** Where a partial run stops. Once it is reached, the flow's remaining steps and rounds are skipped. */
  breakpoint?: Breakpoint & { isReached: boolean };
}

export function openRun(settings: RunSettings, workspace: Workspace, sources: SourceFile[]): RunContext {
  const inputs = new RunInputs(settings, sources);
  const { secrets } = inputs;
  return {
    settings,
    workspace,
    inputs,
    secrets,
    resources: new Resources(),
    startedAt: now(),
    urlsInFiles: () => Promise.resolve([]),
    postponed: [],
  };
}

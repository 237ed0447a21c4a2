import type { RunSettings } from '../run/options.js';
import type { RunResult } from '../run/result.js';
import type { PendingResult, ResultSource } from './pipeline.js';
import { runSuite } from './run.js';
import { loadSuite, type Suite } from './suite.js';

/** What the tasks of one run share. */
export interface TaskContext {
  suite: Suite;
  /** This run's own copy. A task may change it, for example to set the base URL that it found. */
  settings: RunSettings;
}

/** Something that must be in place before the flows run, together with what undoes it. */
export interface Task {
  /** An invalid suite sends no request, so its tasks are skipped unless they set this. */
  evenIfInvalid?: boolean;
  /** If it returns a result, the run ends with that result: neither later tasks nor the flows start. */
  setUp(context: TaskContext): Promise<PendingResult | undefined> | undefined;
  /**
   * Called in reverse order for every task whose set-up began, even if that set-up or another tear-down threw.
   * It may return an amended result. There is no result when an error is on its way to the caller.
   */
  tearDown?(result: RunResult | undefined): Promise<RunResult | undefined> | RunResult | undefined;
}

export interface FlowSourceOptions {
  /** Reads the files. The default is `loadSuite`. */
  load?: (settings: RunSettings) => Promise<Suite>;
  tasks?: Task[];
  /** Turns an error from a set-up or from the run into a result. Without it, the error is thrown after tear-down. */
  recover?: (error: unknown, context: TaskContext) => PendingResult;
}

/** Loads the flows, sets up each task, runs the flows, and tears the tasks down again. */
export function fromFlows({ load = loadSuite, tasks = [], recover }: FlowSourceOptions = {}): ResultSource {
  return async (settings) => {
    const suite = await load(settings);
    const context = { suite, settings: { ...settings } };

    // Each task wraps the ones after it, so `finally` gives the reverse order and survives a failed tear-down.
    const runWithin = async ([task, ...rest]: Task[]): Promise<PendingResult> => {
      let pending: PendingResult | undefined;
      try {
        if (task) pending = (await task.setUp(context)) ?? (await runWithin(rest));
        else pending = await runSuite(suite, context.settings);
      } catch (error) {
        if (!recover) throw error;
        pending = recover(error, context);
      } finally {
        const amended = await task?.tearDown?.(pending?.result);
        if (pending && amended) pending.result = amended;
      }
      return pending;
    };

    return { ...(await runWithin(tasks.filter((task) => suite.valid || task.evenIfInvalid))), suite };
  };
}

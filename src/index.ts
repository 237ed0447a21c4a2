import path from 'node:path';
import type { RunOptions } from './run/options.js';
import type { RunResult } from './run/result.js';

export type { RunEvent, RunOptions } from './run/options.js';
export type { AssertionResult, FlowResult, RunResult, StepResult } from './run/result.js';
export type { Diagnostic } from './source/diagnostic.js';

/** Reads and runs flows. It prints nothing, and resolves also when a flow fails or a file is invalid: see `status`. */
export async function runFlows(options: RunOptions = {}): Promise<RunResult> {
  const [{ runPipeline }, { fromFlows }] = await Promise.all([
    import('./engine/pipeline.js'),
    import('./engine/tasks.js'),
  ]);
  const settings = { ...options, history: options.history && path.resolve(options.cwd ?? '.', options.history) };
  return runPipeline({ settings, source: fromFlows() });
}

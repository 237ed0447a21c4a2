import { hasScripts } from '../flow/analysis/outline.js';
import type { FlowContext } from './context.js';
import { runStep } from './control.js';
import type { StepRecord } from './message-record.js';
import { runSequence } from './sequence.js';
import { errorOf, idsOf } from './step-record.js';

/** The steps of a flow or a sub-flow, after what it needs has been set up. `id` is that of the step which uses it. */
export async function runSteps(context: FlowContext, id = ''): Promise<StepRecord[]> {
  const { flow } = context;
  try {
    if ('mocks' in flow && flow.mocks) await (await import('../steps/mock/start.js')).startMocks(context);
  } catch (thrown) {
    const error = errorOf(thrown, { file: flow.file, offset: 0, length: 1 });
    const { file, line, column } = error;
    return [
      {
        name: 'Start',
        id: `${id}start`,
        kind: 'start',
        file,
        line,
        column,
        status: 'failed',
        durationMs: 0,
        error,
        assertions: [],
      },
    ];
  }
  if (hasScripts({ ...flow, subFlows: new Map() }))
    return (await import('../steps/script/flow.js')).runScriptedSteps(context, id);
  return (await runSequence(flow.steps, id, { ...context, jumps: undefined })).records;
}

/** Each step runs, whatever became of the flow and of the cleanup before it. */
export async function runCleanup(context: FlowContext, id = ''): Promise<StepRecord[]> {
  const { cleanup } = context.flow;
  const ids = idsOf(cleanup, `${id}/cleanup`);
  const records: StepRecord[] = [];
  for (const [index, step] of cleanup.entries()) {
    records.push(
      (await runStep(step, ids[index] ?? '', { ...context, signal: undefined, jumps: undefined, isCleanup: true }))
        .record,
    );
  }
  return records;
}

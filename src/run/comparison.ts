import type { SnapshotSetting } from '../flow/snapshot.js';
import type { HttpResponse, RequestGuard } from '../http/exchange.js';
import type { FlowContext } from './context.js';
import type { StepRecord } from './step-record.js';

/** What steps need from a comparison with a reference. `compare/` supplies it, to both of the two runs. */
export interface ComparisonHooks {
  /** This is the run against the reference. No report shows its results. */
  isReference: boolean;
  /** What every request from this place in a flow has to pass. */
  guardFor(context: FlowContext): RequestGuard;
  /** `setting` is the step's `snapshot`, with the defaults applied. */
  observe(response: HttpResponse, setting: SnapshotSetting | undefined, record: StepRecord, context: FlowContext): void;
  /** Called when a flow's steps have run, before its cleanup. It may fail some of them. */
  afterSteps(records: StepRecord[], context: FlowContext): void;
}

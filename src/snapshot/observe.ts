import type { SnapshotSetting } from '../flow/snapshot.js';
import { awaitingSnapshot, type StepRecord } from '../run/step-record.js';
import type { Observed } from './infer.js';
import type { ResponseShape } from './shape.js';

export interface Observation {
  response: ResponseShape;
  setting: SnapshotSetting;
}

const observations = new WeakMap<StepRecord, Observation>();

export const observationOf = (record: StepRecord): Observation | undefined => observations.get(record);

/**
 * A step's runner calls this with what it got, whatever the protocol. `setting` is the step's `snapshot` with the
 * defaults applied, and `read` is called only if the shape is wanted. The comparison follows when the flow has ended,
 * so that it sees the last attempt of a retried step, and all rounds of a loop.
 */
export async function observeResponse(
  read: () => Observed,
  setting: SnapshotSetting | undefined,
  record: StepRecord,
): Promise<void> {
  if (!setting?.isOn) return;
  const { inferResponse } = await import('./infer.js');
  observations.set(record, { response: inferResponse(read()), setting });
  awaitingSnapshot.add(record);
}
